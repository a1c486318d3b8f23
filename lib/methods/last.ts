import { readKey } from "../core/reader.js";
import { needsEnd, optionalCountOf } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Form, Value } from "../signatures/form.js";
import { copyWithoutFirst } from "./shared/native-copies.js";
import { Trailing } from "./shared/trailing.js";

class Last<T> implements Stage<T> {
  private latest: T | undefined = undefined;

  push(value: T): boolean {
    this.latest = value;
    return true;
  }

  result(): T | undefined {
    return this.latest;
  }
}

class LastFew<T> extends Trailing<T> implements Stage<T> {
  constructor(out: Sink<T>, step: Step, count: number) {
    super(out, step, count);
    if (count === 0) step.stop();
  }

  push(value: T): boolean {
    this.keep(value);
    return true;
  }

  result(): T[] {
    return this.inOrder();
  }
}

export const last = valueMethod({
  most: 1,
  prepare: optionalCountOf,
  checkSource: needsEnd,
  wire(wiring, call) {
    if (call.setting === undefined) wiring.prepend(Last, call, undefined);
    else wiring.prepend(LastFew, call, call.setting);
  },
  onArray: (items, { setting: count }) =>
    count === undefined
      ? readKey(items, Math.max(items.length - 1, 0))
      : copyWithoutFirst(items, Math.max(items.length - count, 0)),
});

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Gives the last element, or `undefined`. It holds one element.
     * @example
     * Enumerator.from("abc").last(); // => "c"
     * @group Searching
     */
    last(count?: undefined): Value<F, T | undefined>;
    /**
     * Gives the last `count` elements as an array, in their order. It holds that many.
     * @example
     * Enumerator.range(0, 100).last(2); // => [98, 99]
     */
    last(count: number): Value<F, T[]>;
    /**
     * Gives an array or one element, as the count is there or not.
     * @example
     * [2, undefined].map((count) => Enumerator.from("abc").last(count)); // => [["b", "c"], "c"]
     */
    last(count: number | undefined): Value<F, T[] | T | undefined>;
  }
}
