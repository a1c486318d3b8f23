import type { Awaiting, Deferred, Flat, Form, Kept, List, Mapped, Settled } from "./form.js";

/** These have no rest parameter, with which TypeScript 5.4 could not join them to those of `LazyMapping`. */
export interface EagerMapping<T, F extends Form> {
  /**
   * Gives the block's result for each element.
   * @example
   * Enumerator.from(["a", "b"]).map((letter, i) => letter + i); // => ["a0", "b1"]
   * @group Transforming
   */
  map<U>(block: (value: T, index: number) => U): Mapped<F, U>;
  /**
   * Gives an enumerator that takes the block of `map` later.
   * @example
   * Enumerator.from(["a", "b"]).map().withIndex(1, (letter, i) => letter + i); // => ["a1", "b2"]
   */
  map(): Deferred<F, T, Awaiting<"map">>;
  /**
   * Another name for `map`.
   * @example
   * Enumerator.from([1, 2]).collect((n) => n * 2); // => [2, 4]
   * @group Transforming
   */
  collect: EagerMapping<T, F>["map"];

  /**
   * Maps, and flattens one level of each result that is an iterable other than a string.
   * @example
   * Enumerator.from(["a b", "c"]).flatMap((line) => line.split(" ")); // => ["a", "b", "c"]
   * @group Transforming
   */
  flatMap<U>(block: (value: T, index: number) => U): List<F, Flat<F, U>>;
  /**
   * Gives an enumerator that takes the block of `flatMap` later.
   * @example
   * Enumerator.from(["a"]).flatMap().withIndex(1, (letter, i) => [letter, i]); // => ["a", 1]
   */
  flatMap(): Deferred<F, T, Awaiting<"flatMap">>;
  /**
   * Another name for `flatMap`.
   * @example
   * Enumerator.from([1, 2]).collectConcat((n) => [n, -n]); // => [1, -1, 2, -2]
   * @group Transforming
   */
  collectConcat: EagerMapping<T, F>["flatMap"];

  /**
   * Maps, and drops the results `null`, `undefined` and `false`; `0` and `""` stay.
   * @example
   * Enumerator.from([0, 1, 2]).filterMap((n) => n !== 1 && n * 10); // => [0, 20]
   * @group Transforming
   */
  filterMap<U>(block: (value: T, index: number) => U): List<F, Kept<Settled<F, U>>>;
  /**
   * Gives an enumerator that takes the block of `filterMap` later.
   * @example
   * Enumerator.from(["a", "b"]).filterMap().withIndex(1, (letter, i) => i > 1 && letter); // => ["b"]
   */
  filterMap(): Deferred<F, T, Awaiting<"filterMap">>;
}

/**
 * A Lazy forwards nothing and has no blockless form of these. One signature each also lets them be called on
 * `Enumerator<T> | Lazy<T>`: the compiler joins generic signatures only if one side has no overloads.
 */
export interface LazyMapping<T, F extends Form> {
  /**
   * On a Lazy, gives a Lazy of the block's results.
   * @example
   * Enumerator.range(1).lazy().map((n) => n * n).first(2); // => [1, 4]
   */
  map<U>(block: (value: T, index: number) => U): Mapped<F, U>;
  /**
   * Another name for `map`.
   * @example
   * Enumerator.range(1).lazy().collect((n) => n * n).first(2); // => [1, 4]
   */
  collect: LazyMapping<T, F>["map"];

  /**
   * On a Lazy, gives a Lazy of the block's results, flattened by one level.
   * @example
   * Enumerator.range(1).lazy().flatMap((n) => [n, -n]).first(3); // => [1, -1, 2]
   */
  flatMap<U>(block: (value: T, index: number) => U): List<F, Flat<F, U>>;
  /**
   * Another name for `flatMap`.
   * @example
   * Enumerator.range(1).lazy().collectConcat((n) => [n, -n]).first(3); // => [1, -1, 2]
   */
  collectConcat: LazyMapping<T, F>["flatMap"];

