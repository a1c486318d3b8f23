import { sequenceMethod } from "../run/method.js";
import { ask, giveAll, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Awaiting, Block, Deferred, EitherDeferred, Form, Settled } from "../signatures/form.js";
import type { Hint } from "../signatures/mistakes.js";
import { equal } from "../values/equality.js";

/**
 * The key that makes `chunk` put an element in a chunk of its own.
 * @example
 * Enumerator.from([1, 1]).chunk(() => ALONE).toArray(); // => [[ALONE, [1]], [ALONE, [1]]]
 * @group Slicing
 */
export const ALONE: unique symbol = Symbol.for("enumerant.ALONE");

class Chunk<T, K> implements Stage<T, K> {
  private open: [key: K, run: T[]] | undefined = undefined;

  constructor(
    private readonly out: Sink<[K, T[]]>,
    private readonly step: Step<Block<T, K>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(value: T, key: K): boolean {
    const { open: previous, out, step } = this;
    if (previous !== undefined && equal(previous[0], key)) {
      step.hold(previous[1].push(value));
      return true;
    }
    const started: [K, T[]] = [key, [value]];
    this.open = key === undefined || key === null || key === ALONE ? undefined : started;
    if (key !== ALONE) return previous === undefined || out.push(previous);
    return previous === undefined ? out.push(started) : giveAll(step, out, [previous, started]);
  }

  flush(): void {
    if (this.open !== undefined) this.out.push(this.open);
  }
}

export const chunk = sequenceMethod({ block: "later", forNumber: "chunks", stage: Chunk });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives an enumerator of `[key, run]` for each run of elements with equal keys. A `null` or `undefined` key drops
     * its element, and `ALONE` puts it in a run of its own. It holds one run.
     * @example
     * Enumerator.from([1, 3, 2]).chunk((n) => n % 2).toArray(); // => [[1, [1, 3]], [0, [2]]]
     * @group Slicing
     */
    chunk<K>(
      ...args: [...forwarded: A, block: (value: T, index: number) => K]
    ): Deferred<F, [NonNullable<Settled<F, K>>, T[]]>;
    /** @hidden */
    chunk<K>(
      ...args: [...forwarded: A, block: (value: T, index: number) => K]
    ): EitherDeferred<F, [NonNullable<Settled<F, K>>, T[]]>;
    /**
     * Gives an enumerator that takes the block of `chunk` later.
     * @example
     * Enumerator.from("abc").chunk().withIndex((_, i) => i >> 1).toArray(); // => [[0, ["a", "b"]], [1, ["c"]]]
     */
    chunk(...forwarded: A): Deferred<F, T, Awaiting<"chunk", T>>;
    /** @hidden */
    chunk(...filler: [...A, never]): unknown;
    /** @hidden */
    chunk<Unset = never>(
      ...args: Hint<Unset, A, [...A, block: (value: T, index: number) => unknown]>
    ): Deferred<F, T, Awaiting<"chunk", T>>;
  }
}
