import { jobOf, jobs, load } from "./plan.js";
import { countingAsync, number, sources } from "./sources.js";

// A real program has used its library elsewhere, so the library's shared call sites are megamorphic.

const SIZE = 200;
const ROUNDS = 12;

// prettier-ignore
const pipelines = [
  (o, s) => o.reduce(o.map(s, (n) => n + 1), (a, n) => a + n, 0),
  (o, s) => o.reduce(o.filter(s, (n) => n > 5), (a, n) => Math.max(a, n), 0),
  (o, s) => o.reduce(o.filter(o.map(s, (n) => n / 2), (n) => n < 50), (a, n) => a - n, 0),
  (o, s) => o.reduce(o.map(o.filter(s, (n) => n % 7 === 0), (n) => `#${n}`), (a, t) => a + t.length, 0),
  (o, s) => o.reduce(o.map(o.map(s, (n) => ({ n })), (r) => r.n), (a, n) => a ^ n, 0),
  (o, s) => o.reduce(o.take(o.map(s, (n) => -n), 150), (a, n) => Math.min(a, n), 0),
  (o, s) => o.reduce(o.map(o.take(s, 120), (n) => [n]), (a, row) => a + row[0], 0),
  (o, s) => o.reduce(o.filter(o.filter(s, (n) => n & 1), (n) => n % 5 !== 0), (a) => a + 1, 0),
  (o, s) => o.reduce(o.take(o.filter(s, (n) => n > 20), 100), (a, n) => (a * 31 + n) | 0, 7),
  (o, s) => o.reduce(o.filter(o.map(s, (n) => n.toString(2)), (t) => t.endsWith("1")), (a, t) => a + t[0], ""),
  (o, s) => o.reduce(o.map(o.filter(o.map(s, (n) => n * n), (n) => n > 9), (n) => n % 10), (a, n) => a + n, 1),
  (o, s) => o.reduce(s, (a, n) => (n > a.most ? { most: n } : a), { most: 0 }),
];

/** Runs a dozen pipelines over every kind of source, and a second copy of every job but the one to be measured. */
export async function mix(name, measured) {
  const copy = await load(name, "?elsewhere");
  const isAsync = measured.source === "async";
  const runs = [];
  for (const [job, { sources: kinds, element }] of Object.entries(jobs)) {
    for (const source of kinds.filter((kind) => kind !== "thread" && (kind === "async") === isAsync)) {
      const run = jobOf(name, copy, job, source);
      if (!run || (job === measured.job && source === measured.source)) continue;
      const make = sources[source](SIZE, element, copy);
      runs.push(() => run(make(), SIZE, make));
    }
  }
  const ops = isAsync ? copy.asyncOps : copy.ops;
  const makers = isAsync
    ? [() => countingAsync(SIZE), () => ({ [Symbol.asyncIterator]: () => countingAsync(SIZE) })]
    : jobs.next.sources
        .filter((kind) => jobOf(name, copy, "map-select-inject", kind))
        .map((kind) => sources[kind](SIZE, number, copy));
  if (ops)
    for (const pipeline of pipelines) for (const make of makers) runs.push(() => pipeline(ops, ops.from(make())));
  for (let round = 0; round < (isAsync ? 2 : ROUNDS); round++) for (const run of runs) await run();
}
