import type { Recipe } from "../../core/recipe.js";
import type { Combinatorics } from "../../enumerator/constructors/combinatorics.js";
import { arrangements } from "../../methods/combinatorics.js";
import type { Form } from "../../signatures/form.js";
import { withSignal } from "../sources/signal.js";
import { toAsyncRecipe } from "../sources/source.js";
import type { SignalOption } from "../types.js";
import { takeSignal } from "./arguments.js";

export type AsyncCombinatorics<F extends Form> = Combinatorics<F, [options?: SignalOption]>;

function arranging(method: "combinations" | "permutations", args: unknown[]): Recipe {
  const signal = takeSignal(method, args);
  return withSignal(method, arrangements(method, toAsyncRecipe, args), signal);
}

export const combinations = (args: unknown[]): Recipe => arranging("combinations", args);
export const permutations = (args: unknown[]): Recipe => arranging("permutations", args);
