import type { Reader } from "../../core/reader.js";
import { Recipe, RUNS_AHEAD, type Size, sizeOf } from "../../core/recipe.js";
import { nest } from "../../run/nesting.js";
import { describePart } from "../../values/show.js";
import type { Scope } from "../support/scope.js";

/** The scope of what runs in the background. It has no host, since it does not hold up the cursor's read. */
export function backgroundOf(scope: Scope): Scope {
  return { abort: (reason) => scope.abort(reason), signals: scope.signals };
}

interface Schedule {
  /** How many values it gives, where that follows from how many its source does. */
  size?(sourceSize: Size): Size;
  /** Whether it may pull its source at other times than once for each pull of its own. */
  readonly runsAhead: boolean;
  /** Opens a run, and the source with it. */
  read(scope: Scope): Reader;
}

export function sameSize(size: Size): Size {
  return size;
}

/** A step whose reader pulls its source on a schedule of its own. */
export class Scheduled extends Recipe {
  constructor(
    readonly name: string,
    readonly source: Recipe,
    readonly schedule: Schedule,
  ) {
    super();
    nest(name, this, source);
    if (schedule.runsAhead) this.flags |= RUNS_AHEAD;
  }

  override open(scope: Scope): Reader {
    return this.schedule.read(this.schedule.runsAhead ? backgroundOf(scope) : scope);
  }

  override parts(): Recipe[] {
    return [this.source];
  }

  override measure(): Size {
    return this.schedule.size?.(sizeOf(this.source));
  }

  describe(depth: number): string {
    return `${describePart(this.source, depth >> 1)}:${this.name}`;
  }
}
