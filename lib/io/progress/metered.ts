import { openAsyncPass } from "../../async/run/flow.js";
import type { Scope } from "../../async/support/scope.js";
import { isEnd, type Reader } from "../../core/reader.js";
import { openPass, Recipe, type Size, sizeOf, SPENT } from "../../core/recipe.js";
import { isThenable } from "../../core/show.js";
import type { Meter } from "./meter.js";

class MeteredReader implements Reader {
  constructor(
    private readonly source: Reader,
    private readonly meter: Meter,
    private readonly awaits: boolean,
  ) {}

  get result(): unknown {
    return this.source.result;
  }

  get arity(): number {
    return this.source.arity;
  }

  pull(fed?: unknown): unknown {
    try {
      const value = this.source.pull(fed);
      return this.awaits && isThenable(value) ? value.then(this.pass, this.fail) : this.pass(value);
    } catch (error) {
      return this.fail(error);
    }
  }

  private readonly pass = (value: unknown): unknown => {
    if (isEnd(value)) this.meter.close();
    else this.meter.tick();
    return value;
  };

  private readonly fail = (error: unknown): never => {
    this.meter.close();
    throw error;
  };

  close(...reason: []): unknown {
    try {
      return this.source.close(...reason);
    } finally {
      this.meter.close();
    }
  }
}

/** The elements of a source, with a meter for each run. */
export class Metered extends Recipe {
  readonly name = "progress";

  constructor(
    readonly source: Recipe,
    private readonly startMeter: () => Meter,
  ) {
    super();
    this.flags = source.flags & ~SPENT;
    this.depth = source.depth + 1;
  }

  override open(scope?: Scope): Reader {
    const meter = this.startMeter();
    try {
      return new MeteredReader(scope ? openAsyncPass(this.source, scope) : openPass(this.source), meter, !!scope);
    } catch (error) {
      meter.close();
      throw error;
    }
  }

  override parts(): Recipe[] {
    return [this.source];
  }

  override measure(): Size {
    return sizeOf(this.source);
  }

  describe(depth: number): string {
    return `progress(${this.source.describe(depth)})`;
  }
}
