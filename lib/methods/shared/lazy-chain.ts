import type { Recipe } from "../../core/recipe.js";
import type { Owner } from "../../run/install.js";
import { DERIVE, type Receiver } from "../../run/method-call.js";

// For the methods that give a Lazy, whether or not their receiver is one.

export function lazyOver(recipe: Recipe, receiver: Receiver, { toLazy }: Owner): unknown {
  return toLazy ? toLazy(recipe) : receiver[DERIVE](recipe);
}

export function eagerOver(recipe: Recipe, receiver: Receiver, { toLazy }: Owner): unknown {
  const derived = receiver[DERIVE](recipe);
  return toLazy ? derived : (derived as unknown as { eager(): unknown }).eager();
}
