import { isPlainArray } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { listMethod } from "../run/method.js";
import { ask, giveAll, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Awaiting, Block, Deferred, Flat, Form, List } from "../signatures/form.js";

class FlatMap<T, U> implements Stage<T, U | Iterable<U>> {
  constructor(
    private readonly out: Sink<U>,
    private readonly step: Step<Block<T, U | Iterable<U>>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(_: T, answer: U | Iterable<U>): boolean {
    const { step, out } = this;
    if (isPlainArray(answer)) return giveAll(step, out, answer as readonly U[]);
    const source = this.sourceIn(answer);
    return source === undefined ? giveAll(step, out, [answer as U]) : step.giveFrom(source);
  }

  sourceIn(answer: U | Iterable<U>): Recipe | undefined {
    return this.step.run.nested("flatMap", answer);
  }
}

export const flatMap = listMethod({ block: "later", stage: FlatMap });

declare module "../signatures/collection.js" {
  interface EagerOnly<T, R, F extends Form> {
    /**
     * Maps, and flattens one level of each result that is an iterable other than a string.
     * @example
     * Enumerator.from(["a b", "c"]).flatMap((line) => line.split(" ")); // => ["a", "b", "c"]
     * @group Transforming
     */
    flatMap<U>(block: (value: T, index: number) => U): List<F, Flat<F, U>>;
    /**
     * Gives an enumerator that takes the block of `flatMap` later.
     * @example
     * Enumerator.from(["a"]).flatMap().withIndex(1, (letter, i) => [letter, i]); // => ["a", 1]
     */
    flatMap(): Deferred<F, T, Awaiting<"flatMap">>;

    /**
     * Another name for `flatMap`.
     * @example
     * Enumerator.from([1, 2]).collectConcat((n) => [n, -n]); // => [1, -1, 2, -2]
     * @group Transforming
     */
    collectConcat: EagerOnly<T, R, F>["flatMap"];
  }

  interface LazyOnly<T, F extends Form> {
    /**
     * On a Lazy, gives a Lazy of the block's results, flattened by one level.
     * @example
     * Enumerator.range(1).lazy().flatMap((n) => [n, -n]).first(3); // => [1, -1, 2]
     */
    flatMap<U>(block: (value: T, index: number) => U): List<F, Flat<F, U>>;

    /**
     * Another name for `flatMap`.
     * @example
     * Enumerator.range(1).lazy().collectConcat((n) => [n, -n]).first(3); // => [1, -1, 2]
     */
    collectConcat: LazyOnly<T, F>["flatMap"];
  }

  interface Mapping<T, F extends Form, A extends unknown[]> {
    /**
     * Maps, and flattens one level of each result that is an iterable other than a string.
     * @example
     * class Letters extends Enumerable.mixin(Set)<string> {}
     * new Letters(["a", "b"]).flatMap((letter, i) => [letter, i]); // => ["a", 0, "b", 1]
     */
    flatMap<U>(...args: [...forwarded: A, block: (value: T, index: number) => U]): List<F, Flat<F, U>>;
    /**
     * Gives an enumerator that takes the block of `flatMap` later.
     * @example
     * class Letters extends Enumerable.mixin(Set)<string> {}
     * new Letters(["a", "b"]).flatMap().withIndex(1, (letter, i) => [letter, i]); // => ["a", 1, "b", 2]
     */
    flatMap(...forwarded: A): Deferred<F, T, Awaiting<"flatMap">>;

    /**
     * Another name for `flatMap`.
     * @example
     * class Letters extends Enumerable.mixin(Set)<string> {}
     * new Letters(["a", "b"]).collectConcat((letter) => [letter, "-"]); // => ["a", "-", "b", "-"]
     */
    collectConcat: Mapping<T, F, A>["flatMap"];
  }
}
