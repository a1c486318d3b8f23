import { isObject } from "../core/show.js";
import type { Comparable } from "../signatures/form.js";
import { type Descending, Reversed } from "./order.js";

/**
 * The key `K` with no `descending` in it. Only a tuple keeps the type of each: in an array the compiler takes them for
 * one type.
 */
export type Unwrapped<K> =
  K extends Descending<infer Inner>
    ? Unwrapped<Inner>
    : K extends readonly (infer Item)[]
      ? [Extract<Item, Descending | readonly unknown[]>] extends [never]
        ? K
        : number extends K["length"]
          ? (Item extends Descending ? Comparable | null | undefined : Unwrapped<Item>)[]
          : { [At in keyof K]: Unwrapped<K[At]> }
      : K;

function inner(key: unknown): unknown {
  while (key instanceof Reversed) ({ key } = key);
  return key;
}

/** The key as the user knows it. A tuple is copied only if it has a `descending` in it, at any depth. */
export function unwrapped(key: unknown): unknown {
  const root = inner(key);
  if (!Array.isArray(root) || !root.some(isObject)) return root;
  let hasWrapper = false;
  // The walk visits what it adds, so depth costs no stack, and a cycle ends.
  const copies = new Map<unknown[], unknown[]>([[root, []]]);
  copies.forEach((copy, list) => {
    for (const item of list) {
      const plain = inner(item);
      hasWrapper ||= item instanceof Reversed;
      if (Array.isArray(plain) && !copies.has(plain)) copies.set(plain, []);
      copy.push(Array.isArray(plain) ? copies.get(plain) : plain);
    }
  });
  return hasWrapper ? copies.get(root) : root;
}
