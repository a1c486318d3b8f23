import { statSync } from "node:fs";
import { refuse } from "../core/check.js";
import { LINE_OPTIONS, type Settings } from "../text/settings.js";
import { LineReader, nameOf } from "./reader.js";

/** A pipe, a terminal or a device: what has been read from it is gone. */
function isStream(path: string): boolean {
  try {
    const stats = statSync(path);
    return !stats.isFile() && !stats.isDirectory();
  } catch {
    // Opening it will say what is wrong.
    return false;
  }
}

function named<T extends object>(source: T, file: string | number): T {
  return Object.assign(source, { [Symbol.toStringTag]: `lines(${nameOf(file)})` });
}

/** Each pass opens it afresh, unless it has become a stream since. That has one reader, which a second pass is refused. */
class FilePath implements Iterable<string, undefined> {
  #stream: LineReader | undefined;

  constructor(
    readonly path: string,
    readonly settings: Settings,
  ) {}

  [Symbol.iterator](): LineReader {
    const reader = new LineReader(this.path, this.settings);
    return isStream(this.path) ? (this.#stream ??= named(reader, this.path)) : reader;
  }
}

const STANDARD_INPUT_PATHS = ["/dev/stdin", "/dev/fd/0", "/proc/self/fd/0"];

/** A read takes more than a line, so each `lines(0)` must carry on from what the one before it left. */
let shared: LineReader | undefined;

function sharedReader(settings: Settings): LineReader {
  const reader = (shared = shared && !shared.isOver ? shared : new LineReader(0, settings));
  if (LINE_OPTIONS.some((key) => reader.settings[key] !== settings[key]))
    refuse("lines", "the options that standard input is already being read with", settings);
  return reader;
}

/** It has no `return`, so that an early stop leaves the shared reader open. */
class StandardInput implements Iterator<string, undefined> {
  #reader: LineReader | undefined;

  constructor(readonly settings: Settings) {}

  next(): IteratorResult<string, undefined> {
    return (this.#reader ??= sharedReader(this.settings)).next();
  }
}

type LineSource = Iterable<string, undefined> | Iterator<string, undefined>;

function open(file: string | number, settings: Settings): LineSource {
  const isStandardInput = file === 0 || STANDARD_INPUT_PATHS.includes(file as string);
  if (typeof file === "string" && !isStream(file)) return new FilePath(file, settings);
  return isStandardInput ? new StandardInput(settings) : new LineReader(file, settings);
}

/** What `Enumerator.from` is given. A descriptor or a stream is a bare iterator, which makes it one-shot. */
export function sourceOf(file: string | number, settings: Settings): LineSource {
  return named(open(file, settings), file);
}
