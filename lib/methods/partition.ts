import { needsRoomInLists } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Block, Deferred, Form, Value } from "../signatures/form.js";
import { SEVERAL_LISTS } from "../values/stores.js";
import type { Hint } from "../signatures/mistakes.js";

class Partition<T> implements Stage<T> {
  private readonly chosen: T[] = [];
  private readonly others: T[] = [];

  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(value: T, answer: unknown): boolean {
    const { chosen, others } = this;
    this.step.hold(chosen.length + others.length + 1, SEVERAL_LISTS);
    if (answer) chosen.push(value);
    else others.push(value);
    return true;
  }

  result(): [T[], T[]] {
    return [this.chosen, this.others];
  }
}

export const partition = valueMethod({
  block: "later",
  predicate: "block",
  checkSource: needsRoomInLists,
  stage: Partition,
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Splits the elements by a type guard, and narrows both halves.
     * @example
     * Enumerator.from([1, "a"]).partition((x) => typeof x === "string"); // => [["a"], [1]]
     */
    partition<S extends T>(
      ...args: [...forwarded: A, block: (value: T, index: number) => value is S]
    ): Value<F, [S[], ([T] extends [S] ? T : Exclude<T, S>)[]]>;
    /**
     * Splits the elements into those for which the block is truthy, and the rest. It holds every element.
     * @example
     * Enumerator.from([1, 2, 3]).partition((n) => n > 1); // => [[2, 3], [1]]
     * @group Collecting
     */
    partition(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, [T[], T[]]>;
    /**
     * Gives an enumerator that takes the block of `partition` later.
     * @example
     * Enumerator.from("abc").partition().withIndex((_, i) => i % 2); // => [["b"], ["a", "c"]]
     */
    partition(...forwarded: A): Deferred<F, T, [T[], T[]]>;
    /** @hidden */
    partition(...filler: [...A, never]): unknown;
    /** @hidden */
    partition<Unset = never>(
      ...args: Hint<Unset, A, [...A, block: (value: T, index: number) => unknown]>
    ): Deferred<F, T, [T[], T[]]>;
  }
}
