import type { Recipe } from "../../core/recipe.js";
import type { Form } from "../../signatures/form.js";
import { batch, type Batch } from "./batch.js";
import { flatMapConcurrent, type FlatMapConcurrent } from "./flat-map-concurrent.js";
import { mapConcurrent, type MapConcurrent, mapUnordered } from "./map-concurrent.js";
import { prefetch, type Prefetch } from "./prefetch.js";
import { throttle, type Throttle } from "./throttle.js";
import { timeout, type Timeout } from "./timeout.js";

/** The methods that only an `AsyncLazy` has. */
export type ScheduledMethods<T, R, F extends Form> = MapConcurrent<T, R, F> &
  FlatMapConcurrent<T, R, F> &
  Batch<T, R, F> &
  Prefetch<T, R, F> &
  Throttle<T, R, F> &
  Timeout<T, R, F>;

/** Each takes the receiver's recipe and the call's arguments. */
export const scheduledMethods: Record<string, (source: Recipe, ...args: unknown[]) => Recipe> = {
  mapConcurrent,
  mapUnordered,
  flatMapConcurrent,
  batch,
  prefetch,
  throttle,
  timeout,
};
