/// <reference lib="esnext.disposable" preserve="true" />
import type { Iterates, Made, OrMaker } from "../signatures/source.js";

/** An async iterable, with the type of its iterator's return value. Node streams and web streams are ones. */
export interface AsyncIterates<T, R> {
  [Symbol.asyncIterator](): AsyncIterator<T, R, never>;
}

/** One pass over an async enumerator, as a standard async iterator. */
export interface AsyncPass<T, R = unknown> {
  next(fed?: unknown): Promise<IteratorResult<T, R>>;
  return(value?: R): Promise<IteratorResult<T, R>>;
  throw(error?: unknown): Promise<IteratorResult<T, R>>;
  [Symbol.asyncIterator](): AsyncPass<T, R>;
  [Symbol.asyncDispose](): Promise<void>;
}

/** An async or sync iterable or iterator, a stream, or a function that returns one. Promised elements are awaited. */
export type AsyncSource<T, R = unknown> = OrMaker<
  | AsyncIterates<T, R>
  | Iterates<T | PromiseLike<T>, R>
  | AsyncIterator<T, R, never>
  | Iterator<T | PromiseLike<T>, R, never>
>;

type Yielded<S> =
  S extends AsyncIterates<infer T, unknown>
    ? T
    : S extends Iterates<infer T, unknown>
      ? T
      : S extends AsyncIterator<infer T, unknown, never>
        ? T
        : S extends Iterator<infer T, unknown, never>
          ? T
          : never;

export type AsyncElementOf<S> = Awaited<Yielded<Made<S>>>;

export type AsyncResultOf<S> =
  S extends AsyncIterates<unknown, infer R> ? R : S extends Iterates<unknown, infer R> ? R : unknown;

export type AsyncFlattened<U> = U extends string
  ? U
  : U extends readonly (infer E)[]
    ? Awaited<E>
    : U extends AsyncIterable<infer E>
      ? E
      : U extends Iterable<infer E>
        ? Awaited<E>
        : U;

export type AsyncRow<S> = { -readonly [K in keyof S]: AsyncElementOf<S[K]> };

export interface LockstepOptions extends SignalOption {
  /** Where it needs a value from several sources, it asks them all at once. The elements are the same. */
  concurrent?: boolean | undefined;
}

/** Aborting the signal rejects what is pending with its reason, and closes the source. */
export interface SignalOption {
  signal?: AbortSignal | undefined;
}
