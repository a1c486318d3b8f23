import { type Callback, checkBlock, refuse } from "../../core/check.js";

/** The option `by` of a merge or a join, as a function for each of `count` sources. */
export function keyFunctions(method: string, by: unknown, count: number): Callback[] | undefined {
  const label = `${method}({ by })`;
  if (by === undefined) return undefined;
  if (!Array.isArray(by)) return new Array<Callback>(count).fill(checkBlock(label, by));
  if (by.length !== count) refuse(label, `one function, or an array of ${count}, with one for each source`, by);
  return Array.from(by, (each) => checkBlock(label, each));
}
