import type { Deferred, Form, LazyOf, List, Outcome, Value } from "./form.js";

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
  forEach(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, void>;

  /**
   * Hands each element to the block, and returns the receiver.
   * @example
   * const seen: number[] = [];
   * Enumerator.from([1, 2]).eachEntry((n) => seen.push(n));
   * seen; // => [1, 2]
   * @group Visiting
   */
  eachEntry(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, this>;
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
  reverseEach(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, this>;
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
    ...args:
      | [...options: O, block: (value: T, index: number) => unknown]
      | [rounds: number | undefined, ...options: O, block: (value: T, index: number) => unknown]
  ): Value<F, void>;
  /**
   * Gives an enumerator that repeats the elements `rounds` times, or for ever. It reads them once, and holds them.
   * @example
   * Enumerator.from([1, 2]).cycle().first(5); // => [1, 2, 1, 2, 1]
   * @group Visiting
   */
  cycle(...args: O | [rounds: number | undefined, ...options: O]): Deferred<F, T>;
}

/** On an enumerator, these give the generator's return value. */
export interface EnumeratorVisiting<T, R, F extends Form> {
  /**
   * Runs a pass, sends each of the block's results back to `yield`, and returns the generator's return value.
   * @example
   * const dialogue = Enumerator.from(function* (): Generator<string, string, string> {
   *   return `Hello, ${yield "Name?"}`;
   * });
   * dialogue.each(() => "Ada"); // => "Hello, Ada"
   * @group Visiting
   */
  each<U>(...args: [...args: unknown[], block: (value: T, index: number) => U]): Value<F, Outcome<F, R, U>>;
  /**
   * Gives an enumerator whose generator gets these arguments after its own; with none, this one.
   * @example
   * Enumerator.from(function* (n = 0) { yield n; }).each(5).next(); // => 5
   */
  each(...args: unknown[]): Deferred<F, T, R>;

  /**
   * Hands each element and `memo` to the block, and returns `memo`.
   * @example
   * Enumerator.from([1, 2]).withObject(new Set<number>(), (n, set) => set.add(-n)); // => new Set([-1, -2])
   * @group Visiting
   */
  withObject<M>(memo: M, block: (value: T, memo: M) => unknown): Value<F, M>;
  /**
   * Gives an enumerator of `[value, memo]` pairs.
   * @example
   * Enumerator.from([1]).withObject("m").next(); // => [1, "m"]
   */
  withObject<M>(memo: M): Deferred<F, [T, M], M>;

  /**
   * Hands each element and its index to the block, and returns what `each` would.
   * @example
   * Enumerator.from(["a", "b"]).select().eachWithIndex((_, i) => i > 0); // => ["b"]
   */
  eachWithIndex<U>(block: (value: T, index: number) => U): Value<F, Outcome<F, R, U>>;
  /**
   * Gives an enumerator of `[value, index]` pairs.
   * @example
   * Enumerator.from(["a", "b"]).eachWithIndex().toArray(); // => [["a", 0], ["b", 1]]
   * @group Visiting
   */
  eachWithIndex(): Deferred<F, [T, number], R>;
}

export interface EagerVisiting<T, R, F extends Form> {
  /**
   * As `each`, with the index counted from `offset`. This is how a blockless method gets a block with an offset.
   * @example
   * Enumerator.from(["a", "b"]).map().withIndex(1, (letter, i) => `${i}. ${letter}`); // => ["1. a", "2. b"]
   * @group Visiting
   */
  withIndex<U>(
    ...args:
      [block: (value: T, index: number) => U] | [offset: number | undefined, block: (value: T, index: number) => U]
  ): Value<F, Outcome<F, R, U>>;
  /**
   * Gives an enumerator of `[value, index]` pairs, counted from `offset`.
   * @example
   * Enumerator.from(["a", "b"]).withIndex(1).toArray(); // => [["a", 1], ["b", 2]]
   */
  withIndex(offset?: number): Deferred<F, [T, number], R>;
}

export interface LazyVisiting<T, F extends Form> {
  /**
   * Hands each element and its index from `offset` to the block as it passes. As in Ruby, nothing runs yet.
   * @example
   * const seen: number[] = [];
   * Enumerator.from("ab").lazy().withIndex(1, (_, i) => seen.push(i)).first(); // => "a"
   * seen; // => [1]
   */
  withIndex(
    ...args:
      | [block: (value: T, index: number) => unknown]
      | [offset: number | undefined, block: (value: T, index: number) => unknown]
  ): List<F, T>;
  /**
   * Gives a Lazy of `[value, index]` pairs, counted from `offset`.
   * @example
   * Enumerator.from("ab").lazy().withIndex(1).first(); // => ["a", 1]
   * @group Lazy
   */
  withIndex(offset?: number): List<F, [T, number]>;
}
