import { deleteIf, Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { counting } from "./sources.js";

// Shows that time and memory grow no faster than the job needs. Each case is `[run, expected result, sizes]`; `run`
// calls `probe` when it holds the most.

function probed(size, probe) {
  return Enumerator.from(function* () {
    for (let n = 0; n < size; n++) {
      if (n === size - 1) probe();
      yield n;
    }
  });
}

function probedAsync(size, probe, options) {
  return AsyncEnumerator.from(async function* () {
    for (const n of probed(size, probe)) yield [n, n, n, n];
  }, options);
}

const tuple = (n) => [n % 1000, Math.floor(n / 1000)];
const same = (size) => size;
const silent = { next: () => new Promise(() => {}) };

export const cases = {
  "uniq, tuple keys": [(size, probe) => probed(size, probe).uniq(tuple).length, same],
  "tally, tuple keys": [(size, probe) => probed(size, probe).lazy().map(tuple).tally().size, same],
  "groupBy, tuple keys": [(size, probe) => probed(size, probe).groupBy(tuple).size, same],
  "eachCons(8)": [(size, probe) => probed(size, probe).eachCons(8).count(), (size) => size - 7],
  "min(100), falling": [
    (size, probe) =>
      probed(size, probe)
        .lazy()
        .map((n) => size - n)
        .min(100)[99],
    () => 100,
  ],
  "max(100), rising": [(size, probe) => probed(size, probe).max(100)[99], (size) => size - 100],
  "peek(n), then all": [
    (size, probe) => {
      const e = probed(size, probe);
      return e.peek(size - 1) + e.rest().count();
    },
    (size) => 2 * size - 1,
  ],
  deleteIf: [
    (size, probe) => deleteIf([...counting(size)], (n) => (n === size - 1 && probe(), n % 2)).length,
    (size) => size / 2,
  ],
  "chain in a loop": [
    (size, probe) =>
      Enumerator.range(0, size - 1)
        .inject(Enumerator.from([]), (e, n) => e.chain([n]))
        .chain(probed(1, probe))
        .count(),
    same,
  ],
  "lazy chain": [
    (size, probe) =>
      probed(size, probe)
        .lazy()
        .flatMap((n) => [n, n])
        .eachSlice(2)
        .drop(1)
        .count(),
    (size) => size - 1,
  ],
  "next()": [
    (size, probe) => {
      const e = probed(size, probe);
      for (let left = size; left > 1; left--) e.next();
      return e.next() + 1;
    },
    same,
    [1_000_000, 100_000_000],
  ],
  "async, with a signal": [
    (size, probe) => probedAsync(size, probe, { signal: new AbortController().signal }).count(),
    same,
    [100_000, 10_000_000],
  ],
  "merge with a silent source": [
    (size, probe) =>
      AsyncEnumerator.merge(probedAsync(size, probe), () => ({ ...silent }))
        .lazy()
        .take(size)
        .count(),
    same,
  ],
};
