import { refuse } from "../core/check.js";
import { needsEnd } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Block, Form, Value } from "../signatures/form.js";
import { adopt, byValue, keyIn } from "../values/keys.js";
import { isMap } from "../values/kinds.js";

/** Counts the block's answers, or with no block the values. */
export class Tally<T, K> implements Stage<T, K> {
  private readonly counts: Map<K, number>;
  private newKeys = 0;

  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T, K>>,
    given: Map<K, number> | undefined,
  ) {
    this.counts = given === undefined ? new Map<K, number>() : adopt(given);
  }

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(_: T, answer: K): boolean {
    const { counts, step } = this;
    const key = keyIn(counts, answer) as K;
    const count: unknown = counts.get(key);
    if (count === undefined) step.holdKey(counts, key, ++this.newKeys);
    else if (typeof count !== "number") refuse(step.call.name, "numbers as the Map's values", count);
    counts.set(key, (count ?? 0) + 1);
    return true;
  }

  result(): Map<K, number> {
    return byValue(this.counts);
  }
}

export const tally = valueMethod({
  most: 1,
  prepare({ name, args }) {
    if (args.length && !isMap(args[0])) refuse(name, "a Map to count into", args[0]);
    return args[0] as Map<unknown, number> | undefined;
  },
  checkSource: needsEnd,
  stage: Tally,
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Counts each distinct element into the given Map, and returns that.
     * @example
     * Enumerator.from(["a"]).tally(new Map([["a", 5]])); // => new Map([["a", 6]])
     */
    tally<K = T>(counts: Map<K | T, number>, ...options: O): Value<F, Map<K | T, number>>;
    /**
     * Counts each distinct element. It holds one key for each.
     * @example
     * Enumerator.from("aba").tally(); // => new Map([["a", 2], ["b", 1]])
     * @group Collecting
     */
    tally(...options: O): Value<F, Map<T, number>>;
  }
}
