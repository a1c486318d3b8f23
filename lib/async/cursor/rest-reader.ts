import { END, isEnd, type Reader } from "../../core/reader.js";
import { pullInTwo, type TwoPhaseReader } from "../sources/reader.js";
import type { Step } from "./request.js";
import type { Scheduler } from "./scheduler.js";

/**
 * A reader that moves a position. A value stays in the buffer, and later calls wait, until the driver is there to take
 * it. So a read that is abandoned at any moment before that consumes nothing.
 */
export class RestReader implements TwoPhaseReader {
  result: unknown = undefined;
  arity = 1;
  #steps: Scheduler | undefined;
  #isClosed = false;
  /** The position's `era` when it last gave a value. */
  #era = -1;

  readonly #reserve: Step = {
    ahead: 0,
    use: "reserves",
    finish: (value, position) => {
      if (!isEnd(value)) return undefined;
      this.result = position.result;
      return END;
    },
  };

  constructor(
    /** A cursor gets a new queue when a pass takes over its run. */
    readonly currentSteps: () => Scheduler,
    readonly onClose: (reason: unknown) => unknown,
  ) {}

  request(fed: unknown): unknown {
    const steps = (this.#steps = this.currentSteps());
    const { position } = steps;
    // With a value read ahead, the yield that this answers has already been resumed.
    if (fed !== undefined && !position.waiting) position.offer(fed);
    return steps.ask(this.#reserve, this);
  }

  settle(outcome: unknown): unknown {
    if (this.#isClosed || isEnd(outcome)) return END;
    const steps = this.#steps!;
    const { position } = steps;
    // A close or an abort has emptied the buffer meanwhile.
    if (!position.waiting) return position.storedOrEnd(0);
    const value = position.takeStored();
    this.arity = position.arity;
    this.#era = position.era;
    steps.resume(this);
    return value;
  }

  fail(): void {}

  pull(fed?: unknown): Promise<unknown> {
    return pullInTwo(this, fed);
  }

  giveBack(values: unknown[]): void {
    const steps = this.currentSteps();
    const { position } = steps;
    if (position.era !== this.#era) return;
    position.putBack(values);
    steps.serve();
  }

  close(reason?: unknown): unknown {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#steps?.withdraw(this);
    return this.onClose(reason);
  }
}

/** For a reader that has read ahead and is closing: if it reads through `rest()`, the cursor gets these values back. */
export function giveBack(source: Reader, values: unknown[]): void {
  if (source instanceof RestReader) source.giveBack(values);
}
