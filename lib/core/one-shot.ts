import type { Closable } from "./reader.js";
import { leavesOf, ONE_SHOT, type Recipe } from "./recipe.js";

/**
 * Thrown when a source with one position, such as a generator object, would have to start again.
 * @example
 * const e = Enumerator.from([1, 2].values());
 * e.toArray(); // => [1, 2]
 * e.toArray(); // throws OneShotError
 * @group Errors
 */
export class OneShotError extends Error {
  constructor(source = "the source") {
    super(
      `${source} can be read only once, and has been; pass the function that makes it, ` +
        "call memoize() first to replay it, or use rest() to read on from the cursor",
    );
  }

  static {
    this.prototype.name = "OneShotError";
  }
}

export function oneShotsIn(recipe: Recipe): Recipe[] {
  return recipe.traits & ONE_SHOT ? leavesOf(recipe).filter((leaf) => leaf.traits & ONE_SHOT) : [];
}

export function checkRewindable(recipe: Recipe): void {
  const spent = oneShotsIn(recipe).find((leaf) => leaf.spent);
  if (spent) throw new OneShotError(`rewind: ${spent.describe(1)}`);
}

/** What `close` must release beside the open run: the recipe's own holdings, and iterators that nobody has opened. */
export function holdersIn(recipe: Recipe): Closable[] {
  return (recipe.release ? [recipe] : oneShotsIn(recipe)).map((holder) => ({ close: () => holder.release?.() }));
}
