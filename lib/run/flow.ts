import { beginPass } from "../core/one-shot.js";
import { asLateSource } from "../core/late-source.js";
import { ArrayReader, type Closable, closeAll, closeQuietly, END, isEnd, isSkip, type Reader } from "../core/reader.js";
import { PUSHES, Recipe } from "../core/recipe.js";
import { ArraySource, hasMethod, toRecipe } from "../core/source.js";
import type { SyncPosition } from "../core/sync-position.js";
import { checkOrder } from "../values/order.js";
import { bareCall, type Call } from "./call.js";
import { PassOn, Relay } from "./endings.js";
import { Frame } from "./frame.js";
import { MOST_LINKS, type Pipeline, pipelines } from "./pipeline.js";
import { Reentry } from "./reentry.js";
import { type Copies, thresholds } from "./sites.js";
import type { Run, Sink, StageClass, Step } from "./stage.js";

/** From this many runs inside one another, each keeps its use of the stack small. */
const DEEP = 16;
/** What an inner source counts as towards making its chain hot, in values. */
const SET_UP = 50;

/**
 * One run of a recipe: its pipeline of stages, and a stack of open sources. It runs whole (`runToEnd`) or step by step
 * (`start`, then `pull`), and is the one place that closes sources.
 */
export class Flow implements Run, Reader {
  readonly pipeline: Pipeline;
  /** Only an async run has one. */
  declare readonly scope: object | undefined;
  frame: Frame | undefined = undefined;
  reply: unknown = undefined;
  /** Itself, unless it runs whole inside another. */
  replier: { reply: unknown } = this;
  result: unknown = undefined;
  /** What it must close, beside its frames. */
  owned: Closable[] | undefined = undefined;
  /** Made when a block first steps the cursor that is running it. */
  reentry: Reentry | undefined = undefined;
  /** It is a `chain` and no more. */
  onlyChains = false;
  /** The flow and the frame that wait for its next value, where it is a source of another's. */
  private waiter: [Flow, Frame] | undefined = undefined;

  /** `depth` is how many runs lie around it or inside it. */
  constructor(
    toEnd: boolean,
    private readonly depth: number,
  ) {
    this.pipeline = new pipelines.Class(this, toEnd, depth < DEEP ? MOST_LINKS : 0);
  }

  get arity(): number {
    return this.reentry?.arity ?? this.pipeline.fixedArity ?? this.sourceArity ?? 1;
  }

  get sourceArity(): number | undefined {
    return this.frame?.reader.arity;
  }

  get wasOvertaken(): boolean {
    return this.reentry !== undefined && this.reentry.wasOvertaken;
  }

  /** Whether a pull lies inside another, which has a value in hand. */
  get isPaused(): boolean {
    return this.reentry !== undefined && this.reentry.pauses > 0;
  }

  /** Gives a reader of the recipe: this flow, or the source's own if there are no stages. */
  start(recipe: Recipe, copies?: Copies): Reader {
    try {
      return this.pipeline.readerFor(this.begin(recipe, copies), undefined);
    } catch (error) {
      closeQuietly(this);
      throw error;
    }
  }

  protected begin(recipe: Recipe, copies?: Copies): Reader {
    if (recipe.plan !== undefined) this.pipeline.chooseCode(recipe, copies);
    let source = this.pipeline.plan(recipe);
    if (source instanceof Recipe) source = this.openRoot(source);
    if (!this.pipeline.first && !this.owned) return source!;
    if (source) this.enter(source, undefined);
    return this;
  }

  /** Opens a recipe that has no plan. */
  protected openRoot(root: Recipe): Reader {
    return root.open();
  }

  /** Runs a call to its end, with a stage of the class `Ending` after its own, and gives the result. */
  runToEnd(call: Recipe & Call, Ending: StageClass<number> | undefined): unknown {
    this.pipeline.chooseCode(call, undefined);
    if (Ending !== undefined) this.pipeline.prepend(Ending, call, call.likelyLength);
    const pass = beginPass(call);
    if (pass) this.own(pass);
    return this.readAll(call);
  }

  /** Runs a recipe to its end, or until `sink` wants no more, and gives the result. */
  runInto(recipe: Recipe, sink: Sink<unknown>, copies?: Copies): unknown {
    this.pipeline.chooseCode(recipe, copies);
    this.pipeline.prepend(Relay, RELAY_CALL, sink);
    return this.readAll(recipe);
  }

  private readAll(recipe: Recipe): unknown {
    try {
      const root = this.pipeline.plan(recipe);
      if (root instanceof Recipe && root.drive) this.result = root.drive((value) => this.takeEmitted(value));
      else if (root) this.enter(root instanceof Recipe ? root.open() : root, undefined);
      this.finish();
      return this.result;
    } catch (error) {
      closeQuietly(this);
      throw error;
    }
  }

