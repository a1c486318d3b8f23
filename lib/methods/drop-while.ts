import { listMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Block, Deferred, Form, Later, List } from "../signatures/form.js";

class DropWhile<T> implements Stage<T> {
  private isDropping = true;

  constructor(
    private readonly out: Sink<T>,
    private readonly step: Step<Block<T>>,
  ) {}

  get isOrderFree(): boolean {
    return !this.isDropping;
  }

  push(value: T): boolean {
    return this.accept(value, this.ask(value));
  }

  ask(value: T): unknown {
    return this.isDropping && ask(this.step, value);
  }

  accept(value: T, answer: unknown): boolean {
    if (answer && this.isDropping) return true;
    this.isDropping = false;
    return this.out.push(value);
  }
}

export const dropWhile = listMethod({
  block: "later",
  predicate: "block",
  stage: DropWhile,
  arity: "kept",
  sizeless: true,
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Drops elements until the block is falsy for one.
     * @example
     * Enumerator.from([1, 5, 2]).dropWhile((n) => n < 3); // => [5, 2]
     * @group Filtering
     */
    dropWhile(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): List<F, T>;
    /**
     * Gives an enumerator that takes the block of `dropWhile` later.
     * @example
     * Enumerator.from(["a", "b"]).dropWhile().withIndex(1, (_, i) => i < 2); // => ["b"]
     */
    dropWhile(...forwarded: Later<F, A>): Deferred<F, T, T[]>;
  }
}
