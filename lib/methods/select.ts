import { listMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Block, Deferred, Form, Later, List } from "../signatures/form.js";
import type { Hint } from "../signatures/mistakes.js";

export class Select<T> implements Stage<T> {
  readonly isOrderFree = true;

  constructor(
    protected readonly out: Sink<T>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(value: T, answer: unknown): boolean {
    return answer ? this.out.push(value) : true;
  }
}

export class Reject<T> extends Select<T> implements Stage<T> {
  override accept(value: T, answer: unknown): boolean {
    return answer ? true : this.out.push(value);
  }
}

const filtering = { block: "later", predicate: "block", arity: "kept" } as const;

export const select = listMethod({ ...filtering, stage: Select });
export const reject = listMethod({ ...filtering, stage: Reject });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Keeps the elements that pass a type guard, and narrows their type.
     * @example
     * Enumerator.from([1, "a"]).select((x) => typeof x === "string"); // => ["a"]
     */
    select<S extends T>(...args: [...forwarded: A, block: (value: T, index: number) => value is S]): List<F, S>;
    /**
     * Keeps the elements for which the block is truthy.
     * @example
     * Enumerator.from([1, 2, 3]).select((n) => n > 1); // => [2, 3]
     * @group Filtering
     */
    select(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): List<F, T>;
    /**
     * Gives an enumerator that takes the block of `select` later.
     * @example
     * Enumerator.from(["a", "b"]).select().withIndex(1, (_, i) => i === 2); // => ["b"]
     */
    select(...forwarded: Later<F, A>): Deferred<F, T, T[]>;
    /** @hidden */
    select(...filler: [...A, never]): unknown;
    /** @hidden */
    select<Unset = never>(
      ...args: Hint<Unset, Later<F, A>, [...A, block: (value: T, index: number) => unknown]>
    ): Deferred<F, T, T[]>;

    /**
     * Another name for `select`.
     * @example
     * Enumerator.from([1, 2]).filter((n) => n > 1); // => [2]
     * @group Filtering
     */
    filter: Methods<T, F, A, O, Args>["select"];

    /**
     * Another name for `select`.
     * @example
     * Enumerator.from([1, 2]).findAll((n) => n > 1); // => [2]
     * @group Filtering
     */
    findAll: Methods<T, F, A, O, Args>["select"];

    /**
     * Drops the elements that pass a type guard, and narrows the type of the rest.
     * @example
     * Enumerator.from([1, "a"]).reject((x) => typeof x === "string"); // => [1]
     */
    reject<S extends T>(
      ...args: [...forwarded: A, block: (value: T, index: number) => value is S]
    ): List<F, [T] extends [S] ? T : Exclude<T, S>>;
    /**
     * Drops the elements for which the block is truthy.
     * @example
     * Enumerator.from([1, 2, 3]).reject((n) => n > 1); // => [1]
     * @group Filtering
     */
    reject(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): List<F, T>;
    /**
     * Gives an enumerator that takes the block of `reject` later.
     * @example
     * Enumerator.from(["a", "b"]).reject().withIndex(1, (_, i) => i === 2); // => ["a"]
     */
    reject(...forwarded: Later<F, A>): Deferred<F, T, T[]>;
    /** @hidden */
    reject(...filler: [...A, never]): unknown;
    /** @hidden */
    reject<Unset = never>(
      ...args: Hint<Unset, Later<F, A>, [...A, block: (value: T, index: number) => unknown]>
    ): Deferred<F, T, T[]>;
  }
}