  /** Runs what is left of a whole run. */
  finish(): void {
    this.drainTo(undefined);
    while (this.flushNext()) this.drainTo(undefined);
    this.conclude();
  }

  /** Takes a value from a callback producer, and gives the reply, or `END` to stop it. */
  private takeEmitted(value: unknown): unknown {
    this.count(1);
    this.pipeline.first!.inlet.push(value);
    this.drainTo(undefined);
    return this.pipeline.isStopped ? END : this.takeReply();
  }

  takeReply(): unknown {
    const { reply } = this.replier;
    this.replier.reply = undefined;
    return reply;
  }

  open(recipe: Recipe, step: Step): Reader {
    if (!(recipe instanceof ArraySource)) return this.openInside(recipe, step);
    return new (step.copies?.inside?.of(ArrayReader)?.copy ?? ArrayReader)(recipe.items);
  }

  protected openInside(recipe: Recipe, step: Step): Reader {
    const handedOver = recipe.holder?.handOver();
    if (handedOver || !recipe.plan) return handedOver ?? recipe.open();
    return new Flow(false, recipe.depth).start(recipe, step.copies?.inside);
  }

  own(closable: Closable): void {
    (this.owned ??= []).push(closable);
  }

  /** As `own`, for a recipe that is being planned. A flow that has something to close reads its source through a stage. */
  ownInPlan(closable: Closable, recipe: Recipe): void {
    if (!this.pipeline.first) this.pipeline.prepend(PassOn, bareCall("each", recipe), undefined);
    this.own(closable);
  }

  /** As `ownInPlan`, for something that its source reads from. */
  ownInput(input: Reader, recipe: Recipe): void {
    this.ownInPlan(input, recipe);
  }

  /** Lets the signals of an async run abort another, which reads its input. */
  shareSignals(_scope: object | undefined): void {}

  nested(method: string, value: unknown): Recipe | undefined {
    const flattens = typeof value !== "string" && hasMethod(value, Symbol.iterator);
    return flattens ? asLateSource(toRecipe(method, value), value) : undefined;
  }

  sort(
    method: string,
    items: number[],
    order: (a: number, b: number) => unknown,
    then: (sorted: number[]) => unknown,
  ): unknown {
    return then(items.sort((a, b) => checkOrder(method, order(a, b))));
  }

  count(moved: number): void {
    const { pipeline } = this;
    pipeline.moved += moved;
    if (!pipeline.isReportDue || !pipeline.report()) return;
    for (let { frame } = this; frame !== undefined; frame = frame.outer) frame.loop = undefined;
  }

  /** Opens a frame, whose values come before those of the frames that are open. */
  enter(reader: Reader, giver: Step | undefined): void {
    const { pipeline } = this;
    const step = giver === undefined ? pipeline.first : giver.next;
    this.frame = new Frame(pipeline.readerFor(reader, giver), giver, step, this.frame);
  }

  giveFrom(source: Recipe | Reader, giver: Step): boolean {
    const { frame } = this;
    this.replier.reply = undefined;
    this.count(SET_UP);
    if (source instanceof Recipe && this.runsInside(source, giver)) this.runInside(source, giver);
    else {
      this.enter(source instanceof Recipe ? this.openInside(source, giver) : source, giver);
      if (!giver.isDirect) return false;
      this.drainTo(frame);
    }
    return !giver.isStopped;
  }

  /** A callback producer has to be run whole, since it cannot be suspended. For a chain of stages that is quicker. */
  private runsInside(source: Recipe, giver: Step): boolean {
    if (!this.pipeline.toEnd || source.holder !== undefined) return false;
    return (source.flags & PUSHES) !== 0 || (source.plan !== undefined && giver.isDirect && this.depth + 1 < DEEP);
  }

  private runInside(recipe: Recipe, giver: Step): void {
    const inner = new Flow(true, this.depth + 1);
    inner.replier = this.replier;
    inner.runInto(recipe, giver.isDirect ? giver.out : this.drainingSink(giver), giver.copies?.inside);
    this.replier.reply = undefined;
  }

  /** Takes values for the steps after `giver`, and returns only when those have dealt with them. */
  private drainingSink(giver: Step): Sink<unknown> {
    const { frame } = this;
    return {
      push: (value) => {
        giver.out.push(value);
        this.drainTo(frame);
        return !giver.isStopped;
      },
    };
  }

  /** Runs until only `floor` and the frames outside it are open. */
  drainTo(floor: Frame | undefined): void {
    for (this.pipeline.carry(); this.frame !== floor; this.pipeline.carry()) this.move(this.frame!);
  }

