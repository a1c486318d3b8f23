import type { Form } from "../../signatures/form.js";
import { chain, type Chaining } from "./chain.js";
import { fromEach, type FromEach } from "./from-each.js";
import { from, type From } from "./from.js";
import { merge, type Merging } from "./merge.js";
import { produce, type Produce } from "./produce.js";
import { product, type Product } from "./product.js";
import { range, type Ranging } from "./range.js";
import { joinSorted, mergeSorted, type Sorted } from "./sorted.js";
import { zip, type Zip } from "./zip.js";

/** The static methods of `AsyncEnumerator`. */
export type Constructors<F extends Form> = From<F> &
  FromEach<F> &
  Ranging<F> &
  Produce<F> &
  Chaining<F> &
  Merging<F> &
  Product<F> &
  Zip<F> &
  Sorted<F>;

/**
 * Each takes the call's arguments, and gives a recipe, or else the call's own result.
 * @internal
 */
export const constructors = { from, fromEach, range, produce, chain, merge, product, zip, mergeSorted, joinSorted };
