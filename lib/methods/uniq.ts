import { listMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Block, Form, List } from "../signatures/form.js";
import { keyIn } from "../values/keys.js";

class Uniq<T> implements Stage<T> {
  private readonly seen = new Set<unknown>();

  constructor(
    private readonly out: Sink<T>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(value: T, answer: unknown): boolean {
    const { seen } = this;
    const { size } = seen;
    const key = keyIn(seen, answer);
    this.step.holdKey(seen, key, size + 1);
    return seen.add(key).size === size || this.out.push(value);
  }
}

export const uniq = listMethod({ block: "optional", arity: "kept", stage: Uniq });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Keeps the first of each set of equal elements, or of elements with equal keys. It holds one key for each.
     * @example
     * Enumerator.from([[1, 2], [1, 2], [3]]).uniq(); // => [[1, 2], [3]]
     * Enumerator.from(["a", "A", "b"]).uniq((s) => s.toLowerCase()); // => ["a", "b"]
     * @group Filtering
     */
    uniq(...args: [...forwarded: A, block?: (value: T, index: number) => unknown]): List<F, T>;
  }
}
