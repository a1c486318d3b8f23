import type { Recipe } from "../../core/recipe.js";
import { Unfold } from "../../methods/unfold.js";
import type { Answer, Deferred, Form, Settled } from "../../signatures/form.js";
import type { SizeOption } from "../../signatures/source.js";
import { withSize } from "../producer.js";

export interface Unfolding<F extends Form, Options = SizeOption> {
  /**
   * Makes elements from a state, starting with `seed`. The block gives `[value, nextState]`, or `undefined` to end. It
   * holds one state.
   * @example
   * Enumerator.unfold(472, (n) => (n > 0 ? [n % 10, Math.floor(n / 10)] : undefined)).toArray(); // => [2, 7, 4]
   * @group Making an enumerator
   */
  unfold<State, T>(
    seed: Answer<F, State>,
    block: (state: State) => Answer<F, readonly [value: T, next: Answer<F, State>] | undefined>,
    options?: Options,
  ): Deferred<F, Settled<F, T>, undefined>;
}

export function unfold([seed, block, options]: unknown[]): Recipe {
  return withSize("unfold", new Unfold(seed, block), options);
}
