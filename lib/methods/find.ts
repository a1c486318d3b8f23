import { type Callback, checkBlock, checkOptions } from "../core/check.js";
import { valueMethod } from "../run/method.js";
import type { Answer, Deferred, Form, Value } from "../signatures/form.js";
import type { Hint } from "../signatures/mistakes.js";
import { seekingMatch } from "./shared/seek.js";

export const find = valueMethod({
  block: "later",
  predicate: "block",
  most: 1,
  order: "fallbackLast",
  prepare({ name, args }) {
    const ifNone = args.length ? checkOptions(name, args[0], ["ifNone"]).ifNone : undefined;
    return ifNone === undefined ? undefined : checkBlock(`${name}({ ifNone })`, ifNone);
  },
  wire: seekingMatch((place, value, { setting: ifNone }) =>
    place >= 0 ? value : (ifNone as Callback | undefined)?.(),
  ),
  sizeless: true,
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives the first element that passes a type guard.
     * @example
     * Enumerator.from([1, "a"]).find((x) => typeof x === "string"); // => "a"
     */
    find<S extends T>(
      ...args: [...forwarded: A, block: (value: T, index: number) => value is S]
    ): Value<F, S | undefined>;
    /**
     * Gives the first element for which the block is truthy, or `undefined`.
     * @example
     * Enumerator.range(1).find((n) => n * n > 50); // => 8
     * @group Searching
     */
    find(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, T | undefined>;
    /**
     * Gives the first element that passes a type guard, or else what `ifNone` returns.
     * @example
     * Enumerator.from([1, "a"]).find({ ifNone: () => "" }, (x) => typeof x === "string"); // => "a"
     */
    find<S extends T, N>(
      ...args: [
        ...forwarded: A,
        fallback: { ifNone: () => Answer<F, N> },
        block: (value: T, index: number) => value is S,
      ]
    ): Value<F, S | N>;
    /**
     * Gives the first element for which the block is truthy, or else what `ifNone` returns.
     * @example
     * Enumerator.from([1]).find({ ifNone: () => "none" }, (n) => n > 5); // => "none"
     */
    find<N>(
      ...args: [...forwarded: A, fallback: { ifNone: () => Answer<F, N> }, block: (value: T, index: number) => unknown]
    ): Value<F, T | N>;
    /**
     * Gives an enumerator that takes the block of `find` later.
     * @example
     * Enumerator.from(["a", "b"]).find().withIndex(1, (_, i) => i === 2); // => "b"
     */
    find<N = undefined>(...args: [...forwarded: A, fallback?: { ifNone: () => Answer<F, N> }]): Deferred<F, T, T | N>;
    /** @hidden */
    find<Unset = never>(
      ...args: Hint<
        Unset,
        [...forwarded: A, fallback?: { ifNone: () => unknown }],
        [...forwarded: A, block: (value: T, index: number) => unknown]
      >
    ): Deferred<F, T>;

    /**
     * Another name for `find`.
     * @example
     * Enumerator.from([1, 2]).detect((n) => n > 1); // => 2
     * @group Searching
     */
    detect: Methods<T, F, A, O, Args>["find"];
  }
}
