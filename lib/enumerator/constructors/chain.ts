import type { Recipe } from "../../core/recipe.js";
import { toRecipe } from "../../core/source.js";
import { Chain } from "../../methods/chain.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { ElementOf, Source } from "../../signatures/source.js";

export interface Chaining<F extends Form> {
  /**
   * Reads the sources one after another.
   * @example
   * Enumerator.chain([1], "ab").toArray(); // => [1, "a", "b"]
   * @group Making an enumerator
   */
  chain<S extends Source<unknown>[]>(...sources: S): Deferred<F, ElementOf<S[number]>, undefined>;

  /**
   * The standard's name for `chain`.
   * @example
   * Enumerator.concat([1], new Set([2])).toArray(); // => [1, 2]
   * @group Making an enumerator
   */
  concat<S extends Source<unknown>[]>(...sources: S): Deferred<F, ElementOf<S[number]>, undefined>;
}

function chaining(method: string, sources: unknown[]): Recipe {
  return new Chain(sources.map((source) => toRecipe(method, source)));
}

export const chain = (sources: unknown[]): Recipe => chaining("chain", sources);
export const concat = (sources: unknown[]): Recipe => chaining("concat", sources);
