import { isObject } from "../../core/show.js";

// A stream whose signal was aborted fails to close, with the abort's reason. Where the abort is ours, that is no news.

/** The reasons that early stops have aborted with. A later step may be the one to meet them. */
const stops = new WeakSet<object>();

/** Aborts with the reason, or as an early stop if there is none. */
export function abortOwn(controller: AbortController, reason: unknown): void {
  if (controller.signal.aborted) return;
  controller.abort(reason);
  const made: unknown = controller.signal.reason;
  if (reason === undefined && isObject(made)) stops.add(made);
}

/** Whether an error from closing only repeats an early stop, or the reason for closing. Node wraps those as a `cause`. */
export function repeatsAbort(error: unknown, reason: unknown): boolean {
  const origin = isObject(error) && error.code === "ABORT_ERR" ? error.cause : error;
  return isObject(origin) && (origin === reason || stops.has(origin));
}
