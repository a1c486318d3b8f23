import { isEnd, type Reader } from "../core/reader.js";
import type { Recipe, Size } from "../core/recipe.js";
import type { Call } from "../run/call.js";
import type { Sink, Stage, Step, Wiring } from "../run/stage.js";
import { Lockstep, openForStep } from "./shared/lockstep.js";

// The static `interleave`.

/** Pulls one source for each tick. */
class TakeTurns implements Stage<unknown> {
  private readonly readers: Reader[] = [];
  /** For each source that has not ended, the next such, in a ring. */
  private readonly after: number[];
  private source = 0;
  private previous: number;

  constructor(
    private readonly out: Sink<unknown>,
    private readonly step: Step,
    private readonly sources: readonly Recipe[],
  ) {
    this.after = sources.map((_, at) => (at + 1) % sources.length);
    this.previous = sources.length - 1;
  }

  push(tick: unknown): boolean {
    return this.accept(tick, this.ask());
  }

  ask(): unknown {
    if (this.readers.length === 0) openForStep(this.sources, this.step, this.readers);
    return this.readers[this.source].pull();
  }

  accept(_: unknown, value: unknown): boolean {
    const { after, source, previous } = this;
    this.source = after[source];
    if (isEnd(value)) {
      after[previous] = after[source];
      return previous !== source || this.step.stop();
    }
    this.previous = source;
    return this.out.push(value);
  }
}

export class Interleave extends Lockstep {
  constructor(sources: readonly Recipe[]) {
    super("interleave", sources);
  }

  protected wire(wiring: Wiring, call: Call): void {
    wiring.prepend(TakeTurns, call, this.sources);
  }

  override measure(): Size {
    return this.sizeBy(Infinity, 0, (a, b) => a + b);
  }
}
