import { valueMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { AfterElement, Block, Form, NoOptions, Pattern, Value } from "../signatures/form.js";
import type { Hint, OrBlock } from "../signatures/mistakes.js";
import { matcher } from "../values/patterns.js";
import { valueOrBlock } from "./shared/value-or-block.js";

class One<T> implements Stage<T> {
  private matches = 0;

  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(_: T, answer: unknown): boolean {
    return !answer || ++this.matches === 1 || this.step.stop();
  }

  result(): boolean {
    return this.matches === 1;
  }
}

export const one = valueMethod({ block: "optional", ...valueOrBlock(matcher), stage: One });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Says whether exactly one element passes the block or, without one, is truthy.
     * @example
     * Enumerator.from([0, 7, 0]).one(); // => true
     * @group Searching
     */
    one(...args: [...options: NoOptions<O>, block?: (value: T, index: number) => unknown]): Value<F, boolean>;
    /** @hidden A union of two receivers has only the overloads that do not name the element. */
    one(...options: NoOptions<O>): Value<F, boolean>;
    /**
     * Says whether exactly one element matches the pattern.
     * @example
     * Enumerator.from([7, 7]).one(7); // => false
     */
    one(pattern: Pattern<T>, ...options: AfterElement<F, O>): Value<F, boolean>;
    /** @hidden */
    one(filler: never, ...options: AfterElement<F, O>): unknown;
    /** @hidden */
    one<Unset = never>(
      pattern: Pattern<T> | OrBlock<Unset, T>,
      ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
    ): Value<F, boolean>;
  }
}
