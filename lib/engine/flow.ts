import {
  ArrayReader,
  type Closable,
  closeAll,
  closeQuietly,
  END,
  isEnd,
  isPlainArray,
  type Reader,
} from "../core/reader.js";
import { PUSHES, Recipe, type Root } from "../core/recipe.js";
import { hasMethod, toRecipe } from "../core/source.js";
import { type Driver, isSkip, silent, SKIP, type Stage } from "../operators/stage.js";
import { checkOrder } from "../values/order.js";
import { hasten, thresholds } from "./compile.js";
import type { Loop } from "../fast/index.js";

const NO_STOP = 2 ** 29;

/** An open source, and the stage that it feeds. The root source is the outermost; `flatMap` and its kin add more. */
export interface Frame {
  readonly reader: Reader;
  /** The same reader, if it is over an array. */
  readonly array: ArrayReader | undefined;
  readonly stage: Stage | undefined;
  readonly rank: number;
  readonly outer: Frame | undefined;
}

/**
 * One run of a recipe: its stages in a list, and its open sources in a stack. It is the plain driver, both for reading
 * value by value and for running to the end. It loops rather than recurses, so stages cost no stack.
 */
export class Flow implements Driver, Reader {
  first: Stage | undefined = undefined;
  frame: Frame | undefined = undefined;
  stopRank = NO_STOP;
  reply: unknown = undefined;
  result: unknown = undefined;
  /** The arity of every output, unless that is up to the source. */
  fixedArity: number | undefined = undefined;
  /** The last stage that has a result. */
  decider: Stage | undefined = undefined;
  /** The first stage that has not been flushed. */
  unflushed: Stage | undefined = undefined;
  /** The stages that have something to close. */
  holders: Closable[] | undefined = undefined;
  /** The generated loop for its root source, once it has one. */
  loop: Loop | undefined = undefined;
  /** How many more values it moves from the root source before it asks for a loop, and how long that wait is in all. */
  patience = thresholds.lookUp;
  waited = 0;

  /** `toEnd` says that nobody reads it value by value, so a callback producer can be run directly. */
  constructor(readonly toEnd: boolean) {}

  get arity(): number {
    return this.fixedArity ?? this.frame?.reader.arity ?? 1;
  }

  /** Stages are added from the last to the first. */
  prepend(stages: Stage | Stage[]): void {
    if (Array.isArray(stages)) {
      for (let at = stages.length - 1; at >= 0; at--) this.prepend(stages[at]);
      return;
    }
    stages.driver = this;
    stages.next = this.first;
    stages.rank = (this.first?.rank ?? 0) + 1;
    this.first = this.unflushed = stages;
    if (stages.result) this.decider ??= stages;
    if (stages.close) (this.holders ??= []).push(stages as Closable);
    if (stages.sated) stages.stop();
  }

  /** Adds the stages of a recipe and of those under it. Gives the root, unless nothing is wanted of it. */
  plan(recipe: Recipe): Root | undefined {
    while (recipe.plan !== undefined) {
      recipe = recipe.plan(this);
      if (this.stopRank !== NO_STOP) return undefined;
      recipe = recipe.handOver?.() ?? recipe;
    }
    return recipe as Root;
  }

  /** Gives a reader of the recipe: this flow, or the root's own if there are no stages. */
  start(recipe: Recipe): Reader {
    const root = this.plan(recipe);
    if (!this.first && !this.holders) return this.openRoot(root!);
    if (root) this.enter(this.openRoot(root), this.first);
    return this;
  }

  protected openRoot(root: Root): Reader {
    return root.open();
  }

  open(recipe: Recipe): Reader {
    return openPass(recipe);
  }

  nested(value: unknown): Recipe | Reader | undefined {
    if (isPlainArray(value)) return new ArrayReader(value);
    return typeof value !== "string" && hasMethod(value, Symbol.iterator) ? toRecipe("flatMap", value) : undefined;
  }

  sort(
    method: string,
    items: number[],
    order: (a: number, b: number) => unknown,
    then: (sorted: number[]) => unknown,
  ): unknown {
    return then(items.sort((a, b) => checkOrder(method, order(a, b))));
  }

  enter(source: Recipe | Reader, stage: Stage | undefined): void {
    const rank = stage?.rank ?? 0;
    if (source instanceof Recipe) {
      if (this.toEnd && source.traits & PUSHES && !source.handOver) return this.#pushFrom(source, stage, rank);
      source = this.open(source);
    }
    this.frame = {
      reader: source,
      array: source instanceof ArrayReader ? source : undefined,
      stage,
      rank,
      outer: this.frame,
    };
  }

