/** Cuts text that comes in pieces into lines. It searches no stretch twice, so time is linear in a line's length. */
export abstract class Splitter {
  /** The start of a line whose end has not come, as far as it is known to be no part of that end. */
  unfinished = "";
  protected text = "";
  protected at = 0;

  /** Takes more text, once `next` has given nothing. */
  abstract add(text: string): void;
  /** The next line, if its end has come. */
  abstract next(): string | undefined;

  /** What is left when the text is over. */
  rest(): string {
    return this.lineUpTo(this.text.length, 0);
  }

  protected lineUpTo(end: number, endLength: number): string {
    const line = this.unfinished + this.text.slice(this.at, end);
    this.unfinished = "";
    this.at = end + endLength;
    return line;
  }
}

function indexOrEnd(text: string, character: string, from: number): number {
  const at = text.indexOf(character, from);
  return at < 0 ? text.length : at;
}

/** Lines end at LF, CRLF or CR. */
export class LineEndSplitter extends Splitter {
  /** Where the next of each is in the text. */
  #lf = -1;
  #cr = -1;
  /** The last line ended at a CR. It is given at once, so an LF after it may come in a later piece. */
  #isAfterCr = false;

  add(text: string): void {
    this.text = text;
    this.at = 0;
    this.#lf = this.#cr = -1;
  }

  next(): string | undefined {
    const { text } = this;
    if (this.#isAfterCr && this.at < text.length) {
      this.#isAfterCr = false;
      if (text[this.at] === "\n") this.at++;
    }
    if (this.#lf < this.at) this.#lf = indexOrEnd(text, "\n", this.at);
    if (this.#cr < this.at) this.#cr = indexOrEnd(text, "\r", this.at);
    const end = Math.min(this.#lf, this.#cr);
    if (end === text.length) return void (this.unfinished = this.rest());
    this.#isAfterCr = end === this.#cr;
    return this.lineUpTo(end, 1);
  }
}

/** Lines end at a string of the user's. */
export class SeparatorSplitter extends Splitter {
  constructor(readonly separator: string) {
    super();
  }

  add(text: string): void {
    this.text = this.text.slice(this.at) + text;
    this.at = 0;
  }

  next(): string | undefined {
    const { text, at, separator } = this;
    const end = text.indexOf(separator, at);
    if (end >= 0) return this.lineUpTo(end, separator.length);
    // The last few characters may be the start of a separator.
    this.unfinished = this.lineUpTo(Math.max(at, text.length - separator.length + 1), 0);
    return undefined;
  }
}
