import type { Recipe } from "../../core/recipe.js";
import type { Sorted } from "../../enumerator/constructors/sorted.js";
import { SORTED_OPTIONS, sortedRecipe } from "../../methods/merge-sorted.js";
import type { Form } from "../../signatures/form.js";
import { concurrentMerging } from "../concurrency/concurrent-merging.js";
import { isConcurrent, LOCKSTEP_OPTIONS } from "../concurrency/lockstep.js";
import { asyncMerging } from "../run/merging.js";
import { toAsyncRecipe } from "../sources/source.js";
import type { LockstepOptions } from "../types.js";
import { withSignalOf } from "./arguments.js";

export type AsyncSorted<F extends Form> = Sorted<F, LockstepOptions>;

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
  return withSignalOf(method, recipe, options);
}

export const mergeSorted = (args: unknown[]): Recipe => sorted("mergeSorted", args);
export const joinSorted = (args: unknown[]): Recipe => sorted("joinSorted", args);
