import { writeSync } from "node:fs";
import { receiveMessageOnPort, workerData } from "node:worker_threads";
import { type Callback, refuse } from "../core/check.js";
import { unwinder } from "../core/stop.js";
import { type Job, publish, sleepUntil, Slot } from "./channel.js";
import { cloning, type Outcome, packThrown } from "./outcome.js";

// The entry of the thread that a producer runs in.

const { state, ring, url, exportName, args, prefetch, data } = workerData as Job;
const unwinding = unwinder();
let written = 0;
/** An emit that failed. A producer that swallows the error must not seem to have succeeded. */
let failure: unknown;

const isClosing = (): boolean => Atomics.load(state, Slot.closing) === 1;
const hasRoom = (): boolean => ((written - Atomics.load(state, Slot.asked)) | 0) < prefetch;
const mayResume = (): boolean => hasRoom() || isClosing();

function post(list: unknown[]): number {
  try {
    cloning("the emitted value", list.length > 1 ? list : list[0], () => data.postMessage(list));
  } catch (error) {
    throw (failure = error);
  }
  return NaN;
}

function emit(...list: unknown[]): unknown {
  if (failure !== undefined) throw failure;
  if (isClosing()) throw unwinding;
  const [value] = list;
  ring[written & (ring.length - 1)] =
    list.length === 1 && typeof value === "number" && value === value ? value : post(list);
  written = (written + 1) | 0;
  publish(state, Slot.written, written, Slot.callerAsleep);
  if (hasRoom() && prefetch > 0) return undefined;
  sleepUntil(state, Slot.producerAsleep, mayResume);
  if (isClosing()) throw unwinding;
  return receiveMessageOnPort(data)?.message;
}

function finish(outcome: Outcome): void {
  cloning("the result", "result" in outcome && outcome.result, () => data.postMessage(outcome));
  publish(state, Slot.finished, 1, Slot.callerAsleep);
  // In a worker this ends the thread alone, whatever timers and sockets the producer has left.
  process.exit();
}

function fail(error: unknown): void {
  finish(error === unwinding ? { result: undefined } : { thrown: packThrown(error) });
}

/** A worker's output goes through its parent's event loop, which is blocked; it would come late, or be lost. */
function writeDirectly(stream: NodeJS.WriteStream, descriptor: number): void {
  stream._writev = (chunks, done) => {
    for (const { chunk, encoding } of chunks) {
      let bytes = Buffer.from(chunk as string, encoding);
      while (bytes.length) {
        try {
          bytes = bytes.subarray(writeSync(descriptor, bytes));
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return done(error as Error);
        }
      }
    }
    done();
  };
}

async function run(): Promise<void> {
  const exports = (await import(url)) as Record<string, unknown>;
  const producer = exports[exportName] ?? (exports.default as Record<string, unknown> | undefined)?.[exportName];
  if (typeof producer !== "function") {
    refuse("fiber", `the name of a function that ${url} exports (${Object.keys(exports).join(", ")})`, exportName);
  }
  if (/Generator/.test(producer.constructor.name))
    refuse("fiber", "a function that calls emit (a generator goes to Enumerator.from)", producer);
  const result = await (producer as Callback)(emit, ...args);
  if (failure !== undefined) throw failure;
  // One more turn, in which a promise that it left rejected is reported.
  await new Promise(setImmediate);
  finish({ result: isClosing() ? undefined : result });
}

writeDirectly(process.stdout, 1);
writeDirectly(process.stderr, 2);
process.on("uncaughtException", fail).on("unhandledRejection", fail);
process.on("beforeExit", () => fail(new Error(`fiber: ${exportName} awaits a promise that nothing will settle`)));
publish(state, Slot.started, 1, Slot.callerAsleep);
run().catch(fail);
