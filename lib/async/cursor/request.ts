import type { Position } from "../../core/position.js";

/** An async position, as the requests that wait on it see it. */
export interface ScheduledPosition extends Position {
  readonly runNumber: number;
  readonly isAborted: boolean;
  readonly isReading: boolean;
  readonly storedInside: number;
  read(): void;
  readInside(isPeek: boolean): Promise<boolean> | undefined;
}

/** The `ahead` of a request that needs no value, only its place in the order. */
export const NO_VALUE = -1;

/** What `answer` gives to be called again, with the value that is then next. */
export const AGAIN = Symbol();

/** What a call on an async cursor asks for. */
export interface Request {
  /** How far on the value lies that it needs. */
  readonly ahead: number;
  /**
   * What it does with that value, where it does more than look. One that `reserves` keeps later requests waiting until
   * its caller has fetched the value. One that `fills` leaves it for `memoize` or `tee`.
   */
  readonly use?: "takes" | "reserves" | "fills";
  /** A user's predicate, whose verdict on the value is waited for. */
  readonly predicate?: (value: unknown) => unknown;
  /** Turns the value, or `END`, into the answer. While it runs, the position's `arity` and `result` are that value's. */
  readonly answer: (value: unknown, position: ScheduledPosition, verdict: unknown) => unknown;
  /** Called if it fails. */
  readonly undo?: (position: ScheduledPosition) => void;
}
