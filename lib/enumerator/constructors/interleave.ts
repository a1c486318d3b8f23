import type { Recipe } from "../../core/recipe.js";
import { toRecipe } from "../../core/source.js";
import { Interleave } from "../../methods/interleave.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { ElementOf, Source } from "../../signatures/source.js";

export interface Interleaving<F extends Form> {
  /**
   * Gives one element from each source in turn, and passes over those that have ended. It holds nothing.
   * @example
   * Enumerator.interleave([1, 2, 3], "a").toArray(); // => [1, "a", 2, 3]
   * @group Making an enumerator
   */
  interleave<S extends Source<unknown>[]>(...sources: S): Deferred<F, ElementOf<S[number]>, undefined>;
}

export function interleave(sources: unknown[]): Recipe {
  return new Interleave(sources.map((source) => toRecipe("interleave", source)));
}
