import { needsEndOrBlock, needsRoom, optionalCountOf } from "../run/checks.js";
import { type Method, valueMethod } from "../run/method.js";
import type { Answer, Form, NoOptions, Value } from "../signatures/form.js";
import type { Hint } from "../signatures/mistakes.js";
import { checkComparator } from "./shared/comparator.js";
import { ASCENDING, DESCENDING, Extreme, type Order, wireRanking } from "./shared/contest.js";

/** The first in this order, or with a count the first few. */
export function best(order: Order): Method {
  return valueMethod({
    block: order.byKey ? "later" : "optional",
    most: 1,
    prepare(call) {
      const count = optionalCountOf(call);
      if (!order.byKey) checkComparator(call);
      return count;
    },
    checkSource(call) {
      if (call.setting === Infinity) needsRoom(call);
      else if (call.setting !== 0) needsEndOrBlock(call);
    },
    wire(wiring, call) {
      if (call.setting === undefined) wiring.prepend(Extreme, call, order);
      else wireRanking(wiring, call, order, call.setting);
    },
  });
}

export const min = best({ direction: ASCENDING, byKey: false });
export const max = best({ direction: DESCENDING, byKey: false });

type NotAComparator = "a count, or a comparator (a, b) => number: to compare by a key, use minBy or maxBy";
/** Where the iterator needs arguments, no call fits, and the error counts the parameters that the real overloads have. */
type WrongComparator<O extends unknown[]> = [] extends O ? [mistake: NotAComparator] : [...O, never?, never?];

// `None` is for a subclass that overrides a method: to it, `None` is `any`, so it need not take a count of `undefined`.
declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives the least element, in natural order or by a comparator, or `undefined`.
     * @example
     * Enumerator.from(["b", "a"]).min(); // => "a"
     * @group Ordering
     */
    min(...args: [...options: O, comparator?: (a: T, b: T) => Answer<F, number>]): Value<F, T | undefined>;
    /** @hidden A union of two receivers has only the overloads that do not name the element. */
    min(...options: NoOptions<O>): Value<F, T | undefined>;
    /**
     * Gives the `count` least elements, least first. It holds about twice that many.
     * @example
     * Enumerator.from([3, 1, 2]).min(2); // => [1, 2]
     */
    min(count: number, ...args: [...options: O, comparator?: (a: T, b: T) => Answer<F, number>]): Value<F, T[]>;
    /**
     * A count of `undefined` is no count.
     * @example
     * Enumerator.from([3, 1, 2]).min(undefined); // => 1
     */
    min<None extends never = never>(
      count: undefined | None,
      ...args: [...options: O, comparator?: (a: T, b: T) => Answer<F, number>]
    ): Value<F, T | undefined | None>;
    /**
     * Gives an array or one element, as the count is there or not.
     * @example
     * [2, undefined].map((count) => Enumerator.from([3, 1, 2]).min(count)); // => [[1, 2], 1]
     */
    min(
      count: number | undefined,
      ...args: [...options: O, comparator?: (a: T, b: T) => Answer<F, number>]
    ): Value<F, T[] | T | undefined>;
    /** @hidden */
    min<Unset = never>(
      ...args: Hint<
        Unset,
        [count: number, ...options: O, comparator?: (a: T, b: T) => Answer<F, number>],
        WrongComparator<O>
      >
    ): Value<F, T[]>;

    /**
     * Gives the greatest element, in natural order or by a comparator, or `undefined`.
     * @example
     * Enumerator.from([1, 10, 9]).max(); // => 10
     * @group Ordering
     */
    max(...args: [...options: O, comparator?: (a: T, b: T) => Answer<F, number>]): Value<F, T | undefined>;
    /** @hidden A union of two receivers has only the overloads that do not name the element. */
    max(...options: NoOptions<O>): Value<F, T | undefined>;
    /**
     * Gives the `count` greatest elements, greatest first. It holds about twice that many.
     * @example
     * Enumerator.from([3, 1, 2]).max(2); // => [3, 2]
     */
    max(count: number, ...args: [...options: O, comparator?: (a: T, b: T) => Answer<F, number>]): Value<F, T[]>;
    /**
     * A count of `undefined` is no count.
     * @example
     * Enumerator.from([3, 1, 2]).max(undefined); // => 3
     */
    max<None extends never = never>(
      count: undefined | None,
      ...args: [...options: O, comparator?: (a: T, b: T) => Answer<F, number>]
    ): Value<F, T | undefined | None>;
    /**
     * Gives an array or one element, as the count is there or not.
     * @example
     * [2, undefined].map((count) => Enumerator.from([3, 1, 2]).max(count)); // => [[3, 2], 3]
     */
    max(
      count: number | undefined,
      ...args: [...options: O, comparator?: (a: T, b: T) => Answer<F, number>]
    ): Value<F, T[] | T | undefined>;
    /** @hidden */
    max<Unset = never>(
      ...args: Hint<
        Unset,
        [count: number, ...options: O, comparator?: (a: T, b: T) => Answer<F, number>],
        WrongComparator<O>
      >
    ): Value<F, T[]>;
  }
}
