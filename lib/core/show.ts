export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  // Asking for a prototype with no parent also admits objects from another realm.
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

/** Such as `Generator` or `AsyncFunction`, in any realm; nothing for a plain object or function. */
export function tagOf(value: unknown): string | undefined {
  return (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === "function";
}

const MOST_ITEMS = 6;
const MOST_CHARACTERS = 60;

export function showAll<T>(items: readonly T[], showOne: (item: T) => string = (item) => show(item)): string {
  return items.slice(0, MOST_ITEMS).map(showOne).join(", ") + (items.length > MOST_ITEMS ? ", ..." : "");
}

/** A short text for a message. It never runs an iterator. */
export function show(value: unknown, depth = 2): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > MOST_CHARACTERS ? `${value.slice(0, MOST_CHARACTERS)}...` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return value.name ? `function ${value.name}` : "function";
  const kind = Object.prototype.toString.call(value);
  if (!isObject(value) || kind === "[object RegExp]") return String(value);
  if (kind === "[object Date]") return `Date(${(value as unknown as Date).toJSON()})`;
  if (Array.isArray(value)) return `[${depth ? showAll(value, (item) => show(item, depth - 1)) : "..."}]`;
  const named: Record<PropertyKey, unknown> = value;
  if (!isPlainObject(value)) return tagOf(named) ?? (named.constructor?.name || "object");
  return `{${depth ? showAll(Object.keys(value), (key) => `${key}: ${show(value[key], depth - 1)}`) : "..."}}`;
}
