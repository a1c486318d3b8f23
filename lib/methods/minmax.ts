import { needsEndOrBlock } from "../run/checks.js";
import { type Method, valueMethod } from "../run/method.js";
import type { Stage } from "../run/stage.js";
import type { Answer, Comparable, Deferred, Form, Value } from "../signatures/form.js";
import { checkComparator } from "./shared/comparator.js";
import { ASCENDING, DESCENDING, Extreme } from "./shared/contest.js";

/** The least and the greatest, or two `undefined` for an empty source. */
type Extremes<T> = [T, T] | [undefined, undefined];

/** Follows the stage that finds the least, and takes its key from there, so that the block runs once for each value. */
class Greatest<T> extends Extreme<T> implements Stage<T> {
  private get least(): Extreme<T> {
    return this.step.previous!.stage as Extreme<T>;
  }

  override ask(value: T): unknown {
    return this.comparator === undefined ? this.least.key : super.ask(value);
  }

  override result(): unknown {
    return [this.least.best, this.best];
  }
}

function both(byKey: boolean): Method["wire"] {
  return (wiring, call) => {
    wiring.prepend(Greatest, call, { direction: DESCENDING, byKey } as const);
    wiring.prepend(Extreme, call, { direction: ASCENDING, byKey } as const);
  };
}

export const minmax = valueMethod({
  block: "optional",
  prepare: checkComparator,
  checkSource: needsEndOrBlock,
  wire: both(false),
});

export const minmaxBy = valueMethod({ block: "later", wire: both(true) });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives the least and the greatest element, in one pass.
     * @example
     * Enumerator.from([2, 3, 1]).minmax(); // => [1, 3]
     * @group Ordering
     */
    minmax(...args: [...forwarded: A, comparator?: (a: T, b: T) => Answer<F, number>]): Value<F, Extremes<T>>;

    /**
     * Gives the elements with the least and the greatest key, in one pass.
     * @example
     * Enumerator.from(["bb", "c", "aaa"]).minmaxBy((s) => s.length); // => ["c", "aaa"]
     * @group Ordering
     */
    minmaxBy(
      ...args: [...forwarded: A, block: (value: T, index: number) => Answer<F, Comparable>]
    ): Value<F, Extremes<T>>;
    /**
     * Gives an enumerator that takes the block of `minmaxBy` later.
     * @example
     * Enumerator.from(["a", "b"]).minmaxBy().withIndex((_, i) => -i); // => ["b", "a"]
     */
    minmaxBy(...forwarded: A): Deferred<F, T, Extremes<T>>;
  }
}
