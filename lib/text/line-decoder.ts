import { fault } from "../core/check.js";
import { Decoder } from "./decoder.js";
import type { DecoderClass, Settings } from "./settings.js";
import { LineEndSplitter, SeparatorSplitter, type Splitter } from "./splitter.js";

/** Chunks go in and lines come out. It does no I/O, so `lines` and `asyncLines` both read through it. */
export class LineDecoder {
  hasEnded = false;
  readonly #decoder: Decoder;
  readonly #splitter: Splitter;
  /** Decoded only as lines are read, so that an error comes after the lines before it. */
  #texts: Iterator<string, void> | undefined;
  #lineNumber = 1;

  /** Each error starts with `origin`: the method, and what it reads. */
  constructor(
    readonly origin: string,
    readonly settings: Settings,
    Kind: DecoderClass,
  ) {
    const { separator } = settings;
    this.#splitter = separator ? new SeparatorSplitter(separator) : new LineEndSplitter();
    this.#decoder = new Decoder(settings, Kind, (problem, { cause, line = this.#lineNumber }) =>
      fault(TypeError, `${origin}:${line}: ${problem}`, cause ? { cause } : {}),
    );
  }

  /** Takes a chunk, once `read` has given nothing. Its bytes must stay as they are until that happens again. */
  write(chunk: ArrayBufferView | string): void {
    // Not a Buffer, whose `slice` makes no copy.
    const plain = typeof chunk === "string" ? chunk : new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    this.#texts = this.#decoder.decode(plain);
  }

  end(): void {
    this.hasEnded = true;
    this.#texts = this.#decoder.finish();
  }

  /** The next line. Nothing means that it needs a chunk, or, if it has ended, that there are no more lines. */
  read(): string | undefined {
    const splitter = this.#splitter;
    for (;;) {
      const line = splitter.next();
      this.#checkLength(line ?? splitter.unfinished);
      if (line !== undefined) {
        this.#lineNumber++;
        return line;
      }
      const piece = this.#texts?.next();
      if (!piece || piece.done) break;
      splitter.add(piece.value);
    }
    const last = this.hasEnded ? splitter.rest() : "";
    this.#checkLength(last);
    return last || undefined;
  }

  #checkLength(line: string): void {
    const { maxLineLength } = this.settings;
    if (line.length <= maxLineLength) return;
    const problem = `the line is longer than ${maxLineLength} characters; raise maxLineLength to read it`;
    throw fault(RangeError, `${this.origin}:${this.#lineNumber}: ${problem}`);
  }
}
