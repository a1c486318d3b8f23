import { sizeOf } from "../core/recipe.js";
import { widthOf } from "../run/checks.js";
import { visitingMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Deferred, Form, Value } from "../signatures/form.js";
import { windowCount, Windows } from "./windows.js";

class EachCons<T> extends Windows<T> implements Stage<T> {
  constructor(out: Sink<T[]>, step: Step, width: number) {
    super(out, step, width);
    // As in Ruby, a source that is known to be too short for a window is not read.
    if ((sizeOf(step.call.source) ?? Infinity) < width) step.stop();
  }
}

export const eachCons = visitingMethod({
  least: 1,
  prepare: widthOf,
  stage: EachCons,
  size: windowCount,
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Hands each window of `width` neighbours to the block, and returns the receiver.
     * @example
     * const gaps: number[] = [];
     * Enumerator.from([1, 4, 9]).eachCons(2, ([a, b]) => gaps.push(b - a));
     * gaps; // => [3, 5]
     */
    eachCons(width: number, ...args: [...forwarded: A, block: (slice: T[], index: number) => unknown]): Value<F, this>;
    /**
     * Gives an enumerator of each window of `width` neighbours. It holds one window.
     * @example
     * Enumerator.from([1, 2, 3]).eachCons(2).toArray(); // => [[1, 2], [2, 3]]
     * @group Slicing
     */
    eachCons(width: number, ...forwarded: A): Deferred<F, T[]>;
  }
}
