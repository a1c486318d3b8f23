import { fileURLToPath } from "node:url";
import { TextDecoder } from "node:util";
import { checkLimit, checkOptions, refuse, refuseNumber } from "../core/check.js";
import { isObject } from "../core/show.js";
import { Enumerator } from "../enumerator/enumerator.js";
import { sourceOf } from "./source.js";

export { progress, type ProgressOptions } from "./progress/index.js";
export type { ProgressOutput } from "./progress/meter.js";

const MAX_LINE_LENGTH = 100_000_000;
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

function checkEncoding(label: unknown): string | undefined {
  if (label === undefined) return label;
  const expected = 'a TextDecoder label, such as "utf-16le" or "windows-1252"';
  if (typeof label !== "string") refuse("lines({ encoding })", expected, label);
  try {
    return new TextDecoder(label).encoding;
  } catch {
    refuse("lines({ encoding })", expected, label, RangeError);
  }
}

/**
 * Reads a text file line by line, synchronously and in constant memory. Lines end at LF, CRLF or CR. Each pass opens a
 * path afresh; a descriptor is read once and left open, and `0` is standard input. The text is UTF-8, or what its
 * byte-order mark says, or else `encoding`. A line over `maxLineLength` (100,000,000 by default) is a `RangeError`.
 * @example
 * using manifest = lines("package.json");
 * manifest.next(); // => "{"
 * @group Files
 */
export function lines(
  file: string | URL | number,
  options?: { encoding?: string; maxLineLength?: number },
): Enumerator<string, undefined> {
  const checked = checkFile(file);
  const { encoding, maxLineLength = MAX_LINE_LENGTH } = checkOptions("lines", options, ["encoding", "maxLineLength"]);
  const source = sourceOf(checked, {
    encoding: checkEncoding(encoding),
    maxLineLength: checkLimit("lines({ maxLineLength })", maxLineLength),
  });
  return Enumerator.from<string, undefined>(source);
}
