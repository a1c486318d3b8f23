import { needsEnd } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Block, Form, Settled, Value } from "../signatures/form.js";
import { byValue, keyIn } from "../values/keys.js";

class ToSet<T, U> implements Stage<T, U> {
  private readonly members = new Set<U>();

  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T, U>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(_: T, member: U): boolean {
    const { members } = this;
    const key = keyIn(members, member) as U;
    this.step.holdKey(members, key);
    members.add(key);
    return true;
  }

  result(): Set<U> {
    return byValue(this.members);
  }
}

export const toSet = valueMethod({ block: "optional", checkSource: needsEnd, stage: ToSet });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives a Set of the block's results.
     * @example
     * Enumerator.from([1, -1]).toSet((n) => n * n); // => new Set([1])
     */
    toSet<U>(...args: [...forwarded: A, block: (value: T, index: number) => U]): Value<F, Set<Settled<F, U>>>;
    /**
     * Gives a Set of the elements. Equal arrays and Dates count as one.
     * @example
     * Enumerator.from([1, 2, 1]).toSet(); // => new Set([1, 2])
     * @group Collecting
     */
    toSet(...forwarded: A): Value<F, Set<T>>;
  }
}
