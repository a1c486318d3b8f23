import { refuse } from "../core/check.js";
import { needsEnd } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Answer, Block, Form, Value, Yielding } from "../signatures/form.js";
import type { Hint } from "../signatures/mistakes.js";
import { isSummable, Sum } from "../values/arithmetic.js";

/** A sum of strings or of arrays holds all that it has added. */
const grows = (initial: unknown): boolean => typeof initial === "string" || Array.isArray(initial);

class AddUp<T, Term> implements Stage<T, Term> {
  private readonly total: Sum;
  private readonly grows: boolean;

  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T, Term>>,
    initial: unknown,
  ) {
    this.total = new Sum(step.call.name, initial);
    this.grows = grows(initial);
  }

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(_: T, term: Term): boolean {
    if (this.grows) this.step.hold(this.step.index);
    this.total.add(term);
    return true;
  }

  result(): unknown {
    return this.total.value;
  }
}

export const sum = valueMethod({
  block: "optional",
  most: 1,
  prepare({ name, args }) {
    if (args.length && !isSummable(args[0]))
      refuse(name, "a number, bigint, string or array as the initial value", args[0]);
    return args[0];
  },
  checkSource(call) {
    if (!call.block || grows(call.setting)) needsEnd(call);
  },
  stage: AddUp,
});

type NotNumbers = "numbers or bigints: for other elements, give sum a block or an initial value";

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Adds numbers, compensating for float error.
     * @example
     * Enumerator.from(Array<number>(10).fill(0.1)).sum(); // => 1
     * @group Folding
     */
    sum(this: Yielding<F, number>, ...args: O | [initial: number, ...options: O]): Value<F, number>;
    /**
     * Adds the block's numbers.
     * @example
     * Enumerator.from(["a", "bc"]).sum((s) => s.length); // => 3
     */
    sum(...args: [...options: O, block: (value: T, index: number) => Answer<F, number>]): Value<F, number>;
    /**
     * Adds the block's numbers to `initial`.
     * @example
     * Enumerator.from(["a", "bc"]).sum(10, (s) => s.length); // => 13
     */
    sum(
      initial: number,
      ...args: [...options: O, block: (value: T, index: number) => Answer<F, number>]
    ): Value<F, number>;
    /**
     * Adds bigints. With none to add the sum is the number 0, which `sum(0n)` avoids.
     * @example
     * Enumerator.from([1n, 2n]).sum(); // => 3n
     */
    sum(this: Yielding<F, bigint>, ...options: O): Value<F, bigint | 0>;
    /**
     * Adds the block's bigints.
     * @example
     * Enumerator.from([1, 2]).sum((n) => BigInt(n)); // => 3n
     */
    sum(...args: [...options: O, block: (value: T, index: number) => Answer<F, bigint>]): Value<F, bigint | 0>;
    /**
     * Concatenates arrays, after `initial`.
     * @example
     * Enumerator.from([[1], [2]]).sum([]); // => [1, 2]
     */
    sum<E, I = never>(this: Yielding<F, readonly E[]>, initial: readonly I[], ...options: O): Value<F, (E | I)[]>;
    /**
     * Concatenates the block's arrays, after `initial`.
     * @example
     * Enumerator.from([1, 2]).sum([], (n) => [n, n]); // => [1, 1, 2, 2]
     */
    sum<E, I = never>(
      initial: readonly I[],
      ...args: [...options: O, block: (value: T, index: number) => Answer<F, readonly E[]>]
    ): Value<F, (E | I)[]>;
    /**
     * Adds bigints to `initial`.
     * @example
     * Enumerator.from([1n, 2n]).sum(0n); // => 3n
     */
    sum(this: Yielding<F, bigint>, initial: bigint, ...options: O): Value<F, bigint>;
    /**
     * Adds the block's bigints to `initial`.
     * @example
     * Enumerator.from([1, 2]).sum(0n, (n) => BigInt(n)); // => 3n
     */
    sum(
      initial: bigint,
      ...args: [...options: O, block: (value: T, index: number) => Answer<F, bigint>]
    ): Value<F, bigint>;
    /**
     * Concatenates strings, after `initial`.
     * @example
     * Enumerator.from(["a", "b"]).sum(""); // => "ab"
     */
    sum(this: Yielding<F, string>, initial: string, ...options: O): Value<F, string>;
    /** @hidden */
    sum(this: never, ...options: O): unknown;
    /** @hidden */
    sum<Unset = never>(this: Hint<Unset, never, NotNumbers>, ...options: O): unknown;
    /** @hidden */
    sum(...args: [...options: O, block: (value: T, index: number) => Answer<F, number>]): unknown;
    /**
     * Concatenates the block's strings, after `initial`.
     * @example
     * Enumerator.from([1, 2]).sum(">", (n) => `${n}`); // => ">12"
     */
    sum(
      initial: string,
      ...args: [...options: O, block: (value: T, index: number) => Answer<F, string>]
    ): Value<F, string>;
  }
}
