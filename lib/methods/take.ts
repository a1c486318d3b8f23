import { refuseReentry } from "../core/check.js";
import { countOf } from "../run/checks.js";
import { listMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Form, List } from "../signatures/form.js";
import { copyOfFirst } from "./shared/native-copies.js";

export class Take<T> implements Stage<T> {
  readonly isOrderFree = true;

  constructor(
    private readonly out: Sink<T>,
    private readonly step: Step,
    private left: number,
  ) {
    if (left === 0) step.stop();
  }

  push(value: T): boolean {
    // A block has looked ahead, and a later value has had the last place.
    if (this.left === 0) refuseReentry();
    const isLast = --this.left === 0;
    if (isLast) this.step.stop();
    return this.out.push(value) && !isLast;
  }
}

export const take = listMethod({
  least: 1,
  prepare: countOf,
  stage: Take,
  arity: "kept",
  stops: true,
  size: (size, count) => Math.min(size, count),
  onArray: (items, { setting: count }) => copyOfFirst(items, count),
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Keeps the first `count` elements, and reads no more.
     * @example
     * Enumerator.range(1).take(3); // => [1, 2, 3]
     * @group Filtering
     */
    take(count: number, ...forwarded: A): List<F, T>;
  }
}
