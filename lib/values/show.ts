import { Recipe } from "../core/recipe.js";
import { show } from "../core/show.js";

export function describePart(part: unknown, depth: number): string {
  if (!(part instanceof Recipe)) return show(part);
  return depth ? part.describe(depth - 1) : "...";
}
