import type {
  AfterElement,
  Awaiting,
  Deferred,
  EitherDeferred,
  Form,
  NoOptions,
  Pattern,
  Settled,
  Value,
} from "./form.js";
import type { Hint, OrBlock } from "./mistakes.js";

export interface Slicing<T, F extends Form, A extends unknown[], O extends unknown[]> {
  /**
   * Hands each slice of `width` elements to the block, and returns the receiver.
   * @example
   * const totals: number[] = [];
   * Enumerator.from([1, 2, 3]).eachSlice(2, (slice) => totals.push(slice.length));
   * totals; // => [2, 1]
   */
  eachSlice(width: number, ...args: [...forwarded: A, block: (slice: T[], index: number) => unknown]): Value<F, this>;
  /**
   * Gives an enumerator of slices of `width` elements; the last may be shorter. It holds one slice.
   * @example
   * Enumerator.from([1, 2, 3]).eachSlice(2).toArray(); // => [[1, 2], [3]]
   * @group Slicing
   */
  eachSlice(width: number, ...forwarded: A): Deferred<F, T[]>;

  /**
   * Hands each window of `width` neighbours to the block, and returns the receiver.
   * @example
   * const gaps: number[] = [];
   * Enumerator.from([1, 4, 9]).eachCons(2, ([a, b]) => gaps.push(b - a));
   * gaps; // => [3, 5]
   */
  eachCons(width: number, ...args: [...forwarded: A, block: (slice: T[], index: number) => unknown]): Value<F, this>;
  /**
   * Gives an enumerator of each window of `width` neighbours. It holds one window.
   * @example
   * Enumerator.from([1, 2, 3]).eachCons(2).toArray(); // => [[1, 2], [2, 3]]
   * @group Slicing
   */
  eachCons(width: number, ...forwarded: A): Deferred<F, T[]>;

  /**
   * Gives an enumerator of `[key, run]` for each run of elements with equal keys. A `null` or `undefined` key drops
   * its element, and `ALONE` puts it in a run of its own. It holds one run.
   * @example
   * Enumerator.from([1, 3, 2]).chunk((n) => n % 2).toArray(); // => [[1, [1, 3]], [0, [2]]]
   * @group Slicing
   */
  chunk<K>(
    ...args: [...forwarded: A, block: (value: T, index: number) => K]
  ): Deferred<F, [NonNullable<Settled<F, K>>, T[]]>;
  /** @hidden */
  chunk<K>(
    ...args: [...forwarded: A, block: (value: T, index: number) => K]
  ): EitherDeferred<F, [NonNullable<Settled<F, K>>, T[]]>;
  /**
   * Gives an enumerator that takes the block of `chunk` later.
   * @example
   * Enumerator.from("abc").chunk().withIndex((_, i) => i >> 1).toArray(); // => [[0, ["a", "b"]], [1, ["c"]]]
   */
  chunk(...forwarded: A): Deferred<F, T, Awaiting<"chunk", T>>;
  /** @hidden */
  chunk(...filler: [...A, never]): unknown;
  /** @hidden */
  chunk<Unset = never>(
    ...args: Hint<Unset, A, [...A, block: (value: T, index: number) => unknown]>
  ): Deferred<F, T, Awaiting<"chunk", T>>;

  /**
   * Gives an enumerator of runs, in which the block is truthy for each two neighbours. It holds one run.
   * @example
   * Enumerator.from([1, 2, 4]).chunkWhile((a, b) => b === a + 1).toArray(); // => [[1, 2], [4]]
   * @group Slicing
   */
  chunkWhile(...args: [...forwarded: A, block: (before: T, after: T) => unknown]): Deferred<F, T[]>;

  /**
   * Gives an enumerator of runs, cut between each two neighbours for which the block is truthy. It holds one run.
   * @example
   * Enumerator.from([1, 2, 9]).sliceWhen((a, b) => b - a > 5).toArray(); // => [[1, 2], [9]]
   * @group Slicing
   */
  sliceWhen(...args: [...forwarded: A, block: (before: T, after: T) => unknown]): Deferred<F, T[]>;

  /**
   * Gives an enumerator of runs, each starting at an element that passes the block. It holds one run.
   * @example
   * Enumerator.from([1, 2, 3]).sliceBefore((n) => n === 2).toArray(); // => [[1], [2, 3]]
   * @group Slicing
   */
  sliceBefore(...args: [...options: O, block: (value: T, index: number) => unknown]): Deferred<F, T[]>;
  /**
   * Gives an enumerator of runs, each starting at an element that matches the pattern.
   * @example
   * Enumerator.from(["# a", "1", "# b"]).sliceBefore(/^#/).toArray(); // => [["# a", "1"], ["# b"]]
   */
  sliceBefore(pattern: Pattern<T>, ...options: AfterElement<F, O>): Deferred<F, T[]>;
  /** @hidden */
  sliceBefore(filler: never, ...options: AfterElement<F, O>): unknown;
  /** @hidden */
  sliceBefore<Unset = never>(
    pattern: Pattern<T> | OrBlock<Unset, T>,
    ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
  ): Deferred<F, T[]>;

  /**
   * Gives an enumerator of runs, each ending at an element that passes the block. It holds one run.
   * @example
   * Enumerator.from([1, 2, 3]).sliceAfter((n) => n === 2).toArray(); // => [[1, 2], [3]]
   * @group Slicing
   */
  sliceAfter(...args: [...options: O, block: (value: T, index: number) => unknown]): Deferred<F, T[]>;
  /**
   * Gives an enumerator of runs, each ending at an element that matches the pattern.
   * @example
   * Enumerator.from([1, 0, 2]).sliceAfter(0).toArray(); // => [[1, 0], [2]]
   */
  sliceAfter(pattern: Pattern<T>, ...options: AfterElement<F, O>): Deferred<F, T[]>;
  /** @hidden */
  sliceAfter(filler: never, ...options: AfterElement<F, O>): unknown;
  /** @hidden */
  sliceAfter<Unset = never>(
    pattern: Pattern<T> | OrBlock<Unset, T>,
    ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
  ): Deferred<F, T[]>;
}
