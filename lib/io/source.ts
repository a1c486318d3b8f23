import { statSync } from "node:fs";
import { refuse } from "../core/check.js";
import { LINE_OPTIONS, type Settings } from "../text/settings.js";
import { LineReader, nameOf } from "./reader.js";

/** A pipe, a terminal or a device is a stream: what has been read from it is gone. */
function kindOf(path: string): "file" | "stream" | "unknown" {
  try {
    const stats = statSync(path);
    return stats.isFile() || stats.isDirectory() ? "file" : "stream";
  } catch {
    // Opening it will say what is wrong.
    return "unknown";
  }
}

/** Each pass opens it afresh. */
class FilePath implements Iterable<string, undefined> {
  constructor(
    readonly path: string,
    readonly settings: Settings,
  ) {}

  [Symbol.iterator](): LineReader {
    return new LineReader(this.path, this.settings);
  }
}

/** A path that is a stream, or may be by the time that it is read. It is then its own iterator, and so one-shot. */
class OtherPath extends LineReader {
  [Symbol.iterator](): LineReader {
    return kindOf(this.file as string) === "stream" ? this : new LineReader(this.file, this.settings);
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
  if (typeof file === "number") return file === 0 ? new StandardInput(settings) : new LineReader(file, settings);
  if (kindOf(file) === "file") return new FilePath(file, settings);
  return STANDARD_INPUT_PATHS.includes(file) ? new StandardInput(settings) : new OtherPath(file, settings);
}

/** What `Enumerator.from` is given. A descriptor is a bare iterator, which makes it one-shot. */
export function sourceOf(file: string | number, settings: Settings): LineSource {
  return Object.assign(open(file, settings), { [Symbol.toStringTag]: `lines(${nameOf(file)})` });
}
