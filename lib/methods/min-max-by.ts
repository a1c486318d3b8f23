import type { Answer, Comparable, Deferred, Form, Value } from "../signatures/form.js";
import type { Hint } from "../signatures/mistakes.js";
import { best } from "./min-max.js";
import { ASCENDING, DESCENDING } from "./shared/contest.js";

export const minBy = best({ direction: ASCENDING, byKey: true });
export const maxBy = best({ direction: DESCENDING, byKey: true });

type NotAKey = "a block whose key has an order, as a number, a string or a Date has, and is never undefined";

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives the element with the least key, or `undefined`.
     * @example
     * Enumerator.from(["bb", "c"]).minBy((s) => s.length); // => "c"
     * @group Ordering
     */
    minBy(...args: [...options: O, block: (value: T, index: number) => Answer<F, Comparable>]): Value<F, T | undefined>;
    /**
     * Gives the `count` elements with the least keys, least first.
     * @example
     * Enumerator.from([-3, 1, 2]).minBy(2, (n) => n * n); // => [1, 2]
     */
    minBy(
      count: number,
      ...args: [...options: O, block: (value: T, index: number) => Answer<F, Comparable>]
    ): Value<F, T[]>;
    /**
     * A count of `undefined` is no count.
     * @example
     * Enumerator.from([-3, 1, 2]).minBy(undefined, (n) => n * n); // => 1
     */
    minBy<None extends never = never>(
      count: undefined | None,
      ...args: [...options: O, block: (value: T, index: number) => Answer<F, Comparable>]
    ): Value<F, T | undefined | None>;
    /**
     * Gives an array or one element, as the count is there or not.
     * @example
     * [2, undefined].map((count) => Enumerator.from([-3, 1, 2]).minBy(count, (n) => n * n)); // => [[1, 2], 1]
     */
    minBy(
      count: number | undefined,
      ...args: [...options: O, block: (value: T, index: number) => Answer<F, Comparable>]
    ): Value<F, T[] | T | undefined>;
    /**
     * Gives an enumerator that takes the block of `minBy` later.
     * @example
     * Enumerator.from(["a", "b"]).minBy().withIndex((_, i) => -i); // => "b"
     */
    minBy(...options: O): Deferred<F, T, T | undefined>;
    /**
     * Gives an enumerator that takes the block of `minBy(count)` later.
     * @example
     * Enumerator.from(["a", "b"]).minBy(1).withIndex((_, i) => -i); // => ["b"]
     */
    minBy(count: number, ...options: O): Deferred<F, T, T[]>;
    /**
     * Gives an enumerator that takes the block later, for a count that may be `undefined`.
     * @example
     * Enumerator.from(["a", "b"]).minBy(undefined).withIndex((_, i) => -i); // => "b"
     */
    minBy<None extends never = never>(
      count: number | undefined | None,
      ...options: O
    ): Deferred<F, T, T[] | T | undefined>;
    /** @hidden */
    minBy<Unset = never>(count: number | undefined, block: Hint<Unset, never, NotAKey>, ...options: O): unknown;
    /** @hidden */
    minBy<Unset = never>(argument: Hint<Unset, number, NotAKey>, ...options: O): Deferred<F, T, T[]>;

    /**
     * Gives the element with the greatest key, or `undefined`.
     * @example
     * Enumerator.from(["bb", "c"]).maxBy((s) => s.length); // => "bb"
     * @group Ordering
     */
    maxBy(...args: [...options: O, block: (value: T, index: number) => Answer<F, Comparable>]): Value<F, T | undefined>;
    /**
     * Gives the `count` elements with the greatest keys, greatest first.
     * @example
     * Enumerator.from([-3, 1, 2]).maxBy(2, (n) => n * n); // => [-3, 2]
     */
    maxBy(
      count: number,
      ...args: [...options: O, block: (value: T, index: number) => Answer<F, Comparable>]
    ): Value<F, T[]>;
    /**
     * A count of `undefined` is no count.
     * @example
     * Enumerator.from([-3, 1, 2]).maxBy(undefined, (n) => n * n); // => -3
     */
    maxBy<None extends never = never>(
      count: undefined | None,
      ...args: [...options: O, block: (value: T, index: number) => Answer<F, Comparable>]
    ): Value<F, T | undefined | None>;
    /**
     * Gives an array or one element, as the count is there or not.
     * @example
     * [2, undefined].map((count) => Enumerator.from([-3, 1, 2]).maxBy(count, (n) => n * n)); // => [[-3, 2], -3]
     */
    maxBy(
      count: number | undefined,
      ...args: [...options: O, block: (value: T, index: number) => Answer<F, Comparable>]
    ): Value<F, T[] | T | undefined>;
    /**
     * Gives an enumerator that takes the block of `maxBy` later.
     * @example
     * Enumerator.from(["a", "b"]).maxBy().withIndex((_, i) => i); // => "b"
     */
    maxBy(...options: O): Deferred<F, T, T | undefined>;
    /**
     * Gives an enumerator that takes the block of `maxBy(count)` later.
     * @example
     * Enumerator.from(["a", "b"]).maxBy(1).withIndex((_, i) => i); // => ["b"]
     */
    maxBy(count: number, ...options: O): Deferred<F, T, T[]>;
    /**
     * Gives an enumerator that takes the block later, for a count that may be `undefined`.
     * @example
     * Enumerator.from(["a", "b"]).maxBy(undefined).withIndex((_, i) => -i); // => "a"
     */
    maxBy<None extends never = never>(
      count: number | undefined | None,
      ...options: O
    ): Deferred<F, T, T[] | T | undefined>;
    /** @hidden */
    maxBy<Unset = never>(count: number | undefined, block: Hint<Unset, never, NotAKey>, ...options: O): unknown;
    /** @hidden */
    maxBy<Unset = never>(argument: Hint<Unset, number, NotAKey>, ...options: O): Deferred<F, T, T[]>;
  }
}
