import { checkOptions, refuse } from "../core/check.js";
import { type Recipe, type Size, sizeOf } from "../core/recipe.js";
import { showAll } from "../core/show.js";
import type { ToRecipe } from "../core/source.js";
import type { Call } from "../run/call.js";
import type { Wiring } from "../run/stage.js";
import { wireColumns, type ZipMode } from "./shared/columns.js";
import { isList, Lockstep, recipesOf } from "./shared/lockstep.js";

// The static `zip`.

/** Gives what one run reads in place of the sources. */
export type SourcesForRun = (sources: readonly Recipe[]) => readonly Recipe[];

class Zip extends Lockstep {
  constructor(
    sources: readonly Recipe[],
    private readonly mode: ZipMode,
    private readonly padding: readonly unknown[],
    private readonly sourcesForRun: SourcesForRun,
  ) {
    super("zip", sources);
  }

  protected wire(wiring: Wiring, call: Call): void {
    wireColumns(wiring, call, this.sourcesForRun(this.sources), this.mode, this.padding);
  }

  override measure(): Size {
    const { sources, mode } = this;
    if (!sources.length) return 0;
    if (mode === "strict") return sources.map(sizeOf).reduce((a, b) => (a === b ? a : undefined));
    if (mode === "shortest") return this.sizeBy(0, Infinity, (a, b) => Math.min(a, b));
    return this.sizeBy(Infinity, 0, (a, b) => Math.max(a, b));
  }
}

/** The padding may be endless. Under Babel's loose mode, a `break` out of for-of would leave it open. */
function firstOf(padding: Iterable<unknown>, count: number): unknown[] {
  const pads: unknown[] = [];
  const iterator = padding[Symbol.iterator]();
  for (let next; !(next = iterator.next()).done;) {
    if (pads.push(next.value) < count) continue;
    iterator.return?.();
    break;
  }
  return pads;
}

const MODES = ["shortest", "longest", "strict"];

export const ZIP_OPTIONS = ["mode", "padding"];

export function zipRecipe(
  toRecipe: ToRecipe,
  sources: unknown,
  options: unknown,
  known = ZIP_OPTIONS,
  sourcesForRun: SourcesForRun = (own) => own,
): Recipe {
  const { mode = "shortest", padding = [] } = checkOptions("zip", options, known);
  if (!MODES.includes(mode as string)) refuse("zip", `one of ${showAll(MODES)} as the mode`, mode);
  if (!isList(padding)) refuse("zip", "a list with a value for each source as the padding", padding);
  const recipes = recipesOf("zip", toRecipe, sources);
  return new Zip(recipes, mode as ZipMode, mode === "longest" ? firstOf(padding, recipes.length) : [], sourcesForRun);
}
