import { isSkip, type Reader, SKIP } from "../core/reader.js";
import { Recipe } from "../core/recipe.js";
import type { Call } from "./call.js";
import type { Code } from "./copy.js";
import { type Copies, copiesFromPartway, copiesFromTheStart, thresholds } from "./sites.js";
import { itself, type Run, type Sink, type StageClass, Step, type Wiring } from "./stage.js";

/** A push from stage to stage costs stack, so only this many stages of a run are linked in that way. */
export const MOST_LINKS = 24;

/** Where a stage pushes when the driver has to carry its value on: to the next stage, or out of the run. */
class Outlet implements Sink<unknown> {
  constructor(
    private readonly pipeline: Pipeline,
    private readonly next: Step | undefined,
  ) {}

  push(value: unknown): boolean {
    this.pipeline.output = value;
    this.pipeline.outputFor = this.next;
    return false;
  }
}

/** The end of a run that nobody reads value by value. */
class Drain implements Sink<unknown> {
  push(): boolean {
    return true;
  }
}

const DRAIN = new Drain();

/**
 * Stands before each stage of a run that is read value by value, whose blocks may step or close that very run.
 * @copied
 */
class Watch implements Sink<unknown> {
  constructor(
    private readonly pipeline: Pipeline,
    private readonly step: Step,
    private readonly stage: Sink<unknown>,
  ) {}

  push(value: unknown): boolean {
    const { pipeline } = this;
    pipeline.running = this.step;
    const wantsMore = this.stage.push(value);
    pipeline.running = undefined;
    return wantsMore && !pipeline.isInterrupted;
  }
}

/**
 * Stands before each stage of a whole run on shared code. A stage's `out` is then always of this class, which spares V8
 * a search for `push` at every value.
 * @copied
 */
class Inlet implements Sink<unknown> {
  private stagePush: Sink<unknown>["push"];

  constructor(private readonly stage: { push: Sink<unknown>["push"] }) {
    this.stagePush = stage.push;
  }

  push(value: unknown): boolean {
    return this.stagePush.call(this.stage, value);
  }

  /** For when the stage has changed its class. */
  refresh(): void {
    this.stagePush = this.stage.push;
  }
}

/** A recipe that is a chain of calls has the source under them as its `root`. */
type Chained = Recipe & { root?: Recipe };

/** The stages of one run, from shared or copied classes. It knows nothing of sources. */
export class Pipeline implements Wiring {
  first: Step | undefined = undefined;
  last: Step | undefined = undefined;
  fixedArity: number | undefined = undefined;
  /** The value that waits in an outlet, or `SKIP`, and the step that it is for. */
  output: unknown = SKIP;
  outputFor: Step | undefined = undefined;
  /** The step that has the value in hand; none while a source is being pulled. */
  running: Step | undefined = undefined;
  /** The pull that is under way must end with the value in hand. */
  isInterrupted = false;
  /** How many values it has moved since its site last heard of it. */
  moved = 0;
  /** The node that it took its last copy from; none on shared code. */
  copies: Copies | undefined = undefined;
  /** The chain that tells its site; none if it may not have copies. */
  private chain: Recipe | undefined = undefined;
  /** The first step that has not been flushed. */
  private unflushed: Step | undefined = undefined;

  /** `toEnd` says that nobody reads it value by value. `links` is how many of its stages may push to one another. */
  constructor(
    private readonly run: Run,
    readonly toEnd: boolean,
    private links: number,
  ) {}

  /** Decides between shared and copied code, before any stage is added. `inherited` is from the stage that opens it. */
  chooseCode(chain: Chained, inherited: Copies | undefined): void {
    if (this.links === 0) return;
    this.chain = chain;
    this.copies = inherited ?? copiesFromTheStart(chain, chain.root ?? chain);
  }

  private codeFor<C extends Code>(original: C): C {
    if (this.copies === undefined) return original;
    const copies = (this.copies = this.copies.of(original));
    return copies === undefined ? original : copies.copy;
  }

