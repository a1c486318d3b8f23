import type {
  Block,
  Class,
  Deferred,
  EitherList,
  Form,
  Later,
  List,
  Mapped,
  Pattern,
  Settled,
  Yielding,
} from "./form.js";
import type { Hint } from "./mistakes.js";

type Primitive<P> = P extends StringConstructor
  ? string
  : P extends NumberConstructor
    ? number
    : P extends BooleanConstructor
      ? boolean
      : P extends BigIntConstructor
        ? bigint
        : P extends SymbolConstructor
          ? symbol
          : never;

type Narrowed<T, S> = T extends S ? T : S extends T ? S : never;

/** The elements that `grep` finds with the pattern `P`. */
export type Matched<T, P> = [Primitive<P>] extends [never]
  ? P extends ArrayConstructor
    ? Narrowed<T, readonly unknown[]>
    : P extends abstract new (...args: never[]) => infer Instance
      ? Narrowed<T, Instance>
      : P extends RegExp
        ? Narrowed<T, string>
        : P extends ((value: T, index: number) => value is infer S extends T)
          ? S
          : T
  : Narrowed<T, Primitive<P>>;

/** `BigInt` and `Symbol` are given by a member, since their call signatures would leave a predicate's parameters untyped. */
export type GrepPattern<T> =
  Block<T> | Class | Pick<BigIntConstructor, "asIntN"> | Pick<SymbolConstructor, "keyFor"> | Pattern<T>;

export interface Filtering<T, F extends Form, A extends unknown[]> {
  // First, since the error for a Lazy in place of an Enumerator names the first method that differs, and this is short.
  /**
   * Keeps the first `count` elements, and reads no more.
   * @example
   * Enumerator.range(1).take(3); // => [1, 2, 3]
   * @group Filtering
   */
  take(count: number, ...forwarded: A): List<F, T>;

  /**
   * Keeps the elements that pass a type guard, and narrows their type.
   * @example
   * Enumerator.from([1, "a"]).select((x) => typeof x === "string"); // => ["a"]
   */
  select<S extends T>(...args: [...forwarded: A, block: (value: T, index: number) => value is S]): List<F, S>;
  /**
   * Keeps the elements for which the block is truthy.
   * @example
   * Enumerator.from([1, 2, 3]).select((n) => n > 1); // => [2, 3]
   * @group Filtering
   */
  select(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): List<F, T>;
  /**
   * Gives an enumerator that takes the block of `select` later.
   * @example
   * Enumerator.from(["a", "b"]).select().withIndex(1, (_, i) => i === 2); // => ["b"]
   */
  select(...forwarded: Later<F, A>): Deferred<F, T, T[]>;
  /** @hidden */
  select(...filler: [...A, never]): unknown;
  /** @hidden */
  select<Unset = never>(
    ...args: Hint<Unset, Later<F, A>, [...A, block: (value: T, index: number) => unknown]>
  ): Deferred<F, T, T[]>;
  /**
   * Another name for `select`.
   * @example
   * Enumerator.from([1, 2]).filter((n) => n > 1); // => [2]
   * @group Filtering
   */
  filter: Filtering<T, F, A>["select"];
  /**
   * Another name for `select`.
   * @example
   * Enumerator.from([1, 2]).findAll((n) => n > 1); // => [2]
   * @group Filtering
   */
  findAll: Filtering<T, F, A>["select"];

  /**
   * Drops the elements that pass a type guard, and narrows the type of the rest.
   * @example
   * Enumerator.from([1, "a"]).reject((x) => typeof x === "string"); // => [1]
   */
  reject<S extends T>(
    ...args: [...forwarded: A, block: (value: T, index: number) => value is S]
  ): List<F, [T] extends [S] ? T : Exclude<T, S>>;
  /**
   * Drops the elements for which the block is truthy.
   * @example
   * Enumerator.from([1, 2, 3]).reject((n) => n > 1); // => [1]
   * @group Filtering
   */
  reject(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): List<F, T>;
  /**
   * Gives an enumerator that takes the block of `reject` later.
   * @example
   * Enumerator.from(["a", "b"]).reject().withIndex(1, (_, i) => i === 2); // => ["a"]
   */
  reject(...forwarded: Later<F, A>): Deferred<F, T, T[]>;
  /** @hidden */
  reject(...filler: [...A, never]): unknown;
  /** @hidden */
  reject<Unset = never>(
    ...args: Hint<Unset, Later<F, A>, [...A, block: (value: T, index: number) => unknown]>
  ): Deferred<F, T, T[]>;

  /**
   * Drops `null` and `undefined`.
   * @example
   * Enumerator.from([0, null, false, undefined]).compact(); // => [0, false]
   * @group Filtering
   */
  compact(...forwarded: A): List<F, NonNullable<T>>;

