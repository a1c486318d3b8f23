/// <reference lib="esnext.disposable" preserve="true" />
import { fault } from "./check.js";
import { linkAt, pushed, type PutBack } from "./put-back.js";

/** Below this, the gap that consumed values leave is not worth closing. */
const SLACK = 1024;

/** Compilers that lower `using` look for the registered symbol where the runtime has none. */
export const DISPOSE: unique symbol = (Symbol.dispose ?? Symbol.for("Symbol.dispose")) as never;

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
export abstract class ValueBuffer {
  kept: unknown[] | undefined = undefined;
  /** Beside `kept`, for the rare yield that was not of one value. */
  arities: (number | undefined)[] | undefined = undefined;
  at = 0;
  /** The index of the first value that is still held. */
  oldest = 0;
  /** The place of `kept[0]`. Places count from the first value ever, so that they outlast the closing of a gap. */
  firstPlace = 0;
  /** How many values can be had without reading. */
  waiting = 0;
  /** The cursor's `offset()`. Whoever gives out a value that was never stored counts it here. */
  consumed = 0;
  putBacks: PutBack | undefined = undefined;
  /** How many live marks there are at each place. */
  marks: Map<number, number> | undefined = undefined;
  /** The arity of the value that was read, consumed or looked at last. */
  arity = 1;

  abstract checkOwnsSource(method: string): void;

  /** The index after the last value. */
  get end(): number {
    return this.at + this.waiting - (this.putBacks?.length ?? 0);
  }

  /** Adds the value that was read last. */
  keep(value: unknown): void {
    const { end } = this;
    (this.kept ??= [undefined])[end] = value;
    if (this.arity !== 1 || this.arities !== undefined) (this.arities ??= [])[end] = this.arity;
    this.waiting++;
  }

  /** One of the waiting values. */
  stored(ahead: number): unknown {
    const { putBacks } = this;
    const index = ahead - (putBacks?.length ?? 0);
    if (index < 0) {
      this.arity = 1;
      return linkAt(putBacks!, ahead).value;
    }
    this.arity = this.arities?.[this.at + index] ?? 1;
    return this.kept![this.at + index];
  }

  /** Consumes the first of the waiting values. */
  takeStored(): unknown {
    const value = this.stored(0);
    this.waiting--;
    this.consumed++;
    if (this.putBacks !== undefined) this.putBacks = this.putBacks.next;
    else this.forget(++this.at);
    return value;
  }

  /** Lets go of the values before the index `at` that no mark needs. */
  private forget(at: number): void {
    const { kept, end } = this;
    while (this.oldest < at && !this.marks?.has(this.oldest + this.firstPlace)) kept![this.oldest++] = undefined;
    const { oldest } = this;
    if (oldest > SLACK + end - oldest) {
      this.kept = kept!.slice(oldest, end);
      this.arities &&= this.arities.slice(oldest, end);
    } else if (oldest < end) return;
    this.firstPlace += oldest;
    this.at -= oldest;
    this.oldest = 0;
  }

  putBack(values: readonly unknown[]): void {
    this.consumed -= values.length;
    this.waiting += values.length;
    for (let index = values.length - 1; index >= 0; index--) this.putBacks = pushed(this.putBacks, values[index]);
  }

  /** Drops every value and ends every mark. */
  protected clear(): void {
    this.kept = this.arities = this.putBacks = this.marks = undefined;
    this.at = this.oldest = this.firstPlace = this.waiting = 0;
    this.arity = 1;
  }

  mark(): Mark {
    const place = this.firstPlace + this.at;
    const { consumed } = this;
    let { putBacks } = this;
    let marks: ValueBuffer["marks"] = (this.marks ??= new Map<number, number>());
    marks.set(place, (marks.get(place) ?? 0) + 1);
    const reset = (): void => {
      if (!marks || marks !== this.marks) refuseReset();
      this.checkOwnsSource("reset");
      const { end } = this;
      this.at = place - this.firstPlace;
      this.consumed = consumed;
      this.putBacks = putBacks;
      this.waiting = end - this.at + (putBacks?.length ?? 0);
    };
    const release = (): void => {
      if (marks && marks === this.marks) {
        const others = marks.get(place)! - 1;
        if (others > 0) marks.set(place, others);
        else marks.delete(place);
        if (!marks.size) this.marks = undefined;
        this.forget(this.at);
      }
      marks = putBacks = undefined;
    };
    return markOf(reset, release);
  }
}

export function refuseReset(): never {
  throw fault(TypeError, "reset: this mark was released, or its cursor closed or rewound; use a new mark()");
}

export function markOf(reset: () => void, release: () => void): Mark {
  return { reset, release, [DISPOSE]: release } as unknown as Mark;
}
