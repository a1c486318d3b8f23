import { PassOn } from "../run/endings.js";
import { sameSize, visitingMethod } from "../run/method.js";
import type { Deferred, Form, Value } from "../signatures/form.js";

export const eachEntry = visitingMethod({ stage: PassOn, size: sameSize });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Hands each element to the block, and returns the receiver.
     * @example
     * const seen: number[] = [];
     * Enumerator.from([1, 2]).eachEntry((n) => seen.push(n));
     * seen; // => [1, 2]
     * @group Visiting
     */
    eachEntry(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, this>;
    /**
     * Gives an enumerator of the elements, in which several values yielded at once are one array.
     * @example
     * Enumerator.from("a").withIndex().eachEntry().nextValues(); // => [["a", 0]]
     */
    eachEntry(...forwarded: A): Deferred<F, T>;
  }
}
