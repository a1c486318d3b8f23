import { fault } from "./check.js";
import { OneShotError } from "./one-shot.js";
import { type Recipe, RECIPE } from "./recipe.js";
import { isObject, tagOf } from "./show.js";

// A function or a collection that hands out one iterator twice has a second pass that would pass for an empty one.
// The maps here are weak in the iterator, so that nothing of a finished run is kept.

type Described = Pick<Recipe, "describe">;

/** Who handed out each iterator that cannot restart. */
const GIVERS = new WeakMap<object, object>();
/** Who handed out each bare iterator that has given a value. */
const BARE_GIVERS = new WeakMap<object, object>();

/** Generators, built-in iterators and async ones. */
function cannotRestart(iterator: Record<PropertyKey, unknown>): boolean {
  return !!(tagOf(iterator) || iterator[Symbol.asyncIterator]);
}

function refuseReuse(source: Described): never {
  throw fault(OneShotError, `the iterator of ${source.describe(1)}`);
}

/** Refuses an iterator that cannot restart, the second time. A collection has a new recipe for each call, so it is itself the `giver`. */
export function claim(iterator: unknown, source: Described, giver: object = source, givers = GIVERS): void {
  if (!isObject(iterator) || !iterator.next || iterator[RECIPE] || !cannotRestart(iterator)) return;
  if (givers.get(iterator) === giver) refuseReuse(source);
  givers.set(iterator, giver);
}

/** A bare iterator's giver may have reset it. So it is refused only if it once gave values, and now ends at once. */
export function reuseCheck(
  iterator: unknown,
  source: Described,
  giver: object,
): ((isDone: boolean) => void) | undefined {
  if (!isObject(iterator) || cannotRestart(iterator)) return undefined;
  return (isDone) => {
    if (!isDone) BARE_GIVERS.set(iterator, giver);
    else if (BARE_GIVERS.get(iterator) === giver) refuseReuse(source);
  };
}
