import type { Recipe } from "../../core/recipe.js";
import type { JoinBy } from "../../enumerator/constructors/join-by.js";
import { joinByRecipe } from "../../methods/join-by.js";
import type { Form } from "../../signatures/form.js";
import { toAsyncRecipe } from "../sources/source.js";
import type { SignalOption } from "../types.js";
import { withSignalOf } from "./arguments.js";

export type AsyncJoinBy<F extends Form> = JoinBy<F, SignalOption>;

export function joinBy([sources, options]: unknown[]): Recipe {
  const recipe = joinByRecipe(toAsyncRecipe, sources, options, ["by", "signal"]);
  return withSignalOf("joinBy", recipe, options);
}
