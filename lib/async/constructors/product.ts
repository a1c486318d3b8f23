import type { Callback } from "../../core/check.js";
import type { Recipe } from "../../core/recipe.js";
import { product as productOf } from "../../methods/product.js";
import { isBlockAmongSources } from "../../run/dispatch.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { NoSource } from "../../signatures/source.js";
import { withSignal } from "../sources/signal.js";
import { toAsyncRecipe } from "../sources/source.js";
import type { AsyncRow, AsyncSource, SignalOption } from "../types.js";
import { takeSignal } from "./arguments.js";

type RowBlock<S> = (row: AsyncRow<S>, index: number) => unknown;

export interface Product<F extends Form> {
  /**
   * Hands each combination to the block. The block must declare a parameter: a function without one is a source.
   * @example
   * const squares: string[] = [];
   * await AsyncEnumerator.product("ab", [1], async ([file, rank]) => squares.push(file + rank));
   * squares; // => ["a1", "b1"]
   */
  product<S extends AsyncSource<unknown>[], B extends RowBlock<S>>(
    ...args: [...sources: S, block: B & NoSource<B>]
  ): Promise<void>;
  /**
   * Hands each combination to the block, until the signal aborts.
   * @example
   * await AsyncEnumerator.product([1], { signal: AbortSignal.abort(new RangeError()) }, (row) => row); // throws RangeError
   */
  product<S extends AsyncSource<unknown>[], B extends RowBlock<S>>(
    ...args: [...sources: S, options: SignalOption, block: B & NoSource<B>]
  ): Promise<void>;
  /**
   * Gives every combination of one element from each source; the last source varies fastest.
   * @example
   * await AsyncEnumerator.product([1], "ab").toArray(); // => [[1, "a"], [1, "b"]]
   */
  product<S extends AsyncSource<unknown>[]>(...sources: S): Deferred<F, AsyncRow<S>, undefined>;
  /**
   * Gives every combination of one element from each source, until the signal aborts.
   * @example
   * await AsyncEnumerator.product([1], { signal: new AbortController().signal }).toArray(); // => [[1]]
   */
  product<S extends AsyncSource<unknown>[]>(
    ...args: [...sources: S, options: SignalOption]
  ): Deferred<F, AsyncRow<S>, undefined>;
}

export function product(
  args: unknown[],
  toEnumerator: (recipe: Recipe) => { forEach(block: Callback): unknown },
): unknown {
  const last = args.at(-1);
  const hasBlock = typeof last === "function" && isBlockAmongSources(last as Callback, 1);
  const rows = (): unknown => {
    const signal = takeSignal("product", args, hasBlock ? -2 : -1);
    return productOf(toAsyncRecipe, args, (recipe) => toEnumerator(withSignal("product", recipe, signal)));
  };
  return hasBlock ? new Promise((resolve) => resolve(rows())) : rows();
}
