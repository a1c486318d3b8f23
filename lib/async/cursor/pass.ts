import { beginPass, leftoversOf } from "../../core/one-shot.js";
import { ENDED } from "../../core/position.js";
import { isEnd } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { takeSignals } from "../sources/signal.js";
import { briefly, closeTogether, ignore } from "../support/closing.js";
import { AsyncPosition } from "./position.js";
import { NO_VALUE, type Request } from "./request.js";

type Outcome = IteratorResult<unknown, unknown>;
type Pass = AsyncIterableIterator<unknown, unknown, unknown> & Record<symbol, unknown>;

export const ASYNC_DISPOSE = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/** It is answered once the requests before it have been. */
const CATCH_UP: Request = { ahead: NO_VALUE, answer: ignore };

/** One pass, which behaves as an async generator does, except that a silent source cannot keep it from stopping. */
export function passOver(recipe: Recipe): object {
  const position = new AsyncPosition(recipe, true);
  position.pass = beginPass(recipe);
  const { scheduler } = position;
  let isStarted = false;
  let hasGivenResult = false;
  let stopping: Promise<unknown> | undefined;

  const take: Request = {
    ahead: 0,
    use: "takes",
    answer(value): Outcome {
      if (!isEnd(value)) return { value: position.takeStored(), done: false };
      const result = hasGivenResult ? undefined : position.result;
      hasGivenResult = true;
      return { value: result, done: true };
    },
    // As with a generator, an error is given once.
    undo() {
      if (!position.isOver) return;
      position.state = ENDED;
      position.result = undefined;
    },
  };

  async function close(reason: unknown): Promise<unknown> {
    if (!isStarted) {
      // A one-shot source is open even before the first step.
      takeSignals(recipe, false);
      return closeTogether([position, ...leftoversOf(recipe, false)], reason);
    }
    if (scheduler.queues.isInside) return position.closeAfterAnswer(() => position.close(reason));
    if (scheduler.queues.last) await briefly(scheduler.ask(CATCH_UP));
    await position.close(reason);
  }

  /** Gives the outcome once the run is closed. Later calls wait for that. */
  function stop(reason: unknown, outcomeAfter: (closing: Promise<unknown>) => Promise<Outcome>): Promise<Outcome> {
    const outcome = outcomeAfter(stopping ?? close(reason));
    stopping = outcome.catch(ignore);
    return outcome;
  }

  const pass = {
    next(fed?: unknown): Promise<Outcome> {
      if (stopping) return stopping.then(() => ({ value: undefined, done: true }));
      if (fed !== undefined && isStarted) position.offer(fed);
      isStarted = true;
      return scheduler.ask(take) as Promise<Outcome>;
    },
    return: (value?: unknown) =>
      stop(value, async (closing) => {
        await closing;
        return { value: await value, done: true };
      }),
    throw: (error?: unknown) =>
      stop(error, async (closing) => {
        await closing.catch(ignore);
        throw error;
      }),
  } as Pass;
  pass[Symbol.asyncIterator] = () => pass;
  pass[ASYNC_DISPOSE] = (): Promise<void> => pass.return!().then(ignore);
  return pass;
}