  /**
   * Maps the elements that match a pattern.
   * @example
   * Enumerator.from([1, "a"]).grep(String, (text) => text.toUpperCase()); // => ["A"]
   */
  grep<E, P extends GrepPattern<E>, U>(
    this: Yielding<F, E>,
    pattern: P,
    ...args: [...forwarded: A, block: (value: Matched<E, P>, index: number) => U]
  ): Mapped<F, U>;
  /** @hidden */
  grep<E, P extends GrepPattern<E>, U>(
    this: Yielding<F, E>,
    pattern: P,
    ...args: [...forwarded: A, block: (value: Matched<E, P>, index: number) => U]
  ): EitherList<F, Settled<F, U>>;
  /**
   * Keeps the elements that match a pattern: a RegExp, a Set, a range, a class, a predicate or an equal value.
   * @example
   * Enumerator.from(["ant", "bee", 7]).grep(/^a/); // => ["ant"]
   * Enumerator.from([1, 5, 9]).grep(Enumerator.range(2, 9)); // => [5]
   * @group Filtering
   */
  grep<E, P extends GrepPattern<E>>(this: Yielding<F, E>, pattern: P, ...forwarded: A): List<F, Matched<E, P>>;
  /** @hidden */
  grep<E, P extends GrepPattern<E>>(this: Yielding<F, E>, pattern: P, ...forwarded: A): EitherList<F, Matched<E, P>>;
  /** @hidden */
  grep(filler: never, ...forwarded: A): unknown;
  /** @hidden */
  grep<E, P extends GrepPattern<E>>(this: Yielding<F, E>, pattern: P, ...forwarded: A): List<F, Matched<E, P>>;

  /**
   * Maps the elements that do not match a pattern.
   * @example
   * Enumerator.from([1, "a"]).grepV(String, (n) => n + 1); // => [2]
   */
  grepV<P extends GrepPattern<T>, U>(
    pattern: P,
    ...args: [...forwarded: A, block: (value: Exclude<T, Primitive<P>>, index: number) => U]
  ): Mapped<F, U>;
  /** @hidden */
  grepV<P extends GrepPattern<T>, U>(
    pattern: P,
    ...args: [...forwarded: A, block: (value: Exclude<T, Primitive<P>>, index: number) => U]
  ): EitherList<F, Settled<F, U>>;
  /**
   * Keeps the elements that do not match a pattern.
   * @example
   * Enumerator.from(["ant", "bee"]).grepV(/^a/); // => ["bee"]
   * @group Filtering
   */
  grepV<P extends GrepPattern<T>>(pattern: P, ...forwarded: A): List<F, Exclude<T, Primitive<P>>>;
  /** @hidden */
  grepV<P extends GrepPattern<T>>(pattern: P, ...forwarded: A): EitherList<F, Exclude<T, Primitive<P>>>;
  /** @hidden */
  grepV(filler: never, ...forwarded: A): unknown;
  /** @hidden */
  grepV<P extends GrepPattern<T>>(pattern: P, ...forwarded: A): List<F, Exclude<T, Primitive<P>>>;

  /**
   * Keeps the first of each set of equal elements, or of elements with equal keys. It holds one key for each.
   * @example
   * Enumerator.from([[1, 2], [1, 2], [3]]).uniq(); // => [[1, 2], [3]]
   * Enumerator.from(["a", "A", "b"]).uniq((s) => s.toLowerCase()); // => ["a", "b"]
   * @group Filtering
   */
  uniq(...args: [...forwarded: A, block?: (value: T, index: number) => unknown]): List<F, T>;

  /**
   * Keeps elements while they pass a type guard, and narrows their type.
   * @example
   * Enumerator.from([1, "a", 2]).takeWhile((x) => typeof x === "number"); // => [1]
   */
  takeWhile<S extends T>(...args: [...forwarded: A, block: (value: T, index: number) => value is S]): List<F, S>;
  /**
   * Keeps elements until the block is falsy for one.
   * @example
   * Enumerator.range(1).takeWhile((n) => n < 3); // => [1, 2]
   * @group Filtering
   */
  takeWhile(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): List<F, T>;
  /**
   * Gives an enumerator that takes the block of `takeWhile` later.
   * @example
   * Enumerator.from(["a", "b"]).takeWhile().withIndex(1, (_, i) => i < 2); // => ["a"]
   */
  takeWhile(...forwarded: Later<F, A>): Deferred<F, T, T[]>;
  /** @hidden */
  takeWhile(...filler: [...A, never]): unknown;
  /** @hidden */
  takeWhile<Unset = never>(
    ...args: Hint<Unset, Later<F, A>, [...A, block: (value: T, index: number) => unknown]>
  ): Deferred<F, T, T[]>;

  /**
   * Drops the first `count` elements.
   * @example
   * Enumerator.from([1, 2, 3]).drop(2); // => [3]
   * @group Filtering
   */
  drop(count: number, ...forwarded: A): List<F, T>;

  /**
   * Drops elements until the block is falsy for one.
   * @example
   * Enumerator.from([1, 5, 2]).dropWhile((n) => n < 3); // => [5, 2]
   * @group Filtering
   */
  dropWhile(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): List<F, T>;
  /**
   * Gives an enumerator that takes the block of `dropWhile` later.
   * @example
   * Enumerator.from(["a", "b"]).dropWhile().withIndex(1, (_, i) => i < 2); // => ["b"]
   */
  dropWhile(...forwarded: Later<F, A>): Deferred<F, T, T[]>;
}
