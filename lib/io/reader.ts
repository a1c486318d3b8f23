import { closeSync, openSync } from "node:fs";
import { TextDecoder } from "node:util";
import { fault } from "../core/check.js";
import { PIECE_SIZE } from "../text/decoder.js";
import { LineDecoder } from "../text/line-decoder.js";
import type { Settings } from "../text/settings.js";
import { readSome } from "./bytes.js";

export function nameOf(file: string | number): string {
  if (typeof file === "string") return file;
  return file === 0 ? "standard input" : `descriptor ${file}`;
}

/** Node's error for a failed read does not say of what. */
function withName(error: NodeJS.ErrnoException, file: string | number): Error {
  const { code, errno, syscall, message } = error;
  if (syscall !== "read") return error;
  const reason = code === "EISDIR" ? "EISDIR: it is a directory; pass a file in it" : message;
  const named = fault(Error, `lines: cannot read ${nameOf(file)}: ${reason}`, { cause: error });
  return Object.assign(named, { code, errno, syscall }, typeof file === "string" && { path: file });
}

/** One pass over the lines of a file. It opens and closes a path, and leaves a descriptor alone. */
export class LineReader implements Iterator<string, undefined> {
  #lines: LineDecoder | undefined;
  #buffer: Buffer | undefined;
  #opened: number | undefined;

  constructor(
    readonly file: string | number,
    readonly settings: Settings,
  ) {
    this.#lines = new LineDecoder(`lines: ${nameOf(file)}`, settings, TextDecoder);
  }

  /** It has reported its end or an error, or was closed. */
  get isOver(): boolean {
    return !this.#lines;
  }

  next(): IteratorResult<string, undefined> {
    let value: string | undefined;
    try {
      value = this.#lines && this.#read(this.#lines);
    } catch (error) {
      this.return();
      throw withName(error as NodeJS.ErrnoException, this.file);
    }
    return value === undefined ? this.return() : { value, done: false };
  }

  return(): IteratorResult<string, undefined> {
    this.#lines = this.#buffer = undefined;
    this.#closeFile();
    return { value: undefined, done: true };
  }

  #read(lines: LineDecoder): string | undefined {
    for (;;) {
      const line = lines.read();
      // A terminal can be read after its end, and would wait for another.
      if (line !== undefined || lines.hasEnded) return line;
      this.#refill(lines);
    }
  }

  #refill(lines: LineDecoder): void {
    const { file } = this;
    const descriptor = typeof file === "number" ? file : (this.#opened ??= openSync(file, "r"));
    const buffer = (this.#buffer ??= Buffer.allocUnsafe(PIECE_SIZE));
    const count = readSome(descriptor, buffer);
    if (count > 0) return lines.write(buffer.subarray(0, count));
    lines.end();
    this.#closeFile();
  }

  #closeFile(): void {
    const opened = this.#opened;
    this.#opened = undefined;
    if (opened !== undefined) closeSync(opened);
  }
}
