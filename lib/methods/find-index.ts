import { valueMethod } from "../run/method.js";
import type { AfterElement, Deferred, Form, NoOptions, Value } from "../signatures/form.js";
import type { Hint, OrBlock } from "../signatures/mistakes.js";
import { equalTo } from "../values/patterns.js";
import { seekingMatch } from "./shared/seek.js";
import { valueOrBlock } from "./shared/value-or-block.js";

export const findIndex = valueMethod({
  block: "later",
  ...valueOrBlock(equalTo),
  wire: seekingMatch((place) => place),
  sizeless: true,
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives the place of the first element for which the block is truthy, or -1.
     * @example
     * Enumerator.from([5, 7]).findIndex((n) => n > 6); // => 1
     * @group Searching
     */
    findIndex(...args: [...options: O, block: (value: T, index: number) => unknown]): Value<F, number>;
    /**
     * Gives the place of the first element equal to the value, or -1.
     * @example
     * Enumerator.from([5, 7]).findIndex(9); // => -1
     */
    findIndex(value: T, ...options: AfterElement<F, O>): Value<F, number>;
    /**
     * Gives an enumerator that takes the block of `findIndex` later.
     * @example
     * Enumerator.from(["a", "b"]).findIndex().each((letter) => letter === "b"); // => 1
     */
    findIndex(...options: NoOptions<O>): Deferred<F, T, number>;
    /** @hidden */
    findIndex(filler: never, ...options: AfterElement<F, O>): unknown;
    /** @hidden */
    findIndex<Unset = never>(
      ...args: Hint<Unset, O, [value: T | OrBlock<Unset, T>, ...options: NoOptions<O>]>
    ): Hint<Unset, Deferred<F, T, number>, Value<F, number>>;
  }
}
