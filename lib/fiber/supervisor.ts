import { parentPort, workerData } from "node:worker_threads";
import { fault } from "../core/check.js";
import { show } from "../core/show.js";
import { publish, Slot, type Supervision } from "./channel.js";
import { withFlags } from "./flags.js";
import { type Outcome, packThrown } from "./outcome.js";
import { startProducer } from "./thread.js";

// The entry of the thread that watches a producer's thread, and ends with it.

const { job, flags, report } = workerData as Supervision;

function reportDeath(how: string, cause?: unknown): void {
  const error = fault(Error, `fiber: the thread of ${job.exportName} ${how}`, cause === undefined ? {} : { cause });
  report.postMessage({ thrown: packThrown(error) } satisfies Outcome);
  publish(job.state, Slot.exited, 1, Slot.callerAsleep);
  process.exit();
}

try {
  const producer = withFlags(flags, (options) =>
    startProducer({ ...options, workerData: job, transferList: [job.data] }),
  );
  let crash: Partial<NodeJS.ErrnoException> | undefined;
  producer.on("error", (error) => (crash = error));
  producer.on("exit", (code) => {
    const hasStarted = Atomics.load(job.state, Slot.started) === 1;
    if (crash?.code === "ERR_WORKER_OUT_OF_MEMORY")
      reportDeath("ran out of memory; hold less, or raise --max-old-space-size", crash);
    else if (crash)
      reportDeath(`${hasStarted ? "crashed" : "could not start"}: ${crash.message ?? show(crash)}`, crash);
    else if (!hasStarted)
      reportDeath(`could not start: it exited with code ${code}; see what --require or --import loads`);
    else reportDeath(`exited with code ${code} before the producer returned; return instead of calling process.exit`);
  });
  // The caller has gone, and leaves the producer this long to unwind.
  parentPort!.once("message", (milliseconds: number) => setTimeout(() => void producer.terminate(), milliseconds));
} catch (error) {
  reportDeath(`could not start: ${(error as Error).message}`, error);
}
