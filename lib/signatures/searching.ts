import type { AfterElement, Answer, Deferred, Form, NoOptions, Pattern, Value } from "./form.js";
import type { Hint, OrBlock } from "./mistakes.js";

export interface Searching<T, F extends Form, A extends unknown[], O extends unknown[]> {
  /**
   * Gives the first element that passes a type guard.
   * @example
   * Enumerator.from([1, "a"]).find((x) => typeof x === "string"); // => "a"
   */
  find<S extends T>(
    ...args: [...forwarded: A, block: (value: T, index: number) => value is S]
  ): Value<F, S | undefined>;
  /**
   * Gives the first element for which the block is truthy, or `undefined`.
   * @example
   * Enumerator.range(1).find((n) => n * n > 50); // => 8
   * @group Searching
   */
  find(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, T | undefined>;
  /**
   * Gives the first element that passes a type guard, or else what `ifNone` returns.
   * @example
   * Enumerator.from([1, "a"]).find({ ifNone: () => "" }, (x) => typeof x === "string"); // => "a"
   */
  find<S extends T, N>(
    ...args: [...forwarded: A, fallback: { ifNone: () => Answer<F, N> }, block: (value: T, index: number) => value is S]
  ): Value<F, S | N>;
  /**
   * Gives the first element for which the block is truthy, or else what `ifNone` returns.
   * @example
   * Enumerator.from([1]).find({ ifNone: () => "none" }, (n) => n > 5); // => "none"
   */
  find<N>(
    ...args: [...forwarded: A, fallback: { ifNone: () => Answer<F, N> }, block: (value: T, index: number) => unknown]
  ): Value<F, T | N>;
  /**
   * Gives an enumerator that takes the block of `find` later.
   * @example
   * Enumerator.from(["a", "b"]).find().withIndex(1, (_, i) => i === 2); // => "b"
   */
  find<N = undefined>(...args: [...forwarded: A, fallback?: { ifNone: () => Answer<F, N> }]): Deferred<F, T, T | N>;
  /** @hidden */
  find<Unset = never>(
    ...args: Hint<
      Unset,
      [...forwarded: A, fallback?: { ifNone: () => unknown }],
      [...forwarded: A, block: (value: T, index: number) => unknown]
    >
  ): Deferred<F, T>;
  /**
   * Another name for `find`.
   * @example
   * Enumerator.from([1, 2]).detect((n) => n > 1); // => 2
   * @group Searching
   */
  detect: Searching<T, F, A, O>["find"];

  /**
   * Gives the place of the first element for which the block is truthy, or -1.
   * @example
   * Enumerator.from([5, 7]).findIndex((n) => n > 6); // => 1
   * @group Searching
   */
  findIndex(...args: [...options: O, block: (value: T, index: number) => unknown]): Value<F, number>;
  /**
   * Gives the place of the first element equal to the value, or -1.
   * @example
   * Enumerator.from([5, 7]).findIndex(9); // => -1
   */
  findIndex(value: T, ...options: AfterElement<F, O>): Value<F, number>;
  /**
   * Gives an enumerator that takes the block of `findIndex` later.
   * @example
   * Enumerator.from(["a", "b"]).findIndex().each((letter) => letter === "b"); // => 1
   */
  findIndex(...options: O): Deferred<F, T, number>;
  /** @hidden */
  findIndex(filler: never, ...options: AfterElement<F, O>): unknown;
  /** @hidden */
  findIndex<Unset = never>(
    ...args: Hint<Unset, O, [value: T | OrBlock<Unset, T>, ...options: NoOptions<O>]>
  ): Hint<Unset, Deferred<F, T, number>, Value<F, number>>;

  /**
   * Gives the first element, or `undefined`.
   * @example
   * Enumerator.range(1).first(); // => 1
   * @group Searching
   */
  first(...options: O): Value<F, T | undefined>;
  /**
   * Gives the first `count` elements as an array, on a Lazy too.
   * @example
   * Enumerator.range(1).lazy().map((n) => n * n).first(3); // => [1, 4, 9]
   */
  first(count: number, ...options: O): Value<F, T[]>;
  /**
   * A count of `undefined` is no count.
   * @example
   * Enumerator.range(1).first(undefined); // => 1
   */
  first<None extends never = never>(count: undefined | None, ...options: O): Value<F, T | undefined | None>;
  /**
   * Gives an array or one element, as the count is there or not.
   * @example
   * [2, undefined].map((count) => Enumerator.range(1).first(count)); // => [[1, 2], 1]
   */
  first(count: number | undefined, ...options: O): Value<F, T[] | T | undefined>;
  /** @hidden */
  first<Unset = never>(
    count: Hint<Unset, number, "a count: to search with a block, use find">,
    ...options: O
  ): Value<F, T[]>;

  /**
   * Says whether an element equals the value. Arrays and Dates compare by value.
   * @example
   * Enumerator.from([[1, 2]]).include([1, 2]); // => true
   * @group Searching
   */
  include(value: T, ...forwarded: AfterElement<F, A>): Value<F, boolean>;
  /**
   * Another name for `include`.
   * @example
   * Enumerator.from([NaN]).includes(NaN); // => true
   * @group Searching
   */
  includes(value: T, ...forwarded: AfterElement<F, A>): Value<F, boolean>;
  /**
   * Another name for `include`.
   * @example
   * Enumerator.from([1]).member(2); // => false
   * @group Searching
   */
  member(value: T, ...forwarded: AfterElement<F, A>): Value<F, boolean>;

  /**
   * Says whether every element passes the block or, without one, is truthy.
   * @example
   * Enumerator.from([2, 4]).all((n) => n % 2 === 0); // => true
   * @group Searching
   */
  all(...args: [...options: O, block?: (value: T, index: number) => unknown]): Value<F, boolean>;
  /**
   * Says whether every element matches the pattern.
   * @example
   * Enumerator.from(["ant", "ape"]).all(/^a/); // => true
   */
  all(pattern: Pattern<T>, ...options: AfterElement<F, O>): Value<F, boolean>;
  /** @hidden */
  all(filler: never, ...options: AfterElement<F, O>): unknown;
  /** @hidden */
  all<Unset = never>(
    pattern: Pattern<T> | OrBlock<Unset, T>,
    ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
  ): Value<F, boolean>;

  /**
   * Says whether some element passes the block or, without one, is truthy.
   * @example
   * Enumerator.range(1).any((n) => n > 5); // => true
   * @group Searching
   */
  any(...args: [...options: O, block?: (value: T, index: number) => unknown]): Value<F, boolean>;
  /**
   * Says whether some element matches the pattern.
   * @example
   * Enumerator.from([1, 9]).any(Enumerator.range(5, 10)); // => true
   */
  any(pattern: Pattern<T>, ...options: AfterElement<F, O>): Value<F, boolean>;
  /** @hidden */
  any(filler: never, ...options: AfterElement<F, O>): unknown;
  /** @hidden */
  any<Unset = never>(
    pattern: Pattern<T> | OrBlock<Unset, T>,
    ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
  ): Value<F, boolean>;

  /**
   * Says whether no element passes the block or, without one, is truthy.
   * @example
   * Enumerator.from([0, ""]).none(); // => true
   * @group Searching
   */
  none(...args: [...options: O, block?: (value: T, index: number) => unknown]): Value<F, boolean>;
  /**
   * Says whether no element matches the pattern.
   * @example
   * Enumerator.from([1, 2]).none(new Set([3, 4])); // => true
   */
  none(pattern: Pattern<T>, ...options: AfterElement<F, O>): Value<F, boolean>;
  /** @hidden */
  none(filler: never, ...options: AfterElement<F, O>): unknown;
  /** @hidden */
  none<Unset = never>(
    pattern: Pattern<T> | OrBlock<Unset, T>,
    ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
  ): Value<F, boolean>;

  /**
   * Says whether exactly one element passes the block or, without one, is truthy.
   * @example
   * Enumerator.from([0, 7, 0]).one(); // => true
   * @group Searching
   */
  one(...args: [...options: O, block?: (value: T, index: number) => unknown]): Value<F, boolean>;
  /**
   * Says whether exactly one element matches the pattern.
   * @example
   * Enumerator.from([7, 7]).one(7); // => false
   */
  one(pattern: Pattern<T>, ...options: AfterElement<F, O>): Value<F, boolean>;
  /** @hidden */
  one(filler: never, ...options: AfterElement<F, O>): unknown;
  /** @hidden */
  one<Unset = never>(
    pattern: Pattern<T> | OrBlock<Unset, T>,
    ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
  ): Value<F, boolean>;

  /**
   * JavaScript's name for `all` with a block.
   * @example
   * Enumerator.from([1, 2]).every((n) => n > 1); // => false
   * @group Searching
   */
  every(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, boolean>;
  /**
   * JavaScript's name for `any` with a block.
   * @example
   * Enumerator.from([1, 2]).some((n) => n > 1); // => true
   * @group Searching
   */
  some(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, boolean>;

  /**
   * Counts the elements that pass the block or, without one, all of them.
   * @example
   * Enumerator.from([1, 2, 2]).count((n) => n > 1); // => 2
   * @group Folding
   */
  count(...args: [...options: O, block?: (value: T, index: number) => unknown]): Value<F, number>;
  /**
   * Counts the elements that equal the value.
   * @example
   * Enumerator.from([1, 2, 2]).count(1); // => 1
   */
  count(value: T, ...options: AfterElement<F, O>): Value<F, number>;
  /** @hidden */
  count(filler: never, ...options: AfterElement<F, O>): unknown;
  /** @hidden */
  count<Unset = never>(
    value: T | OrBlock<Unset, T>,
    ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
  ): Value<F, number>;
}
