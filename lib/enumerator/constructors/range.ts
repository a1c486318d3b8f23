import type { Recipe } from "../../core/recipe.js";
import type { Deferred, Form } from "../../signatures/form.js";
import { Range } from "../range.js";

export interface Ranging<F extends Form> {
  /**
   * Counts from `start` up to, but not including, `end`. Float steps do not drift. As a pattern, it matches all that
   * lies between its ends. Where numbers are too large to take the step, it throws a RangeError; use bigints there.
   * @example
   * Enumerator.range(0, 1, 0.25).toArray(); // => [0, 0.25, 0.5, 0.75]
   * Enumerator.range(3, 0, -1).toArray(); // => [3, 2, 1]
   * @group Making an enumerator
   */
  range(start: number, end?: number, step?: number): Deferred<F, number, undefined>;
  /**
   * Counts in bigints. `end` may also be `Infinity` or `-Infinity`.
   * @example
   * Enumerator.range(1n).first(2); // => [1n, 2n]
   */
  range(start: bigint, end?: bigint | number, step?: bigint): Deferred<F, bigint, undefined>;
}

export function range([start, end, step]: unknown[]): Recipe {
  return new Range(start, end, step);
}
