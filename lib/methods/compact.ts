import { listMethod } from "../run/method.js";
import type { Sink, Stage } from "../run/stage.js";
import type { Form, List } from "../signatures/form.js";

class Compact<T> implements Stage<T> {
  readonly isOrderFree = true;

  constructor(private readonly out: Sink<NonNullable<T>>) {}

  push(value: T): boolean {
    return value === undefined || value === null || this.out.push(value);
  }
}

export const compact = listMethod({ arity: "kept", stage: Compact });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Drops `null` and `undefined`.
     * @example
     * Enumerator.from([0, null, false, undefined]).compact(); // => [0, false]
     * @group Filtering
     */
    compact(...forwarded: A): List<F, NonNullable<T>>;
  }
}
