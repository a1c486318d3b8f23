import { SKIP } from "../core/reader.js";
import { valueMethod } from "../run/method.js";
import type { AfterElement, Form, Value } from "../signatures/form.js";
import { equalTo } from "../values/patterns.js";
import { seekingMatch } from "./shared/seek.js";
import { valueOrBlock } from "./shared/value-or-block.js";

export const include = valueMethod({
  ...valueOrBlock(equalTo),
  least: 1,
  wire: seekingMatch((place) => place >= 0),
  // Only arrays and Dates are equal in a way that `includes` does not know.
  onArray: (items, { args }) => (typeof args[0] === "object" ? SKIP : Array.prototype.includes.call(items, args[0])),
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Says whether an element equals the value. Arrays and Dates compare by value.
     * @example
     * Enumerator.from([[1, 2]]).include([1, 2]); // => true
     * @group Searching
     */
    include(value: T, ...forwarded: AfterElement<F, A>): Value<F, boolean>;

    /**
     * Another name for `include`.
     * @example
     * Enumerator.from([NaN]).includes(NaN); // => true
     * @group Searching
     */
    includes(value: T, ...forwarded: AfterElement<F, A>): Value<F, boolean>;

    /**
     * Another name for `include`.
     * @example
     * Enumerator.from([1]).member(2); // => false
     * @group Searching
     */
    member(value: T, ...forwarded: AfterElement<F, A>): Value<F, boolean>;
  }
}
