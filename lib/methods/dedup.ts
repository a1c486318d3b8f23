import { listMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Block, Form, List } from "../signatures/form.js";
import { equal } from "../values/equality.js";

class Dedup<T> implements Stage<T> {
  private isFirst = true;
  private key: unknown = undefined;

  constructor(
    private readonly out: Sink<T>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(value: T, key: unknown): boolean {
    if (!this.isFirst && equal(this.key, key)) return true;
    this.isFirst = false;
    this.key = key;
    return this.out.push(value);
  }
}

export const dedup = listMethod({ block: "optional", arity: "kept", stage: Dedup });

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Keeps the first of each run of equal neighbours, or of neighbours with equal keys. It holds one key.
     * @example
     * Enumerator.from([1, 1, 2, 1]).dedup(); // => [1, 2, 1]
     * Enumerator.from(["a", "A", "b"]).dedup((s) => s.toLowerCase()); // => ["a", "b"]
     * @group Filtering
     */
    dedup(block?: (value: T, index: number) => unknown): List<F, T>;
  }
}
