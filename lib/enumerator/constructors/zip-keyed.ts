import type { Recipe } from "../../core/recipe.js";
import { toRecipe } from "../../core/source.js";
import { zipKeyedRecipe } from "../../methods/zip-keyed.js";
import type { Deferred, ElementIn, Form, SourceOf } from "../../signatures/form.js";

/** A promise's members would pass for sources, so its tag rules it out. */
type Sources<F extends Form, S> = object & { [Symbol.toStringTag]?: never } & {
  [K in keyof S]: SourceOf<F> | undefined;
};

/** A key whose source is `undefined` is left out. */
type Row<F extends Form, S> = { -readonly [K in keyof S]: ElementIn<F, S[K]> | Extract<S[K], undefined> };

type PaddedRow<F extends Form, S, Padding> = {
  -readonly [K in keyof S]: Row<F, S>[K] | (K extends keyof Padding ? Padding[K] : undefined);
};

/** `More` is the further options of the async twin. */
export interface ZipKeyed<F extends Form, More = unknown> {
  /**
   * As `zip`, for an object of sources, and as the standard's `zipKeyed`. Each row is an object with their keys and no
   * prototype. It holds one row.
   * @example
   * Enumerator.zipKeyed({ id: [1, 2], name: "abc" }).map(({ id, name }) => name + id); // => ["a1", "b2"]
   * @group Making an enumerator
   */
  zipKeyed<S extends Sources<F, S>>(
    sources: S,
    options?: More & { mode?: "shortest" | "strict" },
  ): Deferred<F, Row<F, S>, undefined>;
  /**
   * Goes on until the longest source ends, filling in from `padding`, which has the same keys.
   * @example
   * const rows = Enumerator.zipKeyed({ id: [1, 2], name: "a" }, { mode: "longest", padding: { name: "-" } });
   * rows.map(({ id, name }) => name + id); // => ["a1", "-2"]
   */
  zipKeyed<S extends Sources<F, S>, P extends { [K in keyof S]?: unknown } = Record<never, never>>(
    sources: S,
    options: More & { mode: "shortest" | "strict" | "longest"; padding?: P },
  ): Deferred<F, PaddedRow<F, S, P>, undefined>;
}

export function zipKeyed([sources, options]: unknown[]): Recipe {
  return zipKeyedRecipe(toRecipe, sources, options);
}
