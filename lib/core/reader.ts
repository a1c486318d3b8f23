import { refuse } from "./check.js";
import { isObject, isThenable } from "./show.js";
import { unpack, Values } from "./yielded.js";

/** What `pull` gives when there is no more. It is not public, so no element can be mistaken for it. */
export const END = Symbol();

/** V8 does not treat an export as a constant, so a bare `===` on values of many types would be a call. */
export function isEnd(value: unknown): boolean {
  return typeof value === "symbol" && value === END;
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
}

/** A reader that holds nothing open. */
export abstract class IdleReader implements Reader {
  declare readonly result: undefined;
  abstract pull(fed?: unknown): unknown;
  close(): void {}
  get arity(): number {
    return 1;
  }
}

const arrayValues = Array.prototype[Symbol.iterator];

/** Whether reading by index gives what the value's iterator would. */
export function isPlainArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && value[Symbol.iterator] === arrayValues;
}

export class ArrayReader extends IdleReader {
  at = 0;

  constructor(readonly items: readonly unknown[]) {
    super();
  }

  pull(): unknown {
    return this.at < this.items.length ? this.items[this.at++] : END;
  }
}

export interface AnyIterator {
  next: (fed: unknown) => unknown;
  return?(value?: unknown): unknown;
}

export class IteratorReader implements Reader {
  /** False during a pull too: an iterator that throws has ended, and must not be closed. */
  live = true;
  result: unknown = undefined;
  arity = 1;
  /** Looked up once: each generator function has its own prototype, so the look-up would be megamorphic. */
  readonly next: AnyIterator["next"];

  constructor(readonly iterator: AnyIterator) {
    this.next = iterator.next;
  }

  pull(fed?: unknown): unknown {
    this.live = false;
    return this.accept(this.next.call(this.iterator, fed) as IteratorResult<unknown>);
  }

  accept(step: IteratorResult<unknown>): unknown {
    if (step.done) {
      this.result = step.value;
      return END;
    }
    const { value } = step;
    this.live = true;
    this.arity = 1;
    return value === undefined || (typeof value === "object" && value instanceof Values)
      ? this.unusual(step, value)
      : value;
  }

  unusual(step: unknown, list: Values | undefined): unknown {
    if (list) {
      this.arity = list.length;
      return unpack(list);
    }
    if (!isObject(step) || isThenable(step)) {
      refuse("next", "{ value, done } from the iterator (an async one needs enumerant/async)", step);
    }
    // Only a generator has a bare yield.
    if ("throw" in this.iterator) this.arity = 0;
    return undefined;
  }

  close(): unknown {
    if (!this.live) return;
    this.live = false;
    return this.iterator.return?.();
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

/** The standard iterator protocol over a run that opens at the first `next`. */
export class ReaderIterator implements IterableIterator<unknown> {
  #open: (() => Reader) | undefined;
  #reader: Reader | undefined;

  constructor(open: () => Reader) {
    this.#open = open;
  }

  next(fed?: unknown): IteratorResult<unknown> {
    const reader = this.#reader ?? this.#start();
    let value: unknown;
    let done = true;
    if (reader) {
      try {
        value = reader.pull(fed);
      } catch (error) {
        this.#reader = undefined;
        closeQuietly(reader);
        throw error;
      }
      done = isEnd(value);
      if (done) {
        value = reader.result;
        this.#reader = undefined;
      }
    }
    // One literal, so that the optimiser can leave it unallocated.
    return { value, done } as IteratorResult<unknown>;
  }

  #start(): Reader | undefined {
    const open = this.#open;
    this.#open = undefined;
    return (this.#reader = open?.());
  }

  return(value?: unknown): IteratorResult<unknown> {
    const reader = this.#reader;
    this.#open = this.#reader = undefined;
    reader?.close();
    return { value, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }

  static {
    // Where the runtime has iterator helpers, this is where they live.
    Object.setPrototypeOf(this.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object);
  }
}
