import { isPlainObject, show, tagOf } from "./show.js";

/** A user's function, as the engine sees it. */
export type Callback = (...args: unknown[]) => unknown;

type ErrorClass<E, O = ErrorOptions> = new (message: string, options?: O) => E;

/** How many frames of ours may lie between the caller's line and an error. */
const OWN_FRAMES = 150;

/** Makes an error of ours, with a stack trace that is long enough to reach the caller's line. */
export function fault<E extends Error, O>(Kind: ErrorClass<E, O>, message: string, options?: O): E {
  const limit = Error.stackTraceLimit;
  // Where Error is frozen, Reflect fails quietly.
  if (limit) Reflect.set(Error, "stackTraceLimit", limit + OWN_FRAMES);
  const error = new Kind(message, options);
  if (limit) Reflect.set(Error, "stackTraceLimit", limit);
  return error;
}

export function refuse(method: string, expected: string, value: unknown, Kind: ErrorClass<Error> = TypeError): never {
  // It may be refused where a function of another kind is expected.
  const tag = tagOf(value);
  const kind = tag === "AsyncGeneratorFunction" ? "async generator " : tag === "AsyncFunction" ? "async " : "";
  throw fault(Kind, `${method}: expected ${expected}, but got ${kind}${show(value)}`);
}

/** A number that will not do is out of range; anything else is of the wrong type. */
export function refuseNumber(method: string, expected: string, value: unknown): never {
  refuse(method, expected, value, typeof value === "number" || typeof value === "bigint" ? RangeError : TypeError);
}

export function checkBlock(method: string, block: unknown): Callback {
  if (typeof block !== "function") refuse(method, "a function as the block", block);
  return block as Callback;
}

/** For a sync method, to which every promise would be a yes. */
export function checkPredicate(method: string, predicate: unknown): void {
  // Not `tagOf`, which meets every kind of value, so that V8 sees only functions here.
  if ((predicate as Record<symbol, unknown> | undefined)?.[Symbol.toStringTag] === "AsyncFunction") {
    refuse(method, "a synchronous predicate (for an async one, use AsyncEnumerator from enumerant/async)", predicate);
  }
}

export const REENTRY = "next: this cursor is already running; step the source's cursor, and chain from its rest()";

export function refuseReentry(): never {
  throw fault(TypeError, REENTRY);
}

export function checkCount(method: string, count: unknown, least = 0): number {
  if (!Number.isInteger(count) || (count as number) < least)
    refuseNumber(method, `a whole number, ${least} or more`, count);
  return count as number;
}

/** A count for which `Infinity` means "no limit". */
export function checkLimit(method: string, limit: unknown, least = 0): number {
  return limit === Infinity ? limit : checkCount(method, limit, least);
}

export function checkOptions(method: string, options: unknown = {}, known: readonly string[]): Record<string, unknown> {
  if (!isPlainObject(options) || Object.keys(options).some((key) => !known.includes(key))) {
    refuse(method, `options among { ${known.join(", ")} }`, options);
  }
  return options;
}

/** Adds a member as a class would: not enumerable, and in spite of a frozen parent. */
export function define(prototype: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

/** As `define`, and gives the function its name, for stack traces. */
export function defineMethod(prototype: object, name: PropertyKey, method: unknown): void {
  if (typeof name === "string") Object.defineProperty(method, "name", { value: name });
  define(prototype, name, method);
}
