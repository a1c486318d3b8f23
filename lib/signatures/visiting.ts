import type { Block, Deferred, Form, LazyOf, Value } from "./form.js";

export interface Visiting<T, F extends Form, A extends unknown[], O extends unknown[]> {
  /**
   * Gives a Lazy, on which `map`, `select` and their kin are deferred and run element by element.
   * @example
   * Enumerator.range(1).lazy().select((n) => n % 7 === 0).first(2); // => [7, 14]
   * @group Lazy
   */
  lazy(...forwarded: A): LazyOf<F, T>;

  /**
   * Hands each element to the block, and returns nothing.
   * @example
   * const seen: string[] = [];
   * Enumerator.from("ab").forEach((letter, i) => seen.push(letter + i));
   * seen; // => ["a0", "b1"]
   * @group Visiting
   */
  forEach(...args: [...forwarded: A, block: Block<T>]): Value<F, void>;

  /**
   * Hands each element to the block, and returns the receiver.
   * @example
   * const seen: number[] = [];
   * Enumerator.from([1, 2]).eachEntry((n) => seen.push(n));
   * seen; // => [1, 2]
   * @group Visiting
   */
  eachEntry(...args: [...forwarded: A, block: Block<T>]): Value<F, this>;
  /**
   * Gives an enumerator of the elements, in which several values yielded at once are one array.
   * @example
   * Enumerator.from("a").withIndex().eachEntry().nextValues(); // => [["a", 0]]
   */
  eachEntry(...forwarded: A): Deferred<F, T>;

  /**
   * Hands each element and `memo` to the block, and returns `memo`.
   * @example
   * Enumerator.from([1, 2]).eachWithObject([0], (n, list) => list.unshift(n)); // => [2, 1, 0]
   * @group Visiting
   */
  eachWithObject<M>(memo: M, ...args: [...forwarded: A, block: (value: T, memo: M) => unknown]): Value<F, M>;
  /**
   * Gives an enumerator of `[value, memo]` pairs.
   * @example
   * Enumerator.from([1]).eachWithObject("m").toArray(); // => [[1, "m"]]
   */
  eachWithObject<M>(memo: M, ...forwarded: A): Deferred<F, [T, M], M>;

  /**
   * Hands the elements to the block from last to first, and returns the receiver. It holds every element.
   * @example
   * const seen: number[] = [];
   * Enumerator.from([1, 2]).reverseEach((n) => seen.push(n));
   * seen; // => [2, 1]
   */
  reverseEach(...args: [...forwarded: A, block: Block<T>]): Value<F, this>;
  /**
   * Gives an enumerator of the elements from last to first. It holds every element.
   * @example
   * Enumerator.from([1, 2]).reverseEach().toArray(); // => [2, 1]
   * @group Visiting
   */
  reverseEach(...forwarded: A): Deferred<F, T>;

  /**
   * Hands the elements to the block `rounds` times over, or for ever.
   * @example
   * let total = 0;
   * Enumerator.from([1, 2]).cycle(2, (n) => (total += n));
   * total; // => 6
   */
  cycle(
    ...args: [...options: O, block: Block<T>] | [rounds: number | undefined, ...options: O, block: Block<T>]
  ): Value<F, void>;
  /**
   * Gives an enumerator that repeats the elements `rounds` times, or for ever. It reads them once, and holds them.
   * @example
   * Enumerator.from([1, 2]).cycle().first(5); // => [1, 2, 1, 2, 1]
   * @group Visiting
   */
  cycle(...args: O | [rounds: number | undefined, ...options: O]): Deferred<F, T>;
}
