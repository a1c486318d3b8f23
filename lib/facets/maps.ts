import { checkBlock, refuse } from "../core/check.js";
import type { Block } from "../signatures/form.js";
import type { Source } from "../signatures/source.js";
import { byValue, keyIn } from "../values/keys.js";
import { isMap } from "../values/kinds.js";
import { rangeOf } from "../values/patterns.js";
import { popBlock, refuseBlock, whole } from "./arguments.js";
import { filterInto } from "./filtering.js";
import { from } from "./source.js";

/** `toMap` of the pair that `toPair` makes of each element and the block's answer. */
function mapping(
  caller: string,
  source: unknown,
  args: unknown[],
  toPair: (value: unknown, answer: unknown) => unknown,
): unknown {
  const block = checkBlock(caller, args.pop());
  if (args.length) refuse(caller, "only a block after the source", args[0]);
  return whole(caller, source).toMap((value, index) => toPair(value, block(value, index)) as [unknown, unknown]);
}

type Entry<K, V> = readonly [K, V] | ReadonlyMap<K, V> | { peek(): K & V };

function toPair(_: unknown, answer: unknown): unknown {
  const range = rangeOf(answer);
  if (range) return [range.start, range.end];
  return isMap(answer) ? answer.entries().next().value : answer;
}

/**
 * Makes a Map from the block's `[key, value]` pairs. A Map stands for its first entry, and a range for its two ends.
 * @example
 * graph([2, 3], (n) => [n, n * n]); // => new Map([[2, 4], [3, 9]])
 * @group Facets: maps
 */
export function graph<T, K = number, V = number>(source: Source<T>, block: Block<T, Entry<K, V>>): Map<K, V>;
export function graph(source: unknown, ...args: unknown[]): unknown {
  return mapping("graph", source, args, toPair);
}

/**
 * Another name for `graph`.
 * @example
 * mash(["a"], (s) => [s.toUpperCase(), s]); // => new Map([["A", "a"]])
 * @group Facets: maps
 */
export const mash = ((source: unknown, ...args: unknown[]) => mapping("mash", source, args, toPair)) as typeof graph;

/**
 * Makes a Map from the block's key for each element to that element; of equal keys, the last element wins.
 * @example
 * keyBy(["ant", "bee"], (word) => word[0]); // => new Map([["a", "ant"], ["b", "bee"]])
 * @group Facets: maps
 */
export function keyBy<T, K>(source: Source<T>, block: Block<T, K>): Map<K, T>;
export function keyBy(source: unknown, ...args: unknown[]): unknown {
  return mapping("keyBy", source, args, (value, key) => [key, value]);
}

/**
 * Makes a Map from each element to the block's result. With no block, every key gets the given value, or `true`: that
 * is what Facets describes, although its code gives an enumerator.
 * @example
 * valueBy(["ant", "be"], (word) => word.length); // => new Map([["ant", 3], ["be", 2]])
 * valueBy(["ant"]); // => new Map([["ant", true]])
 * @group Facets: maps
 */
export function valueBy<T, V = true>(source: Source<T>, block?: Block<T, V> | V): Map<T, V>;
export function valueBy(source: unknown, ...args: unknown[]): unknown {
  refuseBlock("valueBy", args.slice(1), "give a value or a block, not both");
  const given = args.length ? args[0] : true;
  return mapping("valueBy", source, [typeof given === "function" ? given : () => given], (key, value) => [key, value]);
}

type Grouped<T, A> = [A] extends [readonly [infer K, infer V]]
  ? Map<K, V[]>
  : [A] extends [readonly [infer K]]
    ? Map<K, T[]>
    : Map<A, T[]>;

/**
 * As `groupBy`, but the block gives `[key, value]` and the groups hold those values. If it gives only a key, they hold
 * the elements. A falsy value is a value, as Facets describes, although its code takes one for none.
 * @example
 * mapBy([1, 2, 3], (n) => [n % 2, n * 10]); // => new Map([[1, [10, 30]], [0, [20]]])
 * @group Facets: maps
 */
export function mapBy<T, A extends readonly [unknown, unknown?] | NonNullable<unknown> | null | undefined>(
  source: Source<T>,
  block: Block<T, A>,
): Grouped<T, A>;
export function mapBy(source: unknown, block: unknown): unknown {
  const ask = checkBlock("mapBy", block);
  const entries = whole("mapBy", source).map((element, index) => {
    const answer = ask(element, index);
    if (!Array.isArray(answer)) return [answer, element];
    if (answer.length === 1) return [answer[0] as unknown, element];
    if (answer.length !== 2) refuse("mapBy", "a key, [key] or [key, value] (wrap a key that is an array)", answer);
    return answer as unknown[];
  });
  const groups = from<unknown[]>("mapBy", entries).groupBy(([key]) => key);
  groups.forEach((group: unknown[]) => group.forEach((entry, at) => (group[at] = (entry as unknown[])[1])));
  return groups;
}

