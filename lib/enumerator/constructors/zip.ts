import type { Recipe } from "../../core/recipe.js";
import { toRecipe } from "../../core/source.js";
import { zipRecipe } from "../../methods/zip-sources.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { ListOrMistake } from "../../signatures/mistakes.js";
import type { Padded, Source, SourceRow } from "../../signatures/source.js";

export interface Zip<F extends Form> {
  /**
   * Walks sources in lockstep until the shortest ends. In `"strict"` mode, unequal lengths are a TypeError.
   * @example
   * Enumerator.zip([[1, 2, 3], "ab"]).toArray(); // => [[1, "a"], [2, "b"]]
   * @group Making an enumerator
   */
  zip<S extends readonly Source<unknown>[] | []>(
    sources: S,
    options?: { mode?: "shortest" | "strict" },
  ): Deferred<F, SourceRow<S>, undefined>;
  /**
   * Walks sources in lockstep until the longest ends, filling in from `padding`, which has a value for each source.
   * @example
   * Enumerator.zip([[1, 2], "a"], { mode: "longest", padding: [0, "-"] }).toArray(); // => [[1, "a"], [2, "-"]]
   */
  zip<S extends readonly Source<unknown>[] | [], P extends Iterable<unknown> | [] = []>(
    sources: S,
    options: { mode: "shortest" | "strict" | "longest"; padding?: P },
  ): Deferred<F, Padded<SourceRow<S>, P>, undefined>;
  /** @hidden */
  zip(filler: never, options: never): unknown;
  /** @hidden */
  zip<S extends readonly Source<unknown>[] | [], P extends Iterable<unknown> | [] = [], Given = never>(
    sources: ListOrMistake<Given, S>,
    options: { mode: "shortest" | "strict" | "longest"; padding?: P },
  ): Deferred<F, Padded<SourceRow<S>, P>, undefined>;
}

export function zip([sources, options]: unknown[]): Recipe {
  return zipRecipe(toRecipe, sources, options);
}
