import { checkBlock, refuse } from "../../core/check.js";
import type { Reader } from "../../core/reader.js";
import { profiling, type Recipe } from "../../core/recipe.js";
import { isThenable, tagOf } from "../../core/show.js";
import { Flow } from "../../run/flow.js";
import { Pipeline, pipelines } from "../../run/pipeline.js";
import { Recording } from "./recording.js";
import { Profile } from "./report.js";
import { active, TimedPipeline } from "./timed-pipeline.js";
import { since, totalsOf } from "./totals.js";

/** Profiles may overlap, and then share one recording. */
let underWay = 0;

const openInFlow = (recipe: Recipe): Reader => new Flow(false, recipe.depth).start(recipe);

function begin(): Recording {
  underWay++;
  pipelines.Class = TimedPipeline;
  profiling.open = openInFlow;
  return (active.recording ??= new Recording());
}

function end(): void {
  if (--underWay > 0) return;
  pipelines.Class = Pipeline;
  profiling.open = active.recording = undefined;
}

/**
 * Runs `work`, and reports on every chain that starts meanwhile: how many values each step took and gave, and how long
 * it took over them. The report prints as a table. If `work` gives a promise, so does this.
 * @example
 * const { result, chains } = profile(() => Enumerator.range(0, 10).lazy().select((n) => n > 6).sum());
 * result; // => 24
 * chains[0].steps.map((step) => [step.name, step.out]); // => [["source", 10], ["select", 3], ["sum", 1]]
 * @group Measuring
 */
export function profile<T>(work: () => T): Profiled<T> {
  if (tagOf(checkBlock("profile", work))?.includes("Generator"))
    refuse("profile", "a plain or async function, since calling a generator function runs none of it", work);
  const recording = begin();
  const before = totalsOf(recording);
  const conclude = (result: unknown): Profile<unknown> =>
    new Profile(result, since(before, totalsOf(recording)), recording.stopwatch.readingMs);
  let isWaiting = false;
  try {
    const result = work();
    isWaiting = isThenable(result);
    return (isWaiting ? Promise.resolve(result).finally(end).then(conclude) : conclude(result)) as Profiled<T>;
  } finally {
    if (!isWaiting) end();
  }
}

/** Work that is typed `any`, or never returns, is taken for synchronous. */
export type Profiled<T> = 0 extends 1 & T
  ? Profile<T>
  : [Extract<T, PromiseLike<unknown>>] extends [never]
    ? Profile<T>
    : [T] extends [PromiseLike<unknown>]
      ? Promise<Profile<Awaited<T>>>
      : Profile<Awaited<T>> | Promise<Profile<Awaited<T>>>;
