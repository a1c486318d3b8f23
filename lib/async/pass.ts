import { END } from "../core/reader.js";
import { briefly, closeAllAsync, type Closable, ignore } from "./closing.js";
import type { AsyncCursor, Finish } from "./cursor.js";

type Step = IteratorResult<unknown, unknown>;
type Pass = AsyncIterableIterator<unknown, unknown, unknown> & Record<symbol, unknown>;

export const ASYNC_DISPOSE = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/** One pass, which behaves as an async generator does, except that a silent source cannot keep it from stopping. */
export function passOver(cursor: AsyncCursor, unread: () => Closable[]): object {
  let isStarted = false;
  /** The result, or the error, has been reported. */
  let isOver = false;
  let latest: Promise<unknown> | undefined;
  let stopping: Promise<unknown> | undefined;

  const asStep: Finish = (value): Step => {
    if (value !== END) return { value, done: false };
    const wasOver = isOver;
    isOver = true;
    return { value: wasOver ? undefined : cursor.result, done: true };
  };

  const close = async (reason: unknown): Promise<void> => {
    if (cursor.isWaiting) await briefly(latest!.catch(ignore));
    await closeAllAsync(isStarted ? [cursor] : unread(), reason);
  };

  /** Gives the outcome once the run is closed. Later calls wait for that. */
  const stop = (reason: unknown, outcome: (closing: unknown) => Promise<Step>): Promise<Step> => {
    const step = outcome(stopping ?? close(reason));
    stopping = step.catch(ignore);
    return step;
  };

  const pass: Pass = {
    next(fed?: unknown): Promise<Step> {
      if (stopping) return stopping.then(() => ({ value: undefined, done: true }));
      if (fed !== undefined && isStarted) cursor.offer(fed);
      isStarted = true;
      return (latest = cursor.request("take", 0, asStep)) as Promise<Step>;
    },
    return: (value?: unknown) => stop(value, async (closing) => (await closing, { value: await value, done: true })),
    throw: (error?: unknown) =>
      stop(error, async (closing) => {
        await Promise.resolve(closing).catch(ignore);
        throw error;
      }),
    [Symbol.asyncIterator]: () => pass,
    [ASYNC_DISPOSE]: (): Promise<void> => pass.return!().then(ignore),
  };
  return pass;
}
