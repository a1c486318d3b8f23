import { refuse } from "../core/check.js";
import { isObject, isPlainObject } from "../core/show.js";
import type { Method } from "../run/method.js";

// Both `take` functions get a call's arguments without its block, remove those that are for the iterator, and return them.

function isFallback(value: unknown): boolean {
  return isPlainObject(value) && Object.hasOwn(value, "ifNone");
}

export function namesOnlyOptions(value: unknown, using: object): boolean {
  const keys = isPlainObject(value) ? Object.keys(value) : [];
  return keys.length > 0 && keys.every((key) => Object.hasOwn(using, key));
}

export function takePositional(method: Method, args: unknown[]): unknown[] {
  if (method.order === "fallbackLast") return args.splice(0, args.length - (isFallback(args.at(-1)) ? 1 : 0));
  const count = args.length - method.least;
  if (count <= 0 || method.most !== method.least) return [];
  // `splice` is slow.
  return count === 1 ? [args.pop()] : args.splice(-count);
}

/** Where named options would stand, and how many of the method's own arguments can stand before them. */
function placeOfOptions(method: Method, args: unknown[], hasBlock: boolean): [at: number, room: number] {
  const last = args.length - 1;
  if (method.order === "fallbackLast") return [isFallback(args[last]) ? last - 1 : last, 0];
  if (method.order === "blockFirst" && typeof args[1] === "function" && typeof args[0] !== "function") return [0, 0];
  // An operator stands in for the block.
  if (method.order === "operatorLast" && (hasBlock || typeof args[last] === "string"))
    return [hasBlock ? last : last - 1, 1];
  return [last, hasBlock && method.takesAnyValue === "orBlock" ? 0 : method.most];
}

export function takeNamed(
  name: string,
  method: Method,
  args: unknown[],
  hasBlock: boolean,
  using: object,
): Record<string, unknown> | undefined {
  const place = placeOfOptions(method, args, hasBlock);
  const at = place[0];
  if (at < method.least) return undefined;
  const candidate = args[at];
  if (at >= place[1]) {
    // Asking for a prototype is slow, unless V8 knows the object's shape from a property that it has just read.
    const isLiteral =
      isObject(candidate) && candidate.constructor === Object && Object.getPrototypeOf(candidate) === Object.prototype;
    if (candidate !== undefined && !isLiteral && !isPlainObject(candidate)) {
      refuse(
        name,
        `options among { ${Object.keys(using).join(", ")} }${method.block && !hasBlock ? " or a block" : ""}`,
        candidate,
      );
    }
  } else {
    if (!isPlainObject(candidate)) return undefined;
    // An empty object can be an initial value. It is never a source, and is far likelier options than an element to seek.
    const isOptions = Object.keys(candidate).length
      ? namesOnlyOptions(candidate, using)
      : (method.takesSources || method.takesAnyValue === "orBlock") && !Object.getOwnPropertySymbols(candidate).length;
    if (method.takesAnyValue && !isOptions) return undefined;
  }
  // `splice` is slow.
  if (at === args.length - 1) args.pop();
  else args.splice(at, 1);
  return candidate;
}
