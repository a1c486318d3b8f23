const MARKS: [mark: number[], encoding: string][] = [
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xff, 0xfe, 0, 0], "utf-32le"],
  [[0, 0, 0xfe, 0xff], "utf-32be"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];

/** Whether more bytes could still change which byte-order mark the text starts with. */
export function isPartOfMark(head: Uint8Array): boolean {
  return MARKS.some(([mark]) => head.length < mark.length && head.every((byte, at) => byte === mark[at]));
}

/** The byte-order mark that a text starts with, and the encoding that it stands for. */
export function markOf(head: Uint8Array, asked: string | undefined): [mark: number[], encoding: string] | undefined {
  // Each mark of UTF-32 is also UTF-16, with a U+0000 in it.
  const marks = asked?.startsWith("utf-16") ? MARKS.filter(([, encoding]) => !encoding.startsWith("utf-32")) : MARKS;
  return marks.find(([mark]) => mark.every((byte, at) => head[at] === byte));
}

/** How many bytes a text is judged on. */
const JUDGED = 65_536;

function isLineEnd(byte: number | undefined): boolean {
  return byte === 10 || byte === 13;
}

/** What the bytes would be in one byte order. */
class Tally {
  letters = 0;
  wideEnds = 0;
  narrowEnds = 0;

  constructor(readonly encoding: string) {}

  add(low: number, high: number): void {
    // Latin; or Greek, Cyrillic, Hebrew or Arabic.
    if (high === 0 ? low !== 0 : high >= 3 && high <= 6) this.letters++;
    if (high === 0 && isLineEnd(low)) this.wideEnds++;
    else if (isLineEnd(low) || isLineEnd(high)) this.narrowEnds++;
  }
}

/** Much UTF-16 is valid UTF-8 too, so it must be told by its shape. A stray NUL in UTF-8 does not have that shape. */
export class Utf16Detector {
  readonly #little = new Tally("utf-16le");
  readonly #big = new Tally("utf-16be");
  #seen = 0;
  /** The first byte of a code unit whose second has yet to come. */
  #half: number | undefined;

  add(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length && this.#seen < JUDGED; at++, this.#seen++) {
      const half = this.#half;
      this.#half = half === undefined ? bytes[at] : undefined;
      if (half === undefined) continue;
      this.#little.add(half, bytes[at]);
      this.#big.add(bytes[at], half);
    }
  }

  get hasSeenEnough(): boolean {
    return this.#seen === JUDGED;
  }

  /** The kind of UTF-16 that the bytes so far look like, if any. */
  get encoding(): string | undefined {
    const mostLetters = Math.max(1, (this.#seen >> 1) / 2);
    const lastEnd = Number(isLineEnd(this.#half));
    return [this.#little, this.#big].find(
      ({ letters, wideEnds, narrowEnds }) => wideEnds > narrowEnds + lastEnd || letters > mostLetters,
    )?.encoding;
  }

  /** They look like UTF-16, or stop in the middle of what may be its first line end. */
  get isSuspicious(): boolean {
    const { letters, narrowEnds } = this.#little;
    return this.encoding !== undefined || (isLineEnd(this.#half) && letters > 0 && narrowEnds === 0);
  }
}
