import { needsRoom } from "../run/checks.js";
import { Collect } from "../run/endings.js";
import { sameSize, visitingMethod } from "../run/method.js";
import { giveAll, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Deferred, Form, Value } from "../signatures/form.js";

class Reverse<T> implements Stage<T> {
  private readonly held: Collect<T>;

  constructor(
    private readonly out: Sink<T>,
    private readonly step: Step,
  ) {
    needsRoom(step.call);
    this.held = new Collect(out, step, step.call.likelyLength);
  }

  push(value: T): boolean {
    return this.held.push(value);
  }

  flush(): void {
    giveAll(this.step, this.out, (this.held.result() as T[]).reverse());
  }
}

export const reverseEach = visitingMethod({ stage: Reverse, size: sameSize });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Hands the elements to the block from last to first, and returns the receiver. It holds every element.
     * @example
     * const seen: number[] = [];
     * Enumerator.from([1, 2]).reverseEach((n) => seen.push(n));
     * seen; // => [2, 1]
     */
    reverseEach(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, this>;
    /**
     * Gives an enumerator of the elements from last to first. It holds every element.
     * @example
     * Enumerator.from([1, 2]).reverseEach().toArray(); // => [2, 1]
     * @group Visiting
     */
    reverseEach(...forwarded: A): Deferred<F, T>;
  }
}
