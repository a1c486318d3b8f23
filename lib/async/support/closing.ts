import { afterTurn } from "./event-loop.js";
import { repeatsAbort } from "./own-abort.js";

/** `reason` is that of the abort, if one is the cause. */
export interface Closable {
  close(reason?: unknown): unknown;
}

export function ignore(): void {}

/** Closes one after another, as nested sources must be, even if some fail. Then it rejects with the first error. */
export async function closeAllAsync(closables: readonly Closable[], reason?: unknown): Promise<void> {
  const errors: unknown[] = [];
  for (const closable of closables) {
    try {
      await closable.close(reason);
    } catch (error) {
      if (!repeatsAbort(error, reason)) errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/** Tells every one to close before it waits for any, since one may be slow, or may finish only when another has. */
export async function closeTogether(closables: readonly Closable[], reason?: unknown): Promise<void> {
  const outcomes = await Promise.allSettled(closables.map(async (closable) => await closable.close(reason)));
  for (const outcome of outcomes)
    if (outcome.status === "rejected" && !repeatsAbort(outcome.reason, reason)) throw outcome.reason;
}

/** Closes after a failure, which an error from closing must not hide. */
export function closeQuietlyAsync(closable: Closable | undefined, reason?: unknown): Promise<void> {
  return closeAllAsync(closable ? [closable] : [], reason).catch(ignore);
}

/**
 * Waits for one turn of the event loop at most. An async generator queues `return()` behind a pending `next()`, which
 * may never settle, so closing a busy source can be asked for but not waited for.
 */
export function briefly(closing: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const cancel = afterTurn(() => resolve(undefined));
    Promise.resolve(closing).finally(cancel).then(resolve, reject);
  });
}
