import type { Form } from "../../signatures/form.js";
import { chain, type Chaining, concat } from "./chain.js";
import { type AsyncCombinatorics, combinations, permutations } from "./combinatorics.js";
import { fromEach, type FromEach } from "./from-each.js";
import { from, type From } from "./from.js";
import { interleave, type Interleaving } from "./interleave.js";
import { type AsyncJoinBy, joinBy } from "./join-by.js";
import { merge, type Merging } from "./merge.js";
import { produce, type Produce } from "./produce.js";
import { product, type Product } from "./product.js";
import { range, type Ranging } from "./range.js";
import { type AsyncSorted, joinSorted, mergeSorted } from "./sorted.js";
import { type AsyncUnfolding, unfold } from "./unfold.js";
import { type AsyncZipKeyed, zip, type Zip, zipKeyed } from "./zip.js";

/** The static methods of `AsyncEnumerator`. */
export type Constructors<F extends Form> = From<F> &
  FromEach<F> &
  Ranging<F> &
  Produce<F> &
  AsyncUnfolding<F> &
  Chaining<F> &
  Interleaving<F> &
  Merging<F> &
  Product<F> &
  AsyncCombinatorics<F> &
  Zip<F> &
  AsyncZipKeyed<F> &
  AsyncSorted<F> &
  AsyncJoinBy<F>;

/**
 * Each takes the call's arguments, and gives a recipe, or else the call's own result.
 * @internal
 */
export const constructors = {
  from,
  fromEach,
  range,
  produce,
  unfold,
  chain,
  concat,
  interleave,
  merge,
  product,
  combinations,
  permutations,
  zip,
  zipKeyed,
  mergeSorted,
  joinSorted,
  joinBy,
};
