import { TextDecoder } from "node:util";
import { readSome } from "./bytes.js";
import { isLineEnd, markOf, unmarkedUtf16 } from "./encoding.js";

const READ_SIZE = 65_536;
const STREAM = { stream: true };

/** Makes the error for bytes that are not text in the expected encoding. */
type Complain = (problem: string, cause?: unknown) => Error;

/** Decodes a file's bytes. Before it fails, it gives every line that precedes the bad one. */
class Decoder {
  /** The bytes in a code unit. */
  readonly width: number;
  readonly #stream: TextDecoder;
  /** Node decodes UTF-8 several times faster in a decoder that has never streamed. */
  readonly #wholeLines: TextDecoder | undefined;

  constructor(
    readonly encoding: string,
    readonly complain: Complain,
  ) {
    this.width = encoding.startsWith("utf-16") ? 2 : 1;
    this.#stream = this.#fresh();
    this.#wholeLines = encoding === "utf-8" ? this.#fresh() : undefined;
  }

  #fresh(): TextDecoder {
    return new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true });
  }

  /** No encoding uses the code of a line end inside another character. */
  #endsLine(bytes: Buffer, end: number): boolean {
    if (this.width === 1) return isLineEnd(bytes[end - 1]);
    return isLineEnd(this.encoding === "utf-16le" ? bytes.readUInt16LE(end - 2) : bytes.readUInt16BE(end - 2));
  }

  #afterLine(bytes: Buffer, start: number): number {
    let end = start + this.width;
    while (end < bytes.length && !this.#endsLine(bytes, end)) end += this.width;
    return Math.min(end, bytes.length);
  }

  #decodeWith(decoder: TextDecoder, bytes: Buffer, stream: boolean): string {
    try {
      return decoder.decode(bytes, { stream });
    } catch (cause) {
      throw this.complain(
        `the line is not valid ${this.encoding}; pass the file's own encoding, such as { encoding: "windows-1252" }`,
        cause,
      );
    }
  }

  *#decodeLines(bytes: Buffer): Generator<string, void> {
    let text: string;
    try {
      text = this.#wholeLines?.decode(bytes) ?? this.#stream.decode(bytes, STREAM);
    } catch {
      // A decoder does not say where it failed, so go over them again, one at a time.
      const decoder = this.#fresh();
      for (let at = 0; at < bytes.length;) {
        yield this.#decodeWith(decoder, bytes.subarray(at, (at = this.#afterLine(bytes, at))), true);
      }
      return;
    }
    yield text;
  }

  /** Takes whole code units: the end of one line, any whole lines, and the start of another. */
  *decode(bytes: Buffer): Generator<string, void> {
    const first = this.#afterLine(bytes, 0);
    let last = bytes.length;
    while (last > first && !this.#endsLine(bytes, last)) last -= this.width;
    yield this.#decodeWith(this.#stream, bytes.subarray(0, first), true);
    yield* this.#decodeLines(bytes.subarray(first, last));
    yield this.#decodeWith(this.#stream, bytes.subarray(last), true);
  }

  finish(bytes: Buffer): string {
    return this.#decodeWith(this.#stream, bytes, false);
  }
}

/** A mark outranks the option, as it does on the web. */
function chooseEncoding(
  head: Buffer,
  marked: string | undefined,
  asked: string | undefined,
  complain: Complain,
): string {
  if (marked?.startsWith("utf-32"))
    throw complain("the text is UTF-32, which the encoding option lacks; save it as UTF-8");
  const named = marked ?? asked;
  const guess = named ? undefined : unmarkedUtf16(head);
  if (guess) throw complain(`the text looks like UTF-16 without a byte-order mark; pass { encoding: "${guess}" }`);
  return named ?? "utf-8";
}

/** The text of a descriptor, in pieces, as it arrives. */
export function* textOf(descriptor: number, asked: string | undefined, complain: Complain): Generator<string, void> {
  const buffer = Buffer.allocUnsafe(READ_SIZE);
  let filled = 0;
  let count: number;
  // A pipe may give a byte at a time, and the encoding is judged on a line at least.
  do filled += count = readSome(descriptor, buffer, filled);
  while (count > 0 && filled < READ_SIZE && !buffer.subarray(filled - count, filled).some(isLineEnd));

  const head = buffer.subarray(0, filled);
  const [mark = [], marked] = markOf(head) ?? [];
  const decoder = new Decoder(chooseEncoding(head, marked, asked, complain), complain);
  for (let start = mark.length; ; start = 0) {
    const end = filled - (filled % decoder.width);
    yield* decoder.decode(buffer.subarray(start, end));
    filled = buffer.copy(buffer, 0, end, filled);
    // A terminal can be read after its end, and would wait for another.
    if (count === 0 || (count = readSome(descriptor, buffer, filled)) === 0) break;
    filled += count;
  }
  yield decoder.finish(buffer.subarray(0, filled));
}
