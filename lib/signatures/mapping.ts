import type { Awaiting, Block, Deferred, Flat, Form, Kept, Later, List, Settled } from "./form.js";

export interface Mapping<T, F extends Form, A extends unknown[]> {
  /**
   * Gives the block's result for each element.
   * @example
   * Enumerator.from(["a", "b"]).map((letter, i) => letter + i); // => ["a0", "b1"]
   * @group Transforming
   */
  map<U>(...args: [...forwarded: A, block: Block<T, U>]): List<F, Settled<F, U>>;
  /**
   * Gives an enumerator that takes the block of `map` later.
   * @example
   * Enumerator.from(["a", "b"]).map().withIndex(1, (letter, i) => letter + i); // => ["a1", "b2"]
   */
  map(...forwarded: Later<F, A>): Deferred<F, T, Awaiting<"map">>;
  /**
   * Another name for `map`.
   * @example
   * Enumerator.from([1, 2]).collect((n) => n * 2); // => [2, 4]
   * @group Transforming
   */
  collect: Mapping<T, F, A>["map"];

  /**
   * Maps, and flattens one level of each result that is an iterable other than a string.
   * @example
   * Enumerator.from(["a b", "c"]).flatMap((line) => line.split(" ")); // => ["a", "b", "c"]
   * @group Transforming
   */
  flatMap<U>(...args: [...forwarded: A, block: Block<T, U>]): List<F, Flat<F, U>>;
  /**
   * Gives an enumerator that takes the block of `flatMap` later.
   * @example
   * Enumerator.from(["a"]).flatMap().withIndex(1, (letter, i) => [letter, i]); // => ["a", 1]
   */
  flatMap(...forwarded: Later<F, A>): Deferred<F, T, Awaiting<"flatMap">>;
  /**
   * Another name for `flatMap`.
   * @example
   * Enumerator.from([1, 2]).collectConcat((n) => [n, -n]); // => [1, -1, 2, -2]
   * @group Transforming
   */
  collectConcat: Mapping<T, F, A>["flatMap"];

  /**
   * Maps, and drops the results `null`, `undefined` and `false`; `0` and `""` stay.
   * @example
   * Enumerator.from([0, 1, 2]).filterMap((n) => n !== 1 && n * 10); // => [0, 20]
   * @group Transforming
   */
  filterMap<U>(...args: [...forwarded: A, block: Block<T, U>]): List<F, Kept<Settled<F, U>>>;
  /**
   * Gives an enumerator that takes the block of `filterMap` later.
   * @example
   * Enumerator.from(["a", "b"]).filterMap().withIndex(1, (letter, i) => i > 1 && letter); // => ["b"]
   */
  filterMap(...forwarded: Later<F, A>): Deferred<F, T, Awaiting<"filterMap">>;
}
