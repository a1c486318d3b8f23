import type { Answer, Block, Comparable, Comparator, Deferred, Form, Value } from "./form.js";

type Key<F extends Form, T> = Block<T, Answer<F, Comparable>>;

/** The least and the greatest, or two `undefined` for an empty source. */
type Extremes<T> = [T, T] | [undefined, undefined];

export interface Ordering<T, F extends Form, A extends unknown[], O extends unknown[]> {
  /**
   * Sorts, stably, in natural order or by a comparator. It holds every element.
   * @example
   * Enumerator.from([10, 9, 1]).sort(); // => [1, 9, 10]
   * Enumerator.from([1, 9]).sort((a, b) => b - a); // => [9, 1]
   * @group Ordering
   */
  sort(...args: [...forwarded: A, comparator?: Comparator<F, T>]): Value<F, T[]>;

  /**
   * Sorts, stably, by the block's keys; an array of keys sorts by each in turn. It holds every element.
   * @example
   * Enumerator.from(["bb", "c", "a"]).sortBy((s) => [s.length, s]); // => ["a", "c", "bb"]
   * @group Ordering
   */
  sortBy(...args: [...forwarded: A, block: Key<F, T>]): Value<F, T[]>;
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
  min(...args: [...options: O, comparator?: Comparator<F, T>]): Value<F, T | undefined>;
  /**
   * Gives the `count` least elements, least first. It holds about twice that many.
   * @example
   * Enumerator.from([3, 1, 2]).min(2); // => [1, 2]
   */
  min(count: number, ...args: [...options: O, comparator?: Comparator<F, T>]): Value<F, T[]>;

  /**
   * Gives the greatest element, in natural order or by a comparator, or `undefined`.
   * @example
   * Enumerator.from([1, 10, 9]).max(); // => 10
   * @group Ordering
   */
  max(...args: [...options: O, comparator?: Comparator<F, T>]): Value<F, T | undefined>;
  /**
   * Gives the `count` greatest elements, greatest first. It holds about twice that many.
   * @example
   * Enumerator.from([3, 1, 2]).max(2); // => [3, 2]
   */
  max(count: number, ...args: [...options: O, comparator?: Comparator<F, T>]): Value<F, T[]>;

  /**
   * Gives the least and the greatest element, in one pass.
   * @example
   * Enumerator.from([2, 3, 1]).minmax(); // => [1, 3]
   * @group Ordering
   */
  minmax(...args: [...forwarded: A, comparator?: Comparator<F, T>]): Value<F, Extremes<T>>;

  /**
   * Gives the element with the least key, or `undefined`.
   * @example
   * Enumerator.from(["bb", "c"]).minBy((s) => s.length); // => "c"
   * @group Ordering
   */
  minBy(...args: [...options: O, block: Key<F, T>]): Value<F, T | undefined>;
  /**
   * Gives the `count` elements with the least keys, least first.
   * @example
   * Enumerator.from([-3, 1, 2]).minBy(2, (n) => n * n); // => [1, 2]
   */
  minBy(count: number, ...args: [...options: O, block: Key<F, T>]): Value<F, T[]>;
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
   * Gives the element with the greatest key, or `undefined`.
   * @example
   * Enumerator.from(["bb", "c"]).maxBy((s) => s.length); // => "bb"
   * @group Ordering
   */
  maxBy(...args: [...options: O, block: Key<F, T>]): Value<F, T | undefined>;
  /**
   * Gives the `count` elements with the greatest keys, greatest first.
   * @example
   * Enumerator.from([-3, 1, 2]).maxBy(2, (n) => n * n); // => [-3, 2]
   */
  maxBy(count: number, ...args: [...options: O, block: Key<F, T>]): Value<F, T[]>;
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
   * Gives the elements with the least and the greatest key, in one pass.
   * @example
   * Enumerator.from(["bb", "c", "aaa"]).minmaxBy((s) => s.length); // => ["c", "aaa"]
   * @group Ordering
   */
  minmaxBy(...args: [...forwarded: A, block: Key<F, T>]): Value<F, Extremes<T>>;
  /**
   * Gives an enumerator that takes the block of `minmaxBy` later.
   * @example
   * Enumerator.from(["a", "b"]).minmaxBy().withIndex((_, i) => -i); // => ["b", "a"]
   */
  minmaxBy(...forwarded: A): Deferred<F, T, Extremes<T>>;
}
