import { fault } from "../core/check.js";
import { showAll } from "../core/show.js";
import type { GrepPattern } from "../methods/grep.js";
import type { Block } from "../signatures/form.js";
import type { Source } from "../signatures/source.js";
import { typeMatcher } from "../values/patterns.js";
import { popBlock, refuseAsync, refuseBlock } from "./arguments.js";
import { from } from "./source.js";

/**
 * Gives the one element of a source. None, or more than one, is a RangeError. It reads two at most.
 * @example
 * only(new Set([5])); // => 5
 * only([1, 2]); // throws RangeError
 * @group Facets: searching
 */
export function only<T>(source: Source<T>): T;
export function only(source: unknown, ...surplus: unknown[]): unknown {
  refuseBlock("only", surplus, "select first");
  const firstTwo = from("only", source).first(2);
  if (firstTwo.length === 1) return firstTwo[0];
  const found = firstTwo.length ? `more than one (${showAll(firstTwo)}, ...)` : "none";
  throw fault(RangeError, `only: expected exactly one element, but got ${found}; use first() where that can happen`);
}

/**
 * Says whether a source has exactly one element, whatever that is. It reads two at most.
 * @example
 * isOnly([false]); // => true
 * @group Facets: searching
 */
export function isOnly(source: Source<unknown>): boolean;
export function isOnly(source: unknown, ...surplus: unknown[]): boolean {
  refuseBlock("isOnly", surplus, "use the method one");
  return from("isOnly", source).one(() => true);
}

/**
 * The opposite of `include`.
 * @example
 * exclude([1, 2], 3); // => true
 * @group Facets: searching
 */
export function exclude<T>(source: Source<T>, value: NoInfer<T>): boolean {
  return !from<T>("exclude", source).include(value);
}

/**
 * Says whether some element matches a pattern as in `grep`, so a class matches by type.
 * @example
 * incase([1, "a"], String); // => true
 * @group Facets: searching
 */
export function incase<T>(source: Source<T>, pattern: GrepPattern<NoInfer<T>>): boolean {
  return from("incase", source).any(typeMatcher(refuseAsync("incase", pattern)));
}

type Truthy<U> = Exclude<U, null | undefined | false | 0 | 0n | "" | void>;

function findingYield(name: string, source: unknown, args: unknown[]): unknown {
  const block = refuseAsync(name, popBlock(name, args));
  return from(name, source)
    .lazy()
    .map(block)
    .find({ ifNone: () => args[0] }, Boolean);
}

/**
 * Gives the block's first truthy result, or else `fallback`.
 * @example
 * findYield(["a", "b7"], (s) => /\d/.exec(s)?.[0]); // => "7"
 * findYield([1], "none", (n) => n > 5); // => "none"
 * @group Facets: searching
 */
export function findYield<T, U, N = undefined>(
  source: Source<T>,
  ...args: [block: Block<T, U>] | [fallback: N, block: Block<T, U>]
): Truthy<U> | N;
export function findYield(source: unknown, ...args: unknown[]): unknown {
  return findingYield("findYield", source, args);
}

/**
 * Another name for `findYield`.
 * @example
 * mapDetect([1, 2], (n) => n > 1 && n * 10); // => 20
 * @group Facets: searching
 */
export const mapDetect = ((source: unknown, ...args: unknown[]) =>
  findingYield("mapDetect", source, args)) as typeof findYield;
