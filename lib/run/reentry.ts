import { refuseReentry } from "../core/check.js";
import { type Closable, idleReader, isEnd, isSkip, type Reader } from "../core/reader.js";
import type { SyncPosition } from "../core/sync-position.js";
import type { Frame } from "./frame.js";
import type { Pipeline } from "./pipeline.js";
import { itself, type Step } from "./stage.js";

/** A flow, as far as a block that steps it is concerned. */
interface Reentered {
  readonly pipeline: Pipeline;
  readonly frame: Frame | undefined;
  readonly arity: number;
  nextOutput(): unknown;
  enter(reader: Reader, giver: Step | undefined): void;
  shutDown(): Closable[];
  own(closable: Closable): void;
}

type Output = [value: unknown, arity: number];

/** Serves a block that steps the cursor which is running it, wherever that can lose or reorder no element. */
export class Reentry {
  /** How many pulls lie inside the outermost one. */
  pauses = 0;
  /** A look ahead has let a later value pass the one in hand. */
  wasOvertaken = false;
  /** That of the output which was given last, if it was an early one. */
  arity: number | undefined = undefined;
  /** Outputs that blocks have looked at from inside a pull, and which follow the value of that pull. */
  private readonly early: Output[] = [];
  /** How many there have been. */
  private earlyCount = 0;

  constructor(private readonly flow: Reentered) {}

  get hasEarly(): boolean {
    return this.early.length > 0;
  }

  takeEarly(): unknown {
    const [value, arity] = this.early.shift()!;
    this.arity = arity;
    return value;
  }

  forgetArity(): void {
    this.arity = undefined;
  }

  /** Makes a step for a block, while the position waits for the pull that called the block. */
  read(position: SyncPosition, ahead: number, consumes: boolean): unknown {
    const { early } = this;
    // The blocks that run meanwhile may take from the position, or put back.
    const isMissing = (): boolean => ahead - position.waiting >= early.length;
    while (isMissing()) {
      const { earlyCount } = this;
      const value = this.pullInside(!consumes);
      // This end is not final, as the block's own value is still to come.
      if (isEnd(value) && isMissing()) return value;
      if (isEnd(value) || isSkip(value)) continue;
      // It comes before those that its own blocks have looked at.
      const lookedAt = this.earlyCount++ - earlyCount;
      early.splice(Math.max(early.length - lookedAt, 0), 0, [value, this.flow.arity]);
    }
    if (ahead < position.waiting) return consumes ? position.consume() : position.look(ahead);
    const [value, arity] = consumes ? early.shift()! : early[ahead - position.waiting];
    position.arity = arity;
    if (consumes) position.consumed++;
    return value;
  }

  private pullInside(isPeek: boolean): unknown {
    const { flow } = this;
    const { last } = flow.pipeline;
    const resume = this.pause(isPeek) ?? refuseReentry();
    try {
      return flow.nextOutput();
    } catch (error) {
      // The block may catch it, but the run is over once the values before it have been given.
      for (const open of flow.shutDown()) flow.own(open);
      const fail = (): never => {
        throw error;
      };
      flow.enter(idleReader(fail), last);
      throw error;
    } finally {
      resume();
    }
  }

  /** As `Reader.pause`. */
  pause(isPeek: boolean): (() => void) | undefined {
    const { pipeline, frame } = this.flow;
    const { running } = pipeline;
    const { wasOvertaken } = this;
    // What runs is not a block, but one of the sources of a zip or a merge.
    if (running && running.block === itself) return undefined;
    // A later value is about to pass through the stages that the one in hand has yet to.
    for (let step = running ?? frame?.step; step; step = step.next) {
      const wouldSwapIndexes = step !== running && (step.call.block?.length ?? 0) > 1;
      if (step.stage.flush || (isPeek && (!step.stage.isOrderFree || wouldSwapIndexes))) return undefined;
    }
    const resumeSource = running ? () => {} : frame?.reader.pause?.(true);
    if (!resumeSource) return undefined;
    this.pauses++;
    pipeline.running = undefined;
    pipeline.isInterrupted = this.wasOvertaken = false;
    return () => {
      resumeSource();
      this.pauses--;
      pipeline.running = running;
      this.wasOvertaken = wasOvertaken || isPeek;
      pipeline.isInterrupted = true;
    };
  }
}
