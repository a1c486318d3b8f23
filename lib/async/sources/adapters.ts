import type { AnyIterator } from "../../core/reader.js";
import { recipeOf } from "../../core/recipe.js";
import { hasMethod } from "../../core/source.js";
import { type Handle, readHandle } from "./handle.js";
import { keepUntilRead, type NodeStream, readNodeStream } from "./node-stream.js";
import { type Readline, readLines } from "./readline.js";
import { readWebStream, type WebStream } from "./web-stream.js";

/**
 * Gives the function that opens a source whose own iterator is not enough: it cannot be closed before its first read or
 * during one, or it misses what came before it was made. Each is told by its members, so nothing is imported from Node.
 */
export function adapterFor(source: unknown): (() => AnyIterator) | undefined {
  const has = (...keys: PropertyKey[]): boolean => keys.every((key) => hasMethod(source, key));
  if (has("getReader")) return () => readWebStream(source as WebStream);
  if (has("destroy", "read", "on", "removeListener", Symbol.asyncIterator)) {
    keepUntilRead(source as NodeStream);
    return () => readNodeStream(source as NodeStream);
  }
  if (!has("close", Symbol.asyncIterator) || recipeOf(source)) return undefined;
  if (!has("prompt")) return has("next") || has("read") ? () => readHandle(source as Handle) : undefined;
  // It is reading already, and drops each line that comes before somebody listens.
  const iterator = readLines(source as Readline);
  return () => iterator;
}
