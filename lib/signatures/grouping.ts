import type { Answer, Awaiting, Block, Deferred, Form, Guard, Pattern, Settled, Value, Yielding } from "./form.js";

export interface Collecting<T, F extends Form, A extends unknown[], O extends unknown[]> {
  /**
   * Gives the elements as an array.
   * @example
   * Enumerator.range(0, 3).toArray(); // => [0, 1, 2]
   * @group Collecting
   */
  toArray(...forwarded: A): Value<F, T[]>;
  /**
   * Ruby's other name for `toArray`. For `[value, index]` pairs, use `eachWithIndex`.
   * @example
   * Enumerator.from("ab").entries(); // => ["a", "b"]
   * @group Collecting
   */
  entries(...forwarded: A): Value<F, T[]>;

  /**
   * Gives a Set of the block's results.
   * @example
   * Enumerator.from([1, -1]).toSet((n) => n * n); // => new Set([1])
   */
  toSet<U>(...args: [...forwarded: A, block: Block<T, U>]): Value<F, Set<Settled<F, U>>>;
  /**
   * Gives a Set of the elements. Equal arrays and Dates count as one.
   * @example
   * Enumerator.from([1, 2, 1]).toSet(); // => new Set([1, 2])
   * @group Collecting
   */
  toSet(...forwarded: A): Value<F, Set<T>>;

  /**
   * Gives a Map of the block's `[key, value]` pairs. Of equal keys, the first is kept, with the last value.
   * @example
   * Enumerator.from(["a", "bc"]).toMap((s) => [s, s.length]); // => new Map([["a", 1], ["bc", 2]])
   * @group Collecting
   */
  toMap<K, V>(...args: [...forwarded: A, block: Block<T, Answer<F, readonly [K, V]>>]): Value<F, Map<K, V>>;
  /**
   * Gives a Map of elements that are `[key, value]` pairs.
   * @example
   * Enumerator.from(["a", "b"]).withIndex(1).toMap(); // => new Map([["a", 1], ["b", 2]])
   */
  toMap<K, V>(this: Yielding<F, readonly [K, V]>, ...forwarded: A): Value<F, Map<K, V>>;
  /**
   * Gives a Map of elements that are arrays of a key and a value.
   * @example
   * Enumerator.from([["a", "b"]]).toMap(); // => new Map([["a", "b"]])
   */
  toMap<V>(this: Yielding<F, readonly V[]>, ...forwarded: A): Value<F, Map<V, V>>;

  /**
   * Counts each distinct element into the given Map, and returns that.
   * @example
   * Enumerator.from(["a"]).tally(new Map([["a", 5]])); // => new Map([["a", 6]])
   */
  tally<K = T>(counts: Map<K | T, number>, ...options: O): Value<F, Map<K | T, number>>;
  /**
   * Counts each distinct element. It holds one key for each.
   * @example
   * Enumerator.from("aba").tally(); // => new Map([["a", 2], ["b", 1]])
   * @group Collecting
   */
  tally(...options: O): Value<F, Map<T, number>>;

  /**
   * Groups the elements by the block's keys. Equal arrays and Dates are one key. It holds every element.
   * @example
   * Enumerator.from([1, 2, 3]).groupBy((n) => n % 2); // => new Map([[1, [1, 3]], [0, [2]]])
   * @group Collecting
   */
  groupBy<K>(...args: [...forwarded: A, block: Block<T, K>]): Value<F, Map<Settled<F, K>, T[]>>;
  /**
   * Gives an enumerator that takes the block of `groupBy` later.
   * @example
   * Enumerator.from("abc").groupBy().eachWithIndex((_, i) => i % 2); // => new Map([[0, ["a", "c"]], [1, ["b"]]])
   */
  groupBy(...forwarded: A): Deferred<F, T, Awaiting<"groupBy", T>>;

  /**
   * Splits the elements by a type guard, and narrows both halves.
   * @example
   * Enumerator.from([1, "a"]).partition((x) => typeof x === "string"); // => [["a"], [1]]
   */
  partition<S extends T>(
    ...args: [...forwarded: A, block: Guard<T, S>]
  ): Value<F, [S[], ([T] extends [S] ? T : Exclude<T, S>)[]]>;
  /**
   * Splits the elements into those for which the block is truthy, and the rest. It holds every element.
   * @example
   * Enumerator.from([1, 2, 3]).partition((n) => n > 1); // => [[2, 3], [1]]
   * @group Collecting
   */
  partition(...args: [...forwarded: A, block: Block<T>]): Value<F, [T[], T[]]>;
  /**
   * Gives an enumerator that takes the block of `partition` later.
   * @example
   * Enumerator.from("abc").partition().withIndex((_, i) => i % 2); // => [["b"], ["a", "c"]]
   */
  partition(...forwarded: A): Deferred<F, T, [T[], T[]]>;
}

export interface Slicing<T, F extends Form, A extends unknown[], O extends unknown[]> {
  /**
   * Hands each slice of `width` elements to the block, and returns the receiver.
   * @example
   * const totals: number[] = [];
   * Enumerator.from([1, 2, 3]).eachSlice(2, (slice) => totals.push(slice.length));
   * totals; // => [2, 1]
   */
  eachSlice(width: number, ...args: [...forwarded: A, block: Block<T[]>]): Value<F, this>;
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
  eachCons(width: number, ...args: [...forwarded: A, block: Block<T[]>]): Value<F, this>;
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
  chunk<K>(...args: [...forwarded: A, block: Block<T, K>]): Deferred<F, [NonNullable<Settled<F, K>>, T[]]>;
  /**
   * Gives an enumerator that takes the block of `chunk` later.
   * @example
   * Enumerator.from("abc").chunk().withIndex((_, i) => i >> 1).toArray(); // => [[0, ["a", "b"]], [1, ["c"]]]
   */
  chunk(...forwarded: A): Deferred<F, T, Awaiting<"chunk", T>>;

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
  sliceBefore(...args: [...options: O, block: Block<T>]): Deferred<F, T[]>;
  /**
   * Gives an enumerator of runs, each starting at an element that matches the pattern.
   * @example
   * Enumerator.from(["# a", "1", "# b"]).sliceBefore(/^#/).toArray(); // => [["# a", "1"], ["# b"]]
   */
  sliceBefore(pattern: Pattern<T>, ...options: O): Deferred<F, T[]>;

  /**
   * Gives an enumerator of runs, each ending at an element that passes the block. It holds one run.
   * @example
   * Enumerator.from([1, 2, 3]).sliceAfter((n) => n === 2).toArray(); // => [[1, 2], [3]]
   * @group Slicing
   */
  sliceAfter(...args: [...options: O, block: Block<T>]): Deferred<F, T[]>;
  /**
   * Gives an enumerator of runs, each ending at an element that matches the pattern.
   * @example
   * Enumerator.from([1, 0, 2]).sliceAfter(0).toArray(); // => [[1, 0], [2]]
   */
  sliceAfter(pattern: Pattern<T>, ...options: O): Deferred<F, T[]>;
}
