import { fault } from "../core/check.js";
import { PUSHES, type Recipe } from "../core/recipe.js";

const MOST_DEPTH = 1000;

/** Records that a run of `outer` has a run of `inner` inside it, and refuses a depth that the stack may not take. */
export function nest(method: string, outer: Recipe, inner: Recipe, levels = 1): void {
  outer.flags |= inner.flags;
  outer.depth = Math.max(outer.depth, inner.depth + levels);
  // A callback producer takes twice the stack.
  const most = outer.flags & PUSHES ? MOST_DEPTH / 2 : MOST_DEPTH;
  if (outer.depth > most) {
    throw fault(
      RangeError,
      `${method}: enumerators are nested more than ${most} deep; collect one with toArray() first`,
    );
  }
}
