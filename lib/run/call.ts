import type { Callback } from "../core/check.js";
import type { Recipe } from "../core/recipe.js";
import { ArraySource } from "../core/source.js";

/** One call of a method. `Setting` is what the method's `prepare` made of the arguments. */
export interface Call<Setting = unknown> {
  readonly name: string;
  /** The recipe of the receiver. */
  readonly source: Recipe;
  /** The method's own arguments, without the block. */
  args: unknown[];
  block: Callback | undefined;
  readonly setting: Setting;
  /** The index that its block gets with the first value. */
  firstIndex: number;
  /** How many values will probably leave its stages, or reach those of a value method; 0 if that is not known. */
  readonly likelyLength: number;
  /** What a visiting method returns, boxed; unset where the source's result passes through. */
  readonly returns?: [unknown] | undefined;
}

/** A call for stages that belong to no method, such as those of the static `zip`. */
export function bareCall(name: string, source: Recipe, block?: Callback): Call {
  return { name, source, args: [], block, setting: undefined, firstIndex: 0, likelyLength: 0 };
}

/** Whether it is an array and no more. */
export function isBareArray(source: Recipe): source is ArraySource {
  return source instanceof ArraySource && source.declaredSize === undefined;
}
