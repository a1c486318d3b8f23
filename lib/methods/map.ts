import { listMethod, sameSize } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Awaiting, Block, Deferred, Form, Mapped } from "../signatures/form.js";

export class MapEach<T, U> implements Stage<T, U> {
  readonly isOrderFree = true;

  constructor(
    private readonly out: Sink<U>,
    private readonly step: Step<Block<T, U>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(_: T, answer: U): boolean {
    return this.out.push(answer);
  }
}

export const map = listMethod({ block: "later", stage: MapEach, size: sameSize });

declare module "../signatures/collection.js" {
  interface EagerOnly<T, R, F extends Form> {
    /**
     * Gives the block's result for each element.
     * @example
     * Enumerator.from(["a", "b"]).map((letter, i) => letter + i); // => ["a0", "b1"]
     * @group Transforming
     */
    map<U>(block: (value: T, index: number) => U): Mapped<F, U>;
    /**
     * Gives an enumerator that takes the block of `map` later.
     * @example
     * Enumerator.from(["a", "b"]).map().withIndex(1, (letter, i) => letter + i); // => ["a1", "b2"]
     */
    map(): Deferred<F, T, Awaiting<"map">>;

    /**
     * Another name for `map`.
     * @example
     * Enumerator.from([1, 2]).collect((n) => n * 2); // => [2, 4]
     * @group Transforming
     */
    collect: EagerOnly<T, R, F>["map"];
  }

  interface LazyOnly<T, F extends Form> {
    /**
     * On a Lazy, gives a Lazy of the block's results.
     * @example
     * Enumerator.range(1).lazy().map((n) => n * n).first(2); // => [1, 4]
     */
    map<U>(block: (value: T, index: number) => U): Mapped<F, U>;

    /**
     * Another name for `map`.
     * @example
     * Enumerator.range(1).lazy().collect((n) => n * n).first(2); // => [1, 4]
     */
    collect: LazyOnly<T, F>["map"];
  }

  interface Mapping<T, F extends Form, A extends unknown[]> {
    /**
     * Gives the block's result for each element.
     * @example
     * class Letters extends Enumerable.mixin(Set)<string> {}
     * new Letters(["a", "b"]).map((letter, i) => letter + i); // => ["a0", "b1"]
     */
    map<U>(...args: [...forwarded: A, block: (value: T, index: number) => U]): Mapped<F, U>;
    /**
     * Gives an enumerator that takes the block of `map` later.
     * @example
     * class Letters extends Enumerable.mixin(Set)<string> {}
     * new Letters(["a", "b"]).map().withIndex(1, (letter, i) => letter + i); // => ["a1", "b2"]
     */
    map(...forwarded: A): Deferred<F, T, Awaiting<"map">>;

    /**
     * Another name for `map`.
     * @example
     * class Letters extends Enumerable.mixin(Set)<string> {}
     * new Letters(["a", "b"]).collect((letter) => letter + letter); // => ["aa", "bb"]
     */
    collect: Mapping<T, F, A>["map"];
  }
}
