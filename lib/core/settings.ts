import { fault } from "./check.js";
import { type Recipe, sizeOf } from "./recipe.js";

export const settings = { maxBuffer: 50_000_000 };

export function tooMany(method: string, limit: number, cure: string): RangeError {
  return fault(RangeError, `${method}: cannot hold more than ${limit} elements; ${cure}`);
}

/** Refuses to hold one more of a recipe's values beyond `maxBuffer`, unless the recipe is known to end. */
export function checkRoom(method: string, held: number, recipe: Recipe, cure = "read less ahead"): void {
  if (held < settings.maxBuffer) return;
  const size = sizeOf(recipe)!;
  if (!(held <= size && size < Infinity)) throw tooMany(method, settings.maxBuffer, `${cure}, or raise maxBuffer`);
}
