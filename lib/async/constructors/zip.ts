import type { Recipe } from "../../core/recipe.js";
import type { ZipKeyed } from "../../enumerator/constructors/zip-keyed.js";
import { zipKeyedRecipe } from "../../methods/zip-keyed.js";
import { ZIP_OPTIONS, zipRecipe } from "../../methods/zip-sources.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { ListOrMistake } from "../../signatures/mistakes.js";
import type { Padded } from "../../signatures/source.js";
import { inRounds, isConcurrent, LOCKSTEP_OPTIONS } from "../concurrency/lockstep.js";
import { toAsyncRecipe } from "../sources/source.js";
import type { AsyncRow, AsyncSource, LockstepOptions } from "../types.js";
import { withSignalOf } from "./arguments.js";

export interface Zip<F extends Form> {
  /**
   * Walks sources in lockstep until the shortest ends. In `"strict"` mode, unequal lengths are a TypeError. With
   * `concurrent`, it asks all the sources for a row's values at once.
   * @example
   * await AsyncEnumerator.zip([[1, 2, 3], "ab"]).toArray(); // => [[1, "a"], [2, "b"]]
   */
  zip<S extends readonly AsyncSource<unknown>[] | []>(
    sources: S,
    options?: LockstepOptions & { mode?: "shortest" | "strict" },
  ): Deferred<F, AsyncRow<S>, undefined>;
  /**
   * Walks sources in lockstep until the longest ends, filling in from `padding`, which has a value for each source.
   * @example
   * await AsyncEnumerator.zip([[1], ""], { mode: "longest", padding: [0, "-"] }).toArray(); // => [[1, "-"]]
   */
  zip<S extends readonly AsyncSource<unknown>[] | [], P extends Iterable<unknown> | [] = []>(
    sources: S,
    options: LockstepOptions & { mode: "shortest" | "strict" | "longest"; padding?: P },
  ): Deferred<F, Padded<AsyncRow<S>, P>, undefined>;
  /** @hidden */
  zip(filler: never, options: never): unknown;
  /** @hidden */
  zip<S extends readonly AsyncSource<unknown>[] | [], P extends Iterable<unknown> | [] = [], Given = never>(
    sources: ListOrMistake<Given, S>,
    options: LockstepOptions & { mode: "shortest" | "strict" | "longest"; padding?: P },
  ): Deferred<F, Padded<AsyncRow<S>, P>, undefined>;
}

export type AsyncZipKeyed<F extends Form> = ZipKeyed<F, LockstepOptions>;

function zipping(method: string, makeRecipe: typeof zipRecipe, [sources, options]: unknown[]): Recipe {
  const known = [...ZIP_OPTIONS, ...LOCKSTEP_OPTIONS];
  const recipe = makeRecipe(
    toAsyncRecipe,
    sources,
    options,
    known,
    isConcurrent(method, options) ? inRounds : undefined,
  );
  return withSignalOf(method, recipe, options);
}

export const zip = (args: unknown[]): Recipe => zipping("zip", zipRecipe, args);
export const zipKeyed = (args: unknown[]): Recipe => zipping("zipKeyed", zipKeyedRecipe, args);
