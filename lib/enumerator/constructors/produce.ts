import type { Deferred, Form } from "../../signatures/form.js";
import type { SizeOption } from "../../signatures/source.js";

export interface Produce<F extends Form> {
  /**
   * Makes each value from the one before, starting with `initial`, until the block throws `StopIteration`.
   * @example
   * Enumerator.produce(1, (n) => n * 2).first(4); // => [1, 2, 4, 8]
   * @group Making an enumerator
   */
  produce<T>(initial: T, block: (previous: T) => T, options?: SizeOption): Deferred<F, T>;
  /**
   * Makes each value from the one before; the first call gets `undefined`.
   * @example
   * Enumerator.produce<number>((n = 0) => n + 5).first(2); // => [5, 10]
   */
  produce<T>(block: (previous: T | undefined) => T, options?: SizeOption): Deferred<F, T>;
}

export { produceRecipe as produce } from "../producer.js";
