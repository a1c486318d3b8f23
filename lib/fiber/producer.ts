import { receiveMessageOnPort, workerData } from "node:worker_threads";
import { fault } from "../core/check.js";
import { isThenable } from "../core/show.js";
import { unwinder } from "../core/stop.js";
import { GRACE_MS, type Job, publish, sleepUntil, Slot } from "./channel.js";
import { relayThroughEmitters } from "./listeners.js";
import { loadProducer } from "./load.js";
import { cloning, type Outcome, packThrown } from "./outcome.js";
import { refuseStdin, writeDirectly } from "./stdio.js";

// The entry of the thread that a producer runs in.

/** How long a producer gets to end by itself, when nothing could tell it to. */
const PATIENCE_MS = 1000;

const { state, ring, url, exportName, args, prefetch, timeout, data } = workerData as Job;
const unwinding = unwinder();
let written = 0;
/** An emit that failed. A producer that swallows the error must not seem to have succeeded. */
let failure: unknown;
let lastThrow: [unknown] | undefined;
/** What `emit` threw in a callback, where the producer could not catch it. */
let escaped: unknown;
/** An `error` listener has been told of it. */
let isRelayed = false;
/** Set once the producer has returned: ends the thread with its result. */
let succeed: (() => void) | undefined;

const isClosing = (): boolean => Atomics.load(state, Slot.closing) === 1;
const hasRoom = (): boolean => ((written - Atomics.load(state, Slot.asked)) | 0) < prefetch;
const mayResume = (): boolean => hasRoom() || isClosing();

function throwFromEmit(error: unknown): never {
  lastThrow = [error];
  throw error;
}

function unwind(): never {
  Atomics.store(state, Slot.unwinding, 1);
  throwFromEmit(unwinding);
}

function post(list: unknown[]): number {
  try {
    cloning("the emitted value", list.length > 1 ? list : list[0], () => data.postMessage(list));
  } catch (error) {
    // The caller is waiting, and must hear of it even if the producer goes on for ever.
    setTimeout(fail, GRACE_MS, error).unref();
    throwFromEmit((failure = error));
  }
  return NaN;
}

function emit(...list: unknown[]): unknown {
  if (failure !== undefined) throwFromEmit(failure);
  if (isClosing()) unwind();
  if (succeed) {
    const cure = "return a promise that settles when it is done";
    fail(fault(TypeError, `fiber: emit was called after ${exportName} had returned; ${cure}`));
  }
  const [value] = list;
  ring[written & (ring.length - 1)] =
    list.length === 1 && typeof value === "number" && value === value ? value : post(list);
  written = (written + 1) | 0;
  publish(state, Slot.written, written, Slot.callerAsleep);
  if (hasRoom() && prefetch > 0) return undefined;
  sleepUntil(state, Slot.producerAsleep, mayResume);
  if (isClosing()) unwind();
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

const isFromEmit = (error: unknown): boolean => error !== undefined && (error === unwinding || error === failure);

function onUncaught(error: unknown): void {
  if (!isFromEmit(error)) return fail(error);
  escaped = error;
  // Ending the thread now would skip the producer's `finally`.
  if (!isRelayed) setTimeout(fail, PATIENCE_MS, error).unref();
}

/** Ends when the work that the producer left is done, or has had time to show whether it emits. */
function linger(end: () => void): void {
  // Well within the caller's `timeout`, which is running.
  setTimeout(end, Math.min(PATIENCE_MS, timeout / 10)).unref();
  setInterval(() => isClosing() && end(), 1).unref();
}

async function run(): Promise<void> {
  const producer = await loadProducer(url, exportName);
  const returned = producer(emit, ...args);
  const result = await returned;
  if (failure !== undefined) throw failure;
  // One more turn, in which a promise that it left rejected is reported.
  await new Promise(setImmediate);
  succeed = () => finish({ result: isClosing() ? undefined : result });
  // One that only set up its callbacks must not pass for a short source.
  if (written === 0 || !isThenable(returned)) linger(succeed);
  else succeed();
}

refuseStdin();
writeDirectly(process.stdout, 1);
writeDirectly(process.stderr, 2);
relayThroughEmitters(
  isFromEmit,
  () => lastThrow,
  (error, isHeard) => {
    escaped = error;
    isRelayed ||= isHeard;
  },
);
process.on("uncaughtException", onUncaught).on("unhandledRejection", onUncaught);
process.on("beforeExit", () =>
  succeed ? succeed() : fail(escaped ?? fault(Error, `fiber: ${exportName} awaits a promise that nothing will settle`)),
);
publish(state, Slot.started, 1, Slot.callerAsleep);
run().catch(fail);
