import type { Callback } from "../core/check.js";
import { recipeOf } from "../core/recipe.js";
import { equal, Keys } from "./equality.js";

export function equalTo(wanted: unknown): Callback {
  return (value) => equal(wanted, value);
}

/** The predicate for a pattern: a RegExp, a Set, a range, a predicate, or else a value to equal. */
export function matcher(pattern: unknown): Callback {
  if (typeof pattern === "function") return pattern as Callback;
  // Unlike `test`, `search` neither reads nor leaves a lastIndex.
  if (pattern instanceof RegExp) return (value) => typeof value === "string" && value.search(pattern) >= 0;
  if (pattern instanceof Set) {
    const members = new Keys(pattern);
    return (value) => pattern.has(value) || pattern.has(members.intern(value, false));
  }
  const recipe = recipeOf(pattern);
  return recipe?.covers ? (value) => recipe.covers!(value) : equalTo(pattern);
}

/** Classes and built-in constructors have a fixed prototype; an old-style one has put something in or behind its own. */
function isClass(pattern: unknown): pattern is abstract new () => unknown {
  const descriptor = typeof pattern === "function" && Object.getOwnPropertyDescriptor(pattern, "prototype");
  if (!descriptor) return false;
  const prototype = descriptor.value as object;
  return (
    !descriptor.writable ||
    Reflect.ownKeys(prototype).length > 1 ||
    Object.getPrototypeOf(prototype) !== Object.prototype
  );
}

/** As `matcher`, but a class matches by type, and `String`, `Number` and the like match their primitives. */
export function typeMatcher(pattern: unknown): Callback {
  if (!isClass(pattern)) return matcher(pattern);
  if ((pattern as unknown) === Object) return (value) => Object(value) === value;
  return (value) => value !== null && value !== undefined && Object(value) instanceof pattern;
}
