import { checkBlock, checkOptions, refuse } from "../core/check.js";
import { ArrayReader, idleReader, type Reader } from "../core/reader.js";
import { type Recipe, type Size, sizeOf } from "../core/recipe.js";
import { showAll } from "../values/show.js";
import { ArraySource, hasMethod, type ToRecipe } from "../core/source.js";
import { Merge } from "../operators/merging.js";
import type { Call } from "../operators/call.js";
import { checkCompares } from "../operators/ordering.js";
import type { Driver, Stage } from "../operators/stage.js";
import type { HasLoop, SourceTemplate } from "../operators/template.js";
import { lockstep, overTwoArrays, type ZipMode } from "../operators/zipping.js";
import { Combination } from "./combination.js";
import type { Flow } from "./flow.js";

/** Reads all its sources at once. Its stages do that, one round for each tick, until one of them stops. */
class Lockstep extends Combination implements HasLoop {
  constructor(
    name: string,
    sources: readonly Recipe[],
    readonly stages: (call: Call, driver: Driver) => Stage[],
    /** A mode of `zip`, or else the name again. */
    readonly mode: string,
  ) {
    super(name, sources);
  }

  override plan(flow: Flow): Reader {
    if (!this.sources.length) return new ArrayReader([]);
    flow.fixedArity ??= 1;
    flow.prepend(this.stages(this.call, flow));
    return idleReader(() => 0);
  }

  loop(): SourceTemplate | undefined {
    const { sources } = this;
    const isPair = sources.length === 2 && sources[0] instanceof ArraySource && sources[1] instanceof ArraySource;
    return isPair && this.mode === "shortest" ? overTwoArrays : undefined;
  }

  override measure(): Size {
    const { sources, mode } = this;
    if (mode === "joinSorted") return undefined;
    if (!sources.length) return 0;
    if (mode === "strict") return sources.map(sizeOf).reduce((a, b) => (a === b ? a : undefined));
    if (mode === "shortest") return this.sizeBy(0, Infinity, (a, b) => Math.min(a, b));
    return this.sizeBy(Infinity, 0, (a, b) => (mode === "longest" ? Math.max(a, b) : a + b));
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
  return new Lockstep("zip", recipes, (call) => lockstep(call, recipes, mode as ZipMode, pads), mode as ZipMode);
}

export const SORTED_OPTIONS = ["by", "compare"];

export function sortedRecipe(
  method: "mergeSorted" | "joinSorted",
  toRecipe: ToRecipe,
  sources: unknown,
  options: unknown,
  known = SORTED_OPTIONS,
  Kind = Merge,
): Recipe {
  const given = checkOptions(method, options, known);
  const [by, compare] = SORTED_OPTIONS.map((key) =>
    given[key] === undefined ? undefined : checkBlock(`${method}({ ${key} })`, given[key]),
  );
  checkCompares(method, compare, "by");
  const recipes = recipesOf(method, toRecipe, sources);
  return new Lockstep(method, recipes, (call, driver) => new Kind(call, driver, recipes, by, compare).stages(), method);
}
