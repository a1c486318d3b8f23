import { Enumerator } from "enumerant";

export const sum = {
  input: (size) => Array.from({ length: size }, (_, n) => n),
  sizes: [10, 1000],
  timeMs: 5,
  ways: {
    reduce: (numbers) => numbers.reduce((sum, n) => sum + n, 0),
    sum: (numbers) => Enumerator.from(numbers).sum(),
  },
};
