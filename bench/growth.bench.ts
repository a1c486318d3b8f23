// Shows that time and memory grow no faster than the job needs.
import { deleteIf, Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { lines } from "enumerant/io";
import { type Growth, probed, probedAsync } from "./support/growth.js";
import { counting, countingAsync, logFile, numbers } from "./support/inputs.js";

const tuple = (n: number) => [n % 1000, Math.floor(n / 1000)];
const silent = (): AsyncIterator<never> => ({ next: () => new Promise(() => {}) });
const HOT = numbers(20_000);

export const growth: Record<string, Growth> = {
  "next()": {
    run(size, probe) {
      const e = probed(size, probe);
      for (let left = size; left > 1; left--) e.next();
      return e.next() + 1;
    },
  },
  "lazy chain": {
    run: (size, probe) =>
      probed(size, probe)
        .lazy()
        .flatMap((n) => [n, n])
        .eachSlice(2)
        .count(),
  },
  "eachCons(8)": { run: (size, probe) => probed(size, probe).eachCons(8).count() + 7 },
  "max(100), rising": { run: (size, probe) => probed(size, probe).max(100)[99] + 100 },
  "injectBy, 100 keys": {
    run: (size, probe) =>
      Enumerator.from(
        probed(size, probe)
          .injectBy(
            (n) => n % 100,
            () => 0,
            (count) => count + 1,
          )
          .values(),
      ).sum(),
  },
  "tallyBy, 100 keys": {
    run: (size, probe) =>
      Enumerator.from(
        probed(size, probe)
          .tallyBy((n) => n % 100)
          .values(),
      ).sum(),
  },
  "last(100)": { run: (size, probe) => probed(size, probe).last(100)[0] + 100 },
  "dropLast(100)": { run: (size, probe) => probed(size, probe).lazy().dropLast(100).count() + 100 },
  "sample(100)": { run: (size, probe) => new Set(probed(size, probe).sample(100)).size, expected: () => 100 },
  mergeSorted: {
    run: (size, probe) =>
      Enumerator.mergeSorted([...numbers(49).map(() => counting(size / 50)), probed(size / 50, probe)]).count(),
  },
  joinSorted: { run: (size, probe) => Enumerator.joinSorted([counting(size), probed(size, probe)]).count() },
  lines: {
    prepare: (size) => logFile(size, 16),
    run: (size, probe) => lines(logFile(size, 16)).count((_, at) => (at === size - 2 && probe(), true)),
  },
  "tee, read in step": {
    run(size, probe) {
      const [left, right] = probed(size, probe).tee();
      return left.rest().count((n) => n === right.next());
    },
  },
  "marks that are released": {
    run(size, probe) {
      let read = 0;
      for (const tokens = probed(size, probe); tokens.hasNext(); read++) {
        const start = tokens.mark();
        tokens.next();
        start.reset();
        tokens.next();
        start.release();
      }
      return read;
    },
  },
  "hot chains, each with a new block": {
    size: 150,
    run: (size, probe) =>
      probed(size, probe).count(
        (n) =>
          Enumerator.from(HOT)
            .lazy()
            .map(new Function("x", `return x + ${n + size}`) as () => number)
            .count() > 0,
      ),
  },
  "async chain, with a signal": {
    run: (size, probe) =>
      probedAsync(size, probe, { signal: new AbortController().signal })
        .lazy()
        .map(([n]) => n)
        .count(),
  },
  "async merge with a silent source": {
    size: 30_000,
    run: (size, probe) => AsyncEnumerator.merge(probedAsync(size, probe), silent).lazy().take(size).count(),
  },

  // These must hold their input.
  "uniq, tuple keys": { size: 30_000, run: (size, probe) => probed(size, probe).uniq(tuple).length },
  "groupBy, tuple keys": { size: 30_000, run: (size, probe) => probed(size, probe).groupBy(tuple).size },
  deleteIf: {
    run: (size, probe) => 2 * deleteIf([...counting(size)], (n) => (n === size - 1 && probe(), n % 2)).length,
  },
  "chain in a loop": {
    size: 30_000,
    run(size, probe) {
      let e = probed(0, probe);
      for (let n = 1; n < size; n++) e = e.chain([n]);
      return e.chain(probed(1, probe)).count();
    },
  },
  "putBack of n, then peek(i) for each": {
    size: 4000,
    run(size, probe) {
      const e = Enumerator.from<number>([]);
      for (let n = size - 1; n >= 0; n--) e.putBack(n);
      probe();
      return numbers(size).filter((at) => e.peek(at) === at).length;
    },
  },
  "n overlapping rest().first() on an async cursor": {
    size: 2000,
    async run(size, probe) {
      const e = AsyncEnumerator.from(countingAsync(size));
      const firsts = numbers(size).map(() => e.rest().first());
      probe();
      return new Set(await Promise.all(firsts)).size;
    },
  },
  "for...of over a fromEach of pairs": {
    size: 250_000,
    run(size, probe) {
      const pairs = Enumerator.fromEach<[number, number]>((emit) => probed(size, probe).each((n) => emit(n, n)));
      let count = 0;
      for (const [a, b] of pairs) if (a === b) count++;
      return count;
    },
  },
};
