import type { Recipe } from "../../core/recipe.js";
import { SORTED_OPTIONS, sortedRecipe } from "../../methods/merge-sorted.js";
import type { Deferred, Form } from "../../signatures/form.js";
import { concurrentMerging } from "../concurrency/concurrent-merging.js";
import { isConcurrent, LOCKSTEP_OPTIONS } from "../concurrency/lockstep.js";
import { asyncMerging } from "../run/merging.js";
import { withSignal } from "../sources/signal.js";
import { toAsyncRecipe } from "../sources/source.js";
import type { AsyncElementOf, AsyncGroups, AsyncSortedOptions, AsyncSource, SignalOption } from "../types.js";

export interface Sorted<F extends Form> {
  /**
   * Merges sorted sources into one sorted enumerator. It holds one element of each, and an earlier source wins a tie. A
   * source that is out of order is a RangeError. `by` and `compare` may be async.
   * @example
   * await AsyncEnumerator.mergeSorted([[1, 4], AsyncEnumerator.range(2, 4)]).toArray(); // => [1, 2, 3, 4]
   */
  mergeSorted<S extends AsyncSource<unknown>, K = AsyncElementOf<S>>(
    sources: readonly S[] | Iterable<S>,
    options?: AsyncSortedOptions<AsyncElementOf<S>, K>,
  ): Deferred<F, AsyncElementOf<S>, undefined>;

  /**
   * Walks sorted sources in lockstep by key. Each row is a key, and then each source's elements with that key.
   * @example
   * await AsyncEnumerator.joinSorted([[1, 2], [2, 2]]).toArray(); // => [[1, [1], []], [2, [2], [2, 2]]]
   */
  joinSorted<S extends readonly AsyncSource<unknown>[] | [], K = AsyncElementOf<S[number]>>(
    sources: S,
    options?: AsyncSortedOptions<AsyncElementOf<S[number]>, K>,
  ): Deferred<F, [key: K, ...groups: AsyncGroups<S>], undefined>;
}

function sorted(method: "mergeSorted" | "joinSorted", [sources, options]: unknown[]): Recipe {
  const merging = isConcurrent(method, options) ? concurrentMerging : asyncMerging;
  const recipe = sortedRecipe(
    method,
    toAsyncRecipe,
    sources,
    options,
    [...SORTED_OPTIONS, ...LOCKSTEP_OPTIONS],
    merging,
  );
  return withSignal(method, recipe, (options as SignalOption | undefined)?.signal);
}

export const mergeSorted = (args: unknown[]): Recipe => sorted("mergeSorted", args);
export const joinSorted = (args: unknown[]): Recipe => sorted("joinSorted", args);
