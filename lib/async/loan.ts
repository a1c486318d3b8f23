import { END, isEnd } from "../core/reader.js";
import type { AsyncPosition } from "./position.js";
import { pullInTwo, type TwoPhaseReader } from "./reader.js";
import type { Step, StepQueue } from "./steps.js";

/**
 * A reader that moves a position. A value stays in the buffer, and later calls wait, until the driver is there to take
 * it. So a read that is abandoned at any moment before that consumes nothing.
 */
export class Loan implements TwoPhaseReader {
  result: unknown = undefined;
  arity = 1;
  #steps: StepQueue | undefined;
  #isClosed = false;

  readonly #reserve: Step = {
    ahead: 0,
    finish: (value, position) => {
      if (!isEnd(value)) return position.steps.pause(this);
      this.result = position.result;
      return END;
    },
  };

  constructor(
    readonly position: AsyncPosition,
    readonly onClose: (reason: unknown) => unknown,
  ) {}

  request(fed: unknown): unknown {
    const { position } = this;
    // With a value read ahead, the yield that this answers has already been resumed.
    if (fed !== undefined && !position.waiting) position.offer(fed);
    return (this.#steps = position.steps).ask(this.#reserve, this);
  }

  settle(outcome: unknown): unknown {
    if (this.#isClosed) return END;
    const steps = this.#steps!;
    const { position } = steps;
    if (isEnd(outcome)) return END;
    // A close or an abort has emptied the buffer meanwhile.
    if (!position.waiting) return (steps.resume(this), position.storedOrEnd(0));
    const value = position.shift();
    this.arity = position.arity;
    steps.resume(this);
    return value;
  }

  fail(): void {}

  pull(fed?: unknown): Promise<unknown> {
    return pullInTwo(this, fed);
  }

  interrupt(): void {
    this.#isClosed = true;
    this.#steps?.withdraw(this);
  }

  close(reason?: unknown): unknown {
    this.interrupt();
    return this.onClose(reason);
  }
}
