import { checkBlock, refuse } from "./check.js";

/**
 * What `next()` and `peek()` throw at the end. Throw one yourself to end a `loop` or a `produce`.
 * @example
 * loop(() => {
 *   throw new StopIteration("done");
 * }); // => "done"
 * @group Errors
 */
export class StopIteration<R = unknown> extends Error {
  /** The generator's return value. */
  readonly result: R;

  constructor(result?: R) {
    super();
    this.result = result as R;
  }

  static {
    this.prototype.name = "StopIteration";
    this.prototype.message = "iteration reached an end";
  }
}

let runningLoops = 0;

/** Inside `loop` nobody reads the stack trace, and capturing one costs ten times the throw. */
export function stopIteration(result: unknown): StopIteration {
  if (runningLoops === 0) return new StopIteration(result);
  const stop = Object.create(StopIteration.prototype) as { result: unknown };
  stop.result = result;
  return stop as StopIteration;
}

/** Thrown through a producer to stop it. Not a StopIteration, which a `loop` in the producer would swallow. */
export function unwinder(): Error {
  return new Error("enumerant is stopping this producer; let this error through");
}

export function resultOfStop(error: unknown): unknown {
  if (error instanceof StopIteration) return error.result;
  throw error;
}

/**
 * Calls the block until a `StopIteration` escapes from it, and returns that error's `result`.
 * @example
 * const names = Enumerator.from(["ada", "bo"]);
 * const ages = Enumerator.from([36, 7, 99]);
 * const lines: string[] = [];
 * loop(() => lines.push(`${names.next()} is ${ages.next()}`));
 * lines; // => ["ada is 36", "bo is 7"]
 * @group Stepping
 */
export function loop(block: () => unknown): unknown {
  checkBlock("loop", block);
  runningLoops++;
  try {
    // An async block would never let its StopIteration out, and this would spin for ever.
    const first = block();
    if (first instanceof Promise) {
      first.catch(() => {});
      refuse("loop", "a synchronous block (enumerant/async has asyncLoop)", first);
    }
    for (;;) block();
  } catch (error) {
    return resultOfStop(error);
  } finally {
    runningLoops--;
  }
}
