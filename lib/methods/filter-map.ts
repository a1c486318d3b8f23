import { listMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Awaiting, Block, Deferred, Form, Kept, List, Settled } from "../signatures/form.js";

type Maybe<U> = U | false | null | undefined;

class FilterMap<T, U> implements Stage<T, Maybe<U>> {
  readonly isOrderFree = true;

  constructor(
    private readonly out: Sink<U>,
    private readonly step: Step<Block<T, Maybe<U>>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(_: T, answer: Maybe<U>): boolean {
    return answer === undefined || answer === null || answer === false || this.out.push(answer);
  }
}

export const filterMap = listMethod({ block: "later", stage: FilterMap });

declare module "../signatures/collection.js" {
  interface EagerOnly<T, R, F extends Form> {
    /**
     * Maps, and drops the results `null`, `undefined` and `false`; `0` and `""` stay.
     * @example
     * Enumerator.from([0, 1, 2]).filterMap((n) => n !== 1 && n * 10); // => [0, 20]
     * @group Transforming
     */
    filterMap<U>(block: (value: T, index: number) => U): List<F, Kept<Settled<F, U>>>;
    /**
     * Gives an enumerator that takes the block of `filterMap` later.
     * @example
     * Enumerator.from(["a", "b"]).filterMap().withIndex(1, (letter, i) => i > 1 && letter); // => ["b"]
     */
    filterMap(): Deferred<F, T, Awaiting<"filterMap">>;
  }

  interface LazyOnly<T, F extends Form> {
    /**
     * On a Lazy, gives a Lazy of the block's results other than `null`, `undefined` and `false`.
     * @example
     * Enumerator.range(1).lazy().filterMap((n) => n > 1 && n * 10).first(); // => 20
     */
    filterMap<U>(block: (value: T, index: number) => U): List<F, Kept<Settled<F, U>>>;
  }

  interface Mapping<T, F extends Form, A extends unknown[]> {
    /**
     * Maps, and drops the results `null`, `undefined` and `false`; `0` and `""` stay.
     * @example
     * class Letters extends Enumerable.mixin(Set)<string> {}
     * new Letters(["a", "b"]).filterMap((letter, i) => i > 0 && letter); // => ["b"]
     */
    filterMap<U>(...args: [...forwarded: A, block: (value: T, index: number) => U]): List<F, Kept<Settled<F, U>>>;
    /**
     * Gives an enumerator that takes the block of `filterMap` later.
     * @example
     * class Letters extends Enumerable.mixin(Set)<string> {}
     * new Letters(["a", "b"]).filterMap().withIndex(1, (letter, i) => i > 1 && letter); // => ["b"]
     */
    filterMap(...forwarded: A): Deferred<F, T, Awaiting<"filterMap">>;
  }
}
