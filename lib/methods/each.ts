import { valueMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Block, Deferred, Form, Outcome, Value } from "../signatures/form.js";

/** Sends each of the block's results back to the source. */
export class Reply<T> implements Stage<T> {
  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(_: T, answer: unknown): boolean {
    this.step.run.replier.reply = answer;
    return true;
  }
}

export const each = valueMethod({
  block: "required",
  extendsSource: true,
  suppliesBlock: true,
  replies: true,
  stage: Reply,
});

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Runs a pass, sends each of the block's results back to `yield`, and returns the generator's return value.
     * @example
     * const dialogue = Enumerator.from(function* (): Generator<string, string, string> {
     *   return `Hello, ${yield "Name?"}`;
     * });
     * dialogue.each(() => "Ada"); // => "Hello, Ada"
     * @group Visiting
     */
    each<U>(...args: [...args: unknown[], block: (value: T, index: number) => U]): Value<F, Outcome<F, R, U>>;
    /**
     * Gives an enumerator whose generator gets these arguments after its own; with none, this one.
     * @example
     * Enumerator.from(function* (n = 0) { yield n; }).each(5).next(); // => 5
     */
    each(...args: unknown[]): Deferred<F, T, R>;
  }
}
