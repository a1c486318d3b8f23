import type { Answer, ElementIn, Form, SourceOf } from "./form.js";

// For the static methods that match the elements of several sources by key.

/** The `[]` has the compiler take an array literal for a tuple. */
export type SourceList<F extends Form> = readonly SourceOf<F>[] | [];

export type ByOption<F extends Form, T, K> = {
  /** Gives an element's key. It is called once for each element. */
  by?: (value: T) => Answer<F, K>;
};

/** A key function for each of the sources `S`. The branch that is never taken is where the compiler infers `K`. */
export type KeyOfEach<F extends Form, S, K> = [S] extends [never]
  ? readonly ((value: never) => Answer<F, K>)[]
  : { readonly [At in keyof S]: (value: ElementIn<F, S[At]>) => Answer<F, K> };

export type Joined<F extends Form, S extends readonly unknown[], K> = [
  key: K,
  ...groups: { -readonly [At in keyof S]: ElementIn<F, S[At]>[] },
];
