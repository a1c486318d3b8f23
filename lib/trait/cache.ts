import { checkCount, checkOptions } from "../core/check.js";
import { isPlainObject } from "../core/show.js";
import { equal } from "../values/equality.js";
import type { EnumeratorCache } from "./declaration.js";

const OBJECT = Symbol();

/** A copy that `equal` compares by value, with plain objects as sorted lists, and that later changes cannot reach. */
function snapshot(value: unknown, copies: Map<unknown, unknown[]>): unknown {
  if (value instanceof Date) return new Date(value);
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  let copy = copies.get(value);
  if (!copy) {
    copies.set(value, (copy = []));
    const parts = Array.isArray(value)
      ? value
      : [
          OBJECT,
          ...Object.keys(value)
            .sort()
            .flatMap((key) => [key, value[key]]),
        ];
    for (const part of parts) copy.push(snapshot(part, copies));
  }
  return copy;
}

/** A WeakMap of one entry: the enumerator refers to its object, and only this way does that keep nothing alive. */
type Slot = WeakMap<object, [key: unknown, enumerator: unknown]>;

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

  return <E>(object: object, method: PropertyKey, fixed: readonly unknown[], options: object, create: () => E): E => {
    const key = snapshot([method, fixed, options], new Map());
    const slots = slotsOf.get(object) ?? new Set();
    const slot: Slot =
      [...slots].find((slot) => equal(slot.get(object)![0], key)) ?? new WeakMap([[object, [key, create()]]]);
    slotsOf.set(object, slots.add(slot));
    recent.delete(slot);
    if (recent.set(slot, slots).size > most) {
      const [[oldest, siblings]] = recent;
      recent.delete(oldest);
      siblings.delete(oldest);
    }
    return slot.get(object)![1] as E;
  };
}
