import { refuse } from "../core/check.js";
import { readKey } from "../core/reader.js";
import { needsEnd } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Answer, Block, Form, Value, Yielding } from "../signatures/form.js";
import type { Hint } from "../signatures/mistakes.js";
import { byValue, keyIn } from "../values/keys.js";

class ToMap<T, K, V> implements Stage<T> {
  private readonly entries = new Map<K, V>();

  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(_: T, pair: unknown): boolean {
    const { entries, step } = this;
    if (!Array.isArray(pair) || pair.length !== 2) refuse(step.call.name, "a [key, value] pair", pair);
    const key = keyIn(entries, readKey(pair, 0)) as K;
    step.holdKey(entries, key);
    entries.set(key, readKey(pair, 1) as V);
    return true;
  }

  result(): Map<K, V> {
    return byValue(this.entries);
  }
}

export const toMap = valueMethod({ block: "optional", checkSource: needsEnd, stage: ToMap });

type NotPairs = "[key, value] pairs: for other elements, give toMap a block that makes them";

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives a Map of the block's `[key, value]` pairs. Of equal keys, the first is kept, with the last value.
     * @example
     * Enumerator.from(["a", "bc"]).toMap((s) => [s, s.length]); // => new Map([["a", 1], ["bc", 2]])
     * @group Collecting
     */
    toMap<K, V>(
      ...args: [...forwarded: A, block: (value: T, index: number) => Answer<F, readonly [K, V]>]
    ): Value<F, Map<K, V>>;
    /**
     * Gives a Map of elements that are `[key, value]` pairs.
     * @example
     * Enumerator.from(["a", "b"]).withIndex(1).toMap(); // => new Map([["a", 1], ["b", 2]])
     */
    toMap<K, V>(this: Yielding<F, readonly [K, V]>, ...forwarded: A): Value<F, Map<K, V>>;
    /**
     * Gives a Map of elements that are arrays of a key and a value.
     * @example
     * Enumerator.from([["a", "b"]]).toMap(); // => new Map([["a", "b"]])
     */
    toMap<V>(this: Yielding<F, readonly V[]>, ...forwarded: A): Value<F, Map<V, V>>;
    /** @hidden */
    toMap(this: never, ...forwarded: A): unknown;
    /** @hidden */
    toMap<Unset = never>(
      this: Hint<Unset, Yielding<F, readonly unknown[]>, NotPairs>,
      ...forwarded: A
    ): Value<F, Map<unknown, unknown>>;
  }
}
