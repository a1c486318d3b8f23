import { checkOptions } from "../../core/check.js";
import type { Recipe } from "../../core/recipe.js";
import { isPlainObject } from "../../core/show.js";
import { hasMethod, withOptions } from "../../core/source.js";
import type { PromisedSources } from "../../signatures/mistakes.js";
import { withSignal } from "../sources/signal.js";
import { isAsyncSource, toAsyncRecipe } from "../sources/source.js";
import type { AsyncSource, SignalOption } from "../types.js";

/** `chain` and `merge` each have it twice, which makes four overloads (see mistakes.ts). */
export type Promised<S extends unknown[]> = PromisedSources<
  S,
  AsyncSource<unknown>,
  [...sources: AsyncSource<unknown>[], options: SignalOption]
>;

/** Applies the `signal` of options whose keys have been checked. */
export function withSignalOf(method: string, recipe: Recipe, options: unknown): Recipe {
  return withSignal(method, recipe, (options as SignalOption | undefined)?.signal);
}

export function applyOptions(method: string, recipe: Recipe, options: unknown, known = ["size", "signal"]): Recipe {
  return withSignalOf(method, withOptions(method, recipe, options, known), options);
}

/** Removes the argument at this index, counted from the end, if it is `{ signal }` and not a source. Gives the signal. */
export function takeSignal(method: string, args: unknown[], at = -1): unknown {
  const last = args.at(at);
  const isSource = isAsyncSource(last) || hasMethod(last, Symbol.iterator) || hasMethod(last, "next");
  return isPlainObject(last) && !isSource ? checkOptions(method, args.splice(at, 1)[0], ["signal"]).signal : undefined;
}

/** For a constructor that takes any number of sources, and then perhaps `{ signal }`. */
export function combining(method: string, args: unknown[], combine: (sources: Recipe[]) => Recipe): Recipe {
  const signal = takeSignal(method, args);
  return withSignal(method, combine(args.map((source) => toAsyncRecipe(method, source))), signal);
}
