import { fileURLToPath } from "node:url";
import { TextDecoder } from "node:util";
import { checkOptions, refuse, refuseNumber } from "../core/check.js";
import { isObject } from "../core/show.js";
import { Enumerator } from "../enumerator/enumerator.js";
import { checkSettings, LINE_OPTIONS } from "../text/settings.js";
import { sourceOf } from "./source.js";

export { progress, type ProgressOptions } from "./progress/index.js";
export type { ProgressOutput } from "./progress/meter.js";

const MOST_DESCRIPTOR = 2 ** 31 - 1;

function checkFile(file: unknown): string | number {
  if (typeof file === "number") {
    const isDescriptor = Number.isInteger(file) && file >= 0 && file <= MOST_DESCRIPTOR;
    return isDescriptor ? file : refuseNumber("lines", "a descriptor, such as 0 for standard input", file);
  }
  // Not `instanceof URL`, which one from another realm would fail.
  const name = isObject(file) ? file.href : file;
  if (typeof name === "string" && name.startsWith("file://")) return fileURLToPath(name);
  if (typeof file === "string" && file) return file;
  const hint = isObject(file) && typeof file.fd === "number" ? " (pass its fd)" : "";
  refuse("lines", `a path, a file URL or a descriptor${hint}`, name ?? file);
}

/**
 * Reads a text file line by line, synchronously and in constant memory. Lines end at LF, CRLF or CR, or else at
 * `separator`. Each pass opens a file afresh; a pipe or a descriptor is read once, and `0` is standard input. The text is
 * UTF-8, or what its byte-order mark says, or else `encoding`. A line over `maxLineLength` (100,000,000 by default) is a
 * `RangeError`.
 * @example
 * using manifest = lines("package.json");
 * manifest.next(); // => "{"
 * @group Files
 */
export function lines(
  file: string | URL | number,
  options?: { encoding?: string; separator?: string; maxLineLength?: number },
): Enumerator<string, undefined> {
  const checked = checkFile(file);
  const settings = checkSettings("lines", checkOptions("lines", options, LINE_OPTIONS), TextDecoder);
  return Enumerator.from<string, undefined>(sourceOf(checked, settings));
}
