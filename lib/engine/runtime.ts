import type { Position } from "../core/position.js";
import type { Closable } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import type { ToRecipe } from "../core/source.js";
import type { Work } from "../operators/operator.js";
import type { MethodCall } from "./method-call.js";

export interface Filling extends Position {
  /** Reads one more value into the buffer, or ends the run. The async kind gives a promise of having done so. */
  fill(): unknown;
}

/** What differs between the sync and the async methods. */
export interface Runtime {
  /** Its results are promises, so a method that gives a value rejects rather than throws. */
  readonly awaits: boolean;
  readonly toRecipe: ToRecipe;
  /** Runs a call to its end, with `ending` after its own stages, and gives the result or a promise of it. */
  run(call: MethodCall, ending?: Work): unknown;
  readonly Position: new (recipe: Recipe, isPass?: boolean) => Filling;
  /** `reason` is that of the abort, if one is the cause. */
  readonly closeAll: (closables: readonly Closable[], reason?: unknown) => unknown;
}

/** Reports a bad argument to a method that gives a value. */
export function fail(runtime: Runtime, error: unknown): Promise<never> {
  if (!runtime.awaits) throw error;
  return Promise.reject(error);
}
