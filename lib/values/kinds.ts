// `instanceof` fails on the built-ins of another realm: an iframe, `node:vm`, or Node's own modules under Jest.
import { tagOf } from "../core/show.js";

type Class = abstract new (...args: never[]) => unknown;

/** Whether two classes are one built-in, in the same realm or in two. */
export function isSameBuiltIn(Kind: Class, other: unknown): boolean {
  return (
    typeof other === "function" &&
    other.name === Kind.name &&
    [Kind, other].every((each) => /\[native code]\s*}$/.test(Function.prototype.toString.call(each)))
  );
}

/** As `instanceof`, but a built-in class also has the instances of its twins in other realms. */
export function isInstance(value: object, Kind: Class): boolean {
  if (value instanceof Kind) return true;
  if (value instanceof Object && Kind instanceof Object) return false;
  for (let parent: object | null = value; (parent = Object.getPrototypeOf(parent) as object | null);) {
    if (isSameBuiltIn(Kind, parent.constructor)) return true;
  }
  return false;
}

function isForeign(value: unknown, tag: string): boolean {
  return typeof value === "object" && !(value instanceof Object) && Object.prototype.toString.call(value) === tag;
}

export const isDate = (value: unknown): value is Date => value instanceof Date || isForeign(value, "[object Date]");

export const isRegExp = (value: unknown): value is RegExp =>
  value instanceof RegExp || isForeign(value, "[object RegExp]");

// By its tag, a Map or Set is also known in another realm, and where it only has the interface, as MobX's do.
export const isMap = (value: unknown): value is Map<unknown, unknown> => value instanceof Map || tagOf(value) === "Map";

export const isSet = (value: unknown): value is Set<unknown> => value instanceof Set || tagOf(value) === "Set";
