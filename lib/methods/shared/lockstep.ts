import { refuse } from "../../core/check.js";
import { leftoversOf } from "../../core/one-shot.js";
import { ArrayReader, type Reader } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { hasMethod, type ToRecipe } from "../../core/source.js";
import type { Call } from "../../run/call.js";
import { Combination } from "../../run/combination.js";
import type { Flow } from "../../run/flow.js";
import type { Step, Wiring } from "../../run/stage.js";

// What the methods share that read several sources at once.

/** A recipe whose stages pull its sources themselves, one round for each tick, until one of them stops. */
export abstract class Lockstep extends Combination {
  protected abstract wire(wiring: Wiring, call: Call): void;

  override plan(flow: Flow): Reader {
    const { pipeline } = flow;
    if (!this.sources.length) return new ArrayReader([]);
    pipeline.fixedArity ??= 1;
    this.wire(pipeline, this.call);
    return new Ticks(this.sources, flow);
  }
}

class Ticks implements Reader {
  declare readonly result: undefined;
  readonly arity = 1;
  private hasBegun = false;

  constructor(
    private readonly sources: readonly Recipe[],
    private readonly flow: Flow,
  ) {}

  pull(): number {
    this.hasBegun = true;
    return 0;
  }

  /** The stages open the sources at the first tick, and then have them to close. */
  close(): unknown {
    return this.hasBegun || this.flow.closeEach(this.sources.flatMap((source) => leftoversOf(source, false)));
  }
}

/** Opens the sources together, so that all are closed even if the first is empty or fails. */
export function openAll(sources: readonly Recipe[], stepFor: (at: number) => Step, readers: unknown[]): void {
  const { run } = stepFor(0);
  try {
    sources.forEach((source, at) => readers.push(run.open(source, stepFor(at))));
  } catch (error) {
    for (const source of sources.slice(readers.length + 1))
      for (const closable of leftoversOf(source, false)) run.own(closable);
    throw error;
  }
}

/** The same for one stage that pulls them all. The run closes them. */
export function openForStep(sources: readonly Recipe[], step: Step, readers: Reader[]): void {
  sources.forEach((_, at) => step.run.own({ close: () => readers[at]?.close() }));
  openAll(sources, () => step, readers);
}

export function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && hasMethod(value, Symbol.iterator);
}

export function recipesOf(method: string, toRecipe: ToRecipe, sources: unknown): Recipe[] {
  if (!isList(sources)) refuse(method, `a list of sources, as in ${method}([a, b])`, sources);
  const recipes: Recipe[] = [];
  for (const source of sources) recipes.push(toRecipe(method, source));
  return recipes;
}
