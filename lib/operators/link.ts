import type { Callback } from "../core/check.js";
import type { Recipe, RECIPE } from "../core/recipe.js";

// Symbols, since users hold the objects that have them.
export const SOURCE = Symbol();
export const TRAIL = Symbol();
export const BEFORE = Symbol();
export const BLOCK = Symbol();

/**
 * An enumerator, which may be a link: a Lazy that is itself a step, such as `map` or `select`, in a chain over an array.
 * No call is made for a link unless its recipe is asked for, since a generated loop can read the blocks off the links.
 */
export interface Link {
  readonly [RECIPE]: Recipe;
  /** The array of a link, and the recipe of any other Lazy. */
  [SOURCE]?: Recipe;
  /** Which methods lead to it: a 1 for `lazy()`, and then a digit for each. */
  [TRAIL]?: number;
  /** The receiver and the block of the last of them. */
  [BEFORE]?: Link;
  [BLOCK]?: Callback;
}
