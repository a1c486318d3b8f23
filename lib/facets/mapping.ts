import { type Callback, checkBlock, refuse } from "../core/check.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Widened } from "../methods/inject.js";
import type { Block } from "../signatures/form.js";
import type { ElementOf, Source } from "../signatures/source.js";
import { isSummable, Sum } from "../values/arithmetic.js";
import { whole } from "./arguments.js";
import { from } from "./source.js";

/**
 * Maps, and drops the results `null` and `undefined`. Unlike `filterMap`, it keeps `false`.
 * @example
 * compactMap([1, 2, 3], (n) => (n === 2 ? null : n > 1)); // => [false, true]
 * @group Facets: mapping
 */
export function compactMap<T, U = T>(source: Source<T>, block?: Block<T, U>): NonNullable<U>[];
export function compactMap(source: unknown, ...args: unknown[]): unknown[] {
  const mapped = args.length ? whole("compactMap", source).map(checkBlock("compactMap", args[0])) : source;
  return whole("compactMap", mapped).compact();
}

/**
 * Maps with each element's index: the core's `map`.
 * @example
 * mapWithIndex([5, 5], (n, i) => n * i); // => [0, 5]
 * @group Facets: mapping
 */
export function mapWithIndex<T, U>(source: Source<T>, block: Block<T, U>): U[] {
  return whole<T>("mapWithIndex", source).map(checkBlock("mapWithIndex", block) as Block<T, U>);
}

/**
 * Passes each element to a class's constructor.
 * @example
 * mapTo([0], Date); // => [new Date(0)]
 * @group Facets: mapping
 */
export function mapTo<T, U>(source: Source<T>, Class: new (value: NoInfer<T>) => U): U[] {
  if (typeof Class !== "function" || !Class.prototype) refuse("mapTo", "a class", Class);
  return whole<T>("mapTo", source).map((value) => new Class(value));
}

/**
 * Maps the rows of `zip`, without collecting them first. As everywhere, a row is one array.
 * @example
 * mapWith([1, 2], "ab", ([n, letter]) => `${letter}${n}`); // => ["a1", "b2"]
 * @group Facets: mapping
 */
export function mapWith<T, S extends Source<unknown>[], U>(
  source: Source<T>,
  ...args: [...others: S, block: Block<[T, ...{ [K in keyof S]: ElementOf<S[K]> | undefined }], U>]
): U[];
export function mapWith(source: unknown, ...args: unknown[]): unknown[] {
  const block = checkBlock("mapWith", args.pop());
  const rows = whole("mapWith", source)
    .lazy()
    .zip(...args.map((other) => from("mapWith", other)));
  return from("mapWith", rows).map(block);
}

type Summable = number | bigint | string | readonly unknown[];
type Total<T> = [T] extends [readonly unknown[]] ? T[number][] : Widened<T>;

/**
 * Adds numbers or bigints, or concatenates strings or arrays. Unlike the core's `sum`, it needs no initial value for
 * any of them, and gives `undefined` for an empty source without one.
 * @example
 * sum([[1], [2]]); // => [1, 2]
 * sum([1.5, 2.5], 10, Math.floor); // => 13
 * @group Facets: mapping
 */
export function sum<T, U extends Summable = Extract<T, Summable>, I extends Summable = never>(
  source: Source<T>,
  ...args: [block?: Block<T, U>] | [initial: I, block?: Block<T, U>]
): [I] extends [never] ? Total<U> | undefined : Total<U | I>;
export function sum(source: unknown, ...args: unknown[]): unknown {
  const block = typeof args.at(-1) === "function" ? (args.at(-1) as Callback) : undefined;
  // A block may end the run by throwing.
  const elements = (block ? from : whole)("sum", source);
  return args.length > (block ? 1 : 0)
    ? elements.sum(...(args as [number, Block<unknown, number>]))
    : sumFromFirst("sum", elements, block);
}

/** Adds up the elements, or the block's results, with the first as the initial value. */
export function sumFromFirst(caller: string, elements: Enumerator<unknown>, block?: Callback): unknown {
  let total: Sum | undefined;
  elements.forEach((element, index) => {
    const term = block ? block(element, index) : element;
    if (total) total.add(term);
    else if (isSummable(term)) total = new Sum(caller, term);
    else refuse(caller, "numbers, bigints, strings or arrays", term);
  });
  return total?.value;
}