  /** Runs a recipe that has a callback producer in it, with the stages from `stage` on as the callback. */
  #pushFrom(source: Recipe, stage: Stage | undefined, rank: number): void {
    const { frame } = this;
    const accept = (value: unknown): unknown => {
      this.carry(value, stage);
      this.drainTo(frame);
      return rank >= this.stopRank ? END : this.takeReply();
    };
    let result: unknown;
    if ((source as Root).drive) result = (source as Root).drive!(accept);
    else {
      const inner = new Flow(true);
      const relay: Stage = silent({ name: "each", source, args: [], block: undefined }, (value) => {
        inner.reply = accept(value);
        return inner.reply === END ? relay.stop() : SKIP;
      });
      inner.prepend(relay);
      result = inner.run(source);
    }
    if (stage === this.first) this.result = result;
  }

  takeReply(): unknown {
    const { reply } = this;
    this.reply = undefined;
    return reply;
  }

  /** Takes a value through `stage` and those after it. Gives what leaves the last one, or `SKIP`. */
  carry(value: unknown, stage: Stage | undefined): unknown {
    for (; stage !== undefined && !isSkip(value); stage = stage.next) value = stage.pass(value);
    return value;
  }

  /** Takes the innermost source off the stack, after it has ended. */
  leave({ reader, stage, outer }: Frame): void {
    this.frame = outer;
    if (stage === this.first) this.result = reader.result;
  }

  /** Moves one value from the innermost source, or takes that source off the stack. */
  #step(frame: Frame): unknown {
    if (frame.rank >= this.stopRank) {
      this.frame = frame.outer;
      frame.reader.close();
      return SKIP;
    }
    const { array } = frame;
    const reply = this.takeReply();
    let value: unknown;
    if (array !== undefined && array.at < array.items.length) value = array.items[array.at++];
    else if (isEnd((value = frame.reader.pull(reply)))) {
      this.leave(frame);
      return SKIP;
    }
    return this.carry(value, frame.stage);
  }

  /** Runs until only `frame` and those outside it are open. */
  drainTo(frame: Frame | undefined): void {
    while (this.frame !== frame) this.#step(this.frame!);
  }

  /** The next stage that may have a last value, now that the sources before it have ended. */
  protected nextToFlush(): Stage | undefined {
    let stage = this.unflushed;
    while (stage && !(stage.flush && stage.rank < this.stopRank)) stage = stage.next;
    this.unflushed = stage?.next;
    return stage;
  }

  /** A stage that was cut off by a later one never got to its result. */
  protected outcome(): unknown {
    const { decider } = this;
    if (!decider) return this.result;
    return decider.rank <= this.stopRank ? decider.result!() : undefined;
  }

  pull(fed?: unknown): unknown {
    this.reply = fed;
    for (;;) {
      const { frame } = this;
      let value: unknown;
      if (frame !== undefined) {
        const isRoot = frame.stage === this.first && frame.rank < this.stopRank;
        if (isRoot && this.loop === undefined && --this.patience < 0) this.loop = hasten(this);
        value = isRoot && this.loop !== undefined ? this.loop(this) : this.#step(frame);
      } else {
        const stage = this.nextToFlush();
        if (!stage) break;
        value = this.carry(stage.flush!(), stage.next);
      }
      if (!this.toEnd && !isSkip(value)) return value;
    }
    this.result = this.outcome();
    if (this.holders) this.close();
    return END;
  }

  /** Runs the recipe to its end and gives its result. */
  run(recipe: Recipe): unknown {
    try {
      const root = this.plan(recipe);
      if (root) this.enter(root.drive ? root : root.open(), this.first);
      this.pull();
      return this.result;
    } catch (error) {
      closeQuietly(this);
      throw error;
    }
  }

  /** Stops the run, and gives all that is open, innermost first. */
  protected shutDown(): Closable[] {
    const open: Closable[] = [];
    for (; this.frame; this.frame = this.frame.outer) open.push(this.frame.reader);
    const holders = this.holders ?? [];
    this.holders = this.unflushed = undefined;
    this.stopRank = 0;
    return open.concat(holders);
  }

  close(): unknown {
    return closeAll(this.shutDown());
  }
}

/** Opens a recipe for its own cursor. */
export function openOwn(recipe: Recipe): Reader {
  return recipe.plan ? new Flow(false).start(recipe) : (recipe as Root).open();
}

/** Opens a pass, which on a one-shot source carries on from the cursor. */
export function openPass(recipe: Recipe): Reader {
  return openOwn(recipe.handOver?.() ?? recipe);
}
