import { needsRoom } from "../run/checks.js";
import { Collect } from "../run/endings.js";
import { valueMethod } from "../run/method.js";
import type { Form, Value } from "../signatures/form.js";
import { copyOfFirst } from "./shared/native-copies.js";

export const toArray = valueMethod({
  extendsSource: true,
  checkSource: needsRoom,
  wire: (wiring, call) => wiring.prepend(Collect, call, call.likelyLength),
  onArray: (items) => copyOfFirst(items, items.length),
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives the elements as an array. Any arguments go to the generator or the iterator method, as those of `each` do.
     * @example
     * Enumerator.range(0, 3).toArray(); // => [0, 1, 2]
     * Enumerator.from(function* (n = 0) { yield n; }).toArray(5); // => [5]
     * @group Collecting
     */
    toArray(...args: Args): Value<F, T[]>;

    /**
     * Ruby's other name for `toArray`. For `[value, index]` pairs, use `eachWithIndex`.
     * @example
     * Enumerator.from("ab").entries(); // => ["a", "b"]
     * @group Collecting
     */
    entries(...forwarded: A): Value<F, T[]>;
  }

  interface LazyOnly<T, F extends Form> {
    /**
     * Runs the chain and gives the elements as an array. Any arguments go to the generator, as those of `each` do.
     * @example
     * Enumerator.range(1).lazy().take(2).force(); // => [1, 2]
     * @group Lazy
     */
    force(...args: unknown[]): Value<F, T[]>;
  }
}
