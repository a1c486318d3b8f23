import { RECIPE } from "../core/recipe.js";
import { refuseSurplus } from "../run/checks.js";
import type { MethodMaker } from "../run/install.js";
import { alias } from "../run/method-call.js";
import type { Form, LazyOf } from "../signatures/form.js";

export const lazy: MethodMaker = ({ toLazy }) =>
  function (...args) {
    if (args.length) refuseSurplus("lazy", "no arguments", args, 0);
    return toLazy ? toLazy(alias(this[RECIPE], "lazy")) : this;
  };

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives a Lazy, on which `map`, `select` and their kin are deferred and run element by element.
     * @example
     * Enumerator.range(1).lazy().select((n) => n % 7 === 0).first(2); // => [7, 14]
     * @group Lazy
     */
    lazy(...forwarded: A): LazyOf<F, T>;
  }
}
