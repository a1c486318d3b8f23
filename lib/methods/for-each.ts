import { Visit } from "../run/endings.js";
import { valueMethod } from "../run/method.js";
import type { Form, Value } from "../signatures/form.js";

export const forEach = valueMethod({ block: "required", stage: Visit });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Hands each element to the block, and returns nothing.
     * @example
     * const seen: string[] = [];
     * Enumerator.from("ab").forEach((letter, i) => seen.push(letter + i));
     * seen; // => ["a0", "b1"]
     * @group Visiting
     */
    forEach(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, void>;
  }
}
