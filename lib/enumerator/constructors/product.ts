import { toRecipe } from "../../core/source.js";
import { product as productOf } from "../../methods/product.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { NoSource, Source, SourceRow } from "../../signatures/source.js";
import type { ToEnumerator } from "./install.js";

export interface Product<F extends Form> {
  /**
   * Hands each combination to the block. The block must declare a parameter: a function without one is a source.
   * @example
   * const squares: string[] = [];
   * Enumerator.product("ab", [1], ([file, rank]) => squares.push(file + rank));
   * squares; // => ["a1", "b1"]
   */
  product<S extends Source<unknown>[], B extends (row: SourceRow<S>, index: number) => unknown>(
    ...args: [...sources: S, block: B & NoSource<B>]
  ): void;
  /**
   * Gives every combination of one element from each source; the last source varies fastest.
   * @example
   * Enumerator.product([1, 2], "ab").toArray(); // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
   * @group Making an enumerator
   */
  product<S extends Source<unknown>[]>(...sources: S): Deferred<F, SourceRow<S>, undefined>;
}

export function product(args: unknown[], toEnumerator: ToEnumerator): unknown {
  return productOf(toRecipe, args, toEnumerator);
}
