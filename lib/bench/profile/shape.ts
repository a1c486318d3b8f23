import type { Recipe } from "../../core/recipe.js";
import { NO_FALLBACK } from "../../methods/rescue.js";
import { Input } from "../../methods/through.js";
import { MethodCall } from "../../run/method-call.js";

/** What recipes have, where they have it. */
type Link = Recipe & {
  name?: string;
  source?: Recipe;
  block?: unknown;
  make?: unknown;
  producer?: unknown;
  handler?: unknown;
};

/** How the user wrote a chain, as far as its recipe tells. */
export interface Shape {
  /** The same for all its runs. */
  key: string;
  /** The name and text of what its stages read. */
  name: string;
  text: string;
  /** Where that is a step which reads a chain of its own, as `mapConcurrent` is: that chain's recipe. */
  upstream: Recipe | undefined;
}

export const textOf = (code: unknown): string =>
  typeof code === "function" ? Function.prototype.toString.call(code) : "";

/** The recipe that the user wrote, without the alias that a run may put round it. */
export function unaliased(recipe: Recipe): Recipe {
  return recipe instanceof MethodCall && !recipe.name ? recipe.source : recipe;
}

/** Whether it is a source that a step has made for itself, whose reading is part of that step. */
export function isStepsOwn(recipe: Recipe): boolean {
  let link: Link = recipe;
  while (link instanceof MethodCall || link.lend) link = link.source!;
  return link instanceof Input || link === NO_FALLBACK;
}

export function shapeOf(recipe: Recipe): Shape {
  let key = "";
  let root: Omit<Shape, "key"> | undefined;
  for (let link: Link | undefined = recipe; link; link = link.parts && link.source) {
    const text = textOf(link.block ?? link.make ?? link.producer ?? link.handler);
    key += `${link.name ?? ""} ${text}\n`;
    if (root || link instanceof MethodCall) continue;
    if (link.name && link.parts && link.source) root = { name: link.name, text, upstream: link.source };
    else if (text || link.name) root = { name: "source", text: text || link.name!, upstream: undefined };
  }
  return { key, ...(root ?? { name: "source", text: "", upstream: undefined }) };
}
