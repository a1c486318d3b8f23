import { oneShotsIn } from "../../core/one-shot.js";
import { ENDED } from "../../core/position.js";
import { isEnd } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { briefly, closeAllAsync, ignore } from "../support/closing.js";
import { AsyncPosition } from "./position.js";
import type { Step } from "./request.js";

type Outcome = IteratorResult<unknown, unknown>;
type Pass = AsyncIterableIterator<unknown, unknown, unknown> & Record<symbol, unknown>;

export const ASYNC_DISPOSE = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/** One pass, which behaves as an async generator does, except that a silent source cannot keep it from stopping. */
export function passOver(recipe: Recipe): object {
  const position = new AsyncPosition(recipe, true);
  let isStarted = false;
  /** The result, or the error, has been reported. */
  let isOver = false;
  let latest: Promise<unknown> | undefined;
  let stopping: Promise<unknown> | undefined;

  const take: Step = {
    ahead: 0,
    use: "takes",
    finish(value): Outcome {
      if (!isEnd(value)) return { value: position.takeStored(), done: false };
      const wasOver = isOver;
      isOver = true;
      return { value: wasOver ? undefined : position.result, done: true };
    },
    undo() {
      if (!position.isOver) return;
      position.state = ENDED;
      position.result = undefined;
    },
  };

  const close = async (reason: unknown): Promise<void> => {
    if (position.steps.isInside) return position.closeAfterStep(() => position.close(reason));
    // `latest` is not yet set if the source is stopping the pass from inside its first pull.
    if (position.steps.last) await briefly(Promise.resolve().then(() => latest!.catch(ignore)));
    await closeAllAsync(isStarted ? [position] : oneShotsIn(recipe), reason);
  };

  /** Gives the outcome once the run is closed. Later calls wait for that. */
  const stop = (reason: unknown, outcome: (closing: unknown) => Promise<Outcome>): Promise<Outcome> => {
    const step = outcome(stopping ?? close(reason));
    stopping = step.catch(ignore);
    return step;
  };

  const pass = {
    next(fed?: unknown): Promise<Outcome> {
      if (stopping) return stopping.then(() => ({ value: undefined, done: true }));
      if (fed !== undefined && isStarted) position.offer(fed);
      isStarted = true;
      return (latest = position.steps.ask(take)) as Promise<Outcome>;
    },
    return: (value?: unknown) => stop(value, async (closing) => (await closing, { value: await value, done: true })),
    throw: (error?: unknown) =>
      stop(error, async (closing) => {
        await Promise.resolve(closing).catch(ignore);
        throw error;
      }),
  } as Pass;
  // As computed keys in the literal, these would cost more than a short pass does.
  pass[Symbol.asyncIterator] = () => pass;
  pass[ASYNC_DISPOSE] = (): Promise<void> => pass.return!().then(ignore);
  return pass;
}
