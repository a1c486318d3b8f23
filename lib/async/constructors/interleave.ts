import type { Recipe } from "../../core/recipe.js";
import { Interleave } from "../../methods/interleave.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { AsyncElementOf, AsyncSource, SignalOption } from "../types.js";
import { combining } from "./arguments.js";

export interface Interleaving<F extends Form> {
  /**
   * Gives one element from each source in turn, where `merge` gives them as they arrive.
   * @example
   * await AsyncEnumerator.interleave([1, 2, 3], "a").toArray(); // => [1, "a", 2, 3]
   */
  interleave<S extends AsyncSource<unknown>[]>(...sources: S): Deferred<F, AsyncElementOf<S[number]>, undefined>;
  /**
   * Gives one element from each source in turn, until the signal aborts.
   * @example
   * await AsyncEnumerator.interleave([1], { signal: new AbortController().signal }).toArray(); // => [1]
   */
  interleave<S extends AsyncSource<unknown>[]>(
    ...args: [...sources: S, options: SignalOption]
  ): Deferred<F, AsyncElementOf<S[number]>, undefined>;
}

export function interleave(args: unknown[]): Recipe {
  return combining("interleave", args, (sources) => new Interleave(sources));
}
