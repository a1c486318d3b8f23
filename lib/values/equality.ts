import { isDate } from "./kinds.js";

/** The pairs of arrays that have been met, so that a walk over cyclic ones ends. */
export type Pairs = Map<unknown, Set<unknown>>;

export function isNewPair(pairs: Pairs, left: unknown, right: unknown): boolean {
  const partners = pairs.get(left) ?? new Set();
  return !partners.has(right) && !!pairs.set(left, partners.add(right));
}

/** SameValueZero, except that arrays and Dates compare by value. */
export function equal(left: unknown, right: unknown): boolean {
  return left === right || (typeof left === "object" ? equalObjects(left, right) : left !== left && right !== right);
}

function equalObjects(left: unknown, right: unknown): boolean {
  if (!Array.isArray(left)) return isDate(left) && isDate(right) && Object.is(+left, +right);
  // A flat tuple needs neither of these.
  let pending: unknown[] | undefined;
  let pairs: Pairs | undefined;
  for (let lefts: unknown[] | undefined = left; lefts; right = pending?.pop(), lefts = pending?.pop() as unknown[]) {
    if (!Array.isArray(right) || lefts.length !== right.length) return false;
    for (let at = 0; at < lefts.length; at++) {
      const a = lefts[at];
      const b: unknown = right[at];
      if (a === b) continue;
      if (Array.isArray(a)) {
        if (isNewPair((pairs ??= new Map() as Pairs), a, b)) (pending ??= []).push(a, b);
      } else if (!equal(a, b)) return false;
    }
  }
  return true;
}
