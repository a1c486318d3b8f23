import type { Iterates } from "../core/types.js";

export type { Iterates, OrMaker, Pass, SizeOption, Source, SourceOptions } from "../core/types.js";

export type Made<S> = S extends (...args: never[]) => infer Result ? Result : S;

type Yielded<S> = S extends Iterates<infer T, unknown> ? T : S extends Iterator<infer T, unknown, never> ? T : never;

export type ElementOf<S> = Yielded<Made<S>>;

export type ResultOf<S> =
  S extends Iterates<unknown, infer R> ? R : S extends Iterator<unknown, infer R, never> ? R : unknown;

/** What a pass over an array ends with: `undefined` or `any`, by the compiler's version and settings. */
export type ArrayResult = (ReturnType<ReturnType<never[]["values"]>["next"]> & { done: true })["value"];

/** The keys of the methods of `O` that return an `S`. */
export type MethodsGiving<O, S> = { [K in keyof O]-?: O[K] extends (...args: never[]) => S ? K : never }[keyof O];

export type ArgumentsOf<M> = M extends (...args: infer A) => unknown ? A : never;

export type SourceRow<S> = { -readonly [K in keyof S]: ElementOf<S[K]> };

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

/** Rules out, as a block, a function `B` that is taken for a source: a generator function, or one with no parameters. */
export type NoSource<B> = [B] extends [(() => unknown) | ((...args: never[]) => AnyGenerator)] ? never : unknown;

export type AnyGenerator = Generator<unknown, unknown, never> | AsyncGenerator<unknown, unknown, never>;
