import type { Recipe } from "../../core/recipe.js";
import type { Deferred, Form } from "../../signatures/form.js";
import { MergeReader } from "../concurrency/merge-reader.js";
import { Scheduled } from "../concurrency/scheduled.js";
import type { AsyncElementOf, AsyncSource, SignalOption } from "../types.js";
import { combining, type Promised } from "./arguments.js";

export interface Merging<F extends Form> {
  /**
   * Gives the values of all the sources as they arrive. It holds one value for each source at most.
   * @example
   * (await AsyncEnumerator.merge([1, 2], [3]).toArray()).sort(); // => [1, 2, 3]
   * @group Async
   */
  merge<S extends AsyncSource<unknown>[]>(...sources: S): Deferred<F, AsyncElementOf<S[number]>, undefined>;
  /**
   * Gives the values of all the sources as they arrive, until the signal aborts.
   * @example
   * await AsyncEnumerator.merge([1], { signal: new AbortController().signal }).toArray(); // => [1]
   */
  merge<S extends AsyncSource<unknown>[]>(
    ...args: [...sources: S, options: SignalOption]
  ): Deferred<F, AsyncElementOf<S[number]>, undefined>;
  /** @hidden */
  merge<S extends unknown[]>(...args: Promised<S>): Deferred<F, unknown, undefined>;
  /** @hidden */
  merge<S extends unknown[]>(...args: Promised<S>): Deferred<F, unknown, undefined>;
}

export function merge(args: unknown[]): Recipe {
  return combining(
    "merge",
    args,
    (sources) => new Scheduled("merge", sources, (open) => new MergeReader(sources, open), true),
  );
}
