/**
 * Each method's signature is written once, over a form that says what it gives: an array or a Lazy, a value or a
 * promise. A form is a set of type-level functions, whose arguments are `this["T"]` and `this["R"]`.
 */
export interface Form {
  T: unknown;
  R: unknown;
  isAsync: boolean;
  /** What `select` and its kin give, given the element `T`. */
  list: unknown;
  /** What `map` gives, given the block's answer `T`: a `list` of it once settled, in one step for the compiler. */
  mapped: unknown;
  /** What a deferred method gives, given the element `T` and the result `R`. */
  sequence: unknown;
  /** What the eager and the lazy form give for `list` and `sequence`, taken together. */
  eitherList: unknown;
  eitherSequence: unknown;
  /** The eager and the lazy enumerator of `T` with the result `R`, whichever the receiver is. */
  enumerator: unknown;
  lazyChain: unknown;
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

export type List<F extends Form, T> = (F & { T: T })["list"];
export type Mapped<F extends Form, T> = (F & { T: T })["mapped"];
export type Deferred<F extends Form, T, R = unknown> = (F & { T: T; R: R })["sequence"];
export type LazyOf<F extends Form, T> = (F & { T: T })["lazy"];
export type EnumeratorOf<F extends Form, T, R> = (F & { T: T; R: R })["enumerator"];
export type LazyChain<F extends Form, T, R> = (F & { T: T; R: R })["lazyChain"];
export type SourceOf<F extends Form, T = unknown> = (F & { T: T })["source"];
export type ElementIn<F extends Form, S> = (F & { T: S })["element"];
export type Flat<F extends Form, T> = (F & { T: T })["flat"];

/** The return value of the source `S`. */
export type ResultIn<S> = S extends readonly unknown[]
  ? undefined
  : S extends { [Symbol.asyncIterator](): AsyncIterator<unknown, infer R, never> }
    ? R
    : S extends { [Symbol.iterator](): Iterator<unknown, infer R, never> }
      ? R
      : unknown;

// On `Enumerator<T> | Lazy<T>` the compiler keeps a generic overload only if it is the same on both sides. So a method
// whose result differs repeats its overload, tagged `@hidden`, with one of these as the result.
export type EitherList<F extends Form, T> = (F & { T: T })["eitherList"];
export type EitherDeferred<F extends Form, T> = (F & { T: T })["eitherSequence"];

type Async = { isAsync: true };

/** What a method gives, given its result `T`. */
export type Value<F extends Form, T> = F extends Async ? Promise<T> : T;
/** What a block may return, where `T` is needed. */
export type Answer<F extends Form, T> = F extends Async ? T | PromiseLike<T> : T;
/** What the method gets, when a block returns `T`. */
export type Settled<F extends Form, T> = F extends Async ? Awaited<T> : T;
/** Something that `for...of` or `for await` reads `T` from. */
export type Yielding<F extends Form, T> = F extends Async ? AsyncIterable<T> : Iterable<T>;

/** The arguments of a blockless form that a Lazy lacks. */
export type Later<F extends Form, A extends unknown[]> = [F["later"]] extends [never] ? [block: never] : A;

/** What is left of `O` for a signature whose form with named options is a separate one. */
export type NoOptions<O extends unknown[]> = [] extends O ? [] : O;

/** Marks the form of a type that any collection must fit, also one of a narrower element. */
export interface Common {
  isCommon: true;
}

/**
 * What follows an argument that is an element. A method may take a narrower element than its supertype's does, but
 * where it has optional forwarded arguments, the compiler allows that only if the supertype's has some too.
 */
export type AfterElement<F extends Form, A extends unknown[]> = F extends Common ? [] | [none: never] : A;

// The methods write their blocks out, so that a hover shows the parameters. These are for users' own signatures.

/** The block of a method that takes one element at a time. */
export type Block<T, U = unknown> = (value: T, index: number) => U;
export type Guard<T, S extends T> = (value: T, index: number) => value is S;
export type Comparator<F extends Form, T> = (a: T, b: T) => Answer<F, number>;
export type Reducer<F extends Form, M, T> = (memo: M, value: T, index: number) => Answer<F, M>;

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

/** A row of the method `zip`. */
export type Row<F extends Form, T, S extends unknown[]> = [T, ...{ [K in keyof S]: ElementIn<F, S[K]> | undefined }];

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
