import { needsRoomInLists } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Awaiting, Block, Deferred, Form, Settled, Value } from "../signatures/form.js";
import { byValue, keyIn } from "../values/keys.js";
import { SEVERAL_LISTS } from "../values/stores.js";

class GroupBy<T, K> implements Stage<T, K> {
  private readonly groups = new Map<K, T[]>();
  private held = 0;

  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T, K>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(value: T, answer: K): boolean {
    const { groups, step } = this;
    step.hold(++this.held, SEVERAL_LISTS);
    const key = keyIn(groups, answer) as K;
    const group = groups.get(key);
    if (group !== undefined) group.push(value);
    else {
      step.holdKey(groups, key);
      groups.set(key, [value]);
    }
    return true;
  }

  result(): Map<K, T[]> {
    return byValue(this.groups);
  }
}

export const groupBy = valueMethod({ block: "later", checkSource: needsRoomInLists, stage: GroupBy });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Groups the elements by the block's keys. Equal arrays and Dates are one key. It holds every element.
     * @example
     * Enumerator.from([1, 2, 3]).groupBy((n) => n % 2); // => new Map([[1, [1, 3]], [0, [2]]])
     * @group Collecting
     */
    groupBy<K>(...args: [...forwarded: A, block: (value: T, index: number) => K]): Value<F, Map<Settled<F, K>, T[]>>;
    /**
     * Gives an enumerator that takes the block of `groupBy` later.
     * @example
     * Enumerator.from("abc").groupBy().eachWithIndex((_, i) => i % 2); // => new Map([[0, ["a", "c"]], [1, ["b"]]])
     */
    groupBy(...forwarded: A): Deferred<F, T, Awaiting<"groupBy", T>>;
  }
}
