import { isDate } from "./kinds.js";

/** Remembers which pairs of arrays have been met, so that a walk over cyclic ones ends. */
export class Pairs {
  readonly #met = new Map<unknown, Set<unknown>>();

  isNew(left: unknown, right: unknown): boolean {
    const partners = this.#met.get(left) ?? new Set();
    if (partners.has(right)) return false;
    this.#met.set(left, partners.add(right));
    return true;
  }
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
        if ((pairs ??= new Pairs()).isNew(a, b)) (pending ??= []).push(a, b);
      } else if (!equal(a, b)) return false;
    }
  }
  return true;
}
