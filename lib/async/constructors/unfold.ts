import type { Recipe } from "../../core/recipe.js";
import type { Unfolding } from "../../enumerator/constructors/unfold.js";
import { Unfold } from "../../methods/unfold.js";
import type { Form } from "../../signatures/form.js";
import type { SizeOption } from "../../signatures/source.js";
import type { SignalOption } from "../types.js";
import { applyOptions } from "./arguments.js";

export type AsyncUnfolding<F extends Form> = Unfolding<F, SizeOption & SignalOption>;

export function unfold([seed, block, options]: unknown[]): Recipe {
  return applyOptions("unfold", new Unfold(seed, block), options);
}
