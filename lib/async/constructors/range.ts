import type { Recipe } from "../../core/recipe.js";
import { Range } from "../../enumerator/range.js";
import type { Deferred, Form } from "../../signatures/form.js";
import { withSignal } from "../sources/signal.js";
import type { SignalOption } from "../types.js";
import { takeSignal } from "./arguments.js";

export interface Ranging<F extends Form> {
  /**
   * Counts from `start` up to, but not including, `end`.
   * @example
   * await AsyncEnumerator.range(0, 3).toArray(); // => [0, 1, 2]
   */
  range(
    start: number,
    ...rest:
      | [end?: number, step?: number, options?: SignalOption]
      | [options: SignalOption]
      | [end: number, options: SignalOption]
  ): Deferred<F, number, undefined>;
  /**
   * Counts in bigints.
   * @example
   * await AsyncEnumerator.range(1n).first(); // => 1n
   */
  range(start: bigint, end?: bigint | number, step?: bigint, options?: SignalOption): Deferred<F, bigint, undefined>;
}

export function range(args: unknown[]): Recipe {
  const signal = takeSignal("range", args);
  const [start, end, step] = args;
  return withSignal("range", new Range(start, end, step), signal);
}
