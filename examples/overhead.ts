// What iteration costs on this machine, at a glance. `npm run bench` is the careful version.
import { Enumerator } from "enumerant";

const numbers = Array.from({ length: 1_000_000 }, (_, n) => n);

const ways: Record<string, () => number> = {
  "for loop"() {
    let sum = 0;
    for (let at = 0; at < numbers.length; at++) if ((numbers[at] * 3) % 2 === 0) sum += numbers[at] * 3;
    return sum;
  },
  "enumerant lazy chain": () =>
    Enumerator.from(numbers)
      .lazy()
      .map((n) => n * 3)
      .select((n) => n % 2 === 0)
      .inject(0, (sum, n) => sum + n),
  "enumerant next()"() {
    const e = Enumerator.from(numbers);
    let sum = 0;
    for (let left = numbers.length; left > 0; left--) {
      const tripled = e.next() * 3;
      if (tripled % 2 === 0) sum += tripled;
    }
    return sum;
  },
  "Array methods": () =>
    numbers
      .map((n) => n * 3)
      .filter((n) => n % 2 === 0)
      .reduce((sum, n) => sum + n, 0),
};

function nanosecondsEach(name: string, expected: number): number {
  const start = performance.now();
  if (ways[name]() !== expected) throw new Error(`${name} gave another sum`);
  return ((performance.now() - start) * 1e6) / numbers.length;
}

export function main(): void {
  const expected = ways["for loop"]();
  const best = Object.keys(ways).map(
    (name) =>
      [
        name,
        Enumerator.range(0, 7)
          .lazy()
          .map(() => nanosecondsEach(name, expected))
          .min()!,
      ] as const,
  );
  console.log("map, select and sum 1,000,000 numbers; best of 7");
  for (const [name, ns] of best)
    console.log(`${name.padEnd(22)}${ns.toFixed(1).padStart(6)} ns each${(ns / best[0][1]).toFixed(1).padStart(7)}×`);
}
