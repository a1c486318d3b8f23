import { refuseReentry } from "../core/check.js";
import {
  ArrayReader,
  type Closable,
  closeAll,
  closeQuietly,
  END,
  idleReader,
  isEnd,
  isSkip,
  type Reader,
  readKey,
  SKIP,
} from "../core/reader.js";
import { openPass, PUSHES, Recipe } from "../core/recipe.js";
import { hasMethod, toRecipe } from "../core/source.js";
import type { SyncPosition } from "../core/sync-position.js";
import { loopOverStages, thresholds } from "../fast/index.js";
import {
  type Driver,
  type Frame,
  keepAnswer,
  passAnswer,
  passIfTrue,
  type Stage,
  withoutBlock,
} from "../operators/stage.js";
import { checkOrder } from "../values/order.js";

type Output = [value: unknown, arity: number];

const failedReader = (error: unknown): Reader =>
  idleReader(() => {
    throw error;
  });

/**
 * One run of a recipe: its stages in a list, and its open sources in a stack. It is the plain driver, both for reading
 * value by value and for running to the end. It loops rather than recurses, so stages cost no stack.
 */
export class Flow implements Driver, Reader {
  first: Stage | undefined = undefined;
  frame: Frame | undefined = undefined;
  reply: unknown = undefined;
  result: unknown = undefined;
  /** The arity of every output, unless that is up to the source. */
  fixedArity: number | undefined = undefined;
  /** The last stage that has a result. */
  resultStage: Stage | undefined = undefined;
  lastStopped: Stage | undefined = undefined;
  /** The first stage that has not been flushed. */
  unflushed: Stage | undefined = undefined;
  /** What it must close, beside its frames. */
  owned: Closable[] | undefined = undefined;
  /** Something other than a value has happened, so a loop over one frame must give way. */
  hasChanged = false;
  /** The stage that has the value in hand; none while a source is being pulled. */
  running: Stage | undefined = undefined;
  /** How many pulls lie inside the outermost one. */
  pauses = 0;
  isInterrupted = false;
  wasOvertaken = false;
  /** Outputs that blocks have looked at from inside a pull, and which follow the value of that pull. */
  early: Output[] | undefined = undefined;
  /** How many there have been, and the one that was given last. */
  earlyCount = 0;
  given: Output | undefined = undefined;
  /** It is a `chain` and no more. */
  onlyChains = false;
  /** How many values it moves between two requests for a generated loop, and how many are left of those. */
  interval = thresholds.lookUp;
  countdown = thresholds.lookUp;

  /** `toEnd` says that nobody reads it value by value, so a callback producer can be run directly. */
  constructor(readonly toEnd: boolean) {}

  get arity(): number {
    return this.given?.[1] ?? this.fixedArity ?? this.frame?.reader.arity ?? 1;
  }

  /** Stages are added from the last to the first. */
  prepend(stages: Stage | Stage[]): void {
    if (!Array.isArray(stages)) return this.prependOne(stages);
    for (let at = stages.length - 1; at >= 0; at--) this.prependOne(stages[at]);
  }

  private prependOne(stage: Stage): void {
    stage.driver = this;
    stage.next = this.first;
    this.first = this.unflushed = stage;
    if (stage.result !== undefined) this.resultStage ??= stage;
    if (stage.close !== undefined) this.own(stage as Closable);
    if (this.lastStopped !== undefined) stage.isStopped = true;
    else if (stage.isStopped) this.lastStopped = stage;
  }

  /** Adds the stages of a recipe and of those under it. Gives what the first reads, unless nothing is wanted of that. */
  plan(source: Recipe | Reader): Recipe | Reader | undefined {
    while (this.lastStopped === undefined) {
      if (!(source instanceof Recipe) || source.plan === undefined) return source;
      source = source.plan(this);
      if (this.lastStopped === undefined && source instanceof Recipe) source = source.holder?.handOver() ?? source;
    }
    return undefined;
  }

  /** Gives a reader of the recipe: this flow, or the source's own if there are no stages. */
  start(recipe: Recipe): Reader {
    let source = this.plan(recipe);
    if (source instanceof Recipe) source = this.openRoot(source);
    if (!this.first && !this.owned) return source!;
    if (source) this.enter(source, this.first);
    return this;
  }

  /** Opens a recipe that has no plan. */
  protected openRoot(root: Recipe): Reader {
    return root.open();
  }

  open(recipe: Recipe): Reader {
    return openPass(recipe);
  }

  own(closable: Closable): void {
    (this.owned ??= []).push(closable);
  }

