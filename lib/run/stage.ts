import type { Callback } from "../core/check.js";
import { ArrayReader, type Closable, type Reader, readKey } from "../core/reader.js";
import { type Recipe, sizeOf } from "../core/recipe.js";
import type { Block } from "../signatures/form.js";
import { firstLimit, nextLimit } from "../values/limits.js";
import { ANY_LIST, type Store, storeOf, type Table } from "../values/stores.js";
import type { Call } from "./call.js";
import type { Copies } from "./sites.js";

export interface Sink<T> {
  /** Takes a value. False tells the caller to give no more, and to return false in its turn. */
  push(value: T): boolean;
}

/**
 * One method's state during one run. For each value, it pushes at most one to its `out`; `giveAll` and `giveFrom` are
 * for more. The build records the text of every class that implements this, so that a hot chain can have its own copy.
 */
export interface Stage<T, Answer = unknown> extends Sink<T> {
  /**
   * The second half of `push`, in a stage that calls a block. A driver that has to wait, for a promise or for a `feed`,
   * calls the two halves itself, so no stage knows in which form it runs.
   */
  accept?(value: T, answer: Answer): boolean;
  /** The first half, if that is not the function `ask`. It makes at most one call of the user's, and returns its answer. */
  ask?(value: T): Answer;
  /** Gives what it still holds, when its input has ended. */
  flush?(): unknown;
  /** The result of the run, in place of the source's, unless it is `SKIP`. */
  result?(): unknown;
  /** The source that an answer stands for, which must be let go of if the answer comes after the run was closed. */
  sourceIn?(answer: Answer): Recipe | undefined;
  /** It gives at most one value for each, and the same whichever of two comes first. A block may then peek past it. */
  readonly isOrderFree?: boolean;
}

export const itself = (value: unknown): unknown => value;

export type StageClass<Setting> = new (out: Sink<unknown>, step: Step<never>, setting: Setting) => Stage<unknown>;

/** A run that is being put together, from its last stage to its first. */
export interface Wiring {
  /** How many values each output counts as, for `nextValues`, unless that is up to the source. */
  fixedArity: number | undefined;
  /** Puts a stage in front of those that it has. Its block is the call's, unless one is given. */
  prepend<Setting>(Class: StageClass<Setting>, call: Call, setting: Setting, block?: Callback): void;
}

/** What a stage may ask of the run that it is in. An async run may answer with promises. */
export interface Run {
  /** Its `reply` is what the source's `yield` will evaluate to. */
  readonly replier: { reply: unknown };
  /** A block has looked ahead in this very run, so a later value may have overtaken the one in hand. */
  readonly wasOvertaken: boolean;
  /** How many values the yield had that is being handled. */
  readonly sourceArity: number | undefined;
  /** Opens a source that the stage will pull, and close, itself. */
  open(recipe: Recipe, step: Step): Reader;
  /** Has the run close something when it ends, however it ends. */
  own(closable: Closable): void;
  giveFrom(source: Recipe | Reader, giver: Step): boolean;
  /** Counts values towards making the chain hot. */
  count(moved: number): void;
  /** The value as a source, if it is an iterable other than a string. */
  nested(method: string, value: unknown): Recipe | undefined;
  sort(
    method: string,
    items: number[],
    order: (a: number, b: number) => unknown,
    then: (sorted: number[]) => unknown,
  ): unknown;
}

/** A stage's place in a run: its block, its neighbours, and its way to the driver. `B` is the type of the block. */
export class Step<B = unknown> {
  /** The index that the block gets next. */
  index: number;
  stage!: Stage<unknown>;
  /** What its input is pushed to, and what it pushes to. */
  inlet!: Sink<unknown>;
  out!: Sink<unknown>;
  previous: Step | undefined = undefined;
  /** It wants no more input. If it starts so, the source is never opened. */
  isStopped: boolean;
  /** Nothing after it makes a value wait, so a push returns only when the value has been dealt with. */
  isDirect = false;
  /** Where its stage was copied from, in a hot chain. */
  copies: Copies | undefined = undefined;
  /** How many elements it may hold before it has to check again. */
  private limit = firstLimit();
  private keyLimit = this.limit;

  constructor(
    readonly run: Run,
    readonly call: Call,
    /** Where the call has none, each value is its own answer. */
    readonly block: B,
    readonly next: Step | undefined,
  ) {
    this.index = call.firstIndex;
    this.isStopped = next !== undefined && next.isStopped;
  }

  /** Asks for no more input, for this stage and those before it. */
  stop(): false {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the start of a walk
    for (let step: Step | undefined = this; step !== undefined && !step.isStopped; step = step.previous)
      step.isStopped = true;
    return false;
  }

  /** Passes on every element of a source, before any other input. */
  giveFrom(source: Recipe | Reader): boolean {
    return this.run.giveFrom(source, this);
  }

  /** Reports how many elements it holds, and throws if that is too many. */
  hold(count: number, store?: Store): void {
    if (count > this.limit) this.limit = this.nextLimit(count, store ?? ANY_LIST);
  }

  /** The same before a key goes into a Map or a Set, which may have it already. */
  holdKey(table: Table, key: unknown, count = table.size + 1): void {
    if (count > this.keyLimit && !table.has(key)) this.keyLimit = this.nextLimit(count, storeOf(table, count));
  }

  private nextLimit(count: number, store: Store): number {
    return nextLimit(this.call.name, count, sizeOf(this.call.source), store);
  }
}

/**
 * Calls the block with the value and its index.
 * @copied
 */
export function ask<T, Answer>(step: Step<Block<T, Answer>>, value: T): Answer {
  const { block } = step;
  return block(value, step.index++);
}

/** The first half of a push, for a driver that waits before `accept`. */
export function answerOf(step: Step, value: unknown): unknown {
  const { stage } = step;
  if (stage.ask !== undefined) return stage.ask(value);
  return stage.accept === undefined ? undefined : ask(step as Step<Block<unknown>>, value);
}

/** The second half. */
export function acceptAnswer({ stage }: Step, value: unknown, answer: unknown): void {
  if (stage.accept === undefined) stage.push(value);
  else stage.accept(value, answer);
}

/**
 * Passes on every element of an array.
 * @copied
 */
export function giveAll<T>(step: Step, out: Sink<T>, items: readonly T[]): boolean {
  if (!step.isDirect) return step.giveFrom(new ArrayReader(items));
  const { run } = step;
  run.count(items.length);
  for (let at = 0; at < items.length; at++) if (!out.push(readKey(items, at) as T)) return false;
  // The source gets no reply to a value that became several.
  run.replier.reply = undefined;
  return true;
}
