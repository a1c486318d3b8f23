import type { Size } from "../core/recipe.js";
import type { Call } from "./call.js";
import type { StageClass, Wiring } from "./stage.js";

// What a method means is said once, for its eager, lazy, blockless, async and forwarded forms, by one of the four
// functions below. `S` is the setting that its `prepare` makes of the arguments, for its stage and its size.

/** What a method takes. */
export interface Takes<S = unknown> {
  /** Whether it takes a block. `later` means that without one it gives an enumerator that takes it later. */
  block?: "optional" | "required" | "later";
  /** Its block is a predicate, so a sync method refuses an async one. `argument`: its argument is, instead. */
  predicate?: "block" | "argument";
  /** How many arguments it needs, beside the block. */
  least?: number;
  /** How many it can take, where that is more. Such a method cannot forward by position. */
  most?: number;
  /** Its arguments are sources. */
  takesSources?: boolean;
  /** Its optional argument may be any value, and so look like named options. `orBlock`: it stands in for the block. */
  takesAnyValue?: "orBlock" | "beforeBlock";
  /** Where its arguments do not all stand before forwarded ones: `find`, `reduce` and `inject`. */
  order?: "fallbackLast" | "blockFirst" | "operatorLast";
  /** The method that was probably meant, where a number stands in place of the block. */
  forNumber?: string;
  /** Checks the arguments, at the call, and gives the setting. It may also make the block. */
  prepare?: (call: Call) => S;
}

/** Its one stage, or a function that adds several, from the last to the first. */
type Stages<S> =
  | { stage: StageClass<NoInfer<S>>; wire?: undefined }
  | { wire: (wiring: Wiring, call: Call<NoInfer<S>>) => void; stage?: undefined };

interface Elements<S> {
  /** The size of its output, from a known size of its input. */
  size?: (size: number, setting: NoInfer<S>) => Size;
  /** How many values each output counts as, for `nextValues`; `kept` if elements pass through unchanged. */
  arity?: "kept" | 2;
}

interface Immediate<S> {
  /** Its result straight from an array, by a native method, or `SKIP` to make a run after all. */
  onArray?: (items: readonly unknown[], call: Call<NoInfer<S>>) => unknown;
  /** It may not ask its block about every value, so its blockless form has no size. */
  sizeless?: boolean;
}

interface List {
  /** It may stop before the end, so an endless source is no mistake. */
  stops?: boolean;
}

interface Visiting {
  /** With a block, it returns nothing rather than the receiver. */
  returnsNothing?: boolean;
}

interface Value<S> {
  /** Refuses a source that it could never finish, before that is opened. */
  checkSource?: (call: Call<NoInfer<S>>) => void;
  /** Its block can be the one that a blockless method waits for, as that of `each` is. */
  suppliesBlock?: boolean;
  /** Its block's results go back to the source. */
  replies?: boolean;
  /** On an enumerator, its arguments go to the function at the root of the chain. */
  extendsSource?: boolean;
}

interface Twofold {
  /** With a block, it is this method instead. */
  withBlock?: Method;
}

type Filled<T> = { readonly [K in keyof Required<T>]: T[K] };

export interface Method extends Filled<
  Takes & Elements<unknown> & Immediate<unknown> & List & Visiting & Value<unknown> & Twofold
> {
  /** Tells it from other methods in the hash of a chain. */
  readonly id: number;
  readonly gives: "list" | "sequence" | "visits" | "value";
  readonly least: number;
  readonly most: number;
  readonly wire: (wiring: Wiring, call: Call) => void;
}

let methodCount = 0;

/** Every method gets the same keys in one order, which V8 reads fastest. */
function methodThat(gives: Method["gives"], definition: object): Method {
  const given = definition as Partial<Method> & Stages<unknown>;
  const { stage, least = 0, most = least } = given;
  return {
    id: ++methodCount,
    gives,
    least,
    most,
    wire: given.wire ?? ((wiring, call) => wiring.prepend(stage!, call, call.setting)),
    block: given.block,
    predicate: given.predicate,
    takesSources: given.takesSources,
    takesAnyValue: given.takesAnyValue,
    order: given.order,
    forNumber: given.forNumber,
    prepare: given.prepare,
    size: given.size,
    arity: given.arity,
    onArray: given.onArray,
    sizeless: given.sizeless,
    stops: given.stops,
    returnsNothing: given.returnsNothing,
    checkSource: given.checkSource,
    suppliesBlock: given.suppliesBlock,
    replies: given.replies,
    extendsSource: given.extendsSource,
    withBlock: given.withBlock,
  };
}

/** Gives what leaves its stages as an array; on a Lazy, it is deferred. `select` is one. */
export function listMethod<S = undefined>(
  definition: Takes<S> & Stages<S> & Elements<S> & Immediate<S> & List & Twofold,
): Method {
  return methodThat("list", definition);
}

/** Gives an enumerator of what leaves its stages. `chunk` is one. */
export function sequenceMethod<S = undefined>(definition: Takes<S> & Stages<S> & Elements<S>): Method {
  return methodThat("sequence", definition);
}

/** Hands what leaves its stages to the block, or without one gives an enumerator of that. `eachSlice` is one. */
export function visitingMethod<S = undefined>(
  definition: Omit<Takes<S>, "block"> & Stages<S> & Elements<S> & Visiting & Twofold,
): Method {
  return methodThat("visits", { ...definition, block: "optional" });
}

/** Gives the `result` of its last stage. `sum` is one. */
export function valueMethod<S = undefined>(definition: Takes<S> & Stages<S> & Immediate<S> & Value<S>): Method {
  return methodThat("value", definition);
}

export const sameSize = (size: number): number => size;
