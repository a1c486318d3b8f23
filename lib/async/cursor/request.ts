import type { Position } from "../../core/position.js";
import { END, SKIP } from "../../core/reader.js";

/** An async position, as the calls that wait on it see it. */
export interface Stepped extends Position {
  readonly era: number;
  readonly isAborted: boolean;
  readonly isReading: boolean;
  readonly storedInside: number;
  read(): void;
  readInside(isPeek: boolean): Promise<boolean> | undefined;
}

/** What `finish` gives to be called again, with the value that is then next. */
export const AGAIN = Symbol();

/** One kind of call on an async cursor. */
export interface Step {
  /** How far on the value lies that it needs; -1 if it needs none. */
  readonly ahead: number;
  /**
   * What it does with that value, where it does more than look. One that `reserves` holds up later calls until its
   * owner has fetched the value. One that `fills` leaves it for `memoize` or `tee`.
   */
  readonly use?: "takes" | "reserves" | "fills";
  /** It takes the value, and its answer is just that value, which therefore need not go through the buffer. */
  readonly givesValue?: boolean;
  /** A user's predicate, whose verdict on the value is waited for. */
  readonly judge?: (value: unknown) => unknown;
  /** Turns the value, or `END`, into the answer. It runs in its turn, so the position's `arity` and `result` are its own. */
  readonly finish: (value: unknown, position: Stepped, verdict: unknown) => unknown;
  /** Called if it fails. */
  readonly undo?: (position: Stepped) => void;
}

/** A step that waits for its turn. */
export class Request {
  verdict: unknown = SKIP;

  constructor(
    readonly step: Step,
    /** Who may withdraw it. */
    readonly owner: object | undefined,
    readonly resolve: (answer: unknown) => void,
    readonly reject: (error: unknown) => void,
  ) {}

  /** Answers it as if the source had ended. */
  end(position: Stepped): void {
    const { step } = this;
    try {
      this.resolve(step.ahead < 0 ? undefined : step.finish(END, position, undefined));
    } catch (error) {
      this.reject(error);
    }
  }
}
