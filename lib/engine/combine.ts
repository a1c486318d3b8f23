import { checkOptions, refuse } from "../core/check.js";
import { IdleReader, type Reader } from "../core/reader.js";
import { describePart, ONE_SHOT, Recipe, Root, type Size, sizeOf } from "../core/recipe.js";
import { showAll } from "../core/show.js";
import { ArraySource, hasMethod, type ToRecipe } from "../core/source.js";
import type { Call } from "../operators/operator.js";
import { silent, type Stage } from "../operators/stage.js";
import { lockstep, type ZipMode } from "../operators/zipping.js";
import type { Flow } from "./flow.js";
import { nest } from "./method-call.js";

/** A recipe over several sources. Each is planned as stages, so it serves the sync and the async driver alike. */
abstract class Combination extends Recipe {
  constructor(
    readonly name: string,
    readonly sources: readonly Recipe[],
  ) {
    super();
    // A chain in a chain is flattened, so it adds no depth.
    for (const source of sources) nest(name, this, source, name === "chain" && source instanceof Chain ? 0 : 1);
  }

  protected get call(): Call {
    return { name: this.name, source: this, args: [], block: undefined };
  }

  override parts(): readonly Recipe[] {
    return this.sources;
  }

  describe(depth: number): string {
    return `${this.name}(${showAll(this.sources, (source) => describePart(source, depth >> 1))})`;
  }
}

export class Chain extends Combination {
  constructor(sources: readonly Recipe[]) {
    super("chain", sources);
  }

  /** The sources in order, with chains in it opened up. */
  #links(): Recipe[] {
    const links: Recipe[] = [];
    const pending = [...this.sources];
    while (pending.length) {
      const link = pending.pop()!;
      if (link instanceof Chain && !link.handOver) for (const source of link.sources) pending.push(source);
      else links.push(link);
    }
    return links.reverse();
  }

  override plan(flow: Flow): Recipe {
    const stage: Stage = silent(this.call, (link) => stage.expand(link as Recipe));
    stage.expands = true;
    flow.prepend(stage);
    return new ArraySource(this.#links());
  }

  override measure(): Size {
    let total = 0;
    for (const link of this.#links()) {
      const size = sizeOf(link);
      if (size === undefined || size === Infinity) return size;
      total += size;
    }
    return total;
  }
}

export class Product extends Combination {
  constructor(sources: readonly Recipe[]) {
    super("product", sources);
  }

  override plan(flow: Flow): Recipe {
    const { call } = this;
    const stages = this.sources.flatMap((source, column) => {
      // Every source but the first is read many times, so a one-shot one is kept from its first round.
      const kept = column > 0 && source.traits & ONE_SHOT ? ([] as unknown[]) : undefined;
      let rounds = 0;
      let prefix: unknown[];
      const opener: Stage = silent(call, (row) => {
        prefix = row as unknown[];
        return opener.expand(rounds++ && kept ? new ArraySource(kept) : source);
      });
      opener.expands = true;
      const joiner: Stage = silent(call, (value) => {
        if (kept && rounds === 1) joiner.hold(kept.push(value));
        return [...prefix, value];
      });
      return [opener, joiner];
    });
    flow.fixedArity ??= 1;
    flow.prepend(stages);
    // A known empty factor would leave an endless one spinning for nothing.
    return new ArraySource(this.measure() === 0 ? [] : [[]]);
  }

  override measure(): Size {
    const sizes = this.sources.map(sizeOf);
    if (sizes.includes(0)) return 0;
    return sizes.includes(undefined) ? undefined : (sizes as number[]).reduce((product, size) => product * size, 1);
  }
}

/** Drives a zip: one tick for each row, until a column stops it. */
class Ticks extends Root {
  open(): Reader {
    return new TickReader();
  }

  describe(): string {
    return "ticks";
  }
}

class TickReader extends IdleReader {
  pull(): unknown {
    return 0;
  }
}

const MODES = ["shortest", "longest", "strict"];

class Zip extends Combination {
  constructor(
    sources: readonly Recipe[],
    readonly mode: ZipMode,
    readonly padding: readonly unknown[],
  ) {
    super("zip", sources);
  }

  override plan(flow: Flow): Recipe {
    flow.fixedArity ??= 1;
    flow.prepend(lockstep(this.call, this.sources, this.mode, this.padding));
    return this.sources.length ? new Ticks() : new ArraySource([]);
  }

  override measure(): Size {
    const sizes = this.sources.map(sizeOf);
    const pick = this.mode === "longest" ? Math.max : Math.min;
    const deciding = pick(0, Infinity);
    if (sizes.includes(deciding) && this.mode !== "strict") return deciding;
    if (sizes.some((size) => size === undefined || (this.mode === "strict" && size !== sizes[0]))) return undefined;
    return sizes.length && (sizes as number[]).reduce((a, b) => pick(a, b));
  }
}

export const ZIP_OPTIONS = ["mode", "padding"];

export function zipRecipe(toRecipe: ToRecipe, sources: unknown, options: unknown, known = ZIP_OPTIONS): Recipe {
  const { mode = "shortest", padding = [] } = checkOptions("zip", options, known);
  const isList = (value: unknown): boolean => typeof value === "object" && hasMethod(value, Symbol.iterator);
  if (!isList(sources)) refuse("zip", "a list of sources, as in zip([a, b])", sources);
  if (!MODES.includes(mode as string)) refuse("zip", `one of ${showAll(MODES)} as the mode`, mode);
  if (!isList(padding)) refuse("zip", "a list with a value for each source as the padding", padding);
  const recipes = Array.from(sources as Iterable<unknown>, (source) => toRecipe("zip", source));
  const pads: unknown[] = [];
  // The padding may be endless.
  for (const pad of padding as Iterable<unknown>) if (pads.push(pad) >= recipes.length) break;
  return new Zip(recipes, mode as ZipMode, pads);
}
