import { RECIPE } from "../core/recipe.js";
import { tagOf } from "../core/show.js";
import type { MethodMaker } from "../run/install.js";
import type { Form } from "../signatures/form.js";

/** How many steps of a chain a description shows. */
const SHOWN_STEPS = 16;

export const describe: MethodMaker = () =>
  function () {
    return `#<${tagOf(this)}: ${this[RECIPE].describe(SHOWN_STEPS)}>`;
  };

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Shows the source and the chain, without iterating. `console.log` shows the same.
     * @example
     * String(Enumerator.from([1, 2]).lazy().take(1)); // => "#<Lazy: [1, 2]:lazy:take(1)>"
     * @group Stepping
     */
    toString(): string;
  }
}
