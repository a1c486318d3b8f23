/** An iterable, with the type of its iterator's return value. */
export interface Iterates<T, R> {
  [Symbol.iterator](): Iterator<T, R, never>;
}

/** One pass over an enumerator, as a standard iterator. */
export interface Pass<T, R = unknown> {
  next(fed?: unknown): IteratorResult<T, R>;
  return(value?: R): IteratorResult<T, R>;
  [Symbol.iterator](): Pass<T, R>;
}

export type OrMaker<S> = S | ((...args: never[]) => S);

/** An iterable, a bare iterator, or a function that returns either, such as a generator function. */
export type Source<T, R = unknown> = OrMaker<Iterates<T, R> | Iterator<T, R, never>>;

export type Made<S> = S extends (...args: never[]) => infer Result ? Result : S;

type Yielded<S> = S extends Iterates<infer T, unknown> ? T : S extends Iterator<infer T, unknown, never> ? T : never;

export type ElementOf<S> = Yielded<Made<S>>;

export type ResultOf<S> =
  S extends Iterates<unknown, infer R> ? R : S extends Iterator<unknown, infer R, never> ? R : unknown;

/** The number of elements, or a function that is asked for it each time. */
export interface SizeOption {
  size?: number | (() => number | undefined);
}

/** The keys of the methods of `O` that return an `S`. */
export type MethodsGiving<O, S> = { [K in keyof O]-?: O[K] extends (...args: never[]) => S ? K : never }[keyof O];

export type ArgumentsOf<M> = M extends (...args: infer A) => unknown ? A : never;

export type Padded<Row, Padding> = {
  -readonly [K in keyof Row]:
    | Row[K]
    | (K extends keyof Padding
        ? Padding[K]
        : Padding extends readonly unknown[]
          ? number extends Padding["length"]
            ? Padding[number] | undefined
            : undefined
          : ElementOf<Padding> | undefined);
};

/** Takes one element, or the parts of a tuple one by one. */
export type Emit<T, Reply> = (
  ...values:
    | [value: T]
    | ([T] extends [readonly [unknown, unknown, ...unknown[]]]
        ? T
        : unknown extends T
          ? unknown[]
          : undefined extends T
            ? []
            : never)
) => Reply;
