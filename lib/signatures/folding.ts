import type {
  Answer,
  Block,
  Comparable,
  Comparator,
  Deferred,
  Form,
  NoOptions,
  Options,
  Value,
  Yielding,
} from "./form.js";

export type Reducer<F extends Form, M, T> = (memo: M, value: T, index: number) => Answer<F, M>;

/** The names of the methods of `T` that fit `Signature`. */
export type MethodName<T, Signature, K extends keyof T = keyof T> = K extends string
  ? T[K] extends Signature
    ? K
    : never
  : never;

/** The operators and the method names that combine a memo `M` with an element `T` into another memo. */
export type Operation<F extends Form, M, T> =
  | ([M | T] extends [number] | [bigint]
      ? "+" | "-" | "*" | "/"
      : [M | T] extends [string] | [readonly unknown[]]
        ? "+"
        : never)
  | MethodName<M, (value: T) => Answer<F, M>>;

/** An operator on the literals `1 | 2` gives a number. */
export type Widened<T> = T extends number ? number : T extends string ? string : T extends bigint ? bigint : T;

type Summing<F extends Form, T, O extends unknown[], U> = [...options: O, block: Block<T, Answer<F, U>>];

export interface Folding<T, F extends Form, O extends unknown[]> {
  /**
   * Combines the elements into one value, starting from the first; an empty source gives `undefined`.
   * @example
   * Enumerator.from([2, 3, 4]).inject((product, n) => product * n); // => 24
   * @group Folding
   */
  inject(...args: [...options: NoOptions<O>, block: Reducer<F, T, T>]): Value<F, T | undefined>;
  /**
   * Combines the elements into one value, starting from the first, on a collection that takes named options.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * new Dice().inject({ sides: 4 }, (product, n) => product * n); // => 24
   */
  inject(options: Options<O> & Keyed<Options<O>>, block: Reducer<F, T, T>): Value<F, T | undefined>;
  /**
   * Combines the elements into one value, starting from `initial`.
   * @example
   * Enumerator.from(["a", "bc"]).inject(0, (length, s) => length + s.length); // => 3
   */
  inject<M>(initial: M, ...args: [...options: O, block: Reducer<F, M, T>]): Value<F, M>;
  /**
   * Combines the elements with an operator (`"+"`, `"-"`, `"*"`, `"/"`) or a method of theirs.
   * @example
   * Enumerator.from([2, 3, 4]).inject("*"); // => 24
   */
  inject<E>(
    this: Yielding<F, E>,
    ...args: [...options: O, operation: NoInfer<Operation<F, Widened<E>, E>>]
  ): Value<F, Widened<E> | undefined>;
  /**
   * Combines `initial` with each element, by an operator or a method.
   * @example
   * Enumerator.from(["b", "c"]).inject("a", "concat"); // => "abc"
   */
  inject<E, M>(
    this: Yielding<F, E>,
    initial: M,
    ...args: [...options: O, operation: NoInfer<Operation<F, Widened<M>, E>>]
  ): Value<F, Widened<M>>;

  /**
   * As Array's `reduce`: the block comes first, and an empty source with no initial value is a TypeError.
   * @example
   * Enumerator.from([1, 2]).reduce((total, n) => total + n); // => 3
   * @group Folding
   */
  reduce(...args: [...options: O, block: Reducer<F, T, T>]): Value<F, T>;
  /**
   * As Array's `reduce`, starting from `initial`.
   * @example
   * Enumerator.from([1, 2]).reduce((text, n) => text + n, ""); // => "12"
   */
  reduce<M>(block: Reducer<F, M, T>, initial: M, ...options: O): Value<F, M>;
  /**
   * As Array's `reduce`, starting from `initial`, on a collection that takes named options.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * new Dice().reduce({ sides: 2 }, (text, n) => text + n, ""); // => "12"
   */
  reduce<M>(options: Options<O>, block: Reducer<F, M, T>, initial: M): Value<F, M>;

  /**
   * Adds numbers, compensating for float error.
   * @example
   * Enumerator.from(Array<number>(10).fill(0.1)).sum(); // => 1
   * @group Folding
   */
  sum(this: Yielding<F, number>, ...args: O | [initial: number, ...options: O]): Value<F, number>;
  /**
   * Adds the block's numbers.
   * @example
   * Enumerator.from(["a", "bc"]).sum((s) => s.length); // => 3
   */
  sum(...args: Summing<F, T, O, number> | [initial: number, ...Summing<F, T, O, number>]): Value<F, number>;
  /**
   * Adds bigints. With none to add the sum is the number 0, which `sum(0n)` avoids.
   * @example
   * Enumerator.from([1n, 2n]).sum(); // => 3n
   */
  sum(this: Yielding<F, bigint>, ...options: O): Value<F, bigint | 0>;
  /**
   * Adds the block's bigints.
   * @example
   * Enumerator.from([1, 2]).sum((n) => BigInt(n)); // => 3n
   */
  sum(...args: Summing<F, T, O, bigint>): Value<F, bigint | 0>;
  /**
   * Concatenates arrays, after `initial`.
   * @example
   * Enumerator.from([[1], [2]]).sum([]); // => [1, 2]
   */
  sum<E, I = never>(this: Yielding<F, readonly E[]>, initial: readonly I[], ...options: O): Value<F, (E | I)[]>;
  /**
   * Concatenates the block's arrays, after `initial`.
   * @example
   * Enumerator.from([1, 2]).sum([], (n) => [n, n]); // => [1, 1, 2, 2]
   */
  sum<E, I = never>(initial: readonly I[], ...args: Summing<F, T, O, readonly E[]>): Value<F, (E | I)[]>;
  /**
   * Adds bigints to `initial`.
   * @example
   * Enumerator.from([1n, 2n]).sum(0n); // => 3n
   */
  sum(this: Yielding<F, bigint>, initial: bigint, ...options: O): Value<F, bigint>;
  /**
   * Adds the block's bigints to `initial`.
   * @example
   * Enumerator.from([1, 2]).sum(0n, (n) => BigInt(n)); // => 3n
   */
  sum(initial: bigint, ...args: Summing<F, T, O, bigint>): Value<F, bigint>;
  /**
   * Concatenates strings, after `initial`.
   * @example
   * Enumerator.from(["a", "b"]).sum(""); // => "ab"
   */
  sum(this: Yielding<F, string>, initial: string, ...options: O): Value<F, string>;
  /**
   * Concatenates the block's strings, after `initial`.
   * @example
   * Enumerator.from([1, 2]).sum(">", (n) => `${n}`); // => ">12"
   */
  sum(initial: string, ...args: Summing<F, T, O, string>): Value<F, string>;

  /**
   * Joins the elements into a string, as Array's `join` does.
   * @example
   * Enumerator.range(1, 4).join("-"); // => "1-2-3"
   * @group Folding
   */
  join(...args: O | [separator: string | undefined, ...options: O]): Value<F, string>;
}

/** `{}` is an initial value, not options. */
type Keyed<Named> = { [K in keyof Named]-?: Record<K, unknown> }[keyof Named];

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
