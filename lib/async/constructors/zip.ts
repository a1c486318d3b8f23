import type { Recipe } from "../../core/recipe.js";
import { ZIP_OPTIONS, zipRecipe } from "../../methods/zip-sources.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { ListOrMistake } from "../../signatures/mistakes.js";
import type { Padded } from "../../signatures/source.js";
import { withSignal } from "../sources/signal.js";
import { toAsyncRecipe } from "../sources/source.js";
import type { AsyncRow, AsyncSource, SignalOption } from "../types.js";

export interface Zip<F extends Form> {
  /**
   * Walks sources in lockstep until the shortest ends. In `"strict"` mode, unequal lengths are a TypeError.
   * @example
   * await AsyncEnumerator.zip([[1, 2, 3], "ab"]).toArray(); // => [[1, "a"], [2, "b"]]
   */
  zip<S extends readonly AsyncSource<unknown>[] | []>(
    sources: S,
    options?: SignalOption & { mode?: "shortest" | "strict" },
  ): Deferred<F, AsyncRow<S>, undefined>;
  /**
   * Walks sources in lockstep until the longest ends, filling in from `padding`, which has a value for each source.
   * @example
   * await AsyncEnumerator.zip([[1], ""], { mode: "longest", padding: [0, "-"] }).toArray(); // => [[1, "-"]]
   */
  zip<S extends readonly AsyncSource<unknown>[] | [], P extends Iterable<unknown> | [] = []>(
    sources: S,
    options: SignalOption & { mode: "shortest" | "strict" | "longest"; padding?: P },
  ): Deferred<F, Padded<AsyncRow<S>, P>, undefined>;
  /** @hidden */
  zip(filler: never, options: never): unknown;
  /** @hidden */
  zip<S extends readonly AsyncSource<unknown>[] | [], P extends Iterable<unknown> | [] = [], Given = never>(
    sources: ListOrMistake<Given, S>,
    options: SignalOption & { mode: "shortest" | "strict" | "longest"; padding?: P },
  ): Deferred<F, Padded<AsyncRow<S>, P>, undefined>;
}

export function zip([sources, options]: unknown[]): Recipe {
  const recipe = zipRecipe(toAsyncRecipe, sources, options, [...ZIP_OPTIONS, "signal"]);
  return withSignal("zip", recipe, (options as SignalOption | undefined)?.signal);
}
