import { type Callback, defineMethod } from "../../core/check.js";
import { Recipe } from "../../core/recipe.js";

type Made = { forEach(block: Callback): unknown };

export type ToEnumerator = (recipe: Recipe) => Made;

/** Gives an enumerator class its static methods. Each takes the call's arguments, and gives a recipe or its own result. */
export function installConstructors(
  Class: new (recipe: Recipe) => Made,
  constructors: Record<string, (args: unknown[], toEnumerator: ToEnumerator) => unknown>,
): void {
  const toEnumerator: ToEnumerator = (recipe) => new Class(recipe);
  for (const [name, construct] of Object.entries(constructors)) {
    defineMethod(Class, name, (...args: unknown[]) => {
      const made = construct(args, toEnumerator);
      return made instanceof Recipe ? toEnumerator(made) : made;
    });
  }
}
