import type { Reader } from "../../core/reader.js";
import { Recipe, RUNS_AHEAD, type Size, sizeOf } from "../../core/recipe.js";
import { nest } from "../../engine/method-call.js";
import { describePart, showAll } from "../../values/show.js";
import { openAsyncPass } from "../run/flow.js";
import type { Scope } from "../support/scope.js";

/** A recipe whose reader pulls its sources on a schedule of its own. */
export class Scheduled extends Recipe {
  constructor(
    readonly name: string,
    readonly sources: Recipe[],
    readonly read: (open: (source: Recipe) => Reader) => Reader,
    readonly keepsSize: boolean,
  ) {
    super();
    for (const source of sources) nest(name, this, source);
    this.flags |= RUNS_AHEAD;
  }

  override open(scope: Scope): Reader {
    // No host: what runs in the background does not hold up the cursor's read.
    const background: Scope = { abort: (reason) => scope.abort(reason), signals: scope.signals };
    return this.read((source) => openAsyncPass(source, background));
  }

  override parts(): Recipe[] {
    return this.sources;
  }

  override measure(): Size {
    const sizes = this.sources.map(sizeOf);
    if (sizes.includes(Infinity)) return Infinity;
    return this.keepsSize && !sizes.includes(undefined) ? (sizes as number[]).reduce((a, b) => a + b, 0) : undefined;
  }

  describe(depth: number): string {
    const sources = showAll(this.sources, (source) => describePart(source, depth >> 1));
    return this.name === "merge" ? `merge(${sources})` : `${sources}:${this.name}`;
  }
}
