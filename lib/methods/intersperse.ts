import { listMethod } from "../run/method.js";
import { giveAll, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Form, List, Settled } from "../signatures/form.js";

class Intersperse<T> implements Stage<T> {
  private isFirst = true;

  constructor(
    private readonly out: Sink<unknown>,
    private readonly step: Step,
    private readonly separator: unknown,
  ) {}

  push(value: T): boolean {
    if (!this.isFirst) return giveAll(this.step, this.out, [this.separator, value]);
    this.isFirst = false;
    return this.out.push(value);
  }
}

export const intersperse = listMethod({
  least: 1,
  prepare: ({ args }) => args[0],
  stage: Intersperse,
  size: (size) => Math.max(2 * size - 1, 0),
});

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Puts `separator` between each two neighbours. It holds the element that follows a separator.
     * @example
     * Enumerator.from([1, 2, 3]).intersperse("+"); // => [1, "+", 2, "+", 3]
     * @group Transforming
     */
    intersperse<S>(separator: S): List<F, T | Settled<F, S>>;
  }
}
