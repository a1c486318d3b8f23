import { define, fault } from "./check.js";
import type { Closable } from "./reader.js";
import { ONE_SHOT, type Recipe, recipesIn, SPENT } from "./recipe.js";

const CURES =
  "pass the function that makes it, call memoize() first to replay it, or use rest() to read on from the cursor";

/**
 * Thrown when a source with one position, such as a generator object, would have to start again.
 * @example
 * const e = Enumerator.from([1, 2].values());
 * e.toArray(); // => [1, 2]
 * e.toArray(); // throws OneShotError
 * @group Errors
 */
export class OneShotError extends Error {
  constructor(source?: string);
  /** @internal */
  constructor(source: string, options?: { cures: string });
  constructor(source = "the source", { cures } = { cures: CURES }) {
    super(`${source} can be read only once, and has been; ${cures}`);
  }
}

define(OneShotError.prototype, "name", "OneShotError");

/** Says whether the recipe is itself a source that can be read only once. */
export function setOneShot(recipe: Recipe, isOneShot: boolean): void {
  recipe.isOneShot = isOneShot;
  recipe.flags = isOneShot ? recipe.flags | ONE_SHOT : recipe.flags & ~ONE_SHOT;
}

export function checkUnspent(recipe: Recipe, prefix = ""): void {
  if (recipe.flags & SPENT) throw fault(OneShotError, prefix + recipe.describe(1));
}

/** Uses up the one run of a one-shot source. */
export function spend(recipe: Recipe): void {
  checkUnspent(recipe);
  recipe.flags |= SPENT;
}

/** The streams, handles and iterators in a recipe. Closing one that has been opened does nothing. */
export function oneShotsIn(recipe: Recipe): Recipe[] {
  return recipe.flags & ONE_SHOT ? recipesIn(recipe).filter((part) => part.isOneShot) : [];
}

export function checkRewindable(recipe: Recipe): void {
  for (const part of oneShotsIn(recipe)) checkUnspent(part, "rewind: ");
}

/** Notes that a pass is running over the recipe's one-shot sources, until what it gives is closed. */
export function beginPass(recipe: Recipe): Closable | undefined {
  if (!(recipe.flags & ONE_SHOT)) return undefined;
  const sources = oneShotsIn(recipe);
  for (const source of sources) source.passes = (source.passes ?? 0) + 1;
  return { close: () => sources.splice(0).forEach((source) => source.passes!--) };
}

/** Refuses a recipe if a running pass has taken one of its one-shot sources. */
export function checkNotTaken(method: string, recipe: Recipe): void {
  for (const source of oneShotsIn(recipe)) if (source.passes) checkUnspent(source, `${method}: `);
}

/** What a run must close of a one-shot source, beside its own reader. If it never read it, the source's cursor still has it. */
export function leftoversOf(source: Recipe, wasRead: boolean): Closable[] {
  if (!(source.flags & ONE_SHOT)) return [];
  return [{ close: () => wasRead || source.holder?.handOver()?.close() }, ...holdingsOf(source)];
}

/** What `close` must release beside the open run: the recipe's own holdings, and iterators that nobody has opened. */
export function holdingsOf(recipe: Recipe): Closable[] {
  return recipe.flags & ONE_SHOT ? oneShotsIn(recipe) : [recipe];
}
