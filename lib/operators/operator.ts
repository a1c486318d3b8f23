import type { Callback } from "../core/check.js";
import type { Recipe, Size } from "../core/recipe.js";
import type { Stage } from "./stage.js";

/** One call of a method, with its arguments checked. */
export interface Call {
  readonly name: string;
  /** The recipe of the receiver. */
  readonly source: Recipe;
  /** The method's own arguments, without the block. */
  args: unknown[];
  block: Callback | undefined;
  /** True for the blockless form, whose block's answers come from whoever reads it. */
  readonly blockless?: boolean;
}

/** What a method means, said once for its eager, lazy, blockless, async and forwarded forms. */
export interface Operator {
  /**
   * - `list`: the elements that leave its stages, as an array; on a Lazy, deferred.
   * - `sequence`: the same, always deferred.
   * - `visits`: a sequence; with a block, it hands the elements to that instead.
   * - `value`: the `result` of its last stage.
   */
  gives: "list" | "sequence" | "visits" | "value";
  /** Whether it takes a block. `later` means that without one it gives an enumerator that takes it later. */
  block?: "optional" | "required" | "later";
  /** How many arguments it needs, beside the block. */
  least?: number;
  /** How many it can take, where that is more. Such a method cannot forward by position. */
  most?: number;
  /** Checks and normalises the arguments, at the call. */
  prepare?: (call: Call) => void;
  /** Fresh state for one run. */
  stages: (call: Call) => Stage | Stage[];
  /** The size of its output, from a known size of its input. */
  size?: (size: number, call: Call) => Size;
  /** A `list` that may stop before the end, so an endless source is no mistake. */
  stops?: boolean;
  /** It may not ask its block about every value, so its blockless form has no size. */
  sizeless?: boolean;
  /** How many values each output counts as, for `nextValues`; `kept` if elements pass through unchanged. */
  arity?: "kept" | 2;
  /** With a block, `visits` returns nothing rather than the receiver. */
  returnsNothing?: boolean;
  /** Its optional argument may be any value, and so look like named options. `orBlock`: it stands in for the block. */
  takesAnyValue?: "orBlock" | "beforeBlock";
  /** Its arguments are sources. */
  takesSources?: boolean;
  /** With a block, a `visits` method is this operator instead. */
  withBlock?: Operator;
}

export const sameSize = (size: number): number => size;

/** The same operator with every key in one order, so that the code which reads operators sees a single shape. */
export function uniform(operator: Operator): Operator {
  const { gives, block, least = 0, most = least, prepare, stages, size, stops, sizeless, arity } = operator;
  const { returnsNothing, takesAnyValue, takesSources, withBlock } = operator;
  // prettier-ignore
  return {
    gives, block, least, most, prepare, stages, size, stops, sizeless, arity,
    returnsNothing, takesAnyValue, takesSources, withBlock: withBlock && uniform(withBlock),
  };
}