  /**
   * On a Lazy, gives a Lazy of the block's results other than `null`, `undefined` and `false`.
   * @example
   * Enumerator.range(1).lazy().filterMap((n) => n > 1 && n * 10).first(); // => 20
   */
  filterMap<U>(block: (value: T, index: number) => U): List<F, Kept<Settled<F, U>>>;

  /**
   * Hands each element to the block as it passes, and leaves it as it is.
   * @example
   * const seen: number[] = [];
   * Enumerator.range(1).lazy().tap((n) => seen.push(n)).find((n) => n > 1); // => 2
   * seen; // => [1, 2]
   * @group Lazy
   */
  tap(block: (value: T, index: number) => unknown): List<F, T>;

  /**
   * A stage of your own: the block may `emit` any number of values for each element. They pass on when it returns.
   * Give their type as `transform<U>` if it is not that of the elements.
   * @example
   * const twice = Enumerator.range(1).lazy().transform((emit, n) => {
   *   emit(n);
   *   emit(-n);
   * });
   * twice.first(3); // => [1, -1, 2]
   * @group Lazy
   */
  transform<U = T>(block: (emit: (value: U) => void, value: T, index: number) => unknown): List<F, U>;
}

/** On a collection, arguments before the block go to the iterator. */
export interface Mapping<T, F extends Form, A extends unknown[]> {
  /**
   * Gives the block's result for each element.
   * @example
   * class Letters extends Enumerable.mixin(Set)<string> {}
   * new Letters(["a", "b"]).map((letter, i) => letter + i); // => ["a0", "b1"]
   */
  map<U>(...args: [...forwarded: A, block: (value: T, index: number) => U]): Mapped<F, U>;
  /**
   * Gives an enumerator that takes the block of `map` later.
   * @example
   * class Letters extends Enumerable.mixin(Set)<string> {}
   * new Letters(["a", "b"]).map().withIndex(1, (letter, i) => letter + i); // => ["a1", "b2"]
   */
  map(...forwarded: A): Deferred<F, T, Awaiting<"map">>;
  /**
   * Another name for `map`.
   * @example
   * class Letters extends Enumerable.mixin(Set)<string> {}
   * new Letters(["a", "b"]).collect((letter) => letter + letter); // => ["aa", "bb"]
   */
  collect: Mapping<T, F, A>["map"];

  /**
   * Maps, and flattens one level of each result that is an iterable other than a string.
   * @example
   * class Letters extends Enumerable.mixin(Set)<string> {}
   * new Letters(["a", "b"]).flatMap((letter, i) => [letter, i]); // => ["a", 0, "b", 1]
   */
  flatMap<U>(...args: [...forwarded: A, block: (value: T, index: number) => U]): List<F, Flat<F, U>>;
  /**
   * Gives an enumerator that takes the block of `flatMap` later.
   * @example
   * class Letters extends Enumerable.mixin(Set)<string> {}
   * new Letters(["a", "b"]).flatMap().withIndex(1, (letter, i) => [letter, i]); // => ["a", 1, "b", 2]
   */
  flatMap(...forwarded: A): Deferred<F, T, Awaiting<"flatMap">>;
  /**
   * Another name for `flatMap`.
   * @example
   * class Letters extends Enumerable.mixin(Set)<string> {}
   * new Letters(["a", "b"]).collectConcat((letter) => [letter, "-"]); // => ["a", "-", "b", "-"]
   */
  collectConcat: Mapping<T, F, A>["flatMap"];

  /**
   * Maps, and drops the results `null`, `undefined` and `false`; `0` and `""` stay.
   * @example
   * class Letters extends Enumerable.mixin(Set)<string> {}
   * new Letters(["a", "b"]).filterMap((letter, i) => i > 0 && letter); // => ["b"]
   */
  filterMap<U>(...args: [...forwarded: A, block: (value: T, index: number) => U]): List<F, Kept<Settled<F, U>>>;
  /**
   * Gives an enumerator that takes the block of `filterMap` later.
   * @example
   * class Letters extends Enumerable.mixin(Set)<string> {}
   * new Letters(["a", "b"]).filterMap().withIndex(1, (letter, i) => i > 1 && letter); // => ["b"]
   */
  filterMap(...forwarded: A): Deferred<F, T, Awaiting<"filterMap">>;
}
