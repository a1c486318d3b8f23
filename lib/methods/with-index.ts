import { refuseNumber } from "../core/check.js";
import type { Call } from "../run/call.js";
import { sameSize, visitingMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Deferred, Form, List, Outcome, Value } from "../signatures/form.js";
import { each } from "./each.js";
import { tap } from "./tap.js";

class PairWithIndex<T> implements Stage<T> {
  constructor(
    private readonly out: Sink<[T, number]>,
    private readonly step: Step,
  ) {}

  push(value: T): boolean {
    return this.out.push([value, this.step.index++]);
  }
}

function takeOffset(call: Call): undefined {
  const [offset = 0] = call.args;
  if (!Number.isInteger(offset)) refuseNumber(call.name, "an integer offset or a block", offset);
  call.firstIndex = (offset as number) || 0;
}

const pairs = { stage: PairWithIndex, arity: 2, size: sameSize } as const;

export const eachWithIndex = visitingMethod({ ...pairs, withBlock: each });
export const withIndex = visitingMethod({ ...pairs, most: 1, prepare: takeOffset, withBlock: each });

/** On a Lazy, as in Ruby, the block is deferred too, and the values pass on unchanged. */
export const lazyWithIndex = visitingMethod({ ...pairs, most: 1, prepare: takeOffset, withBlock: tap });

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Hands each element and its index to the block, and returns what `each` would.
     * @example
     * Enumerator.from(["a", "b"]).select().eachWithIndex((_, i) => i > 0); // => ["b"]
     */
    eachWithIndex<U>(block: (value: T, index: number) => U): Value<F, Outcome<F, R, U>>;
    /**
     * Gives an enumerator of `[value, index]` pairs.
     * @example
     * Enumerator.from(["a", "b"]).eachWithIndex().toArray(); // => [["a", 0], ["b", 1]]
     * @group Visiting
     */
    eachWithIndex(): Deferred<F, [T, number], R>;
  }

  interface EagerOnly<T, R, F extends Form> {
    /**
     * As `each`, with the index counted from `offset`. This is how a blockless method gets a block with an offset.
     * @example
     * Enumerator.from(["a", "b"]).map().withIndex(1, (letter, i) => `${i}. ${letter}`); // => ["1. a", "2. b"]
     * @group Visiting
     */
    withIndex<U>(
      ...args:
        [block: (value: T, index: number) => U] | [offset: number | undefined, block: (value: T, index: number) => U]
    ): Value<F, Outcome<F, R, U>>;
    /**
     * Gives an enumerator of `[value, index]` pairs, counted from `offset`.
     * @example
     * Enumerator.from(["a", "b"]).withIndex(1).toArray(); // => [["a", 1], ["b", 2]]
     */
    withIndex(offset?: number): Deferred<F, [T, number], R>;
  }

  interface LazyOnly<T, F extends Form> {
    /**
     * Hands each element and its index from `offset` to the block as it passes. As in Ruby, nothing runs yet.
     * @example
     * const seen: number[] = [];
     * Enumerator.from("ab").lazy().withIndex(1, (_, i) => seen.push(i)).first(); // => "a"
     * seen; // => [1]
     */
    withIndex(
      ...args:
        | [block: (value: T, index: number) => unknown]
        | [offset: number | undefined, block: (value: T, index: number) => unknown]
    ): List<F, T>;
    /**
     * Gives a Lazy of `[value, index]` pairs, counted from `offset`.
     * @example
     * Enumerator.from("ab").lazy().withIndex(1).first(); // => ["a", 1]
     * @group Lazy
     */
    withIndex(offset?: number): List<F, [T, number]>;
  }
}
