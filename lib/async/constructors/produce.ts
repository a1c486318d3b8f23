import type { Recipe } from "../../core/recipe.js";
import { Invocation } from "../../core/source.js";
import { resultOfStop } from "../../core/stop.js";
import { produceArguments } from "../../enumerator/producer.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { SizeOption } from "../../signatures/source.js";
import { toAsyncRecipe } from "../sources/source.js";
import type { SignalOption } from "../types.js";
import { applyOptions } from "./arguments.js";

export interface Produce<F extends Form> {
  /**
   * Makes each value from the one before, starting with `initial`, until the block throws `StopIteration`.
   * @example
   * await AsyncEnumerator.produce(1, async (n) => n * 2).first(3); // => [1, 2, 4]
   */
  produce<T>(
    initial: T | PromiseLike<T>,
    block: (previous: T) => T | PromiseLike<T>,
    options?: SizeOption & SignalOption,
  ): Deferred<F, T>;
  /**
   * Makes each value from the one before; the first call gets `undefined`.
   * @example
   * await AsyncEnumerator.produce<number>(async (n = 0) => n + 5).first(2); // => [5, 10]
   */
  produce<T>(
    block: (previous: T | undefined) => T | PromiseLike<T>,
    options?: SizeOption & SignalOption,
  ): Deferred<F, T>;
}

export function produce(args: unknown[]): Recipe {
  const [initial, block, options] = produceArguments(args);
  async function* produce(): AsyncGenerator<unknown, unknown> {
    try {
      for (let value = await (initial.length ? initial[0] : block(undefined)); ; value = await block(value))
        yield value;
    } catch (error) {
      return resultOfStop(error);
    }
  }
  return applyOptions("produce", new Invocation(toAsyncRecipe, produce), options);
}
