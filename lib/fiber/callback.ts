import { executionAsyncId, executionAsyncResource } from "node:async_hooks";
import { types } from "node:util";

/** The files of the running functions, innermost first. */
function filesOnStack(): string[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  Error.prepareStackTrace = (_, frames) => frames;
  const frames = new Error().stack as unknown as NodeJS.CallSite[];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return frames.filter((frame) => !frame.isAsync()).map((frame) => frame.getFileName() ?? "");
}

/** Whether Node called the running code, so that a throw would reach no `await` of the producer's. */
export function isInCallback(): boolean {
  if (executionAsyncId() > 0 && !types.isPromise(executionAsyncResource())) return true;
  // A promise has resumed something: the producer, or one of Node's own pumps, such as that of `Readable.from`.
  const files = filesOnStack().filter(Boolean);
  const queueAt = files.indexOf("node:internal/process/task_queues");
  return files[(queueAt < 0 ? files.length : queueAt) - 1].startsWith("node:");
}
