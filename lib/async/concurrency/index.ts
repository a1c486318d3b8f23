import type { Recipe } from "../../core/recipe.js";
import type { Form } from "../../signatures/form.js";
import { batch, type Batch } from "./batch.js";
import { mapConcurrent, type MapConcurrent, mapUnordered } from "./map-concurrent.js";

/** The methods that only an `AsyncLazy` has. */
export type ScheduledMethods<T, R, F extends Form> = MapConcurrent<T, R, F> & Batch<T, R, F>;

/** Each takes the receiver's recipe and the call's arguments. */
export const scheduledMethods: Record<string, (source: Recipe, ...args: unknown[]) => Recipe> = {
  mapConcurrent,
  mapUnordered,
  batch,
};
