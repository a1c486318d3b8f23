import { SKIP } from "../core/reader.js";
import { needsEndOrBlock } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { AfterElement, Block, Form, NoOptions, Value } from "../signatures/form.js";
import type { Hint, OrBlock } from "../signatures/mistakes.js";
import { equalTo } from "../values/patterns.js";
import { valueOrBlock } from "./shared/value-or-block.js";

class Count<T> implements Stage<T> {
  private total = 0;

  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(_: T, answer: unknown): boolean {
    if (answer) this.total++;
    return true;
  }

  result(): number {
    return this.total;
  }
}

const always = (): boolean => true;

export const count = valueMethod({
  block: "optional",
  ...valueOrBlock(equalTo),
  checkSource: needsEndOrBlock,
  wire: (wiring, call) => wiring.prepend(Count, call, undefined, call.block ?? always),
  onArray: (items, { block }) => (block ? SKIP : items.length),
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Counts the elements that pass the block or, without one, all of them.
     * @example
     * Enumerator.from([1, 2, 2]).count((n) => n > 1); // => 2
     * @group Folding
     */
    count(...args: [...options: NoOptions<O>, block?: (value: T, index: number) => unknown]): Value<F, number>;
    /** @hidden A union of two receivers has only the overloads that do not name the element. */
    count(...options: NoOptions<O>): Value<F, number>;
    /**
     * Counts the elements that equal the value.
     * @example
     * Enumerator.from([1, 2, 2]).count(1); // => 1
     */
    count(value: T, ...options: AfterElement<F, O>): Value<F, number>;
    /** @hidden */
    count(filler: never, ...options: AfterElement<F, O>): unknown;
    /** @hidden */
    count<Unset = never>(
      value: T | OrBlock<Unset, T>,
      ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
    ): Value<F, number>;
  }
}
