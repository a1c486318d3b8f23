import { readFileSync } from "node:fs";
import { contenders, jobOf, load } from "./contenders.js";
import { jobs, SOURCES } from "./jobs.js";
import { countingAsync, lists, number, sources } from "./sources.js";

// A real program has used its library elsewhere, so the library's shared call sites are megamorphic.

const SIZE = 200;
const ROUNDS = 12;
/** Enough runs in all to make a short chain hot, so that the loop which its call sites share has met other blocks. */
const SHORT = { size: 10, runs: 80 };

/**
 * The same elements in each kind of array that V8 tells apart: with room for holes or not, for any value or not.
 * Shared code that has met more than four kinds reads an array in a slower way.
 * @type {(list: unknown[]) => unknown[][]}
 */
function inEveryKind(list) {
  // A literal or `new Array` would learn the kind of what it last held.
  const starts = [Array.of(null), Array.of(null), Array.of(), Array.of()];
  starts[0].length = starts[2].length = list.length;
  return starts.map((start) => Object.assign(start, list));
}

/** The numbers, and the same with a fraction for every other one, in every kind of array. @param {number[]} list */
const numbersLike = (list) => [list.map((n, at) => (at % 2 ? n : n + 0.5)), list].flatMap(inEveryKind);

/** @typedef {(chain: unknown, block: ((a: any, n: any) => unknown) | number, initial?: unknown) => unknown} Operation */

/** @type {((o: Record<string, Operation>, s: unknown) => unknown)[]} */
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

/**
 * Imports a copy of a module, to stand for the rest of a program. The copy's blocks differ in their text too, because
 * that is how enumerant tells call sites apart.
 * @param {URL} url
 */
function importCopy(url) {
  const text = readFileSync(url, "utf8")
    .replace(/\/\*\*[^]*?\*\//g, "")
    .replaceAll("=>", "=> /* elsewhere */")
    .replaceAll("import.meta.url", JSON.stringify(url))
    .replace(/(?<= from ")[^"]+(?=";$)/gm, (path) =>
      path.startsWith(".") ? new URL(path, url).href : import.meta.resolve(path),
    );
  return import(`data:text/javascript,${encodeURIComponent(`${text}\n//# sourceURL=${url}?copy`)}`);
}

/**
 * Runs a dozen pipelines, and a copy of every job, over every kind of source.
 * @type {(name: string, isAsync: boolean) => Promise<void>}
 */
export async function mixJobs(name, isAsync) {
  const copy = await load(name, importCopy);
  const runs = [];
  for (const [job, { sources: kinds, element }] of Object.entries(jobs)) {
    for (const source of kinds.filter((kind) => !/thread|file/.test(kind) && (kind === "async") === isAsync)) {
      const run = jobOf(name, copy, job, source);
      if (!run) continue;
      for (const size of [SHORT.size, SIZE]) {
        const make = sources[source](size, element, copy);
        const arrays =
          source === "array" && (element === number ? numbersLike : inEveryKind)(/** @type {any} */ (make()));
        const makers = arrays ? arrays.map((list) => () => list) : [make];
        const times = size === SHORT.size && arrays ? SHORT.runs / 4 : 1;
        for (let left = times; left > 0; left--) for (const each of makers) runs.push(() => run(each(), size, each));
      }
    }
  }
  const ops = isAsync ? copy.asyncOps : copy.ops;
  /** @type {(() => unknown)[]} */
  const makers = isAsync
    ? [() => countingAsync(SIZE), () => ({ [Symbol.asyncIterator]: () => countingAsync(SIZE) })]
    : SOURCES.filter((kind) => contenders[name].sources?.includes(kind) ?? true).flatMap((kind) =>
        [SHORT.size, SIZE].map((size) => sources[kind](size, number, copy)),
      );
  if (!isAsync)
    for (const size of [SHORT.size, SIZE]) for (const list of numbersLike(lists.numbers(size))) makers.push(() => list);
  if (ops)
    for (const pipeline of pipelines) for (const make of makers) runs.push(() => pipeline(ops, ops.from(make())));
  for (let round = 0; round < (isAsync ? 2 : ROUNDS); round++) for (const run of runs) await run();
}

/**
 * Runs a copy of one side of the method table, over short and long lists of every kind.
 * @type {(name: string, side: (method: import("./methods.js").Method) => import("./methods.js").Side<any>) => Promise<void>}
 */
export async function mixMethods(name, side) {
  if (name in contenders) await mixJobs(name, false);
  /** @type {typeof import("./methods.js")} */
  const { isBuilt, methods } = await importCopy(new URL("methods.js", import.meta.url));
  for (const [job, method] of Object.entries(methods)) {
    if (!isBuilt(job)) continue;
    const run = side(method);
    for (const { size, runs } of [SHORT, { size: SIZE, runs: 1 }]) {
      const inputs =
        method.list === "numbers" ? numbersLike(lists.numbers(size)) : inEveryKind(lists[method.list](size));
      for (let left = (ROUNDS * runs) / 2; left > 0; left--) for (const input of inputs) run(input, size);
    }
  }
}
