import type { Reader } from "../core/reader.js";
import { Recipe, type Size, sizeOf } from "../core/recipe.js";
import { showAll } from "../core/show.js";
import { describePart } from "../values/show.js";
import { bareCall, type Call } from "./call.js";
import { Flow } from "./flow.js";
import { nest } from "./nesting.js";

/** A recipe over several sources. One that is planned as stages serves the sync and the async driver alike. */
export abstract class Combination extends Recipe {
  constructor(
    readonly name: string,
    readonly sources: readonly Recipe[],
  ) {
    super();
    for (const source of sources) nest(name, this, source, this.opensUp(source) ? 0 : 1);
  }

  /** Whether it reads that source's own sources directly, so that it adds no depth. */
  protected opensUp(_source: Recipe): boolean {
    return false;
  }

  protected get call(): Call {
    return bareCall(this.name, this);
  }

  /** The size, from those of the sources. One of the `deciding` size settles it, even beside one that is unknown. */
  protected sizeBy(deciding: number, initial: number, combine: (total: number, size: number) => number): Size {
    const sizes = this.sources.map(sizeOf);
    if (sizes.includes(deciding)) return deciding;
    return sizes.includes(undefined) ? undefined : (sizes as number[]).reduce(combine, initial);
  }

  override open(): Reader {
    return new Flow(false, this.depth).start(this);
  }

  override parts(): readonly Recipe[] {
    return this.sources;
  }

  describe(depth: number): string {
    return `${this.name}(${showAll(this.sources, (source) => describePart(source, depth >> 1))})`;
  }
}
