import type { Callback } from "../core/check.js";
import { recipeOf } from "../core/recipe.js";
import { equal } from "./equality.js";
import { memberOf } from "./keys.js";
import { isInstance, isRegExp, isSameBuiltIn, isSet } from "./kinds.js";

export function equalTo(wanted: unknown): Callback {
  return (value) => equal(wanted, value);
}

export interface Bounds {
  readonly start: number | bigint;
  readonly end: number | bigint;
  covers(value: unknown): boolean;
}

/** The bounds of what `Enumerator.range` gave; for anything else, `undefined`. */
export function rangeOf(value: unknown): Bounds | undefined {
  const recipe = recipeOf(value);
  return recipe?.covers ? (recipe as object as Bounds) : undefined;
}

/** The predicate for a pattern: a RegExp, a Set, a range, a predicate, or else a value to equal. */
export function matcher(pattern: unknown): Callback {
  if (typeof pattern === "function") return pattern as Callback;
  if (isRegExp(pattern)) {
    // `test` is quicker than `search`, but with these flags it reads and leaves a lastIndex.
    const hasState = pattern.global || pattern.sticky;
    return (value) => typeof value === "string" && (hasState ? value.search(pattern) >= 0 : pattern.test(value));
  }
  if (isSet(pattern)) return memberOf(pattern);
  const range = rangeOf(pattern);
  return range ? (value) => range.covers(value) : equalTo(pattern);
}

/** Classes and built-in constructors have a fixed prototype; an old-style one has put something in or behind its own. */
function isClass(pattern: unknown): pattern is abstract new () => unknown {
  const descriptor = typeof pattern === "function" && Object.getOwnPropertyDescriptor(pattern, "prototype");
  if (!descriptor) return false;
  const prototype = descriptor.value as object;
  if (!descriptor.writable || Reflect.ownKeys(prototype).length > 1) return true;
  // Behind an untouched one is only the `Object.prototype` of its realm.
  const parent: unknown = Object.getPrototypeOf(prototype);
  return !parent || !!Object.getPrototypeOf(parent);
}

/** As `matcher`, but a class matches by type, and `String`, `Number` and the like match their primitives. */
export function typeMatcher(pattern: unknown): Callback {
  if (!isClass(pattern)) return matcher(pattern);
  if (isSameBuiltIn(Object, pattern)) return (value) => Object(value) === value;
  return (value) => value !== null && value !== undefined && isInstance(Object(value) as object, pattern);
}
