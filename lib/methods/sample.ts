import { checkBlock, checkOptions, refuseNumber } from "../core/check.js";
import { countOf, needsEnd } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Form, Value } from "../signatures/form.js";

/** Shuffles the values as they come, and keeps only the first `count` places. Its block gives the random numbers. */
class Sample<T> implements Stage<T> {
  private readonly drawn: T[] = [];
  private seen = 0;

  constructor(
    _out: Sink<never>,
    private readonly step: Step<() => unknown>,
    private readonly count: number,
  ) {
    if (count === 0) step.stop();
  }

  push(value: T): boolean {
    return this.accept(value, this.ask());
  }

  ask(): unknown {
    const { block } = this.step;
    return block();
  }

  accept(value: T, fraction: unknown): boolean {
    if (typeof fraction !== "number" || !(fraction >= 0 && fraction < 1))
      refuseNumber("sample({ random })", "a number from 0 up to, but not including, 1", fraction);
    const { drawn, count } = this;
    const place = Math.floor(fraction * ++this.seen);
    if (drawn.length < count) this.step.hold(drawn.push(place < drawn.length ? drawn[place] : value));
    if (place < count) drawn[place] = value;
    return true;
  }

  result(): T[] {
    return this.drawn;
  }
}

export const sample = valueMethod({
  least: 1,
  most: 2,
  prepare(call) {
    const count = countOf(call);
    const { random = Math.random } = checkOptions(call.name, call.args[1], ["random"]);
    call.block = checkBlock("sample({ random })", random);
    return count;
  },
  checkSource: needsEnd,
  stage: Sample,
});

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Draws `count` elements evenly, or all if there are fewer, and gives them in a random order. It reads every element
     * once, and holds `count`. `random` stands in for `Math.random`, to repeat a draw.
     * @example
     * Enumerator.range(0, 1000).sample(3).length; // => 3
     * Enumerator.from("abcd").sample(2, { random: () => 0.4 }); // => ["b", "d"]
     * @group Searching
     */
    sample(count: number, options?: { random?: (() => number) | undefined }): Value<F, T[]>;
  }
}
