import { isPartOfMark, markOf, Utf16Detector } from "./encoding.js";
import type { DecoderClass, Settings } from "./settings.js";
import { joinBytes, NO_BYTES, StrictDecoder } from "./strict-decoder.js";

/** The most bytes that are decoded at once, so that a huge chunk is never held as text too. */
export const PIECE_SIZE = 65_536;

/** Makes the error for bytes that are not text in the expected encoding. By default it names the current line. */
type Complain = (problem: string, details: { cause?: unknown; line?: number }) => Error;

/** Turns chunks into text: it settles the encoding, drops a byte-order mark, and refuses what it would misread. */
export class Decoder {
  #strict: StrictDecoder | undefined;
  /** Set while the text may yet turn out to be UTF-16 without a mark. */
  #detector: Utf16Detector | undefined;
  /** The first bytes, while they may be the start of a mark. */
  #head = NO_BYTES;
  /** Bytes that wait for the detector's verdict. */
  readonly #suspects: Uint8Array[] = [];
  #startsWithString = false;

  constructor(
    readonly settings: Settings,
    readonly Kind: DecoderClass,
    readonly complain: Complain,
  ) {}

  *decode(chunk: Uint8Array | string): Generator<string, void> {
    if (typeof chunk === "string") return yield* this.#passOn(chunk);
    for (let at = 0; at < chunk.length; at += PIECE_SIZE)
      yield* this.#admit(chunk.subarray(at, at + PIECE_SIZE), false);
  }

  /** Gives what was held back, as no more bytes follow it. */
  *finish(): Generator<string, void> {
    if (!this.#strict && !this.#head.length) return;
    yield* this.#admit(NO_BYTES, true);
    yield* this.#explained(this.#strict!.finish());
  }

  *#passOn(text: string): Generator<string, void> {
    if (!text) return;
    yield* this.finish();
    const isFirst = !this.#strict && !this.#startsWithString;
    this.#startsWithString ||= isFirst;
    // A Node stream with an encoding leaves the mark in.
    yield isFirst && text.startsWith("\ufeff") ? text.slice(1) : text;
  }

  *#admit(piece: Uint8Array, isLast: boolean): Generator<string, void> {
    const bytes = this.#strict ? piece : this.#afterMark(piece, isLast);
    if (!bytes) return;
    if (this.#isSuspect(bytes, isLast)) return void this.#suspects.push(bytes.slice());
    for (const cleared of [...this.#suspects.splice(0), bytes]) yield* this.#explained(this.#strict!.decode(cleared));
  }

  /** Settles the encoding, unless that needs more bytes. A mark outranks the option, as it does on the web. */
  #afterMark(piece: Uint8Array, isLast: boolean): Uint8Array | undefined {
    const head = joinBytes(this.#head, piece);
    if (!isLast && isPartOfMark(head)) return void (this.#head = head.slice());
    const { encoding: asked, separator } = this.settings;
    const [mark, encoding] = markOf(head, asked) ?? [[], asked];
    if (encoding?.startsWith("utf-32"))
      throw this.complain("the text is UTF-32, which the encoding option lacks; save it as UTF-8", {});
    // Short records that end in NUL have the very shape of UTF-16.
    if (!encoding && !separator?.includes("\0")) this.#detector = new Utf16Detector();
    this.#strict = new StrictDecoder(encoding ?? "utf-8", this.Kind);
    return head.subarray(mark.length);
  }

  /** The verdict rests on a fixed number of bytes, so that it does not depend on where they are cut. */
  #isSuspect(bytes: Uint8Array, isLast: boolean): boolean {
    const detector = this.#detector;
    if (!detector) return false;
    detector.add(bytes);
    if (!isLast && !detector.hasSeenEnough) return detector.isSuspicious;
    this.#detector = undefined;
    if (!detector.encoding) return false;
    const cure = `pass { encoding: "${detector.encoding}" }`;
    throw this.complain(`the text looks like UTF-16 without a byte-order mark; ${cure}`, { line: 1 });
  }

  *#explained(texts: Iterable<string>): Generator<string, void> {
    try {
      yield* texts;
    } catch (cause) {
      const cure = `pass the file's own encoding, such as { encoding: "windows-1252" }`;
      throw this.complain(`the line is not valid ${this.#strict!.encoding}; ${cure}`, { cause });
    }
  }
}
