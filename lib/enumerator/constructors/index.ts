import type { Form } from "../../signatures/form.js";
import { chain, type Chaining, concat } from "./chain.js";
import { combinations, type Combinatorics, permutations } from "./combinatorics.js";
import { fromEach, type FromEach } from "./from-each.js";
import { interleave, type Interleaving } from "./interleave.js";
import { joinBy, type JoinBy } from "./join-by.js";
import { produce, type Produce } from "./produce.js";
import { product, type Product } from "./product.js";
import { range, type Ranging } from "./range.js";
import { joinSorted, mergeSorted, type Sorted } from "./sorted.js";
import { unfold, type Unfolding } from "./unfold.js";
import { zipKeyed, type ZipKeyed } from "./zip-keyed.js";
import { zip, type Zip } from "./zip.js";

/** The static methods of `Enumerator`, beside `from`. */
export type Constructors<F extends Form> = FromEach<F> &
  Ranging<F> &
  Produce<F> &
  Unfolding<F> &
  Chaining<F> &
  Interleaving<F> &
  Product<F> &
  Combinatorics<F> &
  Zip<F> &
  ZipKeyed<F> &
  Sorted<F> &
  JoinBy<F>;

/** @internal */
export const constructors = {
  fromEach,
  range,
  produce,
  unfold,
  chain,
  concat,
  interleave,
  product,
  combinations,
  permutations,
  zip,
  zipKeyed,
  mergeSorted,
  joinSorted,
  joinBy,
};
