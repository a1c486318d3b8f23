import { checkBlock, checkOptions, refuse } from "../core/check.js";
import { ArrayReader, IdleReader, type Reader } from "../core/reader.js";
import { type Recipe, type Size, sizeOf } from "../core/recipe.js";
import { showAll } from "../core/show.js";
import { ArraySource, hasMethod, type ToRecipe } from "../core/source.js";
import { joinStages, mergeStages, type SortedBy } from "../operators/merging.js";
import { checkCompares } from "../operators/ordering.js";
import type { Stage } from "../operators/stage.js";
import type { HasLoop, Loop } from "../operators/template.js";
import { lockstep, overTwoArrays, type ZipMode } from "../operators/zipping.js";
import { Combination } from "./combination.js";
import type { Flow } from "./flow.js";

class Ticks extends IdleReader {
  pull(): unknown {
    return 0;
  }
}

/** Reads all its sources at once. Its stages do that, one round for each tick, until one of them stops. */
abstract class Lockstep extends Combination {
  protected abstract stages(): Stage[];

  override plan(flow: Flow): Reader {
    if (!this.sources.length) return new ArrayReader([]);
    flow.fixedArity ??= 1;
    flow.prepend(this.stages());
    return new Ticks();
  }
}

class Zip extends Lockstep implements HasLoop {
  constructor(
    sources: readonly Recipe[],
    readonly mode: ZipMode,
    readonly padding: readonly unknown[],
  ) {
    super("zip", sources);
  }

  protected stages(): Stage[] {
    return lockstep(this.call, this.sources, this.mode, this.padding);
  }

  loop(): Loop | undefined {
    const { sources } = this;
    const isPair = sources.length === 2 && sources[0] instanceof ArraySource && sources[1] instanceof ArraySource;
    return isPair && this.mode === "shortest" ? overTwoArrays : undefined;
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

class Merge extends Lockstep {
  constructor(
    name: "mergeSorted" | "joinSorted",
    sources: readonly Recipe[],
    readonly options: SortedBy,
  ) {
    super(name, sources);
  }

  protected stages(): Stage[] {
    return (this.name === "mergeSorted" ? mergeStages : joinStages)(this.call, this.sources, this.options);
  }

  override measure(): Size {
    if (this.name === "joinSorted") return undefined;
    const sizes = this.sources.map(sizeOf);
    if (sizes.includes(Infinity)) return Infinity;
    return sizes.includes(undefined) ? undefined : (sizes as number[]).reduce((total, size) => total + size, 0);
  }
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && hasMethod(value, Symbol.iterator);
}

function recipesOf(method: string, toRecipe: ToRecipe, sources: unknown): Recipe[] {
  if (!isList(sources)) refuse(method, `a list of sources, as in ${method}([a, b])`, sources);
  const recipes: Recipe[] = [];
  for (const source of sources) recipes.push(toRecipe(method, source));
  return recipes;
}

const MODES = ["shortest", "longest", "strict"];

export const ZIP_OPTIONS = ["mode", "padding"];

export function zipRecipe(toRecipe: ToRecipe, sources: unknown, options: unknown, known = ZIP_OPTIONS): Recipe {
  const { mode = "shortest", padding = [] } = checkOptions("zip", options, known);
  if (!MODES.includes(mode as string)) refuse("zip", `one of ${showAll(MODES)} as the mode`, mode);
  if (!isList(padding)) refuse("zip", "a list with a value for each source as the padding", padding);
  const recipes = recipesOf("zip", toRecipe, sources);
  const pads: unknown[] = [];
  if (mode === "longest") {
    // The padding may be endless. Under Babel's loose mode, a `break` out of for-of would leave it open.
    const iterator = padding[Symbol.iterator]();
    for (let next; !(next = iterator.next()).done;) {
      if (pads.push(next.value) < recipes.length) continue;
      iterator.return?.();
      break;
    }
  }
  return new Zip(recipes, mode as ZipMode, pads);
}

export const SORTED_OPTIONS = ["by", "compare"];

export function sortedRecipe(
  method: "mergeSorted" | "joinSorted",
  toRecipe: ToRecipe,
  sources: unknown,
  options: unknown,
  known = SORTED_OPTIONS,
): Recipe {
  const given = checkOptions(method, options, known);
  const [by, compare] = SORTED_OPTIONS.map((key) =>
    given[key] === undefined ? undefined : checkBlock(`${method}({ ${key} })`, given[key]),
  );
  checkCompares(method, compare, "by");
  return new Merge(method, recipesOf(method, toRecipe, sources), { by, compare });
}