  stop(last: Stage): void {
    if (last.isStopped) return;
    for (let stage = this.lastStopped ?? this.first!; stage !== last; stage = stage.next!) stage.isStopped = true;
    last.isStopped = this.hasChanged = true;
    this.lastStopped = last;
  }

  nested(value: unknown): Recipe | undefined {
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
    if (source instanceof Recipe) {
      if (this.toEnd && source.flags & PUSHES && !source.holder) return this.pushFrom(source, stage);
      source = this.open(source);
    }
    this.frame = { reader: source, stage, outer: this.frame };
    this.hasChanged = true;
  }

  /** Runs a recipe that has a callback producer in it, with the stages from `stage` on as the callback. */
  private pushFrom(source: Recipe, stage: Stage | undefined): void {
    const { frame } = this;
    const accept = (value: unknown): unknown => {
      this.carry(value, stage);
      this.drainTo(frame);
      return stage?.isStopped ? END : this.takeReply();
    };
    let result: unknown;
    if (source.drive) result = source.drive(accept);
    else {
      const inner = new Flow(true);
      const relay: Stage = withoutBlock({ name: "each", source, args: [], block: undefined }, (value) => {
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

  /**
   * Takes a value through `stage` and those after it. Gives what leaves the last one, or `SKIP`. It is all that a host
   * without code generation has, so a filter, a map and a fold are written out: that leaves one call for each, to its block.
   */
  carry(value: unknown, stage: Stage | undefined): unknown {
    if (isSkip(value)) return value;
    for (; stage !== undefined; stage = stage.next) {
      const { step, block } = stage;
      if (this.toEnd === false) this.running = stage;
      if (step === passIfTrue) {
        if (!block!(value, stage.index++)) return SKIP;
      } else if (step === passAnswer && block !== undefined) value = block(value, stage.index++);
      else if (step === keepAnswer && !isSkip(stage.memo))
        value = stage.memo = block!(stage.memo, value, stage.index++);
      else if (isSkip((value = stage.advance(value, stage.answerFor(value))))) break;
    }
    return value;
  }

  /** Takes a source off the stack, after it has ended. */
  leave(frame: Frame): typeof SKIP {
    // A pull from inside this one may have got here first, or have left other sources on top.
    if (this.frame === frame) {
      this.frame = frame.outer;
      if (frame.stage === this.first) this.result = frame.reader.result;
      // It may be paused too, and so not have finished.
      if (this.pauses > 0 && frame.reader.pause) this.own(frame.reader);
    }
    return SKIP;
  }

  /** Moves values from the innermost source, until one is wanted by the caller or something changes. */
  private move(frame: Frame): unknown {
    const { stage, reader } = frame;
    if (stage !== undefined) {
      if (stage.isStopped) {
        this.frame = frame.outer;
        if (this.pauses > 0 && reader.pause) this.own(reader);
        else reader.close();
        return SKIP;
      }
      if (this.countdown <= 0 && stage.loop === undefined) this.askForLoop(stage);
    }
    this.hasChanged = false;
    if (stage?.loop !== undefined) return stage.loop(this as never, frame, stage);
    if (this.toEnd && reader instanceof ArrayReader) this.sweep(reader, stage);
    if (this.hasChanged) return SKIP;
    do {
      this.running = undefined;
      let value = reader.pull(this.takeReply());
      if (isEnd(value)) return this.leave(frame);
      if (this.countdown > 0) this.countdown--;
      value = this.carry(value, stage);
      if (this.toEnd === false && !isSkip(value)) return value;
    } while (this.hasChanged === false && this.countdown > 0);
    return SKIP;
  }

  /** Moves an array's elements through the stages, for a run that nobody reads value by value. */
  private sweep(reader: ArrayReader, first: Stage | undefined): void {
    const { items } = reader;
    for (; this.countdown > 0 && this.hasChanged === false && reader.at < items.length; this.countdown--)
      this.carry(readKey(items, reader.at++), first);
  }

  private askForLoop(stage: Stage): void {
    stage.loop = loopOverStages(stage, this.toEnd, this.interval);
    // Each wait is twice the last, so that a long run makes few requests.
    if (!stage.loop && this.interval < 2 ** 24) this.interval = 2 * this.interval || 1;
    this.countdown = this.interval;
  }

  /** Runs until only `frame` and those outside it are open. */
  drainTo(frame: Frame | undefined): void {
    while (this.frame !== frame) this.move(this.frame!);
    this.hasChanged = true;
  }

  /** The next stage that may have a last value, now that the sources before it have ended. */
  nextToFlush(): Stage | undefined {
    let stage = this.unflushed;
    while (stage && (!stage.flush || stage.isStopped)) stage = stage.next;
    this.unflushed = stage?.next;
    return stage;
  }

  /** A stage that was cut off by a later one never got to its result. */
  outcome(): unknown {
    const stage = this.resultStage;
    if (!stage) return this.result;
    this.resultStage = undefined;
    return stage.next?.isStopped ? undefined : stage.result!();
  }

  pull(fed?: unknown): unknown {
    this.given = this.early?.shift();
    return this.given === undefined ? this.nextOutput(fed) : this.given[0];
  }

  private nextOutput(fed?: unknown): unknown {
    this.reply = fed;
    for (;;) {
      let value: unknown;
      if (this.frame !== undefined) value = this.move(this.frame);
      else {
        const stage = this.nextToFlush();
        if (!stage) break;
        this.running = stage;
        value = this.carry(stage.flush!(), stage.next);
      }
      if (this.isInterrupted) this.isInterrupted = this.wasOvertaken = false;
      else if (this.toEnd || isSkip(value)) continue;
      return value;
    }
    // The outer pull still has a value in hand.
    if (this.pauses > 0) return END;
    this.running = undefined;
    this.result = this.outcome();
    if (this.owned) this.close();
    return END;
  }

  interrupt(): void {
    this.isInterrupted = this.hasChanged = true;
    if (!this.running) this.frame?.reader.interrupt?.();
  }

  readInside(position: SyncPosition, ahead: number, consumes: boolean): unknown {
    const early = (this.early ??= []);
    // The blocks that run meanwhile may take from the position, or put back.
    while (ahead - position.waiting >= early.length) {
      const { earlyCount } = this;
      const resume = this.pause(!consumes) ?? refuseReentry();
      let value: unknown;
      try {
        value = this.nextOutput();
      } catch (error) {
        // The block may catch it, but the run is over once the values before it have been given.
        this.shutDown().forEach((open) => this.own(open));
        this.enter(failedReader(error), undefined);
        throw error;
      } finally {
        resume();
      }
      // This end is not final, as the block's own value is still to come.
      if (isEnd(value)) {
        if (ahead - position.waiting >= early.length) return value;
      } else if (!isSkip(value)) {
        this.given = undefined;
        // It comes before those that its own blocks have looked at.
        early.splice(Math.max(early.length - (this.earlyCount++ - earlyCount), 0), 0, [value, this.arity]);
      }
    }
    if (ahead < position.waiting) return consumes ? position.consume() : position.look(ahead);
    const [value, arity] = consumes ? early.shift()! : early[ahead - position.waiting];
    position.arity = arity;
    return value;
  }

  pause(isPeek: boolean): (() => void) | undefined {
    const { running, frame, wasOvertaken } = this;
    // What runs is not a block, but one of the sources of a zip or a merge.
    if (running && !running.block && !running.call.block) return undefined;
    // A later value is about to pass through the stages that the one in hand has yet to.
    for (let stage = running ?? frame?.stage; stage; stage = stage.next) {
      const wouldSwapIndexes = stage !== running && (stage.call.block?.length ?? 0) > 1;
      if (stage.flush || (isPeek && (!stage.isOrderFree || wouldSwapIndexes))) return undefined;
    }
    const resumeSource = running ? () => {} : frame?.reader.pause?.(true);
    if (!resumeSource) return undefined;
    this.pauses++;
    this.isInterrupted = this.wasOvertaken = false;
    return () => {
      resumeSource();
      this.pauses--;
      this.running = running;
      this.wasOvertaken = wasOvertaken || isPeek;
      this.isInterrupted = this.hasChanged = true;
    };
  }

  split(): object[] | undefined {
    return this.onlyChains && !this.owned && !this.early ? this.shutDown().reverse() : undefined;
  }

  /** Runs the source to its end and gives the result. */
  run(source: Recipe | Reader): unknown {
    try {
      const root = this.plan(source);
      if (root) this.enter(root instanceof Recipe && !root.drive ? root.open() : root, this.first);
      this.pull();
      return this.result;
    } catch (error) {
      closeQuietly(this);
      throw error;
    }
  }

  /** Ends the run, and gives all that is open, innermost first. */
  protected shutDown(): Closable[] {
    const open: Closable[] = [];
    for (; this.frame; this.frame = this.frame.outer) open.push(this.frame.reader);
    const owned = this.owned ?? [];
    this.owned = this.unflushed = this.resultStage = undefined;
    return open.concat(owned);
  }

  closeEach(closables: readonly Closable[]): unknown {
    return closeAll(closables);
  }

  close(): unknown {
    return this.closeEach(this.shutDown());
  }
}
