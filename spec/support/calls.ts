import { ALONE } from "enumerant";

const isOdd = (n) => n % 2 === 1;
const isBig = (n) => n > 3;
const third = (n) => n % 3;
const descending = (a, b) => b - a;
const ignore = () => {};

/**
 * Sample calls of every collection method, over whole numbers from 1; a test fails if a method has none.
 * A row is `[names, own arguments, block, needs]`. `needs` is how many of 1, 2, 3, ... it must read to give its result,
 * or for a method that can be deferred, its first element. Where that is left out, it needs them all.
 */
const rows = [
  ["map collect", [], (n, i) => n * 10 + i, 1],
  ["flatMap collectConcat", [], (n) => (n < 2 ? [] : n < 4 ? [n, -n] : n < 6 ? new Set([n, 0]) : n), 2],
  ["filterMap", [], (n) => isBig(n) && n * 2, 4],
  ["select filter findAll", [], isBig, 4],
  ["reject", [], isOdd, 2],
  ["compact", [], undefined, 1],
  ["grep", [new Set([2, 5])], undefined, 2],
  ["grep", [isBig], (n, i) => [n, i], 4],
  ["grepV", [1], undefined, 2],
  ["uniq", [], undefined, 1],
  ["uniq", [], third, 1],
  ["take", [3], undefined, 1],
  ["take", [0], undefined, 0],
  ["takeWhile", [], (n) => n < 4, 1],
  ["drop", [2], undefined, 3],
  ["dropWhile", [], (n) => n < 3, 3],
  ["zip", [["a", "b"]], undefined, 1],
  ["zip", [["a"], new Set("xyz")], ignore],
  ["chain", [[7, 8]], undefined, 1],
  ["lazy", [], undefined, 1],
  ["chunk", [], (n) => (n > 5 ? ALONE : n === 5 ? null : isBig(n)), 4],
  ["chunkWhile", [], (a, b) => a + b < 6, 4],
  ["sliceWhen", [], (a, b) => a + b > 6, 4],
  ["sliceBefore", [], isBig, 4],
  ["sliceBefore", [3], undefined, 3],
  ["sliceAfter", [], isBig, 4],
  ["sliceAfter", [3], undefined, 3],
  ["eachSlice eachCons", [3], undefined, 3],
  ["eachSlice eachCons", [2], ignore],
  ["eachEntry eachWithIndex", [], undefined, 1],
  ["each eachEntry eachWithIndex forEach reverseEach", [], ignore],
  ["reverseEach", [], undefined],
  ["eachWithObject", ["memo"], undefined, 1],
  ["eachWithObject", ["memo"], ignore],
  ["cycle", [2], undefined, 1],
  ["cycle", [0], undefined, 0],
  ["cycle", [2], ignore],
  ["all every", [], isOdd, 2],
  ["any some none find detect findIndex", [], isBig, 4],
  ["all", [1], undefined, 2],
  ["any none", [], undefined, 1],
  ["one", [], isOdd, 3],
  ["include includes member findIndex", [3], undefined, 3],
  ["first", [], undefined, 1],
  ["first", [3], undefined, 3],
  ["first min max", [0], undefined, 0],
  ["count sum min max minmax sort tally toArray entries toSet join", [], undefined],
  ["count sum min max", [2], undefined],
  ["count partition", [], isOdd],
  ["sum minBy maxBy minmaxBy sortBy groupBy toSet", [], third],
  ["minBy maxBy", [2], third],
  ["min max minmax sort", [], descending],
  ["min max", [2], descending],
  ["toMap", [], (n) => [third(n), n]],
  ["inject", [], (memo, n, i) => memo * 2 + n + i],
  ["inject", ["start"], (memo, n, i) => `${memo} ${n}@${i}`],
  ["inject", [1, "*"], undefined],
  ["reduce", [(memo, n) => memo - n, 100], undefined],
];

/** Every enumerator has these, and the trait does not. */
const enumeratorRows = [
  ["chunks windows", [3], undefined, 3],
  ["windows", [3, "allow-partial"], undefined, 3],
  ["stepBy", [3], undefined, 1],
  ["takeUntil", [], isBig, 1],
  ["dropLast", [2], undefined, 3],
  ["dropLast", [0], undefined, 1],
  ["dedup", [], undefined, 1],
  ["dedup", [], isBig, 1],
  ["intersperse", [9], undefined, 1],
  ["last mean", [], undefined],
  ["last", [3], undefined],
  ["last sample", [0], undefined, 0],
  ["sample", [3, { random: () => 0.4 }], undefined],
  ["mean tallyBy", [], third],
  ["injectBy", [third, (key) => `${key}:`], (memo, n, i) => `${memo} ${n}@${i}`],
];

const rethrow = (error) => {
  throw error;
};

const lazyRows = [
  ["force", [], undefined],
  ["eager", [], undefined, 1],
  ["tap", [], ignore, 1],
  ["scan", [], (total, n) => total + n, 1],
  ["scan", [10], (total, n, i) => total + n * i, 1],
  ["transform", [], (emit, n) => [n, -n].slice(0, third(n + 2)).forEach((each) => emit(each)), 2],
  ["withIndex", [5], undefined, 1],
  ["withIndex", [5], ignore, 1],
  ["withObject", ["memo"], undefined, 1],
  ["through", [(input) => input.lazy().eachCons(2)], undefined, 2],
  ["rescue", [rethrow], undefined, 1],
];

function spread(table) {
  return table.flatMap(([names, own, block, needs]) =>
    names.split(" ").map((name) => ({
      name,
      own,
      block,
      needs,
      label: `${name}(${[...own.map((arg) => (typeof arg === "function" ? "fn" : JSON.stringify(arg))), ...(block ? ["block"] : [])]})`,
      /** Makes the call, with `wrap` around its block and `forwarded` before it. */
      on: (receiver, wrap = (given) => given, forwarded = []) =>
        receiver[name](...own, ...forwarded, ...(block ? [wrap(block)] : [])),
    })),
  );
}

export const traitCalls = spread(rows);
export const calls = [...traitCalls, ...spread(enumeratorRows)];
export const lazyCalls = spread(lazyRows);

/** The public method names of a class, its parents' included. */
export function methodsOf(Class) {
  const names = new Set();
  for (let prototype = Class.prototype; prototype !== Object.prototype; prototype = Object.getPrototypeOf(prototype)) {
    for (const name of Object.getOwnPropertyNames(prototype)) names.add(name);
  }
  names.delete("constructor");
  return [...names].sort();
}
