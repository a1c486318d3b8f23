import type { Recipe } from "../../core/recipe.js";
import { Chain } from "../../methods/chain.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { AsyncElementOf, AsyncSource, SignalOption } from "../types.js";
import { combining, type Promised } from "./arguments.js";

export interface Chaining<F extends Form> {
  /**
   * Reads the sources one after another.
   * @example
   * await AsyncEnumerator.chain([1], [2]).toArray(); // => [1, 2]
   */
  chain<S extends AsyncSource<unknown>[]>(...sources: S): Deferred<F, AsyncElementOf<S[number]>, undefined>;
  /**
   * Reads the sources one after another, until the signal aborts.
   * @example
   * await AsyncEnumerator.chain([1], { signal: new AbortController().signal }).toArray(); // => [1]
   */
  chain<S extends AsyncSource<unknown>[]>(
    ...args: [...sources: S, options: SignalOption]
  ): Deferred<F, AsyncElementOf<S[number]>, undefined>;
  /** @hidden */
  chain<S extends unknown[]>(...args: Promised<S>): Deferred<F, unknown, undefined>;
  /** @hidden */
  chain<S extends unknown[]>(...args: Promised<S>): Deferred<F, unknown, undefined>;

  /**
   * The standard's name for `chain`.
   * @example
   * await AsyncEnumerator.concat([1], [2]).toArray(); // => [1, 2]
   */
  concat: Chaining<F>["chain"];
}

const toChain = (sources: Recipe[]): Recipe => new Chain(sources);

export const chain = (args: unknown[]): Recipe => combining("chain", args, toChain);
export const concat = (args: unknown[]): Recipe => combining("concat", args, toChain);
