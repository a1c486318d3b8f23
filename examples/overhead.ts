// What iteration costs on this machine. Run as `npx enumerant bench examples/overhead.ts`, each way gets a process of its own.
import { Enumerator } from "enumerant";
import { compare, type Comparison } from "enumerant/bench";

export const overhead: Comparison<number[]> = {
  name: "map, select and sum",
  input: (size) => Array.from({ length: size }, (_, n) => n),
  sizes: [10, 100_000],
  timeMs: 50,
  ways: {
    "for loop"(numbers) {
      let sum = 0;
      for (let at = 0; at < numbers.length; at++) if ((numbers[at] * 3) % 2 === 0) sum += numbers[at] * 3;
      return sum;
    },
    "lazy chain": (numbers) =>
      Enumerator.from(numbers)
        .lazy()
        .map((n) => n * 3)
        .select((n) => n % 2 === 0)
        .inject(0, (sum, n) => sum + n),
    "next()"(numbers) {
      const e = Enumerator.from(numbers);
      let sum = 0;
      for (let left = numbers.length; left > 0; left--) {
        const tripled = e.next() * 3;
        if (tripled % 2 === 0) sum += tripled;
      }
      return sum;
    },
    "Array methods": (numbers) =>
      numbers
        .map((n) => n * 3)
        .filter((n) => n % 2 === 0)
        .reduce((sum, n) => sum + n, 0),
  },
};

export async function main(): Promise<void> {
  console.log(await compare(overhead));
}
