/// <reference lib="esnext.disposable" preserve="true" />

/** An iterable, with the type of its iterator's return value. */
export interface Iterates<T, R> {
  [Symbol.iterator](): Iterator<T, R, never>;
}

/** What the user's `lib` gives a built-in iterator beyond the protocol, such as `map` and `Symbol.dispose`. */
type IteratorHelpers<T> = Omit<ReturnType<T[][typeof Symbol.iterator]>, keyof IterableIterator<T>>;

/** One pass over an enumerator, as a standard iterator. It has the iterator helpers where the runtime has them. */
export interface Pass<T, R = unknown> extends IteratorHelpers<T> {
  next(fed?: unknown): IteratorResult<T, R>;
  return(value?: R): IteratorResult<T, R>;
  [Symbol.iterator](): Pass<T, R>;
}

export type OrMaker<S> = S | ((...args: never[]) => S);

/** An iterable, a bare iterator, or a function that returns either, such as a generator function. */
export type Source<T, R = unknown> = OrMaker<Iterates<T, R> | Iterator<T, R, never>>;

export interface SizeOption {
  /** The number of elements, or a function that is asked for it each time. */
  size?: number | (() => number | undefined);
}

export interface SourceOptions extends SizeOption {
  /** Whether the source has one position, as a database cursor has, whatever it looks like. */
  once?: boolean;
}
