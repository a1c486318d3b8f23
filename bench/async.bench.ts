// Async chains, and fibers.
import { AsyncEnumerator } from "enumerant/async";
import { fiber } from "enumerant/fiber";
import { filter, map, pipeAsync, reduce } from "iter-ops";
import { pMapIterable } from "p-map";
import { createSyncFn } from "synckit";
import { countingAsync, itself } from "./support/inputs.js";
import { mixAsync } from "./support/mix.js";
import { HAND, OURS, row } from "./support/row.js";

const { from } = AsyncEnumerator;
const overGenerator = { input: itself, sizes: [10_000], warmUp: mixAsync };
const double = async (n: number) => n * 2;
const openFiber = (prefetch: number) =>
  fiber<number>(new URL("programs/digits.js", import.meta.url), "digits", { prefetch });

/** Reads on from a thread that stays open, so that starting it is no part of the figure. */
function readingFrom(open: () => () => number): (size: number) => number {
  let next: (() => number) | undefined;
  return (size) => {
    next ??= open();
    let sum = 0;
    for (let left = 10 * Math.ceil(size / 10); left > 0; left--) sum += next();
    return sum;
  };
}

const readingFiber = (prefetch: number) =>
  readingFrom(() => {
    const digits = openFiber(prefetch);
    return () => digits.next();
  });

export default [
  row("async map-select-inject", {
    ...overGenerator,
    ways: {
      async [HAND](size) {
        let sum = 0;
        for await (const n of countingAsync(size)) if ((n * 3) % 2 === 0) sum += n * 3;
        return sum;
      },
      [OURS]: (size) =>
        from(countingAsync(size))
          .lazy()
          .map((n) => n * 3)
          .select((n) => n % 2 === 0)
          .inject(0, (sum, n) => sum + n),
      "iter-ops": (size) =>
        pipeAsync(
          countingAsync(size),
          map((n) => n * 3),
          filter((n) => n % 2 === 0),
          reduce((sum, n) => sum + n, 0),
        ).first,
    },
  }),
  row("async next", {
    ...overGenerator,
    ways: {
      async [HAND](size) {
        let sum = 0;
        for (let left = size, source = countingAsync(size); left > 0; left--) sum += (await source.next()).value!;
        return sum;
      },
      async [OURS](size) {
        let sum = 0;
        for (let left = size, e = from(countingAsync(size)); left > 0; left--) sum += await e.next();
        return sum;
      },
    },
  }),
  row("async mapConcurrent", {
    ...overGenerator,
    ways: {
      async [HAND](size) {
        let sum = 0;
        for await (const n of countingAsync(size)) sum += await double(n);
        return sum;
      },
      [OURS]: (size) =>
        from(countingAsync(size))
          .lazy()
          .mapConcurrent(8, double)
          .inject(0, (sum, n) => sum + n),
      async "p-map"(size) {
        let sum = 0;
        for await (const n of pMapIterable(countingAsync(size), double, { concurrency: 8 })) sum += n;
        return sum;
      },
    },
  }),
  row("fiber in lockstep", {
    input: itself,
    sizes: [500],
    ways: {
      synckit: readingFrom(() => createSyncFn(new URL("programs/synckit-worker.js", import.meta.url)) as () => number),
      [OURS]: readingFiber(0),
    },
  }),
  row("fiber with prefetch", { input: itself, ways: { [OURS]: readingFiber(1024) } }),
  row("fiber start", { input: itself, sizes: [1], ways: { [OURS]: () => openFiber(0).first() } }),
];
