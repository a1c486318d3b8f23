import { parentPort, workerData } from "node:worker_threads";
import { publish, Slot, type Supervision } from "./channel.js";
import { type Outcome, packThrown } from "./outcome.js";
import { startThread } from "./thread.js";

// The entry of the thread that watches a producer's thread, and ends with it.

const { job, report } = workerData as Supervision;

function reportDeath(how: string, cause?: unknown): void {
  const error = new Error(`fiber: the thread of ${job.exportName} ${how}`, cause === undefined ? {} : { cause });
  report.postMessage({ thrown: packThrown(error) } satisfies Outcome);
  publish(job.state, Slot.exited, 1, Slot.callerAsleep);
  process.exit();
}

try {
  const producer = startThread("producer", job, [job.data]);
  let crash: (Error & { code?: string }) | undefined;
  producer.on("error", (error) => (crash = error));
  producer.on("exit", (code) => {
    if (crash?.code === "ERR_WORKER_OUT_OF_MEMORY")
      reportDeath("ran out of memory; hold less, or raise --max-old-space-size", crash);
    else if (crash) reportDeath(`crashed: ${crash.message}`, crash);
    else reportDeath(`exited with code ${code} before the producer returned; return instead of calling process.exit`);
  });
  // The caller has gone, and leaves the producer this long to unwind.
  parentPort!.once("message", (milliseconds: number) => setTimeout(() => void producer.terminate(), milliseconds));
} catch (error) {
  reportDeath("could not start", error);
}
