import { isObject } from "../../core/show.js";

/**
 * Reads what Node keeps under a private symbol, for the few facts that it has no public way to tell. Another runtime or
 * a later Node may give `undefined`, so callers have an answer for that too.
 */
export function nodeState(object: unknown, name: string): unknown {
  if (!isObject(object)) return undefined;
  const key = Object.getOwnPropertySymbols(object).find((symbol) => symbol.description === name);
  return key && object[key];
}
