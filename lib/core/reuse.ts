import { fault } from "./check.js";
import { OneShotError } from "./one-shot.js";
import type { IteratorReader } from "./reader.js";
import { Recipe, RECIPE } from "./recipe.js";
import { isObject, isPlainObject, show, tagOf } from "./show.js";

// A function or a collection that hands out one iterator twice has a second pass that would pass for a shorter one.
// The maps here are weak in the iterator, so that nothing of a finished run is kept.

type Described = Pick<Recipe, "describe">;

/** How an iterator was asked for: of which recipe or collection, and by what call. */
export interface Asking {
  readonly giver: object;
  readonly make?: unknown;
  readonly args?: readonly unknown[] | undefined;
}

interface BareRun {
  readonly asking: Asking;
  readonly reader: IteratorReader;
  /** Its first value, boxed. An object is let go at the second step, so that nothing is held behind the cursor. */
  first: [unknown] | undefined;
}

/** Who handed out each iterator that cannot restart. */
const GIVERS = new WeakMap<object, object>();
/** The last run of each bare iterator that gave a value. */
const BARE_RUNS = new WeakMap<object, BareRun>();

/** Generators, built-in iterators and async ones. */
function cannotRestart(iterator: Record<PropertyKey, unknown>): boolean {
  return !!(tagOf(iterator) || iterator[Symbol.asyncIterator]);
}

function refuseReuse(source: Described, otherCure = ""): never {
  const cures = `have it make a new iterator for each pass${otherCure}`;
  throw fault(OneShotError, `the iterator of ${source.describe(1)}`, { cures });
}

/** Refuses an iterator that cannot restart, the second time. A collection has a new recipe for each call, so it is itself the `giver`. */
export function claim(iterator: unknown, source: Described, giver: object = source, givers = GIVERS): void {
  if (!isObject(iterator) || !iterator.next || iterator[RECIPE] || !cannotRestart(iterator)) return;
  if (givers.get(iterator) === giver) refuseReuse(source, ", or call memoize() first to replay it");
  givers.set(iterator, giver);
}

/** Options are copied for each pass, so they are compared by their entries. */
function termsOf({ giver, make, args = [] }: Asking): unknown[] {
  return [giver, make, ...args.flatMap((arg) => (isPlainObject(arg) ? Object.entries(arg).flat() : [arg]))];
}

function isSameAsking(a: Asking, b: Asking): boolean {
  const [these, those] = [termsOf(a), termsOf(b)];
  return these.length === those.length && these.every((term, at) => Object.is(term, those[at]));
}

/** By their text, since a reset may make its elements anew. */
function startsElsewhere(value: unknown, { reader, first }: BareRun): boolean {
  return reader.live && !!first && show(value) !== show(first[0]);
}

/**
 * A bare iterator's giver may have reset it. So it is refused only if the same call gave values before, and it now ends
 * at once, or starts elsewhere while that run is still open.
 */
export function checkWasReset(reader: IteratorReader, source: Described, asking: Asking): void {
  const iterator: unknown = reader.source;
  if (!isObject(iterator) || cannotRestart(iterator)) return;
  reader.checkStep = (isDone, first) => {
    const last = BARE_RUNS.get(iterator);
    if (last && (isDone || startsElsewhere(first, last)) && isSameAsking(last.asking, asking))
      refuseReuse(source, asking.giver instanceof Recipe ? ", or pass { once: false } if it resets this one" : "");
    if (isDone) return undefined;
    const run: BareRun = { asking, reader, first: [first] };
    BARE_RUNS.set(iterator, run);
    return isObject(first) ? () => (run.first = undefined) : undefined;
  };
}
