import type { Answer, Comparable, Deferred, Form, Value } from "./form.js";
import type { Hint } from "./mistakes.js";

/** The least and the greatest, or two `undefined` for an empty source. */
type Extremes<T> = [T, T] | [undefined, undefined];

type NotAComparator = "a count, or a comparator (a, b) => number: to compare by a key, use minBy or maxBy";
/** Where the iterator needs arguments, no call fits, and the error counts the parameters that the real overloads have. */
type WrongComparator<O extends unknown[]> = [] extends O ? [mistake: NotAComparator] : [...O, never?, never?];
type NotAKey = "a block whose key has an order, as a number, a string or a Date has, and is never undefined";

// `None` is for a subclass that overrides a method: to it, `None` is `any`, so it need not take a count of `undefined`.
export interface Ordering<T, F extends Form, A extends unknown[], O extends unknown[]> {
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

  /**
   * Gives the least element, in natural order or by a comparator, or `undefined`.
   * @example
   * Enumerator.from(["b", "a"]).min(); // => "a"
   * @group Ordering
   */
  min(...args: [...options: O, comparator?: (a: T, b: T) => Answer<F, number>]): Value<F, T | undefined>;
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

  /**
   * Gives the least and the greatest element, in one pass.
   * @example
   * Enumerator.from([2, 3, 1]).minmax(); // => [1, 3]
   * @group Ordering
   */
  minmax(...args: [...forwarded: A, comparator?: (a: T, b: T) => Answer<F, number>]): Value<F, Extremes<T>>;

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

  /**
   * Gives the elements with the least and the greatest key, in one pass.
   * @example
   * Enumerator.from(["bb", "c", "aaa"]).minmaxBy((s) => s.length); // => ["c", "aaa"]
   * @group Ordering
   */
  minmaxBy(
    ...args: [...forwarded: A, block: (value: T, index: number) => Answer<F, Comparable>]
  ): Value<F, Extremes<T>>;
  /**
   * Gives an enumerator that takes the block of `minmaxBy` later.
   * @example
   * Enumerator.from(["a", "b"]).minmaxBy().withIndex((_, i) => -i); // => ["b", "a"]
   */
  minmaxBy(...forwarded: A): Deferred<F, T, Extremes<T>>;
}