  prepend<Setting>(Class: StageClass<Setting>, call: Call, setting: Setting, block = call.block ?? itself): void {
    const next = this.first;
    const step = new Step(this.run, call, block as never, next);
    if (next === undefined) this.last = step;
    else next.previous = step;
    this.first = this.unflushed = step;

    const isLinked = next === undefined ? this.toEnd : this.links-- > 0;
    step.isDirect = isLinked && (next === undefined || next.isDirect);
    step.out = !isLinked ? new Outlet(this, next) : next === undefined ? DRAIN : next.inlet;
    const Stage = this.codeFor(Class);
    step.copies = this.copies;
    step.stage = new Stage(step.out, step, setting);
    if (!this.toEnd) step.inlet = new (this.codeFor(Watch))(this, step, step.stage);
    else step.inlet = this.copies === undefined ? new Inlet(step.stage) : step.stage;
  }

  /** Adds the stages of a recipe and of those under it. Gives what the first reads, unless nothing is wanted of that. */
  plan(recipe: Recipe): Recipe | Reader | undefined {
    let source: Recipe | Reader = recipe;
    while (!this.isStopped) {
      if (!(source instanceof Recipe) || source.plan === undefined) return source;
      source = source.plan(this.run);
      if (!this.isStopped && source instanceof Recipe) source = source.holder?.handOver() ?? source;
    }
    return undefined;
  }

  /** What the run reads in place of this reader: its own source, or with a `giver` that step's. */
  readerFor(reader: Reader, _giver: Step | undefined): Reader {
    return reader;
  }

  /** Whether nothing more is wanted of its source. */
  get isStopped(): boolean {
    return this.first !== undefined && this.first.isStopped;
  }

  /** Tells its site of the values that it has moved. Says whether it has thereupon changed to copies. */
  report(): boolean {
    const { chain, moved } = this;
    this.moved = 0;
    if (chain === undefined || this.last?.copies !== undefined) return false;
    this.copies = copiesFromPartway(chain, moved);
    if (this.copies === undefined) return false;
    // A stage's state is in its fields, so it carries on as an instance of the copy.
    for (let step = this.last; step !== undefined; step = step.previous) {
      this.changeToCopy(step.stage);
      step.copies = this.copies;
      if (step.inlet instanceof Inlet) step.inlet.refresh();
      this.changeToCopy(step.inlet);
    }
    return true;
  }

  private changeToCopy(instance: object): void {
    Object.setPrototypeOf(instance, this.codeFor(instance.constructor).prototype as object);
  }

  get isReportDue(): boolean {
    return this.moved >= thresholds.report;
  }

  takeOutput(): unknown {
    const { output } = this;
    this.output = SKIP;
    this.outputFor = undefined;
    return output;
  }

  /** Carries the value that waits in an outlet through the stages after that. Gives what leaves the last, or `SKIP`. */
  carry(): unknown {
    for (let step; (step = this.outputFor) !== undefined;) step.inlet.push(this.takeOutput());
    return this.takeOutput();
  }

  /** The first step that may still hold values which are wanted. */
  get holder(): Step | undefined {
    let step = this.unflushed;
    while (step !== undefined && (step.isStopped || step.stage.flush === undefined)) step = step.next;
    return step;
  }

  /** The next step to flush, now that the sources before it have ended. */
  nextToFlush(): Step | undefined {
    const step = this.holder;
    this.unflushed = step?.next;
    return step;
  }

  /** The result of the last stage that has one, or else the source's. It is given once. */
  outcome(ofSource: unknown): unknown {
    const { last } = this;
    this.finish();
    for (let step = last; step !== undefined; step = step.previous) {
      const { stage, call } = step;
      if (stage.result === undefined && call.returns === undefined) continue;
      // A stage that was cut off by a later one never got to its result.
      if (step.next?.isStopped) return undefined;
      const result = stage.result === undefined ? call.returns![0] : stage.result();
      if (!isSkip(result)) return result;
    }
    return ofSource;
  }

  /** After this no stage is flushed, or asked for its result. */
  finish(): void {
    this.unflushed = this.last = undefined;
  }
}

/** The class that each run takes its pipeline from. `profile` puts a timed one here. */
export const pipelines = { Class: Pipeline };
