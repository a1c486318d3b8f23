import { refuse } from "../core/check.js";
import { needsEnd } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Answer, Block, Form, Value, Yielding } from "../signatures/form.js";
import { Sum } from "../values/arithmetic.js";

class Mean<T> implements Stage<T> {
  private readonly total = new Sum("mean", 0);
  private count = 0;

  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(_: T, term: unknown): boolean {
    if (typeof term !== "number") refuse("mean", "numbers, or a block that gives them", term);
    this.total.add(term);
    this.count++;
    return true;
  }

  result(): number | undefined {
    return this.count === 0 ? undefined : (this.total.value as number) / this.count;
  }
}

export const mean = valueMethod({ block: "optional", checkSource: needsEnd, stage: Mean });

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Gives the mean of numbers, or `undefined` if there are none. It compensates as `sum` does, and holds nothing.
     * @example
     * Enumerator.from([1, 2, 6]).mean(); // => 3
     * @group Folding
     */
    mean(this: Yielding<F, number>): Value<F, number | undefined>;
    /**
     * Gives the mean of the block's numbers.
     * @example
     * Enumerator.from(["a", "bc"]).mean((s) => s.length); // => 1.5
     */
    mean(block: (value: T, index: number) => Answer<F, number>): Value<F, number | undefined>;
  }
}
