import { sameSize, sequenceMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Block, Form, List } from "../signatures/form.js";

class Tap<T> implements Stage<T> {
  readonly isOrderFree = true;

  constructor(
    private readonly out: Sink<T>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    ask(this.step, value);
    return this.accept(value);
  }

  accept(value: T): boolean {
    return this.out.push(value);
  }
}

export const tap = sequenceMethod({ block: "required", stage: Tap, arity: "kept", size: sameSize });

declare module "../signatures/collection.js" {
  interface LazyOnly<T, F extends Form> {
    /**
     * Hands each element to the block as it passes, and leaves it as it is.
     * @example
     * const seen: number[] = [];
     * Enumerator.range(1).lazy().tap((n) => seen.push(n)).find((n) => n > 1); // => 2
     * seen; // => [1, 2]
     * @group Lazy
     */
    tap(block: (value: T, index: number) => unknown): List<F, T>;
  }
}