  /** Moves values from the innermost source, until one waits in an outlet or something changes. */
  private move(frame: Frame): void {
    if (frame.isUnwanted) return void this.abandon(frame);
    const loop = frame.loop ?? frame.chooseLoop(this.pipeline.copies);
    const moved = loop(frame.reader as never, frame.sink, thresholds.report, this);
    if (typeof moved === "number") this.count(moved);
    else this.leave(frame);
  }

  /** Closes a source of which nothing more is wanted. */
  abandon({ reader, outer }: Frame): unknown {
    this.frame = outer;
    // It may have the value of an outer pull in hand.
    return this.isPaused && reader.pause ? this.own(reader) : reader.close();
  }

  /** Takes a source off the stack, after it has ended. */
  leave(frame: Frame): void {
    // A pull from inside this one may have got here first, or have left other sources on top.
    if (this.frame !== frame) return;
    this.frame = frame.outer;
    this.replier.reply = undefined;
    if (frame.giver === undefined) this.result = frame.reader.result;
    // It may be paused too, and so not have finished.
    if (this.isPaused && frame.reader.pause) this.own(frame.reader);
  }

  /** Gives false if no stage holds anything. */
  private flushNext(): boolean {
    const step = this.pipeline.nextToFlush();
    step?.stage.flush!();
    return step !== undefined;
  }

  private conclude(): void {
    this.result = this.pipeline.outcome(this.result);
    if (this.owned) this.close();
  }

  pull(fed?: unknown): unknown {
    return this.reentry?.hasEarly ? this.reentry.takeEarly() : this.nextOutput(fed);
  }

  /**
   * The next value, `END`, or `SKIP` after an interruption. Where a source is itself a flow, this loop goes down into it
   * and brings its values back up, so that a `flatMap` which recurses costs no stack.
   */
  nextOutput(fed?: unknown): unknown {
    this.reply = fed;
    this.reentry?.forgetArity();
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the start of a walk
    for (let flow: Flow = this; ;) {
      flow = flow.innermost();
      let value = flow.advance();
      while (flow.takeInterruption() || !isSkip(value)) {
        if (flow === this) return value;
        const [outer, frame] = flow.waiter!;
        flow = outer;
        value = outer.receive(value, frame);
      }
    }
  }

  private innermost(): Flow {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the start of a walk
    for (let flow: Flow = this; ;) {
      const { frame } = flow;
      if (frame === undefined || frame.giver === undefined || frame.isUnwanted) return flow;
      const inner = frame.reader;
      if (!(inner instanceof Flow) || inner.reentry !== undefined) return flow;
      if (inner.waiter?.[1] !== frame) inner.waiter = [flow, frame];
      inner.reply = flow.takeReply();
      flow = inner;
    }
  }

  private advance(): unknown {
    if (this.frame !== undefined) this.move(this.frame);
    else if (!this.flushNext()) {
      if (!this.isPaused) this.conclude();
      return END;
    }
    return this.pipeline.carry();
  }

  private receive(value: unknown, frame: Frame): unknown {
    if (isEnd(value)) this.leave(frame);
    else if (!isSkip(value)) frame.sink.push(value);
    this.count(1);
    return this.pipeline.carry();
  }

  /** Says whether the pull that is under way was told to end, and forgets that. */
  takeInterruption(): boolean {
    if (!this.pipeline.isInterrupted) return false;
    this.pipeline.isInterrupted = false;
    if (this.reentry) this.reentry.wasOvertaken = false;
    return true;
  }

  interrupt(): void {
    this.pipeline.isInterrupted = true;
    if (!this.pipeline.running) this.frame?.reader.interrupt?.();
  }

  readInside(position: SyncPosition, ahead: number, consumes: boolean): unknown {
    return (this.reentry ??= new Reentry(this)).read(position, ahead, consumes);
  }

  pause(isPeek: boolean): (() => void) | undefined {
    return (this.reentry ??= new Reentry(this)).pause(isPeek);
  }

  split(): object[] | undefined {
    return this.onlyChains && !this.owned && !this.reentry ? this.shutDown().reverse() : undefined;
  }

  /** Ends the run, and gives all that is open, innermost first. */
  shutDown(): Closable[] {
    const open: Closable[] = [];
    for (; this.frame; this.frame = this.frame.outer) open.push(this.frame.reader);
    const owned = this.owned ?? [];
    this.owned = undefined;
    this.pipeline.finish();
    return open.concat(owned);
  }

  closeEach(closables: readonly Closable[]): unknown {
    return closeAll(closables);
  }

  /** It takes apart the flows among its sources rather than close them, so that their depth costs no stack. */
  close(): unknown {
    const open: Closable[] = [];
    for (let pending: Closable[] = [this], next; (next = pending.pop());) {
      if (!(next instanceof Flow)) open.push(next);
      else for (const part of next.shutDown().reverse()) pending.push(part);
    }
    return this.closeEach(open);
  }
}

const RELAY_CALL = bareCall("each", undefined!);
