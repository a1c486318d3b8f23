import { widthOf } from "../run/checks.js";
import { listMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Form, List } from "../signatures/form.js";

class StepBy<T> implements Stage<T> {
  private toSkip = 0;

  constructor(
    private readonly out: Sink<T>,
    _step: Step,
    private readonly stride: number,
  ) {}

  push(value: T): boolean {
    if (this.toSkip-- > 0) return true;
    this.toSkip = this.stride - 1;
    return this.out.push(value);
  }
}

export const stepBy = listMethod({
  least: 1,
  prepare: widthOf,
  stage: StepBy,
  arity: "kept",
  size: (size, stride) => Math.ceil(size / stride),
});

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Keeps the first element, and every `stride`th after it. It holds nothing.
     * @example
     * Enumerator.range(0, 7).stepBy(3); // => [0, 3, 6]
     * @group Filtering
     */
    stepBy(stride: number): List<F, T>;
  }
}
