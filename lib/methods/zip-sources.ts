import { checkOptions, refuse } from "../core/check.js";
import { type Recipe, type Size, sizeOf } from "../core/recipe.js";
import { showAll } from "../core/show.js";
import type { ToRecipe } from "../core/source.js";
import type { Call } from "../run/call.js";
import type { Wiring } from "../run/stage.js";
import { type Layout, wireColumns, type ZipMode } from "./shared/columns.js";
import { isList, Lockstep, recipesOf } from "./shared/lockstep.js";

// The static `zip`.

/** Gives what one run reads in place of the sources. */
export type SourcesForRun = (sources: readonly Recipe[]) => readonly Recipe[];

export class Zip extends Lockstep {
  constructor(
    name: string,
    sources: readonly Recipe[],
    protected readonly layout: Layout,
    private readonly sourcesForRun: SourcesForRun = (own) => own,
  ) {
    super(name, sources);
  }

  protected wire(wiring: Wiring, call: Call): void {
    wireColumns(wiring, call, this.sourcesForRun(this.sources), this.layout);
  }

  override measure(): Size {
    const { sources } = this;
    const { mode } = this.layout;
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

export function zipOptionsOf(method: string, options: unknown, known: string[]): { mode: ZipMode; padding: unknown } {
  const { mode = "shortest", padding } = checkOptions(method, options, known);
  if (!MODES.includes(mode as string)) refuse(method, `one of ${showAll(MODES)} as the mode`, mode);
  return { mode: mode as ZipMode, padding };
}

export function zipRecipe(
  toRecipe: ToRecipe,
  sources: unknown,
  options: unknown,
  known = ZIP_OPTIONS,
  sourcesForRun?: SourcesForRun,
): Recipe {
  const { mode, padding = [] } = zipOptionsOf("zip", options, known);
  if (!isList(padding)) refuse("zip", "a list with a value for each source as the padding", padding);
  const recipes = recipesOf("zip", toRecipe, sources);
  const pads = mode === "longest" ? firstOf(padding, recipes.length) : [];
  return new Zip("zip", recipes, { mode, padding: pads }, sourcesForRun);
}
