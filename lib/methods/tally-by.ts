import { needsEnd } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import type { Form, Settled, Value } from "../signatures/form.js";
import { Tally } from "./tally.js";

export const tallyBy = valueMethod({ block: "required", checkSource: needsEnd, stage: Tally });

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Counts the elements that have each of the block's keys. It holds one count for each key.
     * @example
     * Enumerator.from(["a", "bc", "d"]).tallyBy((s) => s.length); // => new Map([[1, 2], [2, 1]])
     * @group Collecting
     */
    tallyBy<K>(key: (value: T, index: number) => K): Value<F, Map<Settled<F, K>, number>>;
  }
}
