import { fault } from "../../core/check.js";
import { StopIteration } from "../../core/stop.js";

// An error that is made in a callback has no frame of the caller. Ours get the `await`s that wait for them added.

const untracedStops = new WeakSet<object>();
const seen = new WeakSet<object>();
/** The innermost frame of each error that `fault` makes, by which ours are told from a user's. */
let faultFrame: string | undefined;

const innermostFrame = ({ stack }: Error): string | undefined => /\n +at .*/.exec(String(stack))?.[0];

export function stopWith(result: unknown): StopIteration {
  const stop = new StopIteration(result);
  untracedStops.add(stop);
  return stop;
}

/** True once for an error of ours, and never for what a user threw, which must stay as it is. */
export function claimTrace(error: unknown): error is Error {
  try {
    if (error instanceof StopIteration) return untracedStops.delete(error);
    if (!(error instanceof Error) || seen.has(error)) return false;
    seen.add(error);
    faultFrame ??= innermostFrame(fault(Error, ""));
    return faultFrame !== undefined && innermostFrame(error) === faultFrame;
  } catch {
    // Reading a stack runs the user's code.
    return false;
  }
}

/** V8 finds what awaits the running job only along promises, and through a `then` that is given `resolve` itself. */
export function addAwaiters(error: Error): void {
  // Each `asyncLoop` ends with one, and this leaves the cost of formatting to whoever reads it.
  if (error instanceof StopIteration) return Error.captureStackTrace?.(error, addAwaiters);
  const stack = String(error.stack);
  const awaiters = String(fault(Error, "").stack).match(/\n +at async .*/g) ?? [];
  Reflect.set(error, "stack", stack + awaiters.filter((frame) => !stack.includes(frame)).join(""));
}
