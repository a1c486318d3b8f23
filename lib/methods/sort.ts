import { needsRoom } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import type { Answer, Comparable, Deferred, Form, Value } from "../signatures/form.js";
import { checkComparator } from "./shared/comparator.js";
import { ASCENDING, wireRanking } from "./shared/contest.js";

export const sort = valueMethod({
  block: "optional",
  prepare: checkComparator,
  checkSource: needsRoom,
  wire: (wiring, call) => wireRanking(wiring, call, { direction: ASCENDING, byKey: false }, Infinity),
});

export const sortBy = valueMethod({
  block: "later",
  checkSource: needsRoom,
  wire: (wiring, call) => wireRanking(wiring, call, { direction: ASCENDING, byKey: true }, Infinity),
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Sorts, stably, in natural order or by a comparator. It holds every element.
     * @example
     * Enumerator.from([10, 9, 1]).sort(); // => [1, 9, 10]
     * Enumerator.from([1, 9]).sort((a, b) => b - a); // => [9, 1]
     * @group Ordering
     */
    sort(...args: [...forwarded: A, comparator?: (a: T, b: T) => Answer<F, number>]): Value<F, T[]>;

    /**
     * Sorts, stably, by the block's keys; an array of keys sorts by each in turn. It holds every element.
     * @example
     * Enumerator.from(["bb", "c", "a"]).sortBy((s) => [s.length, s]); // => ["a", "c", "bb"]
     * @group Ordering
     */
    sortBy(...args: [...forwarded: A, block: (value: T, index: number) => Answer<F, Comparable>]): Value<F, T[]>;
    /**
     * Gives an enumerator that takes the block of `sortBy` later.
     * @example
     * Enumerator.from(["a", "b"]).sortBy().withIndex((_, i) => -i); // => ["b", "a"]
     */
    sortBy(...forwarded: A): Deferred<F, T, T[]>;
  }
}
