import type { Recipe } from "../../core/recipe.js";
import { toRecipe } from "../../core/source.js";
import { sortedRecipe } from "../../methods/merge-sorted.js";
import type { Answer, Deferred, ElementIn, Form, Settled, SourceOf } from "../../signatures/form.js";
import type { ByOption, Joined, KeyOfEach, SourceList } from "../../signatures/join.js";
import type { Skipped } from "../../signatures/mistakes.js";
import type { Unwrapped } from "../../values/unwrap.js";

type CompareOption<F extends Form, K> = {
  /** Orders two keys, where the natural order is not the one that the sources have. */
  compare?: (a: NoInfer<K>, b: NoInfer<K>) => Answer<F, number>;
};

/** Only a key with a `descending` in it fits this. Any other, a type parameter above all, is then left as it is. */
type IfWrapped<K> = [Unwrapped<K>] extends [K] ? never : unknown;

/** `More` is the further options of the async twins. */
export interface Sorted<F extends Form, More = unknown> {
  /**
   * Merges sorted sources that each have a `by` of their own.
   * @example
   * Enumerator.mergeSorted([[1, 3], ["ab"]], { by: [(n) => n, (word) => word.length] }).toArray(); // => [1, "ab", 3]
   */
  mergeSorted<S extends SourceList<F>, K>(
    sources: S,
    options: More & { by: KeyOfEach<F, S, K> } & CompareOption<F, K>,
    ...none: SourceList<F> extends S ? Skipped : []
  ): Deferred<F, ElementIn<F, S[number]>, undefined>;
  /**
   * Merges sorted sources into one sorted enumerator. It holds one element of each, and an earlier source wins a tie. A
   * source that is out of order is a RangeError.
   * @example
   * Enumerator.mergeSorted([[1, 4], [2, 3]]).toArray(); // => [1, 2, 3, 4]
   * Enumerator.mergeSorted([["b", "ccc"], ["aa"]], { by: (word) => word.length }).toArray(); // => ["b", "aa", "ccc"]
   * @group Making an enumerator
   */
  mergeSorted<S extends SourceOf<F>, K = ElementIn<F, S>>(
    sources: readonly S[] | Iterable<S>,
    options?: More & ByOption<F, ElementIn<F, S>, K> & CompareOption<F, K>,
  ): Deferred<F, ElementIn<F, S>, undefined>;

  /**
   * Joins sorted sources that each have a `by` of their own.
   * @example
   * Enumerator.joinSorted([[2], ["ab"]], { by: [(n) => n, (word) => word.length] }).toArray(); // => [[2, [2], ["ab"]]]
   */
  joinSorted<S extends SourceList<F>, K>(
    sources: S,
    options: More & { by: KeyOfEach<F, S, K> } & CompareOption<F, K>,
  ): Deferred<F, Joined<F, S, Unwrapped<K>>, undefined>;
  /**
   * A row has the key that is inside `descending`. Write a tuple `as const`, to keep the type of each part.
   * @example
   * Enumerator.joinSorted([[3, 1], [3]], { by: (n) => descending(n) }).first(); // => [3, [3], [3]]
   */
  joinSorted<S extends SourceList<F>, K>(
    sources: S,
    options: More & { by: (value: ElementIn<F, S[number]>) => K & IfWrapped<Settled<F, K>> } & CompareOption<
        F,
        Settled<F, K>
      >,
  ): Deferred<F, Joined<F, S, Unwrapped<Settled<F, K>>>, undefined>;
  /** @hidden */
  joinSorted(filler: never, options?: never): unknown;
  /**
   * Walks sorted sources in lockstep by key. Each row is a key, and then each source's elements with that key. It holds
   * one row, and one element of each source.
   * @example
   * Enumerator.joinSorted([[1, 2], [2, 2]]).toArray(); // => [[1, [1], []], [2, [2], [2, 2]]]
   * @group Making an enumerator
   */
  joinSorted<S extends SourceList<F>, K = ElementIn<F, S[number]>>(
    sources: S,
    options?: More & ByOption<F, ElementIn<F, S[number]>, K> & CompareOption<F, K>,
  ): Deferred<F, Joined<F, S, K>, undefined>;
}

export const mergeSorted = ([sources, options]: unknown[]): Recipe =>
  sortedRecipe("mergeSorted", toRecipe, sources, options);
export const joinSorted = ([sources, options]: unknown[]): Recipe =>
  sortedRecipe("joinSorted", toRecipe, sources, options);
