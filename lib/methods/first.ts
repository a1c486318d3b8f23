import { readKey } from "../core/reader.js";
import { checkList, optionalCountOf } from "../run/checks.js";
import { Collect } from "../run/endings.js";
import { valueMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Form, Value } from "../signatures/form.js";
import type { Hint } from "../signatures/mistakes.js";
import { copyOfFirst } from "./shared/native-copies.js";
import { take, Take } from "./take.js";

class First<T> implements Stage<T> {
  private found: T | undefined = undefined;

  constructor(
    _out: Sink<never>,
    private readonly step: Step,
  ) {}

  push(value: T): boolean {
    this.found = value;
    return this.step.stop();
  }

  result(): T | undefined {
    return this.found;
  }
}

export const first = valueMethod({
  most: 1,
  prepare: optionalCountOf,
  checkSource: (call) => checkList(call, take),
  wire(wiring, call) {
    const count = call.setting;
    if (count === undefined) return wiring.prepend(First, call, undefined);
    wiring.prepend(Collect, call, 0);
    wiring.prepend(Take, call, count);
  },
  onArray: (items, { setting: count }) => (count === undefined ? readKey(items, 0) : copyOfFirst(items, count)),
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives the first element, or `undefined`.
     * @example
     * Enumerator.range(1).first(); // => 1
     * @group Searching
     */
    first(...options: O): Value<F, T | undefined>;
    /**
     * Gives the first `count` elements as an array, on a Lazy too.
     * @example
     * Enumerator.range(1).lazy().map((n) => n * n).first(3); // => [1, 4, 9]
     */
    first(count: number, ...options: O): Value<F, T[]>;
    /**
     * A count of `undefined` is no count.
     * @example
     * Enumerator.range(1).first(undefined); // => 1
     */
    first<None extends never = never>(count: undefined | None, ...options: O): Value<F, T | undefined | None>;
    /**
     * Gives an array or one element, as the count is there or not.
     * @example
     * [2, undefined].map((count) => Enumerator.range(1).first(count)); // => [[1, 2], 1]
     */
    first(count: number | undefined, ...options: O): Value<F, T[] | T | undefined>;
    /** @hidden */
    first<Unset = never>(
      count: Hint<Unset, number, "a count: to search with a block, use find">,
      ...options: O
    ): Value<F, T[]>;
  }
}
