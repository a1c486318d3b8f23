import { END, isEnd, type Reader } from "../../core/reader.js";
import { pullInTwo, type TwoPhaseReader } from "../sources/reader.js";
import type { Request } from "./request.js";
import type { Caller } from "./request-queue.js";
import type { Scheduler } from "./scheduler.js";

/**
 * A reader that moves a position. A value stays in the buffer, and later requests wait, until the driver is there to take
 * it. So a read that is abandoned at any moment before that consumes nothing.
 */
export class RestReader implements TwoPhaseReader {
  result: unknown = undefined;
  arity = 1;
  #scheduler: Scheduler | undefined;
  readonly #caller: Caller = new Set();
  #isClosed = false;
  /** The position's `runNumber` when it last gave a value. */
  #runNumber = -1;

  readonly #reserve: Request = {
    ahead: 0,
    use: "reserves",
    answer: (value, position) => {
      if (!isEnd(value)) return undefined;
      this.result = position.result;
      return END;
    },
  };

  constructor(
    /** A cursor gets a new scheduler when a pass takes over its run. */
    readonly currentScheduler: () => Scheduler,
    readonly onClose: (reason: unknown) => unknown,
  ) {}

  request(fed: unknown): unknown {
    if (this.#isClosed) return END;
    const scheduler = this.currentScheduler();
    this.#scheduler = scheduler;
    const { position } = scheduler;
    // With a value read ahead, the yield that this answers has already been resumed.
    if (fed !== undefined && !position.waiting) position.offer(fed);
    return scheduler.ask(this.#reserve, this.#caller);
  }

  settle(outcome: unknown): unknown {
    if (this.#isClosed || isEnd(outcome)) return END;
    const scheduler = this.#scheduler!;
    const { position } = scheduler;
    // A close or an abort has emptied the buffer meanwhile.
    if (!position.waiting) return position.storedOrEnd(0);
    const value = position.takeStored();
    this.arity = position.arity;
    this.#runNumber = position.runNumber;
    scheduler.resume(this.#caller);
    return value;
  }

  fail(): void {}

  pull(fed?: unknown): Promise<unknown> {
    return pullInTwo(this, fed);
  }

  giveBack(values: unknown[]): void {
    const scheduler = this.currentScheduler();
    const { position } = scheduler;
    if (position.runNumber !== this.#runNumber) return;
    position.putBack(values);
    scheduler.serve();
  }

  close(reason?: unknown): unknown {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#scheduler?.withdraw(this.#caller);
    return this.onClose(reason);
  }
}

/** For a reader that has read ahead and is closing: if it reads through `rest()`, the cursor gets these values back. */
export function giveBack(source: Reader, values: unknown[]): void {
  (source as Partial<RestReader>).giveBack?.(values);
}
