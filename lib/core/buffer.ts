/// <reference lib="esnext.disposable" preserve="true" />
import { define, fault } from "./check.js";

/** Below this, the gap that consumed values leave is not worth closing. */
const SLACK = 1024;

/** Compilers that lower `using` look for the registered symbol where the runtime has none. */
export const DISPOSE = Symbol.dispose ?? Symbol.for("Symbol.dispose");

/** Values that were put back. A link never changes, so a mark can keep the list as it was. */
interface PutBack {
  readonly value: unknown;
  readonly next: PutBack | undefined;
  readonly length: number;
}

/** Places count from the buffer's first value ever, so that they outlast the closing of a gap. */
interface Marks {
  /** How many live marks there are at each place. */
  readonly counts: Map<number, number>;
  /** The first place whose value is kept. */
  oldest: number;
}

/**
 * A place that a cursor can go back to.
 * @example
 * const e = new Cursor("abc");
 * const start = e.mark();
 * e.next(); // => "a"
 * start.reset();
 * start.release();
 * e.next(); // => "a"
 * @group Stepping
 */
export interface Mark {
  /**
   * Returns the cursor to this place, so that it gives just what it would have given then. It does not run the source again.
   * @example
   * const e = new Cursor("abc");
   * using start = e.mark();
   * e.nextWhile((c) => c < "c"); // => ["a", "b"]
   * start.reset();
   * e.next(); // => "a"
   */
  reset(): void;
  /**
   * Lets the cursor forget the values that only this mark needs.
   * @example
   * const start = new Cursor("abc").mark();
   * start.release();
   * start.reset(); // throws TypeError
   */
  release(): void;
  /**
   * Calls `release`.
   * @example
   * const e = new Cursor("abc");
   * using start = e.mark();
   * e.next(); // => "a"
   */
  [Symbol.dispose](): void;
}

/**
 * The values that a cursor has read from its source and still needs. Those before `at` were consumed, and are kept for
 * a mark; those from `at` on are lookahead. What was put back comes before these.
 */
export class ValueBuffer {
  values: unknown[] | undefined = undefined;
  /** Beside `values`, for the rare yield that was not of one value. */
  arities: (number | undefined)[] | undefined = undefined;
  at = 0;
  /** The place of `values[0]`. */
  offset = 0;
  /** How many values can be had without reading. */
  waiting = 0;
  putBacks: PutBack | undefined = undefined;
  marks: Marks | undefined = undefined;
  /** The arity of the value that was read, consumed or looked at last. */
  arity = 1;

  /** The index after the last value. */
  get end(): number {
    return this.at + this.waiting - (this.putBacks?.length ?? 0);
  }

  /** Adds the value that was read last. */
  store(value: unknown): void {
    const { end } = this;
    (this.values ??= [])[end] = value;
    if (this.arity !== 1 || this.arities !== undefined) (this.arities ??= [])[end] = this.arity;
    this.waiting++;
  }

  /** One of the waiting values. */
  stored(ahead: number): unknown {
    for (let link = this.putBacks; link !== undefined; link = link.next, ahead--) {
      if (ahead === 0) return ((this.arity = 1), link.value);
    }
    this.arity = this.arities?.[this.at + ahead] ?? 1;
    return this.values![this.at + ahead];
  }

  /** Consumes the first of the waiting values. */
  shift(): unknown {
    const { at } = this;
    if (this.waiting !== 1 || at !== 0 || this.putBacks !== undefined || this.marks !== undefined)
      return this.advance();
    // After a single peek, which is the usual case.
    const values = this.values!;
    const value = values[0];
    values[0] = undefined;
    this.waiting = 0;
    if (this.arities !== undefined) this.arity = this.arities[0] ?? 1;
    return value;
  }

  private advance(): unknown {
    const value = this.stored(0);
    this.waiting--;
    if (this.putBacks) this.putBacks = this.putBacks.next;
    else this.forget(this.at++);
    return value;
  }

  /** Lets go of the consumed values that no mark needs. Without marks, those from the index `from` on are still held. */
  private forget(from: number): void {
    const { marks, values, offset, at, end } = this;
    if (marks) from = marks.oldest - offset;
    while (from < at && !marks?.counts.has(from + offset)) values![from++] = undefined;
    if (marks) marks.oldest = from + offset;
    if (from === end ? from > SLACK : from > SLACK + end - from) {
      this.values = values!.slice(from, end);
      this.arities &&= this.arities.slice(from, end);
    } else if (from < end) return;
    this.offset += from;
    this.at -= from;
  }

  putBack(values: readonly unknown[]): void {
    for (let index = values.length; index-- > 0; this.waiting++) {
      const next = this.putBacks;
      this.putBacks = { value: values[index], next, length: (next?.length ?? 0) + 1 };
    }
  }

  mark(): Mark {
    const place = this.offset + this.at;
    let { putBacks } = this;
    let marks: Marks | undefined = (this.marks ??= { counts: new Map(), oldest: place });
    marks.counts.set(place, (marks.counts.get(place) ?? 0) + 1);
    const reset = (): void => {
      if (!marks || marks !== this.marks) refuseReset();
      const { end } = this;
      this.at = place - this.offset;
      this.putBacks = putBacks;
      this.waiting = end - this.at + (putBacks?.length ?? 0);
    };
    const release = (): void => {
      if (marks && marks === this.marks) {
        const { counts, oldest } = marks;
        const count = counts.get(place)!;
        if (count > 1) counts.set(place, count - 1);
        else if (counts.delete(place) && !counts.size) this.marks = undefined;
        this.forget(oldest - this.offset);
      }
      marks = putBacks = undefined;
    };
    return new Place(reset, release) as Mark;
  }

  clear(): void {
    this.values = this.arities = this.putBacks = this.marks = undefined;
    this.at = this.waiting = 0;
    this.arity = 1;
  }
}

export function refuseReset(): never {
  throw fault(TypeError, "reset: this mark was released, or its cursor was closed or rewound; make a new mark()");
}

export class Place {
  constructor(
    readonly reset: () => void,
    readonly release: () => void,
  ) {}

  static {
    define(this.prototype, DISPOSE, function (this: Place) {
      this.release();
    });
  }
}
