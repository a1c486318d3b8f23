import { listMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Block, Form, List } from "../signatures/form.js";

class TakeUntil<T> implements Stage<T> {
  constructor(
    private readonly out: Sink<T>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(value: T, isLast: unknown): boolean {
    if (isLast) this.step.stop();
    return this.out.push(value) && !isLast;
  }
}

export const takeUntil = listMethod({
  block: "required",
  predicate: "block",
  stage: TakeUntil,
  arity: "kept",
  stops: true,
});

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Keeps elements up to and including the first for which the block is truthy, and reads no more. It holds nothing.
     * @example
     * Enumerator.range(1).takeUntil((n) => n % 3 === 0); // => [1, 2, 3]
     * @group Filtering
     */
    takeUntil(block: (value: T, index: number) => unknown): List<F, T>;
  }
}
