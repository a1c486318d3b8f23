import type { Callback } from "../core/check.js";
import type { Reader } from "../core/reader.js";
import { type Recipe, sizeOf } from "../core/recipe.js";
import { overflow, refuseEndless } from "../core/settings.js";
import { firstLimit, nextLimit } from "../values/limits.js";
import type { Call } from "./operator.js";

/** What a stage gives when nothing goes on to the next one. It also stands for "no memo yet". */
export const SKIP = Symbol();

export function isSkip(value: unknown): boolean {
  return typeof value === "symbol" && value === SKIP;
}

/** V8 refuses a Map or Set with more entries, in words that would not help. */
const MOST_KEYS = 2 ** 24 - 1;

/** What a stage may ask of the driver that runs it. The async driver may answer with promises. */
export interface Driver {
  /** Stages of this rank and above are given no more input. */
  stopRank: number;
  /** What the source's `yield` will evaluate to. */
  reply: unknown;
  open(recipe: Recipe): Reader;
  /** Sends the elements of a source through `stage` and those after it, before any other input. */
  enter(source: Recipe | Reader, stage: Stage | undefined): void;
  /** The value as a source, if it is one that `flatMap` flattens. */
  nested(value: unknown): Recipe | Reader | undefined;
  sort(
    method: string,
    items: number[],
    order: (a: number, b: number) => unknown,
    then: (sorted: number[]) => unknown,
  ): unknown;
}

export type Step = (value: unknown, answer: unknown) => unknown;

/**
 * The commonest steps are named rather than given as functions, which saves a call and lets the compiler write them out.
 * `fold` keeps the answer as its memo, `collect` adds the value to its memo, and `reply` sends the answer to the source.
 */
export const KINDS = ["map", "select", "reject", "flatten", "fold", "collect", "reply", "step"] as const;

type Kind = (typeof KINDS)[number];

/**
 * One operator's state during one run. A driver hands each value to `question`, which calls the block, and then hands
 * the answer to `advance`. Between the two it may wait for a promise or for a `feed`, and no operator has to know.
 * There is one class, with functions in fields, so that the drivers' property reads stay monomorphic.
 */
export class Stage {
  readonly kind: Kind;
  readonly step: Step | undefined;
  index = 0;
  memo: unknown = undefined;
  /** Replaces the usual `block(value, index)`. It must return what the block returns, untouched. */
  ask: ((value: unknown) => unknown) | undefined = undefined;
  /** Gives a last value, or `SKIP`, when the input has ended. */
  flush: (() => unknown) | undefined = undefined;
  /** The result of the run, in place of the source's. */
  result: (() => unknown) | undefined = undefined;
  /** Called once, on every way out. */
  close: (() => unknown) | undefined = undefined;
  /** It wants no input at all, so the source is never opened. */
  sated = false;
  /** Its step may call `expand`. */
  expands: boolean;
  /** How many elements it may hold before it has to check again. */
  limit = firstLimit();
  driver: Driver = undefined!;
  next: Stage | undefined = undefined;
  /** Its place, counted from the last stage, which is 1. */
  rank = 0;

  constructor(
    readonly call: Call,
    step: Step | Exclude<Kind, "step">,
    readonly block: Callback | undefined,
  ) {
    const isNamed = typeof step === "string";
    this.kind = isNamed ? step : "step";
    this.step = isNamed ? undefined : step;
    this.expands = step === "flatten";
  }

  /** With no block, the value is its own answer. */
  question(value: unknown): unknown {
    const { ask, block } = this;
    if (ask !== undefined) return ask(value);
    if (block === undefined) return value;
    const index = this.index++;
    if (this.kind !== "fold") return block(value, index);
    return isSkip(this.memo) ? value : block(this.memo, value, index);
  }

  /** Gives the value for the next stage, or `SKIP`. */
  advance(value: unknown, answer: unknown): unknown {
    switch (this.kind) {
      case "map":
        return answer;
      case "select":
        return answer ? value : SKIP;
      case "step":
        return this.step!(value, answer);
      case "fold":
        return (this.memo = answer);
      case "collect":
        this.hold((this.memo as unknown[]).push(value));
        return SKIP;
      case "reject":
        return answer ? SKIP : value;
      case "reply":
        this.driver.reply = answer;
        return SKIP;
      case "flatten": {
        const nested = this.driver.nested(answer);
        return nested ? this.expand(nested) : answer;
      }
    }
  }

  /** `question` and then `advance`, for a driver that has nothing to wait for; the two commonest kinds go straight through. */
  pass(value: unknown): unknown {
    const { kind, block } = this;
    if (kind === "select") return block!(value, this.index++) ? value : SKIP;
    if (kind === "map" && block !== undefined) return block(value, this.index++);
    return this.advance(value, this.question(value));
  }

  /** Asks for no more input. */
  stop(): typeof SKIP {
    this.driver.stopRank = Math.min(this.driver.stopRank, this.rank);
    return SKIP;
  }

  /** Passes on every element of a source. */
  expand(source: Recipe | Reader): typeof SKIP {
    this.driver.enter(source, this.next);
    return SKIP;
  }

  /** Reports how many elements it holds, and throws if that is too many. */
  hold(count: number): void {
    if (count > this.limit) this.limit = nextLimit(this.call.name, count, sizeOf(this.call.source));
  }

  holdKeys(count: number): void {
    if (count > MOST_KEYS) throw overflow(this.call.name, MOST_KEYS);
    this.hold(count);
  }
}

/** A stage that asks the call's block about each value. */
export function asking(call: Call, step: Step | Exclude<Kind, "step">, result?: () => unknown): Stage {
  const stage = new Stage(call, step, call.block);
  stage.result = result;
  return stage;
}

/** A stage that has no use for the call's block. */
export function silent(call: Call, step: Step | Exclude<Kind, "step">): Stage {
  return new Stage(call, step, undefined);
}

/** For a method that needs the whole source. Its blockless form may be read for a while and left, so that is let be. */
export function needsEnd(call: Call): void {
  if (!call.blockless) refuseEndless(call.name, sizeOf(call.source));
}

export function collector(call: Call): Stage {
  const stage = silent(call, "collect");
  stage.memo = [];
  stage.result = memoOf;
  return stage;
}

/** Shared, because V8 puts a closure that is assigned to a property in old space, and with it all that it holds. */
export function memoOf(this: Stage): unknown {
  return isSkip(this.memo) ? undefined : this.memo;
}
