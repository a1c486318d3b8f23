import type { Position } from "../core/position.js";
import type { Closable } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import type { ToRecipe } from "../core/source.js";
import type { Method } from "./method.js";
import type { MethodCall, Receiver } from "./method-call.js";
import type { StageClass } from "./stage.js";
import type { Upstream } from "./upstream.js";

export type MethodFunction = (this: Receiver, ...args: unknown[]) => unknown;

export interface Filling extends Position {
  /** Reads one more value into the buffer, or ends the run. The async kind gives a promise of having done so. */
  fill(): unknown;
}

/** What differs between the sync and the async methods. */
export interface Runtime {
  /** Its results are promises. */
  readonly awaits: boolean;
  /** If so, makes a call that gives a promise reject rather than throw. */
  guard(plain: MethodFunction, method: Method, isLazy: boolean): MethodFunction;
  readonly toRecipe: ToRecipe;
  /** Runs a call to its end, with a stage of the class `Ending` after its own, and gives the result or a promise of it. */
  run(call: MethodCall, Ending?: StageClass<number>): unknown;
  /** Makes a pass inside another run, whose `scope` it shares. */
  upstream(recipe: Recipe, scope: object | undefined): Upstream;
  /** Whether a signal that the recipe was given has aborted. */
  isAborted(recipe: Recipe): boolean;
  readonly Position: new (recipe: Recipe, isPass?: boolean) => Filling;
  /** `reason` is that of the abort, if one is the cause. */
  readonly closeAll: (closables: readonly Closable[], reason?: unknown) => unknown;
}
