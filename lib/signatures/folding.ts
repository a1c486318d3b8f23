import type { Answer, Form, List, NoOptions, Value, Yielding } from "./form.js";
import type { Hint } from "./mistakes.js";

/** The names of the methods of `T` that fit `Signature`. */
export type MethodName<T, Signature, K extends keyof T = keyof T> = K extends string
  ? T[K] extends Signature
    ? K
    : never
  : never;

/**
 * The operators and the method names that combine a memo `M` with an element `T` into another memo. Taken out of a
 * tuple, the union has no name, so a hover lists it.
 */
export type Operation<F extends Form, M, T> = [
  | ([M | T] extends [number] | [bigint]
      ? "+" | "-" | "*" | "/"
      : [M | T] extends [string] | [readonly unknown[]]
        ? "+"
        : never)
  | MethodName<M, (value: T) => Answer<F, M>>,
][0];

/** An operator on the literals `1 | 2` gives a number. */
export type Widened<T> = T extends number ? number : T extends string ? string : T extends bigint ? bigint : T;

type BlockFirst = "a block: inject takes the initial value first, and reduce takes it last";
type NotNumbers = "numbers or bigints: for other elements, give sum a block or an initial value";

export interface Folding<T, F extends Form, O extends unknown[]> {
  /**
   * Combines the elements into one value, starting from the first; an empty source gives `undefined`.
   * @example
   * Enumerator.from([2, 3, 4]).inject((product, n) => product * n); // => 24
   * @group Folding
   */
  inject(block: (memo: T, value: T, index: number) => Answer<F, T>, ...none: NoOptions<O>): Value<F, T | undefined>;
  /**
   * Combines the elements into one value, starting from `initial`.
   * @example
   * Enumerator.from(["a", "bc"]).inject(0, (length, s) => length + s.length); // => 3
   */
  inject<M>(initial: M, block: (memo: M, value: T, index: number) => Answer<F, M>, ...none: NoOptions<O>): Value<F, M>;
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
  /** @hidden */
  inject(filler: never, block: never, ...none: NoOptions<O>): unknown;
  /** @hidden */
  inject<M, Unset = never>(
    initial: M,
    block: Hint<
      Unset,
      never,
      (() => never) extends M
        ? BlockFirst
        : NoInfer<(memo: Widened<M>, value: T, index: number) => Answer<F, Widened<M>>>
    >,
    ...none: NoOptions<O>
  ): Value<F, Widened<M>>;

  /**
   * As Array's `reduce`: the block comes first, and an empty source with no initial value is a TypeError.
   * @example
   * Enumerator.from([1, 2]).reduce((total, n) => total + n); // => 3
   * @group Folding
   */
  reduce(block: (memo: T, value: T, index: number) => Answer<F, T>, ...none: NoOptions<O>): Value<F, T>;
  /**
   * As Array's `reduce`, starting from `initial`.
   * @example
   * Enumerator.from([1, 2]).reduce((text, n) => text + n, ""); // => "12"
   */
  reduce<M>(block: (memo: M, value: T, index: number) => Answer<F, M>, initial: M, ...options: O): Value<F, M>;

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
  sum(...args: [...options: O, block: (value: T, index: number) => Answer<F, number>]): Value<F, number>;
  /**
   * Adds the block's numbers to `initial`.
   * @example
   * Enumerator.from(["a", "bc"]).sum(10, (s) => s.length); // => 13
   */
  sum(
    initial: number,
    ...args: [...options: O, block: (value: T, index: number) => Answer<F, number>]
  ): Value<F, number>;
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
  sum(...args: [...options: O, block: (value: T, index: number) => Answer<F, bigint>]): Value<F, bigint | 0>;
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
  sum<E, I = never>(
    initial: readonly I[],
    ...args: [...options: O, block: (value: T, index: number) => Answer<F, readonly E[]>]
  ): Value<F, (E | I)[]>;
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
  sum(
    initial: bigint,
    ...args: [...options: O, block: (value: T, index: number) => Answer<F, bigint>]
  ): Value<F, bigint>;
  /**
   * Concatenates strings, after `initial`.
   * @example
   * Enumerator.from(["a", "b"]).sum(""); // => "ab"
   */
  sum(this: Yielding<F, string>, initial: string, ...options: O): Value<F, string>;
  /** @hidden */
  sum(this: never, ...options: O): unknown;
  /** @hidden */
  sum<Unset = never>(this: Hint<Unset, never, NotNumbers>, ...options: O): unknown;
  /** @hidden */
  sum(...args: [...options: O, block: (value: T, index: number) => Answer<F, number>]): unknown;
  /**
   * Concatenates the block's strings, after `initial`.
   * @example
   * Enumerator.from([1, 2]).sum(">", (n) => `${n}`); // => ">12"
   */
  sum(
    initial: string,
    ...args: [...options: O, block: (value: T, index: number) => Answer<F, string>]
  ): Value<F, string>;
}

export interface LazyFolding<T, F extends Form> {
  /**
   * Gives the memo of `inject` after each element.
   * @example
   * Enumerator.range(1).lazy().scan((total, n) => total + n).first(4); // => [1, 3, 6, 10]
   * @group Lazy
   */
  scan(block: (memo: T, value: T, index: number) => Answer<F, T>): List<F, T>;
  /**
   * Gives the memo of `inject` after each element, starting from `initial`, which is not itself given.
   * @example
   * Enumerator.from("ab").lazy().scan(">", (text, letter) => text + letter).force(); // => [">a", ">ab"]
   */
  scan<M>(initial: M, block: (memo: M, value: T, index: number) => Answer<F, M>): List<F, M>;
  /**
   * Gives the running result of an operator or a method, as `inject` takes them.
   * @example
   * Enumerator.range(1).lazy().scan("*").first(4); // => [1, 2, 6, 24]
   */
  scan<E>(
    this: Yielding<F, E>,
    ...args: [operation: Operation<F, Widened<E>, E>] | [initial: Widened<E>, operation: Operation<F, Widened<E>, E>]
  ): List<F, Widened<E>>;
}
