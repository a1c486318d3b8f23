import type { Recipe } from "../../core/recipe.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { Emit, SizeOption } from "../../signatures/source.js";
import { Coroutine } from "../sources/coroutine.js";
import type { SignalOption } from "../types.js";
import { applyOptions } from "./arguments.js";

export interface FromEach<F extends Form> {
  /**
   * Makes an async enumerator from a function that calls back. It is suspended at each `await emit(value)` until the
   * consumer asks again, and that resolves to what was fed. Emits that are not awaited are queued, up to `maxBuffer`.
   * @example
   * const e = AsyncEnumerator.fromEach<number>(async (emit) => {
   *   for (let n = 1; ; n++) await emit(n);
   * });
   * await e.first(2); // => [1, 2]
   * @group Async
   */
  fromEach<T, R = unknown>(
    producer: (emit: Emit<T, Promise<unknown>>, ...args: never[]) => R,
    options?: SizeOption & SignalOption,
  ): Deferred<F, T, Awaited<R>>;
}

export function fromEach([producer, options]: unknown[]): Recipe {
  return applyOptions("fromEach", new Coroutine(producer), options);
}
