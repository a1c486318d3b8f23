import { gaps, shuffled, words } from "../support/inputs.js";
import { from, over, toolkit } from "./row.js";

export const lists = [
  ...over(shuffled, {
    map: [(xs) => from(xs).map((n) => n * 3), (xs) => xs.map((n) => n * 3)],
    flatMap: [(xs) => from(xs).flatMap((n) => [n, n + 1]), (xs) => xs.flatMap((n) => [n, n + 1])],
    filterMap: [
      (xs) => from(xs).filterMap((n) => (n % 3 === 0 ? n * 2 : undefined)),
      (xs) => {
        const kept = [];
        for (let at = 0; at < xs.length; at++) if (xs[at] % 3 === 0) kept.push(xs[at] * 2);
        return kept;
      },
    ],
    select: [(xs) => from(xs).select((n) => n % 3 === 1), (xs) => xs.filter((n) => n % 3 === 1)],
    reject: [(xs) => from(xs).reject((n) => n % 3 === 2), (xs) => xs.filter((n) => n % 3 !== 2)],
    partition: [(xs) => from(xs).partition((n) => n % 2 === 0), (xs) => toolkit.partition(xs, (n) => n % 2 === 0)],
    take: [(xs) => from(xs).take(xs.length >> 1), (xs) => xs.slice(0, xs.length >> 1)],
    drop: [(xs) => from(xs).drop(xs.length >> 1), (xs) => xs.slice(xs.length >> 1)],
    takeWhile: [(xs) => from(xs).takeWhile((n) => n > -1), (xs) => toolkit.takeWhile(xs, (n) => n > -1)],
    dropWhile: [(xs) => from(xs).dropWhile((n) => n + 1 > 0), (xs) => toolkit.dropWhile(xs, (n) => n + 1 > 0)],
    toArray: [(xs) => from(xs).toArray(), (xs) => xs.slice()],
    toSet: [(xs) => from(xs).toSet(), (xs) => new Set(xs)],
    toMap: [(xs) => from(xs).toMap((n) => [n, n * 2]), (xs) => new Map(xs.map((n) => [n, n * 2]))],
    chain: [(xs) => from(xs).chain(xs).toArray(), (xs) => xs.concat(xs)],
    zip: [(xs) => from(xs).zip(xs), (xs) => xs.map((n, at) => [n, xs[at]])],
    eachSlice: [(xs) => from(xs).eachSlice(4).toArray(), (xs) => toolkit.chunk(xs, 4)],
    eachCons: [(xs) => from(xs).eachCons(3).toArray(), (xs) => toolkit.windowed(xs, 3)],
    chunk: [
      (xs) =>
        from(xs)
          .chunk((n) => n % 4 === 0)
          .toArray(),
      (xs) => {
        const chunks: [boolean, number[]][] = [];
        let last: [boolean, number[]] | undefined;
        for (let at = 0; at < xs.length; at++) {
          const key = xs[at] % 4 === 0;
          if (last && last[0] === key) last[1].push(xs[at]);
          else chunks.push((last = [key, [xs[at]]]));
        }
        return chunks;
      },
    ],
    chunkWhile: [
      (xs) =>
        from(xs)
          .chunkWhile((a, b) => a < b)
          .toArray(),
      (xs) => {
        const runs = [];
        let start = 0;
        for (let at = 1; at <= xs.length; at++)
          if (at === xs.length || !(xs[at - 1] < xs[at])) runs.push(xs.slice(start, (start = at)));
        return runs;
      },
    ],
    sliceWhen: [
      (xs) =>
        from(xs)
          .sliceWhen((a, b) => (a + b) % 5 === 1)
          .toArray(),
      (xs) => {
        const slices = [];
        let start = 0;
        for (let at = 1; at <= xs.length; at++)
          if (at === xs.length || (xs[at - 1] + xs[at]) % 5 === 1) slices.push(xs.slice(start, (start = at)));
        return slices;
      },
    ],
    sliceBefore: [
      (xs) =>
        from(xs)
          .sliceBefore((n) => n % 5 === 0)
          .toArray(),
      (xs) => {
        const slices = [];
        let start = 0;
        for (let at = 1; at <= xs.length; at++)
          if (at === xs.length || xs[at] % 5 === 0) slices.push(xs.slice(start, (start = at)));
        return slices;
      },
    ],
    sliceAfter: [
      (xs) =>
        from(xs)
          .sliceAfter((n) => n % 5 === 4)
          .toArray(),
      (xs) => {
        const slices = [];
        let start = 0;
        for (let at = 1; at <= xs.length; at++)
          if (at === xs.length || xs[at - 1] % 5 === 4) slices.push(xs.slice(start, (start = at)));
        return slices;
      },
    ],
  }),
  ...over(words, {
    grep: [(words) => from(words).grep(/[05]$/), (words) => words.filter((word) => /[05]$/.test(word))],
    grepV: [(words) => from(words).grepV(/[27]$/), (words) => words.filter((word) => !/[27]$/.test(word))],
    join: [(words) => from(words).join(", "), (words) => words.join(", ")],
    tally: [(words) => from(words).tally(), (words) => toolkit.countBy(words, (word) => word)],
    uniq: [(words) => from(words).uniq(), (words) => toolkit.uniq(words)],
  }),
  ...over(gaps, {
    compact: [(xs) => from(xs).compact(), (xs) => xs.filter((n) => n !== null && n !== undefined)],
  }),
];
