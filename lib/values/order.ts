import { refuse } from "../core/check.js";
import { show } from "../core/show.js";
import { hasMethod } from "../core/source.js";
import { Pairs } from "./equality.js";

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** Checks what a comparator gave. A boolean or NaN would silently give a wrong order. */
export function checkOrder(method: string, order: unknown): number {
  if (!isNumeric(order) || order !== order)
    refuse(method, "a negative, zero or positive number from the comparison", order);
  return Number(order);
}

function compareLeaves(method: string, left: unknown, right: unknown): number {
  if (
    (isNumeric(left) && isNumeric(right)) ||
    (typeof left === "string" && typeof right === "string") ||
    (left instanceof Date && right instanceof Date)
  ) {
    if (left < right) return -1;
    if (left > right) return 1;
    // False for NaN and for an invalid Date.
    if (left <= right) return 0;
  } else if (hasMethod(left, "compareTo") && hasMethod(right, "compareTo")) {
    return checkOrder(method, (left as { compareTo(other: unknown): unknown }).compareTo(right));
  }
  throw new TypeError(
    `${method}: cannot compare ${show(left)} with ${show(right)}; pass a comparator, or keys of one kind`,
  );
}

/** The natural order: negative if `left` comes first. Nested arrays use no stack, and cyclic ones end. */
export function compare(method: string, left: unknown, right: unknown): number {
  if (!Array.isArray(left) || !Array.isArray(right)) return compareLeaves(method, left, right);
  const pending: [unknown[], unknown[], number][] = [[left, right, 0]];
  let pairs: Pairs | undefined;
  while (pending.length) {
    const top = pending[pending.length - 1];
    const [lefts, rights] = top;
    const at = top[2]++;
    let order = 0;
    if (at >= lefts.length || at >= rights.length) {
      order = lefts.length - rights.length;
      pending.pop();
    } else {
      const a = lefts[at];
      const b = rights[at];
      if (!Array.isArray(a) || !Array.isArray(b)) order = compareLeaves(method, a, b);
      else if ((pairs ??= new Pairs()).isNew(a, b)) pending.push([a, b, 0]);
    }
    if (order) return order;
  }
  return 0;
}
