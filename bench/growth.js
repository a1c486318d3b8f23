import { deleteIf, Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { lines } from "./optional-lines.js";
import { counting, logFile } from "./sources.js";

// Shows that time and memory grow no faster than the job needs.

/** @typedef {() => void} Probe */
/**
 * @typedef {object} Case
 * @property {(size: number, probe: Probe, prepared: any) => unknown} run calls `probe` when it holds the most
 * @property {(size: number) => number} [expected] its result, if that is not `size`
 * @property {(size: number) => unknown} [prepare] makes what `run` reads, outside the figures
 * @property {number[]} [sizes]
 * @property {string} [topic] the topic of the targets under which its memory must stay flat
 * @property {boolean} [isMissing] this version lacks the feature
 */

/** @type {(size: number, probe: Probe) => Enumerator<number>} */
const probed = (size, probe) =>
  Enumerator.from(function* () {
    for (let n = 0; n < size; n++) {
      if (n === size - 1) probe();
      yield n;
    }
  });

/** @type {(size: number, probe: Probe, options?: { signal: AbortSignal }) => AsyncEnumerator<number[]>} */
const probedAsync = (size, probe, options) =>
  AsyncEnumerator.from(async function* () {
    for (const n of probed(size, probe)) yield [n, n, n, n];
  }, options);

/** @param {number} n */
const tuple = (n) => [n % 1000, Math.floor(n / 1000)];
/** @type {() => AsyncIterator<never>} */
const silent = () => ({ next: () => new Promise(() => {}) });

/** @type {(topic: string, its: Case) => Case} */
const flat = (topic, its) => ({ topic, sizes: [1_000_000, 10_000_000], ...its });

/** @type {Record<string, Case>} */
export const cases = {
  "uniq, tuple keys": { run: (size, probe) => probed(size, probe).uniq(tuple).length },
  "tally, tuple keys": { run: (size, probe) => probed(size, probe).lazy().map(tuple).tally().size },
  "groupBy, tuple keys": { run: (size, probe) => probed(size, probe).groupBy(tuple).size },
  "eachCons(8)": { run: (size, probe) => probed(size, probe).eachCons(8).count(), expected: (size) => size - 7 },
  "min(100), falling": {
    run: (size, probe) =>
      probed(size, probe)
        .lazy()
        .map((n) => size - n)
        .min(100)[99],
    expected: () => 100,
  },
  "max(100), rising": { run: (size, probe) => probed(size, probe).max(100)[99], expected: (size) => size - 100 },
  "peek(n), then all": {
    run(size, probe) {
      const e = probed(size, probe);
      return e.peek(size - 1) + e.rest().count();
    },
    expected: (size) => 2 * size - 1,
  },
  deleteIf: {
    run: (size, probe) => deleteIf([...counting(size)], (n) => (n === size - 1 && probe(), n % 2)).length,
    expected: (size) => size / 2,
  },
  "chain in a loop": {
    run(size, probe) {
      let e = probed(0, probe);
      for (let n = 1; n < size; n++) e = e.chain([n]);
      return e.chain(probed(1, probe)).count();
    },
  },
  "lazy chain": {
    run: (size, probe) =>
      probed(size, probe)
        .lazy()
        .flatMap((n) => [n, n])
        .eachSlice(2)
        .drop(1)
        .count(),
    expected: (size) => size - 1,
  },
  "merge with a silent source": {
    run: (size, probe) => AsyncEnumerator.merge(probedAsync(size, probe), silent).lazy().take(size).count(),
  },

  "next()": flat("cursor", {
    run(size, probe) {
      const e = probed(size, probe);
      for (let left = size; left > 1; left--) e.next();
      return e.next() + 1;
    },
  }),
  "async pipeline": flat("async", {
    run: (size, probe) =>
      probedAsync(size, probe)
        .lazy()
        .map(([n]) => n * 3)
        .select((n) => n % 2 === 0)
        .inject(0, (count) => count + 2),
  }),
  "async, with a signal": flat("async", {
    run: (size, probe) => probedAsync(size, probe, { signal: new AbortController().signal }).count(),
  }),
  mergeSorted: flat("tools", {
    isMissing: !Enumerator.mergeSorted,
    run: (size, probe) =>
      Enumerator.mergeSorted([
        ...Array.from({ length: 49 }, () => counting(size / 50)),
        probed(size / 50, probe),
      ]).count(),
  }),
  joinSorted: flat("tools", {
    isMissing: !Enumerator.joinSorted,
    run: (size, probe) => Enumerator.joinSorted([counting(size), probed(size, probe)]).count(),
  }),
  lines: flat("tools", {
    isMissing: !lines,
    prepare: (size) => logFile(size, 16),
    run(size, probe, path) {
      let count = 0;
      for (const _line of lines?.(path) ?? []) if (++count === size - 1) probe();
      return count;
    },
  }),
  "tee, read in step": flat("tools", {
    isMissing: !Enumerator.prototype.tee,
    run(size, probe) {
      const [left, right] = probed(size, probe).tee();
      let same = 0;
      while (left.hasNext()) if (left.next() === right.next()) same++;
      return same;
    },
  }),
  "a parser that releases its marks": flat("tools", {
    isMissing: !Enumerator.prototype.mark,
    run(size, probe) {
      const tokens = probed(size, probe);
      let read = 0;
      for (; tokens.hasNext(); read += 2) {
        const statement = tokens.mark();
        tokens.next();
        const operand = tokens.mark();
        const first = tokens.next();
        operand.reset();
        if (tokens.next() !== first) break;
        operand.release();
        statement.release();
      }
      return read;
    },
  }),
};
