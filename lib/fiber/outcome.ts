import { types } from "node:util";
import { fault } from "../core/check.js";
import { isObject, isPlainObject, show } from "../core/show.js";

/** An error or what may hold one, taken apart: a structured clone would lose its name and properties, such as `code`. */
interface Parts {
  readonly shell: { kind: string; name: string; message: string } | "array" | "object";
  readonly properties: [key: string, value: Thrown, enumerable: boolean][];
}

type Thrown = Parts | { value: unknown };

/** How a producer ended. */
export type Outcome = { result: unknown } | { thrown: Thrown };

const MOST_DEPTH = 100;
const STANDARD = ["Aggregate", "Eval", "Range", "Reference", "Suppressed", "Syntax", "Type", "URI"].map(
  (kind) => `${kind}Error`,
);
const OF_WEB_ASSEMBLY = ["CompileError", "LinkError", "RuntimeError", "SuspendError"];

type Classes = Partial<Record<string, ErrorConstructor>>;
const host = globalThis as unknown as Classes & { WebAssembly?: Classes };

/** The class of a kind, where this runtime has it. */
function classOf(kind: string): ErrorConstructor | undefined {
  if (STANDARD.includes(kind)) return host[kind];
  return OF_WEB_ASSEMBLY.includes(kind) ? host.WebAssembly?.[kind] : undefined;
}

/** The nearest built-in class. It goes by names, which an error from another realm has too. */
function kindOf(error: Error): string {
  for (let link: unknown = error; isObject(link); link = Object.getPrototypeOf(link)) {
    const name = link.constructor?.name;
    // Programs often have a RuntimeError of their own.
    const isWebAssembly = OF_WEB_ASSEMBLY.includes(name) && link.constructor === classOf(name);
    if (STANDARD.includes(name) || name === "DOMException" || isWebAssembly) return name;
  }
  return OF_WEB_ASSEMBLY.includes(error.name) ? "Error" : error.name;
}

function shellOf(value: unknown): Parts["shell"] | undefined {
  if (value instanceof Error || types.isNativeError(value))
    return { kind: String(kindOf(value)), name: String(value.name), message: String(value.message) };
  if (Array.isArray(value)) return "array";
  return isPlainObject(value) ? "object" : undefined;
}

function keysOf(value: object, shell: Parts["shell"]): string[] {
  if (typeof shell === "string") return Object.keys(value);
  // These two may be getters of its class.
  const inherited = ["stack", "code"].filter((key) => key in value);
  return Array.from(new Set([...Object.getOwnPropertyNames(value), ...inherited]));
}

/** Never throws: what cannot be read or cloned crosses as a description. `seen` keeps cycles as they are. */
export function packThrown(thrown: unknown, seen = new Map<unknown, Parts>(), depth = 0): Thrown {
  if (seen.has(thrown)) return seen.get(thrown)!;
  try {
    const shell = depth < MOST_DEPTH && shellOf(thrown);
    if (!shell) return { value: structuredClone(thrown) };
    const parts: Parts = { shell, properties: [] };
    const whole = thrown as Record<string, unknown>;
    seen.set(whole, parts);
    for (const key of keysOf(whole, shell)) {
      const enumerable = Object.prototype.propertyIsEnumerable.call(whole, key);
      parts.properties.push([key, packThrown(readQuietly(whole, key), seen, depth + 1), enumerable]);
    }
    return parts;
  } catch {
    return { value: show(thrown, 0) };
  }
}

function readQuietly(whole: Record<string, unknown>, key: string): unknown {
  try {
    return whole[key];
  } catch {
    return undefined;
  }
}

function define(whole: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(whole, key, { value, enumerable, writable: true, configurable: true });
}

function build(shell: Parts["shell"]): object {
  if (typeof shell === "string") return shell === "array" ? [] : {};
  const { kind, name, message } = shell;
  if (kind === "DOMException") return new DOMException(message, name);
  const error = Reflect.construct<[string], Error>(Error, [message], classOf(kind) ?? Error);
  if (error.name !== name) define(error, "name", name, false);
  return error;
}

function unpack(thrown: Thrown, seen: Map<Parts, object>): unknown {
  if ("value" in thrown) return thrown.value;
  if (seen.has(thrown)) return seen.get(thrown);
  const whole = build(thrown.shell);
  seen.set(thrown, whole);
  for (const [key, value, enumerable] of thrown.properties) define(whole, key, unpack(value, seen), enumerable);
  return whole;
}

/** An error's stack goes on with the caller's frames, since its own are all of another thread. */
export function unpackThrown(thrown: Thrown): unknown {
  const value = unpack(thrown, new Map());
  if (isObject(value) && "shell" in thrown && typeof thrown.shell === "object" && typeof value.stack === "string")
    value.stack += String(fault(Error, "").stack).replace(/^.*/, "");
  return value;
}

/** Runs something that clones a value, and explains it if that cannot be done. */
export function cloning<T>(what: string, value: unknown, clone: () => T): T {
  try {
    return clone();
  } catch (cause) {
    throw fault(TypeError, `fiber: ${what} ${show(value)} cannot be cloned for another thread; send plain data`, {
      cause,
    });
  }
}
