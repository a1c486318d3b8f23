import type { Recipe } from "../../core/recipe.js";
import { isPlainObject } from "../../core/show.js";
import { checkNoSurplus } from "../../run/checks.js";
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

type Schedule = (source: Recipe, ...args: unknown[]) => Recipe;

/** Refuses arguments after the method's own. One that `isLenient` has always ignored them, and refuses only options. */
function taking(name: string, schedule: Schedule, parameters: string[], isLenient = false): Schedule {
  const expected = `only (${parameters.join(", ")})`;
  return (source, ...args) => {
    if (!isLenient || args.slice(parameters.length).some(isPlainObject))
      checkNoSurplus(name, expected, args, parameters.length);
    return schedule(source, ...args);
  };
}

const POOLED = ["limit or { limit, ahead, drain }", "block"];

/** Each takes the receiver's recipe and the call's arguments. */
export const scheduledMethods: Record<string, Schedule> = {
  mapConcurrent: taking("mapConcurrent", mapConcurrent, POOLED, true),
  mapUnordered: taking("mapUnordered", mapUnordered, POOLED, true),
  flatMapConcurrent: taking("flatMapConcurrent", flatMapConcurrent, POOLED),
  batch: taking("batch", batch, ["width", "maxWaitMs"], true),
  prefetch: taking("prefetch", prefetch, ["count"]),
  throttle: taking("throttle", throttle, ["count", "perMs"]),
  timeout: taking("timeout", timeout, ["ms"]),
};
