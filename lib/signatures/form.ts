/**
 * Each method's signature is written once, over a form that says what it gives: an array or a Lazy, a value or a
 * promise. A form is a set of type-level functions, whose arguments are `this["T"]` and `this["R"]`.
 */
export interface Form {
  T: unknown;
  R: unknown;
  /** What a method gives, given its result `T`. */
  value: unknown;
  /** What `map` and its kin give, given the element `T`. */
  list: unknown;
  /** What a deferred method gives, given the element `T` and the result `R`. */
  sequence: unknown;
  /** What a block may return, where `T` is needed. */
  answer: unknown;
  /** What the method gets, when a block returns `T`. */
  settled: unknown;
  /** Something that `for...of` or `for await` reads `T` from. */
  iterable: unknown;
  /** Anything that can be a source of `T`. */
  source: unknown;
  /** What `lazy` gives. */
  lazy: unknown;
  /** The element of the source `T`. */
  element: unknown;
  /** The element that `flatMap` makes of the answer `T`. */
  flat: unknown;
  /** `never` where `map` and its kin have no blockless form. */
  later: unknown;
}

type Apply<F extends Form, K extends keyof Form, T, R = unknown> = (F & { T: T; R: R })[K];

export type Value<F extends Form, T> = Apply<F, "value", T>;
export type List<F extends Form, T> = Apply<F, "list", T>;
export type Deferred<F extends Form, T, R = unknown> = Apply<F, "sequence", T, R>;
export type LazyOf<F extends Form, T> = Apply<F, "lazy", T>;
export type Answer<F extends Form, T> = Apply<F, "answer", T>;
export type Settled<F extends Form, T> = Apply<F, "settled", T>;
export type Yielding<F extends Form, T> = Apply<F, "iterable", T>;
export type SourceOf<F extends Form, T = unknown> = Apply<F, "source", T>;
export type ElementIn<F extends Form, S> = Apply<F, "element", S>;
export type Flat<F extends Form, T> = Apply<F, "flat", Settled<F, T>>;

/** The arguments of a blockless form that a Lazy lacks. */
export type Later<F extends Form, A extends unknown[]> = [F["later"]] extends [never] ? [block: never] : A;

/** The two cases of `O`, for a signature in which a union of them could not be inferred. */
export type NoOptions<O extends unknown[]> = [] extends O ? [] : O;
export type Options<O extends unknown[]> = O extends [infer Named extends object] ? Named : never;

/** The block of a method that takes one element at a time. */
export type Block<T, U = unknown> = (value: T, index: number) => U;
export type Guard<T, S extends T> = (value: T, index: number) => value is S;
export type Comparator<F extends Form, T> = (a: T, b: T) => Answer<F, number>;

export type Class = abstract new (...args: never[]) => unknown;

/** What has a natural order. */
export type Comparable =
  | number
  | bigint
  | string
  | boolean
  | Date
  | readonly (Comparable | null | undefined)[]
  | { compareTo(other: never): number }
  | { valueOf(): number | bigint }
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` }
  | { constructor: { compare(a: never, b: never): number } };

/** What an element is matched against: a RegExp, a Set, a range, or a value to equal. */
export type Pattern<T> = T | RegExp | ReadonlySet<unknown> | { peek(): number | bigint | PromiseLike<number | bigint> };

export type Kept<U> = Exclude<U, null | undefined | false | void>;

/** The result of a blockless `map` or the like, which is not known until its block is. */
export interface Awaiting<Method extends "map" | "flatMap" | "filterMap" | "groupBy" | "chunk", T = unknown> {
  readonly awaits: Method;
  readonly element: T;
}

/** The result `R` of an enumerator, once a block that returns `U` has driven it. */
export type Outcome<F extends Form, R, U> =
  R extends Awaiting<infer Method, infer T>
    ? {
        map: Settled<F, U>[];
        flatMap: Flat<F, U>[];
        filterMap: Kept<Settled<F, U>>[];
        groupBy: Map<Settled<F, U>, T[]>;
        chunk: Deferred<F, [NonNullable<Settled<F, U>>, T[]]>;
      }[Method]
    : R;
