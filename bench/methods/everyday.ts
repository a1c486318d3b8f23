import { listOf, people, shuffled } from "../support/inputs.js";
import { from, over, toolkit } from "./row.js";

const pairs = (size: number) => listOf(size, (at): [number, string] => [at, `v${at % 100}`]);

/** The methods that enumerators have, and the trait does not. */
export const everyday = [
  ...over(shuffled, {
    chunks: [(xs) => from(xs).chunks(4).toArray(), (xs) => toolkit.chunk(xs, 4)],
    windows: [(xs) => from(xs).windows(3).toArray(), (xs) => toolkit.windowed(xs, 3)],
    stepBy: [
      (xs) => from(xs).stepBy(3),
      (xs) => {
        const kept = [];
        for (let at = 0; at < xs.length; at += 3) kept.push(xs[at]);
        return kept;
      },
    ],
    takeUntil: [(xs) => from(xs).takeUntil((n) => n < 0), (xs) => xs.slice(0, xs.findIndex((n) => n < 0) + 1)],
    dropLast: [(xs) => from(xs).dropLast(2), (xs) => toolkit.dropRight(xs, 2)],
    dedup: [
      (xs) => from(xs).dedup((n) => n & 1),
      (xs) => xs.filter((n, at) => at === 0 || (n & 1) !== (xs[at - 1] & 1)),
    ],
    intersperse: [
      (xs) => from(xs).intersperse(0),
      (xs) => {
        const spaced = [xs[0]];
        for (let at = 1; at < xs.length; at++) spaced.push(0, xs[at]);
        return spaced;
      },
    ],
    last: [(xs) => from(xs).last(xs.length >> 1), (xs) => toolkit.takeRight(xs, xs.length >> 1)],
    mean: [(xs) => from(xs).mean(), (xs) => toolkit.mean(xs)],
    // es-toolkit indexes the array, so its time goes with the count, and ours with the input.
    sample: [(xs) => from(xs).sample(xs.length >> 1).length, (xs) => toolkit.sampleSize(xs, xs.length >> 1).length],
  }),
  ...over(pairs, { unzip: [(rows) => from(rows).unzip(), (rows) => toolkit.unzip(rows)] }),
  ...over(people, {
    tallyBy: [
      (people) => from(people).tallyBy((person) => person.country),
      (people) => toolkit.countBy(people, (person) => person.country),
    ],
    injectBy: [
      (people) =>
        from(people).injectBy(
          (person) => person.country,
          () => 0,
          (total, person) => total + person.score,
        ),
      (people) => {
        const totals = new Map<string, number>();
        for (const { country, score } of people) totals.set(country, (totals.get(country) ?? 0) + score);
        return totals;
      },
    ],
  }),
];
