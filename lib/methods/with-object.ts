import { sameSize, valueMethod, visitingMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Deferred, Form, Value } from "../signatures/form.js";

class PairWithMemo<T, M> implements Stage<T> {
  readonly isOrderFree = true;

  constructor(
    private readonly out: Sink<[T, M]>,
    _step: Step,
    private readonly memo: M,
  ) {}

  push(value: T): boolean {
    return this.out.push([value, this.memo]);
  }

  result(): M {
    return this.memo;
  }
}

class VisitWithMemo<T, M> implements Stage<T> {
  constructor(
    _out: Sink<never>,
    private readonly step: Step<(value: T, memo: M) => unknown>,
    private readonly memo: M,
  ) {}

  push(value: T): boolean {
    return this.accept(value, this.ask(value));
  }

  ask(value: T): unknown {
    const { block } = this.step;
    return block(value, this.memo);
  }

  accept(_: T, answer: unknown): boolean {
    this.step.run.replier.reply = answer;
    return true;
  }

  result(): M {
    return this.memo;
  }
}

export const withObject = visitingMethod({
  least: 1,
  prepare: ({ args }) => args[0],
  stage: PairWithMemo,
  arity: 2,
  size: sameSize,
  withBlock: valueMethod<unknown>({ stage: VisitWithMemo, replies: true }),
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Hands each element and `memo` to the block, and returns `memo`.
     * @example
     * Enumerator.from([1, 2]).eachWithObject([0], (n, list) => list.unshift(n)); // => [2, 1, 0]
     * @group Visiting
     */
    eachWithObject<M>(memo: M, ...args: [...forwarded: A, block: (value: T, memo: M) => unknown]): Value<F, M>;
    /**
     * Gives an enumerator of `[value, memo]` pairs.
     * @example
     * Enumerator.from([1]).eachWithObject("m").toArray(); // => [[1, "m"]]
     */
    eachWithObject<M>(memo: M, ...forwarded: A): Deferred<F, [T, M], M>;
  }

  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Hands each element and `memo` to the block, and returns `memo`.
     * @example
     * Enumerator.from([1, 2]).withObject(new Set<number>(), (n, set) => set.add(-n)); // => new Set([-1, -2])
     * @group Visiting
     */
    withObject<M>(memo: M, block: (value: T, memo: M) => unknown): Value<F, M>;
    /**
     * Gives an enumerator of `[value, memo]` pairs.
     * @example
     * Enumerator.from([1]).withObject("m").next(); // => [1, "m"]
     */
    withObject<M>(memo: M): Deferred<F, [T, M], M>;
  }
}
