import type { Callback } from "../../core/check.js";
import type { Reader } from "../../core/reader.js";
import { Recipe } from "../../core/recipe.js";
import { Chain as Concatenation } from "../../methods/chain.js";
import { bareCall, type Call } from "../../run/call.js";
import { Combination } from "../../run/combination.js";
import { Collect, PassOn, Relay, Visit } from "../../run/endings.js";
import { Flow } from "../../run/flow.js";
import { MethodCall } from "../../run/method-call.js";
import { Pipeline } from "../../run/pipeline.js";
import type { Run, Sink, Stage, StageClass, Step } from "../../run/stage.js";
import { Account, Activity, type Chain, Seat } from "./ledger.js";
import type { Downstream, Recording } from "./recording.js";
import { isStepsOwn, shapeOf, textOf, unaliased } from "./shape.js";
import { TimedReader, TimedRoot, TimedStage, Timing } from "./timed-parts.js";

/** Stands last in a run that is read value by value, to count what leaves it. */
class Tail implements Stage<unknown> {
  readonly isOrderFree = true;

  constructor(private readonly out: Sink<unknown>) {}

  push(value: unknown): boolean {
    return this.out.push(value);
  }
}

const TAIL_CALL = bareCall("each", undefined!);
/** The engine's own stages: those that are no part of the chain, and those that take what a method gives. */
const UNLISTED: unknown[] = [Tail, Relay];
const COLLECTORS: unknown[] = [Collect, Visit];

/** Where new runs are recorded. */
export const active: { recording: Recording | undefined } = { recording: undefined };

const timedStageOf = (step: Step | undefined): TimedStage | undefined => step?.stage as TimedStage | undefined;

/** A pipeline whose stages and sources are timed and counted. */
export class TimedPipeline extends Pipeline {
  private enrolledIn: Chain | undefined = undefined;
  private onEnrolled: ((chain: Chain) => void) | undefined = undefined;
  private readonly recording = active.recording!;
  private readonly activity = new Activity();
  private readonly maker = this.recording.stopwatch.payer as Seat | undefined;
  /** One for each call, from the last to the first. */
  private readonly seats: Seat[] = [];
  private source: Timing | undefined = undefined;

  constructor(
    private readonly flow: Run,
    toEnd: boolean,
    links: number,
  ) {
    super(flow, toEnd, links);
  }

  /** It stays on shared code, since its stand-ins would keep V8 from inlining anyway. */
  override chooseCode(): void {}

  private get awaits(): boolean {
    return (this.flow as Flow).scope !== undefined;
  }

  private timingFor(name: string, text: string): Timing {
    const { awaits } = this;
    const seat = new Seat(this.activity, new Account(name, text));
    // The step that made an async run pays by waiting for it.
    return new Timing(this.recording.stopwatch, seat, awaits, awaits ? undefined : this.maker);
  }

  /** Does the profiler's own work, for which no step pays. */
  private unpaid<T>(work: () => T): T {
    const { stopwatch } = this.recording;
    const before = stopwatch.changeTo(undefined);
    try {
      return work();
    } finally {
      stopwatch.timeNext(1);
      stopwatch.changeTo(before);
    }
  }

  override prepend<Setting>(Class: StageClass<Setting>, call: Call, setting: Setting, block?: Callback): void {
    if (this.first === undefined && !this.toEnd && Class !== Tail) this.prepend(Tail, TAIL_CALL, undefined);
    this.unpaid(() => {
      const next = timedStageOf(this.first);
      const timing = this.timingOf(Class, call);
      // What a function returns is what `new` gives.
      function Timed(out: Sink<unknown>, step: Step<never>): TimedStage {
        return new TimedStage(new Class(out, step, setting), step, timing, COLLECTORS.includes(Class));
      }
      super.prepend(Timed as unknown as StageClass<Setting>, call, setting, block);
      const stage = timedStageOf(this.first)!;
      if (timing !== this.source) stage.taker = timing.seat;
      if (next?.timing === timing) {
        next.taker = undefined;
        stage.showFields();
      } else if (next && !stage.givesValue) next.feeder = timing.seat;
    });
  }

  /** The stages of one call share a timing, and those of a `zip` or its kin count as the source. */
  private timingOf(Class: unknown, call: Call): Timing {
    if (call.source instanceof Combination && !(call instanceof MethodCall)) return this.source!;
    if (this.first?.call === call) return timedStageOf(this.first)!.timing;
    const timing = this.timingFor(call.name, textOf(call.block));
    const isFiller = Class === PassOn && !(call instanceof MethodCall);
    if (!UNLISTED.includes(Class) && !isFiller) this.seats.push(timing.seat);
    return timing;
  }

  override plan(recipe: Recipe): Recipe | Reader | undefined {
    const { readers } = this.recording;
    const shape = this.unpaid(() => shapeOf(recipe));
    const read = readers.has(recipe) ? recipe : unaliased(recipe);
    const downstream = readers.get(read);
    readers.delete(read);
    if (shape.upstream) readers.set(shape.upstream, this);
    const source = (this.source = this.timingFor(shape.name, shape.text));
    try {
      const root = source.exactly(() => super.plan(recipe));
      return root instanceof Recipe ? new TimedRoot(root, source) : root;
    } finally {
      if (this.seats.length || !isStepsOwn(recipe)) this.unpaid(() => this.enrol(shape.key, source.seat, downstream));
    }
  }

  /** The stage of a `through` may read its input while this run is still being planned. */
  whenEnrolled(action: (chain: Chain) => void): void {
    if (this.enrolledIn) action(this.enrolledIn);
    else this.onEnrolled = action;
  }

  private enrol(key: string, source: Seat, downstream: Downstream | undefined): void {
    const seats = [source, ...this.seats.reverse()];
    const first = timedStageOf(this.first);
    if (first && first.timing.seat !== source) first.feeder = source;
    // A function may give any chain, so the recipe does not tell all.
    for (const { account } of seats) key += `${account.name} ${account.text}\n`;
    const join = (chain?: Chain): void => {
      this.enrolledIn = this.recording.enrol(key, seats, chain);
      this.onEnrolled?.(this.enrolledIn);
    };
    if (downstream) downstream.whenEnrolled(join);
    else join();
  }

  override readerFor(reader: Reader, giver: Step | undefined): Reader {
    const timing = timedStageOf(giver)?.timing ?? this.source;
    // A sync run takes apart the runs that its steps give, which time themselves.
    if (!timing || reader === (this.flow as Flow) || (giver && reader instanceof Flow && !this.awaits)) return reader;
    if (!this.first) return new TimedReader(reader, timing, () => void timing.seat.account.out++);
    // A `chain` takes over the pieces of another, which must not gain a layer each time.
    if (!giver && this.first.call.source instanceof Concatenation) return reader;
    return new TimedReader(reader instanceof TimedReader ? reader.withoutTiming : reader, timing, undefined);
  }
}
