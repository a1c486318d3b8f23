import { closeSync, openSync } from "node:fs";
import { fault } from "../core/check.js";
import { textOf } from "./text.js";

export interface Settings {
  /** As `TextDecoder` spells it. */
  readonly encoding: string | undefined;
  readonly maxLineLength: number;
}

export function nameOf(file: string | number): string {
  if (typeof file === "string") return file;
  return file === 0 ? "standard input" : `descriptor ${file}`;
}

function indexOrEnd(text: string, character: string, from: number): number {
  const at = text.indexOf(character, from);
  return at < 0 ? text.length : at;
}

/** One pass over the lines of a file. It opens and closes a path, and leaves a descriptor alone. */
export class LineReader implements Iterator<string, undefined> {
  isOver = false;
  #pieces: Iterator<string, void> | undefined;
  #opened: number | undefined;
  #lineNumber = 1;
  #text = "";
  #at = 0;
  /** Where the next of each is in the text. They are kept so that no stretch is searched twice. */
  #lf = -1;
  #cr = -1;
  /** The last line ended at a CR. It is given at once, so an LF after it may come in a later read. */
  #afterCr = false;

  constructor(
    readonly file: string | number,
    readonly settings: Settings,
  ) {}

  next(): IteratorResult<string, undefined> {
    const value = this.#read();
    return { value, done: value === undefined } as IteratorResult<string, undefined>;
  }

  return(): IteratorResult<string, undefined> {
    const opened = this.#opened;
    this.isOver = true;
    this.#opened = this.#pieces = undefined;
    this.#text = "";
    if (opened !== undefined) closeSync(opened);
    return { value: undefined, done: true };
  }

  #read(): string | undefined {
    let line = "";
    do {
      const text = this.#text;
      let at = this.#at;
      if (this.#afterCr && at < text.length) {
        this.#afterCr = false;
        if (text.charCodeAt(at) === 10) at++;
      }
      if (this.#lf < at) this.#lf = indexOrEnd(text, "\n", at);
      if (this.#cr < at) this.#cr = indexOrEnd(text, "\r", at);
      const end = Math.min(this.#lf, this.#cr);
      line += text.slice(at, end);
      if (line.length > this.settings.maxLineLength) this.#refuseLongLine();
      if (end < text.length) {
        this.#at = end + 1;
        this.#afterCr = end === this.#cr;
        this.#lineNumber++;
        return line;
      }
    } while (this.#refill());
    return line || undefined;
  }

  #refill(): boolean {
    if (this.isOver) return false;
    const pieces = (this.#pieces ??= this.#open());
    try {
      const piece = pieces.next();
      if (piece.done) this.return();
      else this.#text = piece.value;
    } catch (error) {
      this.return();
      throw this.#withName(error as NodeJS.ErrnoException);
    }
    this.#at = 0;
    this.#lf = this.#cr = -1;
    return !this.isOver;
  }

  #open(): Iterator<string, void> {
    const { file } = this;
    const descriptor = typeof file === "number" ? file : (this.#opened = openSync(file, "r"));
    return textOf(descriptor, this.settings.encoding, (problem, cause) =>
      fault(TypeError, this.#aboutLine(problem), cause ? { cause } : {}),
    );
  }

  #aboutLine(problem: string): string {
    return `lines: ${nameOf(this.file)}:${this.#lineNumber}: ${problem}`;
  }

  #refuseLongLine(): never {
    this.return();
    const limit = this.settings.maxLineLength;
    throw fault(
      RangeError,
      this.#aboutLine(`the line is longer than ${limit} characters; raise maxLineLength to read it`),
    );
  }

  /** Node's error for a failed read does not say of what. */
  #withName(error: NodeJS.ErrnoException): Error {
    const { code, errno, syscall, message } = error;
    if (!syscall) return error;
    const reason = code === "EISDIR" ? "EISDIR: it is a directory; pass a file in it" : message;
    const named = fault(Error, `lines: cannot read ${nameOf(this.file)}: ${reason}`, { cause: error });
    return Object.assign(named, { code, errno, syscall }, typeof this.file === "string" && { path: this.file });
  }
}
