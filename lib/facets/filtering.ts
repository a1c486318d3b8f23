import { type Callback, checkBlock, checkCount, refuse } from "../core/check.js";
import type { Enumerator, Lazy } from "../enumerator/enumerator.js";
import type { Block } from "../signatures/form.js";
import type { Source } from "../signatures/source.js";
import { equal } from "../values/equality.js";
import { matcher, rangeOf } from "../values/patterns.js";
import { popBlock, refuseAsync, whole } from "./arguments.js";
import { from } from "./source.js";

/**
 * Keeps the first of each set of elements with equal keys: the core's `uniq` with a block.
 * @example
 * uniqBy([-2, 1, 2], (n) => n * n); // => [-2, 1]
 * @group Facets: filtering
 */
export function uniqBy<T>(source: Source<T>, block: Block<T>): T[] {
  return whole<T>("uniqBy", source).uniq(refuseAsync("uniqBy", checkBlock("uniqBy", block)));
}

/**
 * Drops the elements that equal any of `trash`, or with none, `null` and `undefined`. With a block, it is the block's
 * result that is compared.
 * @example
 * purge([1, null, 2]); // => [1, 2]
 * purge([1, 2, 3, 4], 0, (n) => n % 2); // => [1, 3]
 * @group Facets: filtering
 */
export function purge<T>(source: Source<T>): NonNullable<T>[];
/**
 * Drops the elements for which the block's result equals any of `trash`, or with none, is `null` or `undefined`.
 * @example
 * purge([1, 2, 3, 4], 0, (n) => n % 2); // => [1, 3]
 */
export function purge<T>(source: Source<T>, ...args: [...trash: unknown[], block: Block<T>]): T[];
/**
 * Drops the elements that equal any of `trash`.
 * @example
 * purge([1, 2, 3], 1, 3); // => [2]
 */
export function purge<T>(source: Source<T>, ...trash: NoInfer<T>[]): T[];
export function purge(source: unknown, ...trash: unknown[]): unknown[] {
  const block = typeof trash.at(-1) === "function" ? refuseAsync("purge", trash.pop() as Callback) : undefined;
  const isTrash = matcher(new Set(trash.length ? trash : [null, undefined]));
  return whole("purge", source).reject((value, index) => isTrash(block ? block(value, index) : value));
}

/**
 * Drops each element that equals the one just before it; given values, only among those. Only neighbours are squeezed,
 * as Facets describes, although its code reaches across the other elements.
 * @example
 * squeeze([1, 1, 2, 2, 1]); // => [1, 2, 1]
 * squeeze([1, 1, 2, 2, 1], 2); // => [1, 1, 2, 1]
 * @group Facets: filtering
 */
export function squeeze<T>(source: Source<T>, ...limitedTo: NoInfer<T>[]): T[] {
  const isSqueezed = limitedTo.length ? matcher(new Set(limitedTo)) : () => true;
  let previous: T;
  return whole<T>("squeeze", source).reject((value, index) => {
    const repeats = index > 0 && equal(previous, value);
    previous = value;
    return repeats && isSqueezed(value);
  });
}

/**
 * Gives the distinct elements that occur a number of times, a number of times within a range, or as the block wants.
 * Elements that are arrays stay whole, although Facets' code flattens them.
 * @example
 * occur("abbccc", 2); // => ["b"]
 * occur("abbccc", (times) => times > 1); // => ["b", "c"]
 * @group Facets: filtering
 */
export function occur<T>(source: Source<T>, times: number | Enumerator<number> | ((times: number) => unknown)): T[] {
  if (typeof times === "number") checkCount("occur", times);
  else if (typeof times !== "function" && !rangeOf(times)) refuse("occur", "a count, a range or a block", times);
  const isWanted = matcher(refuseAsync("occur", times));
  return from<[T, number]>("occur", whole("occur", source).tally())
    .select(([, count]) => isWanted(count))
    .map(([element]) => element);
}

/**
 * Gives a Lazy over the source. With a block, that may `emit` any number of values for each element: `lazy().transform`.
 * @example
 * defer(Enumerator.range(1), (emit, n) => n % 2 === 0 && emit(n * 10)).first(2); // => [20, 40]
 * @group Facets: filtering
 */
export function defer<T, U = T>(
  source: Source<T>,
  block?: (emit: (value: U) => void, value: T, index: number) => unknown,
): Lazy<U>;
export function defer(source: unknown, ...args: unknown[]): Lazy<unknown> {
  const lazy = from("defer", source).lazy();
  return args.length ? lazy.transform(checkBlock("defer", args[0])) : lazy;
}

/**
 * Facets' `filter`: hands an output, a new array unless given, and each element to the block, and returns the output.
 * @example
 * filterInto([1, 2, 3], (output, n) => n > 1 && output.push(n, n)); // => [2, 2, 3, 3]
 * @group Facets: filtering
 */
export function filterInto<T, O = T[]>(
  source: Source<T>,
  ...args: [block: (output: O, value: T) => unknown] | [output: O, block: (output: O, value: T) => unknown]
): O;
export function filterInto(source: unknown, ...args: unknown[]): unknown {
  const block = popBlock("filterInto", args);
  const output = args.length ? args[0] : [];
  from("filterInto", source).forEach((value) => block(output, value));
  return output;
}
