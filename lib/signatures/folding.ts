import type { Answer, Block, Form, NoOptions, Options, Value, Yielding } from "./form.js";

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
}

/** `{}` is an initial value, not options. */
type Keyed<Named> = { [K in keyof Named]-?: Record<K, unknown> }[keyof Named];
