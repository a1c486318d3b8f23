import type { Recipe } from "../../core/recipe.js";
import { toRecipe } from "../../core/source.js";
import { arrangements } from "../../methods/combinatorics.js";
import type { Deferred, ElementIn, Form, SourceOf } from "../../signatures/form.js";

/** `More` is what the async twins take after the count. */
export interface Combinatorics<F extends Form, More extends unknown[] = []> {
  /**
   * Gives each way to choose `count` elements, in the order of Python's itertools. Equal elements count apart. It reads
   * the source once, as far as a row needs, and holds what it has read.
   * @example
   * Enumerator.combinations("abc", 2).toArray(); // => [["a", "b"], ["a", "c"], ["b", "c"]]
   * Enumerator.combinations(Enumerator.range(0, 49), 6).size; // => 13_983_816
   * @group Making an enumerator
   */
  combinations<S extends SourceOf<F>>(source: S, count: number, ...more: More): Deferred<F, ElementIn<F, S>[]>;

  /**
   * Gives each ordering of `count` elements, or of all, in the order of Python's itertools. It reads and holds as
   * `combinations` does. A `size` beyond 2 ** 53 is rounded, and one beyond the largest number is `Infinity`.
   * @example
   * Enumerator.permutations("abc").first(3).map((row) => row.join("")); // => ["abc", "acb", "bac"]
   * Enumerator.permutations([1, 2, 3], 2).size; // => 6
   * @group Making an enumerator
   */
  permutations<S extends SourceOf<F>>(
    source: S,
    ...rest: More | [count: number | undefined, ...More]
  ): Deferred<F, ElementIn<F, S>[]>;
}

export const combinations = (args: unknown[]): Recipe => arrangements("combinations", toRecipe, args);
export const permutations = (args: unknown[]): Recipe => arrangements("permutations", toRecipe, args);
