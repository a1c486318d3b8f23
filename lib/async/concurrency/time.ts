import { define, fault, refuseNumber } from "../../core/check.js";

export type Timer = ReturnType<typeof setTimeout>;

/** The longest delay that a timer takes; a longer one would fire at once. */
export const MOST_MILLISECONDS = 2 ** 31 - 1;

function isDelay(ms: unknown): ms is number {
  return typeof ms === "number" && ms >= 0 && ms <= MOST_MILLISECONDS;
}

export function checkDelay(method: string, ms: unknown): number {
  return isDelay(ms) ? ms : refuseNumber(method, `milliseconds from 0 to ${MOST_MILLISECONDS}`, ms);
}

/** A time for which `Infinity` means "no limit". */
export function checkTimeLimit(method: string, ms: unknown): number {
  if (isDelay(ms) || ms === Infinity) return ms;
  refuseNumber(method, `milliseconds from 0 to ${MOST_MILLISECONDS}, or Infinity`, ms);
}

/** As `setTimeout`, for a time that may be `Infinity`. */
export function startTimer(callback: () => void, ms: number): Timer | undefined {
  return ms === Infinity ? undefined : setTimeout(callback, ms);
}

/** It is told by its name, as is the reason of `AbortSignal.timeout`. */
class TimeoutError extends Error {}

define(TimeoutError.prototype, "name", "TimeoutError");

export function timeoutError(message: string): Error {
  return fault(TimeoutError, message);
}
