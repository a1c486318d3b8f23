import { refuse } from "./check.js";
import { isObject, isThenable } from "./show.js";
import { isValues, unpack } from "./yielded.js";

/** What `pull` gives when there is no more. It is not public, so no element can be mistaken for it. */
export const END = Symbol();

/** V8 does not treat an export as a constant, so a bare `===` on values of many types would be a call. */
export function isEnd(value: unknown): boolean {
  return typeof value === "symbol" && value === END;
}

/** No value this time: a stage dropped it, or a reader was interrupted. It also stands for "no value yet". */
export const SKIP = Symbol();

export function isSkip(value: unknown): boolean {
  return typeof value === "symbol" && value === SKIP;
}

/** One open run of a source. Nobody pulls it again once it has ended or thrown. Async ones may answer with promises. */
export interface Reader {
  /** The next value, or `END`. `fed` is what the waiting `yield` evaluates to. */
  pull(fed?: unknown): unknown;
  /** Does nothing once the run is over. */
  close(): unknown;
  /** The return value, after `END`. */
  readonly result: unknown;
  /** How many values the last yield had. */
  readonly arity: number;
  /** Makes the pull that is under way give `SKIP`, rather than read on, if it drops its value. */
  interrupt?(): void;
  /**
   * Readies it for a pull from inside the one that is under way, and gives the function to call after that. It gives
   * nothing if that could lose or reorder an element.
   */
  pause?(isPeek: boolean): (() => void) | undefined;
  /** Serves a step that a block makes while the position waits for a pull. Without it, such a step is refused. */
  readInside?(position: object, ahead: number, consumes: boolean): unknown;
  /** Gives up what it has left as readers and recipes, last first, if it only reads those in turn. */
  split?(): object[] | undefined;
}

/** A reader that holds nothing open. */
export function idleReader(pull: Reader["pull"], arity = 1): Reader {
  return { result: undefined, arity, close() {}, pull };
}

const arrayValues = [].values;

/**
 * How shared code reads a user's array. Where `items[index]` has met a few kinds of array, V8 converts them all to the
 * slowest, for good; where `items.at` has met many, it takes ten times as long as this. This look-up does neither,
 * because it has met other keys too. A bare index is for a cursor's step, which has no time to spare, and for loops that
 * keep arrays of fractions out.
 * @copied
 */
export function readKey(items: readonly unknown[], key: number | typeof Symbol.iterator): unknown {
  return items[key];
}

/**
 * Whether reading by index gives what the value's iterator would.
 * @copied
 */
export function isPlainArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && readKey(value, Symbol.iterator) === arrayValues;
}

/** @copied */
export class ArrayReader implements Reader {
  declare readonly result: undefined;
  at = 0;
  readonly arity = 1;

  constructor(readonly items: readonly unknown[]) {}

  close(): void {}

  pull(): unknown {
    return this.at < this.items.length ? readKey(this.items, this.at++) : END;
  }
}

/** Reads a string whose code units are all whole characters. */
export class StringReader implements Reader {
  declare readonly result: undefined;
  at = 0;
  readonly arity = 1;

  constructor(readonly text: string) {}

  close(): void {}

  pull(): unknown {
    return this.at < this.text.length ? this.text[this.at++] : END;
  }
}

export interface AnyIterator {
  next: (fed: unknown) => unknown;
  return?(value?: unknown): unknown;
}

/** Is told of a step, and may refuse it. It gives the check of the next one. */
type StepCheck = (isDone: boolean, value: unknown) => StepCheck | undefined;

export class IteratorReader implements Reader {
  /** False during a pull too: an iterator that throws has ended, and must not be closed. */
  live = true;
  result: unknown = undefined;
  arity = 1;
  /** Looked up once: each generator function has its own prototype, so the look-up would be megamorphic. */
  readonly next: AnyIterator["next"];
  checkStep: StepCheck | undefined = undefined;

  constructor(readonly source: AnyIterator) {
    this.next = source.next;
  }

  pull(fed?: unknown): unknown {
    this.live = false;
    return this.accept(this.next.call(this.source, fed) as IteratorResult<unknown>);
  }

  accept(step: IteratorResult<unknown, unknown>): unknown {
    const { done, value } = step;
    if (this.checkStep !== undefined) this.checkStep = this.checkStep(!!done, value);
    if (done) {
      this.result = value;
      return END;
    }
    this.live = true;
    this.arity = 1;
    return value === undefined || isValues(value) ? this.unusual(step, value) : value;
  }

  unusual(step: unknown, list: unknown[] | undefined): unknown {
    if (list) {
      this.arity = list.length;
      return unpack(list);
    }
    if (!isObject(step) || isThenable(step)) {
      refuse("next", "{ value, done } from the iterator (an async one needs enumerant/async)", step);
    }
    // Only a generator has a bare yield.
    if ("throw" in this.source) this.arity = 0;
    return undefined;
  }

  close(): unknown {
    if (!this.live) return;
    this.live = false;
    return this.source.return?.();
  }
}

export type Closable = Pick<Reader, "close">;

/** Closes every one, even if some throw, and then throws the first error. */
export function closeAll(closables: readonly Closable[]): void {
  const errors: unknown[] = [];
  for (const closable of closables) {
    try {
      closable.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/** Closes after a failure, which an error from closing must not hide. */
export function closeQuietly(closable: Closable | undefined): void {
  try {
    closable?.close();
  } catch {
    // The first error is the one to report.
  }
}
