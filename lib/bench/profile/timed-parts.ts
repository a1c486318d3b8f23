import { isEnd, isSkip, type Reader } from "../../core/reader.js";
import { Recipe } from "../../core/recipe.js";
import { isThenable } from "../../core/show.js";
import type { MethodCall } from "../../run/method-call.js";
import { ask, type Stage, type Step } from "../../run/stage.js";
import type { Seat } from "./ledger.js";
import type { Stopwatch } from "./stopwatch.js";

// Stand-ins for a run's stages and sources. Each has just the members of what it stands for, since drivers ask for those.

/** The time of one step of one run. */
export class Timing {
  constructor(
    readonly stopwatch: Stopwatch,
    readonly seat: Seat,
    private readonly awaits: boolean,
    /** The step that the run was made in, for when a driver takes it on from outside that step. */
    private readonly maker: Seat | undefined,
  ) {}

  enter(): Seat | undefined {
    const { activity } = this.seat;
    if (activity.depth++ === 0) activity.caller = (this.stopwatch.payer as Seat | undefined) ?? this.maker;
    return this.stopwatch.changeTo(this.seat) as Seat | undefined;
  }

  leave(before: Seat | undefined): void {
    this.stopwatch.changeTo(before);
    this.seat.activity.depth--;
  }

  during<T>(work: () => T): T {
    const before = this.enter();
    try {
      return work();
    } finally {
      this.leave(before);
    }
  }

  /** For work that a run does once. */
  exactly<T>(work: () => T): T {
    this.stopwatch.timeNext(2);
    return this.during(work);
  }

  /** Adds the wait for an answer, if the run will wait for it. It listens beside the driver, and so delays nothing. */
  waitFor(answer: unknown, then?: (value: unknown) => void): unknown {
    if (!this.awaits || !isThenable(answer)) return (then?.(answer), answer);
    const promise = Promise.resolve(answer);
    const stop = (): void => {
      const { account } = this.seat;
      account.ms += performance.now() - start;
      account.intervals++;
    };
    promise.then((value) => (stop(), then?.(value)), stop);
    const start = performance.now();
    return promise;
  }
}

export class TimedStage implements Stage<unknown> {
  readonly isOrderFree: boolean | undefined;
  readonly givesValue: boolean;
  ask: Stage<unknown>["ask"];
  accept: Stage<unknown>["accept"];
  flush: Stage<unknown>["flush"];
  result: Stage<unknown>["result"];
  sourceIn: Stage<unknown>["sourceIn"];
  /** In the first stage of a call: that call, and the one before it. */
  taker: Seat | undefined = undefined;
  feeder: Seat | undefined = undefined;

  constructor(
    private readonly stage: Stage<unknown>,
    step: Step,
    readonly timing: Timing,
    /** What it takes is what its call gives. */
    private readonly isCollector: boolean,
  ) {
    this.isOrderFree = stage.isOrderFree;
    this.givesValue = (step.call as Partial<MethodCall>).method?.gives === "value" && !(step.call as MethodCall).waits;
    this.sourceIn = stage.sourceIn?.bind(stage);
    this.flush = stage.flush && (() => timing.exactly(() => stage.flush!()));
    this.result = stage.result && (() => timing.waitFor(timing.exactly(() => this.conclude())));
    if (!stage.accept) return;
    this.accept = (value, answer) => timing.during(() => stage.accept!(value, answer));
    this.ask = (value) => {
      this.count();
      return timing.waitFor(timing.during(() => (stage.ask ? stage.ask(value) : ask(step as Step<never>, value))));
    };
  }

  /** A later stage of the same call may read them, as in `minmax`. */
  showFields(): void {
    for (const key of Object.keys(this.stage))
      if (!(key in this)) Object.defineProperty(this, key, { get: (): unknown => Reflect.get(this.stage, key) });
  }

  private conclude(): unknown {
    // The result of a method that passed nothing on counts as its one output.
    if (this.givesValue && !this.isCollector) this.timing.seat.account.out++;
    return this.stage.result!();
  }

  private count(): void {
    if (this.taker) this.taker.account.in++;
    if (this.feeder) this.feeder.account.out++;
    if (this.isCollector) this.timing.seat.account.out++;
  }

  push(value: unknown): boolean {
    this.count();
    const before = this.timing.enter();
    try {
      return this.stage.push(value);
    } finally {
      this.timing.leave(before);
    }
  }
}

/** What a reader may have beside `pull` and `close`. The first three are a pull in two halves, for the async driver. */
const OPTIONAL = ["request", "settle", "fail", "interrupt", "pause", "readInside", "split", "giveBack"];

type Members = Record<string, ((...args: unknown[]) => unknown) | undefined>;

export class TimedReader implements Reader {
  private readonly see: ((value: unknown) => void) | undefined;

  /** `count` is called for each value that it gives. */
  constructor(
    private readonly reader: Reader,
    private readonly timing: Timing,
    count: (() => void) | undefined,
  ) {
    this.see = count && ((value) => void (isEnd(value) || isSkip(value) || count()));
    const [own, its] = [this, reader] as unknown as Members[];
    for (const name of OPTIONAL) own[name] = its[name]?.bind(reader);
    if (!its.request) return;
    own.request = (fed) => timing.waitFor(timing.during(() => its.request!(fed)));
    own.settle = (outcome) => timing.waitFor(its.settle!(outcome), this.see);
  }

  /** One that counts is the only witness of its run, and stays. */
  get withoutTiming(): Reader {
    return this.see ? this : this.reader;
  }

  get result(): unknown {
    return this.reader.result;
  }

  get arity(): number {
    return this.reader.arity;
  }

  pull(fed?: unknown): unknown {
    const before = this.timing.enter();
    let value: unknown;
    try {
      value = this.reader.pull(fed);
    } finally {
      this.timing.leave(before);
    }
    return this.timing.waitFor(value, this.see);
  }

  close(...reason: []): unknown {
    return this.timing.exactly(() => this.reader.close(...reason));
  }
}

/** The recipe at the root of a run, which the run only opens or drives. */
export class TimedRoot extends Recipe {
  constructor(
    private readonly root: Recipe,
    private readonly timing: Timing,
  ) {
    super();
    if (root.drive) this.drive = (accept) => timing.during(() => root.drive!(accept));
  }

  override open(scope?: object): Reader {
    return this.timing.exactly(() => this.root.open(scope));
  }

  describe(depth: number): string {
    return this.root.describe(depth);
  }
}
