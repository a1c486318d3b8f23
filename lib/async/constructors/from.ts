import type { Recipe } from "../../core/recipe.js";
import { ownRecipe } from "../../run/method-call.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { SourceOrMistake } from "../../signatures/mistakes.js";
import type { Iterates, OrMaker, SourceOptions } from "../../signatures/source.js";
import { toAsyncRecipe } from "../sources/source.js";
import type { AsyncElementOf, AsyncIterates, AsyncSource, SignalOption } from "../types.js";
import { applyOptions } from "./arguments.js";

type Options = SourceOptions & SignalOption;

export interface From<F extends Form> {
  /**
   * Makes an async enumerator from an async iterable, a Node or web stream, or an async generator function.
   * @example
   * await AsyncEnumerator.from(async function* () { yield 1; }, { signal: AbortSignal.timeout(5000) }).toArray(); // => [1]
   * @group Async
   */
  from<T, R>(this: void, source: OrMaker<AsyncIterates<T, R>>, options?: Options): Deferred<F, T, R>;
  /**
   * Makes an async enumerator from a sync iterable, whose promises it awaits.
   * @example
   * await AsyncEnumerator.from([Promise.resolve(1), 2]).toArray(); // => [1, 2]
   */
  from<T, R>(this: void, source: OrMaker<Iterates<T, R>>, options?: Options): Deferred<F, Awaited<T>, R>;
  /**
   * Makes an async enumerator from a bare iterator, or from any other source.
   * @example
   * await AsyncEnumerator.from({ next: async () => ({ done: false as const, value: 7 }) }).first(); // => 7
   */
  from<S extends AsyncSource<unknown>>(this: void, source: S, options?: Options): Deferred<F, AsyncElementOf<S>>;
  /** @hidden */
  from<T, R, S = never>(
    this: void,
    source: SourceOrMistake<S, AsyncSource<unknown>, AsyncSource<T, R>>,
    options?: Options,
  ): Deferred<F, T, R>;
}

export function from([source, options]: unknown[]): Recipe {
  return applyOptions("from", ownRecipe(toAsyncRecipe, source), options, ["size", "once", "signal"]);
}
