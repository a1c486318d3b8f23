import type { Closable } from "../core/reader.js";

export function ignore(): void {}

/** Closes every one in turn, even if some fail, and then rejects with the first error. */
export async function closeAllAsync(closables: readonly Closable[]): Promise<void> {
  const errors: unknown[] = [];
  for (const closable of closables) {
    try {
      await closable.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/** Closes after a failure, which an error from closing must not hide. */
export function closeQuietlyAsync(closable: Closable | undefined): Promise<void> {
  return closeAllAsync(closable ? [closable] : []).catch(ignore);
}

/**
 * Waits for one turn of the event loop at most. An async generator queues `return()` behind a pending `next()`, which
 * may never settle, so closing a busy source can be asked for but not waited for.
 */
export function briefly(closing: unknown): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout>;
  const turn = new Promise((resolve) => (timer = setTimeout(resolve)));
  return Promise.race([closing, turn]).finally(() => clearTimeout(timer));
}
