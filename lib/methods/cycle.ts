import { checkLimit } from "../core/check.js";
import { END, type Reader } from "../core/reader.js";
import { visitingMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Deferred, Form, Value } from "../signatures/form.js";

/** Reads a list that is not empty, `rounds` times over. */
class Rounds<T> implements Reader {
  declare readonly result: undefined;
  readonly arity = 1;
  private at = 0;

  constructor(
    private readonly items: readonly T[],
    private rounds: number,
  ) {}

  pull(): unknown {
    if (this.at === this.items.length) {
      this.at = 0;
      this.rounds--;
    }
    return this.rounds > 0 ? this.items[this.at++] : END;
  }

  close(): void {}
}

class Cycle<T> implements Stage<T> {
  private readonly saved: T[] = [];

  constructor(
    private readonly out: Sink<T>,
    private readonly step: Step,
    private readonly rounds: number,
  ) {
    if (rounds === 0) step.stop();
  }

  push(value: T): boolean {
    if (this.rounds > 1) this.step.hold(this.saved.push(value));
    return this.out.push(value);
  }

  flush(): void {
    if (this.saved.length > 0) this.step.giveFrom(new Rounds(this.saved, this.rounds - 1));
  }
}

export const cycle = visitingMethod({
  most: 1,
  prepare: ({ name, args: [rounds = Infinity] }) => checkLimit(name, rounds),
  stage: Cycle,
  returnsNothing: true,
  size: (size, rounds) => size && rounds && size * rounds,
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Hands the elements to the block `rounds` times over, or for ever.
     * @example
     * let total = 0;
     * Enumerator.from([1, 2]).cycle(2, (n) => (total += n));
     * total; // => 6
     */
    cycle(
      ...args:
        | [...options: O, block: (value: T, index: number) => unknown]
        | [rounds: number | undefined, ...options: O, block: (value: T, index: number) => unknown]
    ): Value<F, void>;
    /**
     * Gives an enumerator that repeats the elements `rounds` times, or for ever. It reads them once, and holds them.
     * @example
     * Enumerator.from([1, 2]).cycle().first(5); // => [1, 2, 1, 2, 1]
     * @group Visiting
     */
    cycle(...args: O | [rounds: number | undefined, ...options: O]): Deferred<F, T>;
  }
}
