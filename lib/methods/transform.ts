import { fault } from "../core/check.js";
import { settings } from "../core/settings.js";
import { unpack } from "../core/yielded.js";
import { sequenceMethod } from "../run/method.js";
import { giveAll, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Form, List } from "../signatures/form.js";
import { overflow } from "../values/overflow.js";

/** What one call emits is passed on when it returns, so that a cursor can stop between any two values. */
class Transform<T, U> implements Stage<T> {
  /** A block that steps its own cursor is called again before it returns, so there is a list for each call under way. */
  private readonly emitted: U[][] = [];

  constructor(
    private readonly out: Sink<U>,
    private readonly step: Step<(emit: (value: U) => void, value: T, index: number) => unknown>,
  ) {}

  private readonly emit = (...list: U[]): void => {
    const { emitted } = this;
    const { name } = this.step.call;
    if (emitted.length === 0)
      throw fault(TypeError, `${name}: emit was called after its block had returned; call it inside the block`);
    const values = emitted[emitted.length - 1];
    if (values.length >= settings.maxBuffer) throw overflow(name, settings.maxBuffer);
    values.push(unpack(list) as U);
  };

  push(value: T): boolean {
    this.ask(value);
    return this.accept();
  }

  ask(value: T): unknown {
    const { block } = this.step;
    this.emitted.push([]);
    return block(this.emit, value, this.step.index++);
  }

  accept(): boolean {
    const values = this.emitted.pop()!;
    return values.length === 0 || giveAll(this.step, this.out, values);
  }
}

export const transform = sequenceMethod({ block: "required", stage: Transform });

declare module "../signatures/collection.js" {
  interface LazyOnly<T, F extends Form> {
    /**
     * A stage of your own: the block may `emit` any number of values for each element. They pass on when it returns.
     * Give their type as `transform<U>` if it is not that of the elements.
     * @example
     * const twice = Enumerator.range(1).lazy().transform((emit, n) => {
     *   emit(n);
     *   emit(-n);
     * });
     * twice.first(3); // => [1, -1, 2]
     * @group Lazy
     */
    transform<U = T>(block: (emit: (value: U) => void, value: T, index: number) => unknown): List<F, U>;
  }
}
