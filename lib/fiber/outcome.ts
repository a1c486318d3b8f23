import { show } from "../core/show.js";

/** An error taken apart, since a structured clone would lose its name and its own properties, such as `code`. */
interface PackedError {
  readonly name: string;
  readonly message: string;
  readonly stack: string | undefined;
  readonly properties: [key: string, value: Thrown][];
}

type Thrown = { error: PackedError } | { value: unknown };

/** How a producer ended. */
export type Outcome = { result: unknown } | { thrown: Thrown };

const MOST_CAUSES = 8;

export function packThrown(thrown: unknown, depth = 0): Thrown {
  if (thrown instanceof Error && depth < MOST_CAUSES) {
    const keys = Object.getOwnPropertyNames(thrown).filter((key) => !["name", "message", "stack"].includes(key));
    const properties = keys.map((key): [string, Thrown] => [key, packThrown(Reflect.get(thrown, key), depth + 1)]);
    return { error: { name: thrown.name, message: thrown.message, stack: thrown.stack, properties } };
  }
  try {
    return { value: thrown instanceof Error ? String(thrown) : structuredClone(thrown) };
  } catch {
    return { value: show(thrown) };
  }
}

const BUILT_IN = [AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

export function unpackThrown(thrown: Thrown): unknown {
  if ("value" in thrown) return thrown.value;
  const { name, message, stack, properties } = thrown.error;
  const error = Reflect.construct<[string], Error>(
    Error,
    [message],
    BUILT_IN.find((Kind) => Kind.name === name) ?? Error,
  );
  const set = (key: string, value: unknown, enumerable: boolean): void => {
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  };
  if (error.name !== name) set("name", name, false);
  set("stack", stack, false);
  for (const [key, value] of properties) set(key, unpackThrown(value), key !== "cause");
  return error;
}

/** Runs something that clones a value, and explains it if that cannot be done. */
export function cloning<T>(what: string, value: unknown, clone: () => T): T {
  try {
    return clone();
  } catch (cause) {
    throw new TypeError(`fiber: ${what} ${show(value)} cannot be cloned for another thread; send plain data`, {
      cause,
    });
  }
}
