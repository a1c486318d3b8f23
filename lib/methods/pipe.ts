import { checkBlock } from "../core/check.js";
import type { Form } from "../signatures/form.js";

export const pipe = () =>
  function (this: unknown, fn: unknown, ...args: unknown[]): unknown {
    return checkBlock("pipe", fn)(this, ...args);
  };

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Calls a function with this enumerator and further arguments, so that your own functions read in a chain.
     * @example
     * const nth = <T>(e: Enumerator<T>, n: number) => e.peek(n);
     * Enumerator.range(10).pipe(nth, 2); // => 12
     * @group Combining
     */
    pipe<const A extends unknown[], U>(fn: (source: this, ...args: A) => U, ...args: A): U;
  }
}
