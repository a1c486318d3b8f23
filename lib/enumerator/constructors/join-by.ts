import type { Recipe } from "../../core/recipe.js";
import { toRecipe } from "../../core/source.js";
import { joinByRecipe } from "../../methods/join-by.js";
import type { Deferred, ElementIn, Form } from "../../signatures/form.js";
import type { ByOption, Joined, KeyOfEach, SourceList } from "../../signatures/join.js";
import type { Unwrapped } from "../../values/unwrap.js";

/** `More` is the further options of the async twin. */
export interface JoinBy<F extends Form, More = unknown> {
  /**
   * Joins sources that each have a `by` of their own.
   * @example
   * Enumerator.joinBy([[2], ["ab"]], { by: [(n) => n, (word) => word.length] }).toArray(); // => [[2, [2], ["ab"]]]
   */
  joinBy<S extends SourceList<F>, K>(
    sources: S,
    options: More & { by: KeyOfEach<F, S, K> },
  ): Deferred<F, Joined<F, S, Unwrapped<K>>, undefined>;
  /**
   * Gives the rows of `joinSorted` for sources in any order. It reads them one after another, and gives the keys in the
   * order first seen. Equal arrays and Dates are one key. It holds every element.
   * @example
   * Enumerator.joinBy([["bb", "a"], ["c"]], { by: (word) => word.length }).toArray(); // => [[2, ["bb"], []], [1, ["a"], ["c"]]]
   * @group Making an enumerator
   */
  joinBy<S extends SourceList<F>, K = ElementIn<F, S[number]>>(
    sources: S,
    options?: More & ByOption<F, ElementIn<F, S[number]>, K>,
  ): Deferred<F, Joined<F, S, Unwrapped<K>>, undefined>;
}

export function joinBy([sources, options]: unknown[]): Recipe {
  return joinByRecipe(toRecipe, sources, options);
}
