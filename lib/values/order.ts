import { type Callback, fault, refuse } from "../core/check.js";
import { isObject, show } from "../core/show.js";
import { hasMethod } from "../core/source.js";
import type { Comparable } from "../signatures/form.js";
import { isNewPair, type Pairs } from "./equality.js";
import { isDate } from "./kinds.js";

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** Checks what a comparator gave. A boolean or NaN would silently give a wrong order. */
export function checkOrder(method: string, order: unknown): number {
  if (!isNumeric(order) || order !== order)
    refuse(method, "a negative, zero or positive number from the comparison", order);
  return Number(order);
}

/** All that `compare` needs of `Descending`, so that a bundle without `descending` holds no more. */
export class Reversed {
  /** @internal */
  readonly key: unknown;

  /** @internal */
  constructor(key: unknown) {
    this.key = key;
  }
}

/**
 * A key whose natural order is reversed. `_Key` is there for a join to give back; to the compiler, all are one type.
 * @example
 * Enumerator.from([1, 2]).minBy(descending); // => 2
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `Unwrapped` infers it
export class Descending<_Key = Comparable | null | undefined> extends Reversed {
  /** Tells it from a user's class that has a `compareTo`. */
  declare private readonly isDescending: true;

  /**
   * Gives a negative number if this key comes first.
   * @example
   * descending(2).compareTo(descending(1)); // => -1
   */
  compareTo(other: Descending): number {
    if (!(other instanceof Descending)) refuse("descending", "another descending key to compare with", other);
    return compare("descending", other.key, this.key);
  }
}

/**
 * Reverses the natural order of a key, alone or in a tuple.
 * @example
 * Enumerator.from(["ab", "b", "ac"]).sortBy((s) => [s.length, descending(s)]); // => ["b", "ac", "ab"]
 * @group Ordering
 */
export function descending<K extends Comparable | null | undefined>(key: K): Descending<K> {
  return new Descending(key);
}

/** The natural order: negative if `left` comes first. */
export function compare(method: string, left: unknown, right: unknown): number {
  if (typeof left === "number" && typeof right === "number") {
    if (left < right) return -1;
    if (left > right) return 1;
  } else if (typeof left === "string" && typeof right === "string") return left === right ? 0 : left < right ? -1 : 1;
  return left === right && typeof left === "number" ? 0 : compareNested(method, left, right);
}

/** Nested arrays use no stack, and cyclic ones end. */
function compareNested(method: string, left: unknown, right: unknown): number {
  let lefts: unknown[] | undefined;
  let rights!: unknown[];
  let at = 0;
  // A flat tuple needs neither of these.
  let outer: [unknown[], unknown[], number][] | undefined;
  let pairs: Pairs | undefined;
  for (;;) {
    while (left instanceof Reversed && right instanceof Reversed) [left, right] = [right.key, left.key];
    if (!Array.isArray(left) || !Array.isArray(right)) {
      const ties = lefts && left === right && (left === null || left === undefined);
      const order = ties ? 0 : compareLeaves(method, left, right);
      if (order || !lefts) return order;
    } else if (!lefts || isNewPair((pairs ??= new Map() as Pairs), left, right)) {
      if (lefts) (outer ??= []).push([lefts, rights, at]);
      lefts = left;
      rights = right;
      at = 0;
    }
    while (at >= lefts.length || at >= rights.length) {
      if (lefts.length !== rights.length || !outer?.length) return lefts.length - rights.length;
      [lefts, rights, at] = outer.pop()!;
    }
    left = lefts[at];
    right = rights[at++];
  }
}

/** The class of `value`, if `other` is an instance of it too. */
function sharedClass({ constructor }: object, other: object): unknown {
  return (
    typeof constructor === "function" &&
    (constructor === other.constructor || (constructor.name !== "Object" && other instanceof constructor)) &&
    constructor
  );
}

function compareLeaves(method: string, left: unknown, right: unknown): number {
  let a = left;
  let b = right;
  let lack = "";
  if (isDate(left) && isDate(right)) {
    a = +left;
    b = +right;
  } else if (typeof left === "object" || typeof left === "function") {
    if (hasMethod(left, "compareTo") && hasMethod(right, "compareTo")) {
      return checkOrder(method, (left as { compareTo: Callback }).compareTo(right));
    }
    const Class = isObject(left) && isObject(right) && (sharedClass(left, right) || sharedClass(right, left));
    if (hasMethod(Class, "compare")) return checkOrder(method, (Class as { compare: Callback }).compare(left, right));
    if (Class) {
      a = left.valueOf();
      b = right.valueOf();
      if (!isNumeric(a) || !isNumeric(b)) {
        a = undefined;
        lack = "they have no compareTo, static compare or numeric valueOf, so ";
      }
    }
  }
  if (isNumeric(a) ? isNumeric(b) : typeof a === typeof b && (typeof a === "string" || typeof a === "boolean")) {
    if (a! < b!) return -1;
    if (a! > b!) return 1;
    // False for NaN, and so for an invalid Date.
    if (a! <= b!) return 0;
  }
  throw fault(
    TypeError,
    `${method}: cannot compare ${show(left)} with ${show(right)}; ${lack}pass a comparator, or ${lack ? "other keys" : "keys of one kind"}`,
  );
}
