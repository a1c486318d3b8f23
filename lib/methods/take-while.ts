import { refuseReentry } from "../core/check.js";
import { listMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Block, Deferred, Form, Later, List } from "../signatures/form.js";
import type { Hint } from "../signatures/mistakes.js";

class TakeWhile<T> implements Stage<T> {
  readonly isOrderFree = true;

  constructor(
    private readonly out: Sink<T>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(value: T, answer: unknown): boolean {
    if (answer) return this.out.push(value);
    return this.step.run.wasOvertaken ? refuseReentry() : this.step.stop();
  }
}

export const takeWhile = listMethod({
  block: "later",
  predicate: "block",
  stage: TakeWhile,
  arity: "kept",
  stops: true,
  sizeless: true,
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Keeps elements while they pass a type guard, and narrows their type.
     * @example
     * Enumerator.from([1, "a", 2]).takeWhile((x) => typeof x === "number"); // => [1]
     */
    takeWhile<S extends T>(...args: [...forwarded: A, block: (value: T, index: number) => value is S]): List<F, S>;
    /**
     * Keeps elements until the block is falsy for one.
     * @example
     * Enumerator.range(1).takeWhile((n) => n < 3); // => [1, 2]
     * @group Filtering
     */
    takeWhile(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): List<F, T>;
    /**
     * Gives an enumerator that takes the block of `takeWhile` later.
     * @example
     * Enumerator.from(["a", "b"]).takeWhile().withIndex(1, (_, i) => i < 2); // => ["a"]
     */
    takeWhile(...forwarded: Later<F, A>): Deferred<F, T, T[]>;
    /** @hidden */
    takeWhile(...filler: [...A, never]): unknown;
    /** @hidden */
    takeWhile<Unset = never>(
      ...args: Hint<Unset, Later<F, A>, [...A, block: (value: T, index: number) => unknown]>
    ): Deferred<F, T, T[]>;
  }
}
