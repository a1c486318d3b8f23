import type { DecoderClass } from "./settings.js";

const STREAM = { stream: true };

export const NO_BYTES: Uint8Array = new Uint8Array();

/** It may give `second` itself, whose owner is free to overwrite that later. */
export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (!first.length) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/** Where the last character starts, if the bytes stop in the middle of it. Otherwise, their length. */
function endOfWholeUtf8(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const leadingOnes = Math.clz32(~(bytes[bytes.length - back] << 24));
    // One marks a byte inside a character. More start a character of that many bytes.
    if (leadingOnes !== 1) return leadingOnes > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Decodes one encoding, wherever its bytes are cut. It gives all the text before a bad byte, and then throws. */
export class StrictDecoder {
  readonly #decoder: InstanceType<DecoderClass>;
  /** A decoder does not say where it failed. This one stays a step behind, to go over that step a byte at a time. */
  readonly #follower: InstanceType<DecoderClass>;
  #unfinished = NO_BYTES;

  constructor(
    readonly encoding: string,
    Decoder: DecoderClass,
  ) {
    this.#decoder = new Decoder(encoding, { fatal: true, ignoreBOM: true });
    this.#follower = new Decoder(encoding, { fatal: true, ignoreBOM: true });
  }

  *decode(piece: Uint8Array): Generator<string, void> {
    // Node decodes UTF-8 several times faster in a decoder that has never streamed.
    const stream = this.encoding !== "utf-8";
    const bytes = stream ? piece : this.#wholeCharacters(piece);
    let text: string;
    try {
      text = this.#decoder.decode(bytes, { stream });
    } catch (error) {
      for (let at = 0; at < bytes.length; at++) yield this.#follower.decode(bytes.subarray(at, at + 1), STREAM);
      throw error;
    }
    if (stream) this.#follower.decode(bytes, STREAM);
    yield text;
  }

  /** Throws if the bytes stopped in the middle of a character. */
  *finish(): Generator<string, void> {
    yield this.#decoder.decode(this.#unfinished);
  }

  #wholeCharacters(piece: Uint8Array): Uint8Array {
    const bytes = joinBytes(this.#unfinished, piece);
    const end = endOfWholeUtf8(bytes);
    this.#unfinished = bytes.slice(end);
    return bytes.subarray(0, end);
  }
}