/**
 * Counts each distinct element: the core's `tally`.
 * @example
 * frequency("aab"); // => new Map([["a", 2], ["b", 1]])
 * @group Facets: maps
 */
export function frequency<T>(source: Source<T>): Map<T, number>;
export function frequency(source: unknown, ...surplus: unknown[]): unknown {
  refuseBlock("frequency", surplus, "map first");
  return whole("frequency", source).tally();
}

type Hinge<T, K, V> = (map: Map<K, V>, value: T) => unknown;

/**
 * Hands a Map, new or given, and each element to the block, and returns the Map.
 * @example
 * hinge([1, 2], (map, n) => map.set(n, -n)); // => new Map([[1, -1], [2, -2]])
 * @group Facets: maps
 */
export function hinge<T, K = unknown, V = unknown>(
  source: Source<T>,
  ...args: [block: Hinge<T, K, V>] | [map: Map<K, V>, block: Hinge<T, K, V>]
): Map<K, V>;
export function hinge(source: unknown, ...args: unknown[]): unknown {
  const block = popBlock("hinge", args);
  const [map = byValue(new Map<unknown, unknown>())] = args;
  if (!isMap(map)) refuse("hinge", "a Map to fill", map);
  return filterInto<unknown, unknown>(from("hinge", source), map, block);
}

type Head<T> = T extends readonly unknown[] ? T[0] : never;
type Tail<T> = T extends readonly [unknown, ...infer Rest] ? Rest[number] : T extends readonly (infer E)[] ? E : never;

/** The ways to make a Map of a source. */
export interface Hashifier<T> {
  /**
   * Takes each element as a `[key, value]` pair.
   * @example
   * hashify([["a", 1]]).assoc(); // => new Map([["a", 1]])
   */
  assoc(): Map<Head<T>, Tail<T>>;
  /**
   * Takes each element as a key followed by its values, and joins the values of equal keys.
   * @example
   * hashify([["a", 1, 2], ["b"], ["a", 3]]).concat(); // => new Map([["a", [1, 2, 3]], ["b", []]])
   */
  concat(): Map<Head<T>, Tail<T>[]>;
  /**
   * Takes the elements as key, value, key, value; a last key on its own gets `undefined`.
   * @example
   * hashify([1, 2, 3]).splat(); // => new Map([[1, 2], [3, undefined]])
   */
  splat(): Map<T, T | undefined>;
  /**
   * Uses `assoc` if all elements are pairs, `concat` if they are all arrays, and otherwise `splat`.
   * @example
   * hashify([["a", 1, 2]]).auto(); // => new Map([["a", [1, 2]]])
   */
  auto(): [T] extends [readonly [infer K, infer V]] ? Map<K, V> : Map<T | Head<T>, T | Tail<T> | Tail<T>[] | undefined>;
}

/**
 * Gives the ways to make a Map of a source: `assoc`, `concat`, `splat` and `auto`.
 * @example
 * hashify(["a", 1, "b", 2]).splat(); // => new Map<unknown, unknown>([["a", 1], ["b", 2]])
 * @group Facets: maps
 */
export function hashify<T>(source: Source<T>): Hashifier<T>;
export function hashify(source: unknown, ...surplus: unknown[]): Record<keyof Hashifier<unknown>, () => unknown> {
  refuseBlock("hashify", surplus, "use valueBy or graph");
  const elements = whole("hashify", source);
  return {
    assoc: () => from<[unknown, unknown]>("hashify().assoc", elements).toMap(),
    concat() {
      const joined = new Map<unknown, unknown[]>();
      for (const row of elements.toArray()) {
        if (!Array.isArray(row)) refuse("hashify().concat", "arrays as the elements (or use splat)", row);
        const key = keyIn(joined, row[0]);
        const values = joined.get(key) ?? [];
        for (let at = 1; at < row.length; at++) values.push(row[at]);
        joined.set(key, values);
      }
      return byValue(joined);
    },
    splat: () => from<unknown[]>("hashify().splat", elements.eachSlice(2)).toMap(([key, value]) => [key, value]),
    auto() {
      const all = elements.toArray();
      const ways = hashify(all);
      if (!all.every(Array.isArray)) return ways.splat();
      return all.every((row) => row.length === 2) ? ways.assoc() : ways.concat();
    },
  };
}
