import { type Reader, readKey } from "../core/reader.js";
import { type Holder, type Recipe, type Size, sizeOf } from "../core/recipe.js";
import { ArraySource } from "../core/source.js";
import { refuseTooMany } from "../values/limits.js";
import { refuseEndless } from "../values/overflow.js";
import type { Call } from "./call.js";
import type { Link } from "./link.js";
import type { Stage } from "./stage.js";
import { code, type Template } from "./template.js";

/** A call as a step in a chain. */
export interface Step extends Call {
  readonly receiver: Link;
  readonly operator: Operator;
  /** Its source, if that is a step too. */
  readonly inner: Step | undefined;
  /** It waits for its block. */
  readonly waits: boolean;
  readonly holder: Holder | undefined;
}

/** A generated loop that makes a whole run. `size` is 0 if it is not known. */
export type Run = (call: Step, source: Recipe | Reader, size: number, block: unknown) => unknown;

/** What a method hands its calls to. */
export interface Entry {
  method: (this: never, ...args: unknown[]) => unknown;
}

/** What a method means, said once for its eager, lazy, blockless, async and forwarded forms. */
export interface Operator {
  /** Fresh state for one run of the plain driver. */
  stages: (call: Call) => Stage | Stage[];
  /** The same for a generated loop. Without it, the loop calls the stages. */
  loop?: Template;
  /** Whether this call is one that `loop` does not cover. */
  skipsLoop?: (call: Call) => unknown;
  /**
   * - `list`: the elements that leave its stages, as an array; on a Lazy, deferred.
   * - `sequence`: the same, always deferred.
   * - `visits`: a sequence; with a block, it hands the elements to that instead.
   * - `value`: the `result` of its last stage.
   */
  gives: "list" | "sequence" | "visits" | "value";
  /** Whether it takes a block. `later` means that without one it gives an enumerator that takes it later. */
  block?: "optional" | "required" | "later";
  /** Its block is a predicate, so a sync method refuses an async one. `argument`: its argument is, instead. */
  predicate?: "block" | "argument";
  /** How many arguments it needs, beside the block. */
  least?: number;
  /** How many it can take, where that is more. Such a method cannot forward by position. */
  most?: number;
  /** Checks and normalises the arguments, at the call. It is skipped for a block alone, unless `preparesBlock`. */
  prepare?: (call: Call) => void;
  preparesBlock?: boolean;
  /** Refuses a source that a `value` method could never finish, before that is opened. */
  checkSource?: (call: Call) => void;
  /** Its result straight from an array, or `SKIP` to make a run after all. The call has only a name and arguments. */
  onArray?: (items: readonly unknown[], call: Call) => unknown;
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
  /** Where its arguments do not all stand before forwarded ones: `find`, `reduce` and `inject`. */
  order?: "fallbackLast" | "blockFirst" | "operatorLast";
  /** Its arguments are sources. */
  takesSources?: boolean;
  /** Its block can be the one that a blockless method waits for, as that of `each` is. */
  suppliesBlock?: boolean;
  /** Its block's results go back to the source. */
  replies?: boolean;
  /** With a block, a `visits` method is this operator instead. */
  withBlock?: Operator;

  // The engine fills in the rest.
  /** What stands for its `loop` in the shape of a chain. Its copies have the same. */
  id?: number;
  canStop?: boolean;
  /** Where the fast path may put the next generated method, and a bit for each form of call that has one. */
  entry?: Entry;
  served?: number;
}

export const sameSize = (size: number): number => size;

let count = 0;

/** Fills in the defaults. Every operator then has the same keys in one order, which V8 reads fastest. */
export function complete(operator: Operator): Operator {
  const { least = 0, most = least, withBlock, loop } = operator;
  if (loop) operator.id ??= ++count;
  // prettier-ignore
  const blank: Record<keyof Operator, undefined> = {
    gives: undefined, block: undefined, predicate: undefined, least: undefined, most: undefined, prepare: undefined,
    preparesBlock: undefined, checkSource: undefined, onArray: undefined, stages: undefined, loop: undefined,
    size: undefined, stops: undefined, sizeless: undefined, arity: undefined, returnsNothing: undefined,
    takesAnyValue: undefined, order: undefined, takesSources: undefined, suppliesBlock: undefined, withBlock: undefined,
    replies: undefined, skipsLoop: undefined, id: undefined, canStop: undefined, entry: undefined, served: undefined,
  };
  return Object.assign(blank, operator, {
    least,
    most,
    canStop: loop?.step.includes(code`stop();`),
    withBlock: withBlock && complete(withBlock),
  });
}

/** Its `method` is inherited, until a generated one is put in its place. V8 takes either for a constant. */
export function entryTo(method: Entry["method"]): Entry {
  return Object.create({ method }) as Entry;
}

/** Whether it is an array and no more. */
export function isBareArray(source: Recipe): source is ArraySource {
  return source instanceof ArraySource && source.declaredSize === undefined;
}

/** Whether an array starts with a fraction (0), a whole number (1), or anything else (2). */
export function kindOf(items: readonly unknown[] | undefined): number {
  const first = items && readKey(items, 0);
  return typeof first === "number" ? +Number.isInteger(first) : 2;
}

/** Refuses a list that could never be finished, or never be held. */
export function checkList(call: Call, operator: Operator): void {
  const { name, args } = call;
  if (operator.stops && !((args[0] as number) > 2 ** 24)) return;
  const size = sizeOf(call.source);
  if (size === undefined || size <= 2 ** 24) return;
  if (!operator.stops || args[0] === Infinity) refuseEndless(name, size);
  if (operator.size) refuseTooMany(name, operator.size(size, call));
}
