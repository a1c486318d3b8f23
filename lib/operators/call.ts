import type { Callback } from "../core/check.js";
import type { Recipe } from "../core/recipe.js";

/** One call of a method, with its arguments checked. */
export interface Call {
  readonly name: string;
  /** The recipe of the receiver. */
  readonly source: Recipe;
  /** The method's own arguments, without the block. */
  args: unknown[];
  block: Callback | undefined;
  /** The index that its block gets with the first value, if that is not 0. */
  firstIndex?: number;
  /** What a `visits` method returns, boxed; unset where the source's result passes through. */
  readonly returns?: [unknown] | undefined;
}
