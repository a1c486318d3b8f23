import { checkCount, checkOptions } from "../core/check.js";
import { equal } from "../values/equality.js";
import { copyData, fingerprint } from "../values/snapshot.js";
import type { EnumeratorCache } from "./declaration.js";

type Arguments = [fixed: readonly unknown[], options: object];

/** The trait's `create` can also give the enumerator that it made other arguments, for its later passes. */
export type Create<E> = (() => E) & { rebind?: (...args: Arguments) => void };

interface Entry {
  key: unknown;
  enumerator: unknown;
  /** What the enumerator reads. At first these are its caller's own objects, which that caller may change. */
  args: Arguments;
  rebind: Create<unknown>["rebind"];
}

/** A WeakMap of one entry: the enumerator refers to its object, and only this way does that keep nothing alive. */
type Slot = WeakMap<object, Entry>;

const valuesOf = ([fixed, options]: Arguments): unknown[] => [fixed, Object.values(options)].flat();

/** Makes an entry fit for a caller with equal arguments, if it can: nobody else's changes may reach that caller. */
function share(entry: Entry, method: PropertyKey, args: Arguments): boolean {
  const held = valuesOf(entry.args);
  const isIntact = (): boolean => equal(entry.key, fingerprint([method, entry.args]));
  if (!entry.rebind) return isIntact();
  if (!valuesOf(args).every((value, at) => Object.is(value, held[at])) || !isIntact()) {
    entry.rebind(...(entry.args = copyData(args)));
  }
  return true;
}

/**
 * Makes a `cache` for `argsFor` that keeps the `max` most recently used enumerators. It compares options by value, in
 * any key order, and keeps no object alive. A look-up takes time in proportion to the entries for that object.
 * @example
 * class Letters extends Enumerable.argsFor("upTo", { using: { last: "c" }, cache: enumeratorCache() })<string> {
 *   upTo({ last }: { last: string }) {
 *     return [..."abcdef"].filter((letter) => letter <= last);
 *   }
 * }
 * const letters = new Letters();
 * letters.each({ last: "d" }) === letters.each({ last: "d" }); // => true
 * @group The Enumerable trait
 */
export function enumeratorCache(settings?: { max?: number }): EnumeratorCache {
  const { max = 128 } = checkOptions("enumeratorCache", settings, ["max"]);
  const most = checkCount("enumeratorCache({ max })", max, 1);
  // Least recently used first; each slot maps to the set that lists it for its object.
  const recent = new Map<Slot, Set<Slot>>();
  const slotsOf = new WeakMap<object, Set<Slot>>();

  return <E>(object: object, method: PropertyKey, fixed: readonly unknown[], options: object, create: Create<E>): E => {
    const args: Arguments = [fixed, options];
    const key = fingerprint([method, args]);
    const slots = slotsOf.get(object) ?? new Set();
    const slot: Slot =
      Array.from(slots).find((slot) => equal(slot.get(object)!.key, key) && share(slot.get(object)!, method, args)) ??
      new WeakMap([[object, { key, enumerator: create(), args, rebind: create.rebind }]]);
    slotsOf.set(object, slots.add(slot));
    recent.delete(slot);
    if (recent.set(slot, slots).size > most) {
      const [oldest, siblings] = recent.entries().next().value!;
      recent.delete(oldest);
      siblings.delete(oldest);
    }
    return slot.get(object)!.enumerator as E;
  };
}
