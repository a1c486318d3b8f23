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

/** What the engine improves on, or adds, when it loads. A bundle of the core alone has no room for its versions. */
export const extras: {
  /** A short text for a message. It never runs an iterator. */
  show(value: unknown): string;
  oneShotCures: string;
  /** Whether it has the iterator of an array, a Set or a Map. With one of its own, it may give any number of values. */
  isSized: (iterable: Record<PropertyKey, unknown>) => boolean;
  checkFeed?(recipe: never, value: unknown): void;
} = {
  oneShotCures: "",
  // The text tells the built-in `values` and `entries` of any realm.
  isSized: (iterable) => /^function \w+s\W+native/.test(iterable[Symbol.iterator] as string),
  show(value) {
    if (isPlainObject(value)) return `{${Object.keys(value).join(", ")}}`;
    if (isObject(value)) return tagOf(value) ?? value.constructor?.name;
    return typeof value === "function"
      ? `function ${value.name}`
      : typeof value === "string"
        ? `"${value}"`
        : String(value);
  },
};
