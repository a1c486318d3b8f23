import { countOf } from "../run/checks.js";
import { listMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Form, List } from "../signatures/form.js";
import { copyWithoutFirst } from "./shared/native-copies.js";

class Drop<T> implements Stage<T> {
  constructor(
    private readonly out: Sink<T>,
    _step: Step,
    private left: number,
  ) {}

  get isOrderFree(): boolean {
    return this.left === 0;
  }

  push(value: T): boolean {
    if (this.left === 0) return this.out.push(value);
    this.left--;
    return true;
  }
}

export const sizeWithout = (size: number, count: number): number => (size > count ? size - count : 0);

export const drop = listMethod({
  least: 1,
  prepare: countOf,
  stage: Drop,
  arity: "kept",
  size: sizeWithout,
  onArray: (items, { setting: count }) => copyWithoutFirst(items, count),
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Drops the first `count` elements.
     * @example
     * Enumerator.from([1, 2, 3]).drop(2); // => [3]
     * @group Filtering
     */
    drop(count: number, ...forwarded: A): List<F, T>;
  }
}
