import { refuse } from "../core/check.js";
import { needsRoom } from "../run/checks.js";
import { Collect } from "../run/endings.js";
import { valueMethod } from "../run/method.js";
import type { Stage } from "../run/stage.js";
import type { Form, Value } from "../signatures/form.js";

class Join<T> extends Collect<T> implements Stage<T> {
  override result(): string {
    return (super.result() as T[]).join(this.step.call.setting as string);
  }
}

export const join = valueMethod({
  most: 1,
  prepare({ name, args: [separator = ","] }) {
    return typeof separator === "string" ? separator : refuse(name, "a string as the separator", separator);
  },
  checkSource: needsRoom,
  wire: (wiring, call) => wiring.prepend(Join, call, call.likelyLength),
  onArray: (items, { setting: separator }) => Array.prototype.join.call(items, separator),
});

/** With named options, one list has a single argument, so that a misspelt option is not blamed for being no string. */
type Separated<O extends unknown[]> = 0 | 1 extends O["length"]
  ? [first?: string | O[0]] | [separator: string | undefined, options: NonNullable<O[0]>]
  : O | [separator: string | undefined, ...options: O];

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Joins the elements into a string, as Array's `join` does.
     * @example
     * Enumerator.range(1, 4).join("-"); // => "1-2-3"
     * @group Folding
     */
    join(...args: Separated<O>): Value<F, string>;
  }
}
