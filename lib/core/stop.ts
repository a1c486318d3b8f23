import { checkBlock, define, refuse } from "./check.js";
import { isObject, tagOf } from "./show.js";

/** Registered, so that a `loop` knows the StopIteration of another copy of this package. */
const STOP = Symbol.for("enumerant.StopIteration");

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
}

define(StopIteration.prototype, "name", "StopIteration");
define(StopIteration.prototype, "message", "iteration reached an end");
define(StopIteration.prototype, STOP, true);

let runningLoops = 0;

/** Inside `loop` nobody reads the stack trace, and capturing one costs ten times the throw. */
export function stopIteration(result: unknown): StopIteration {
  if (!runningLoops) return new StopIteration(result);
  const stop = Object.create(StopIteration.prototype) as { result: unknown };
  stop.result = result;
  return stop as StopIteration;
}

/** For an error that is thrown again: gives a StopIteration that was made inside a `loop` the trace that it lacks. */
export function withTrace(error: unknown): unknown {
  if (!runningLoops && error instanceof StopIteration && !error.stack) {
    Reflect.defineProperty(error, "stack", { value: new StopIteration().stack, writable: true, configurable: true });
  }
  return error;
}

/** Thrown through a producer to stop it. Not a StopIteration, which a `loop` in the producer would swallow. */
export function unwinder(): Error {
  // It has no stack trace, which would cost more than the run and keep the producer alive.
  const error = Object.create(Error.prototype) as Error;
  define(error, "message", "enumerant is stopping this producer; let this error through");
  return error;
}

export function resultOfStop(error: unknown): unknown {
  if (isObject(error) && error[STOP]) return error.result;
  throw error;
}

/** Calling a generator function runs none of its body, so a loop would spin for ever. */
export function checkLoopBlock(method: string, block: unknown): void {
  if (tagOf(checkBlock(method, block))?.includes("Generator")) refuse(method, "a plain function as the block", block);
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
  checkLoopBlock("loop", block);
  runningLoops++;
  try {
    // An async block would never let its StopIteration out, and this would spin for ever.
    const first = block();
    // zone.js replaces the class Promise, but not what async functions return.
    if (tagOf(first) === "Promise") {
      (first as Promise<unknown>).then(undefined, () => {});
      refuse("loop", "a synchronous block (enumerant/async has asyncLoop)", first);
    }
    for (;;) block();
  } catch (error) {
    return resultOfStop(error);
  } finally {
    runningLoops--;
  }
}
