import { MessageChannel, type MessagePort, receiveMessageOnPort, type Worker } from "node:worker_threads";
import { fault } from "../core/check.js";
import { END, type Reader } from "../core/reader.js";
import { unpack } from "../core/yielded.js";
import { GRACE_MS, type Job, makeChannel, publish, sleepUntil, Slot, type Supervision } from "./channel.js";
import { currentFlags, withoutPreloads } from "./flags.js";
import { cloning, type Outcome, unpackThrown } from "./outcome.js";
import { startSupervisor } from "./thread.js";

/** Threads get this long to start on top of `timeout`, and `MOST_START_MS` at most, since a preload may hang. */
const START_MS = 5000;
const MOST_START_MS = 60_000;

export type Plan = Pick<Job, "url" | "exportName" | "args" | "prefetch" | "timeout">;

const abandoned = new FinalizationRegistry<[Int32Array, Worker]>(([state, supervisor]) => {
  publish(state, Slot.closing, 1, Slot.producerAsleep);
  supervisor.postMessage(GRACE_MS);
});

/** The caller's end of a fiber. */
export class FiberReader implements Reader {
  result: unknown = undefined;
  arity = 1;
  readonly #plan: Plan;
  readonly #state: Int32Array;
  readonly #ring: Float64Array;
  readonly #data: MessagePort;
  readonly #report: MessagePort;
  #supervisor: Worker | undefined;
  #read = 0;
  /** The count of values written, as last seen. */
  #written = 0;

  constructor(plan: Plan) {
    const channel = makeChannel(plan.prefetch);
    const data = new MessageChannel();
    const report = new MessageChannel();
    const flags = currentFlags();
    const supervision: Supervision = { job: { ...plan, ...channel, data: data.port2 }, flags, report: report.port2 };
    this.#plan = plan;
    this.#state = channel.state;
    this.#ring = channel.ring;
    this.#data = data.port1;
    this.#report = report.port1;
    // The first value is asked for, so that the producer does not wait for that.
    channel.state[Slot.asked] = 1;
    this.#supervisor = startSupervisor({
      ...(flags && withoutPreloads()),
      workerData: supervision,
      transferList: [data.port2, report.port2],
    });
    // The caller learns of every failure while it waits; the event would only come later.
    this.#supervisor.on("error", () => {}).unref();
    abandoned.register(this, [channel.state, this.#supervisor], this);
  }

  #has(slot: number): boolean {
    return Atomics.load(this.#state, slot) === 1;
  }

  #isOver(): boolean {
    return this.#has(Slot.finished) || this.#has(Slot.exited);
  }

  #hasValue(): boolean {
    return (this.#written = Atomics.load(this.#state, Slot.written)) !== this.#read;
  }

  #waitFor(isReady: () => boolean, milliseconds: number): boolean {
    return sleepUntil(this.#state, Slot.callerAsleep, () => isReady() || this.#isOver(), milliseconds);
  }

  pull(fed?: unknown): unknown {
    const read = this.#read;
    if (fed !== undefined && this.#plan.prefetch === 0)
      cloning("the fed value", fed, () => this.#data.postMessage(fed));
    publish(this.#state, Slot.asked, (read + 1) | 0, Slot.producerAsleep);
    if (this.#written === read && !this.#hasValue() && !this.#awaitValue()) return this.#end(this.#takeOutcome());
    const number = this.#ring[read & (this.#ring.length - 1)];
    this.#read = (read + 1) | 0;
    this.arity = 1;
    if (number === number) return number;
    const list = receiveMessageOnPort(this.#data)!.message as unknown[];
    this.arity = list.length;
    return unpack(list);
  }

  /** Gives false if the producer has ended instead. */
  #awaitValue(): boolean {
    const { exportName, timeout } = this.#plan;
    const toStart = Math.min(timeout + START_MS, MOST_START_MS);
    const hasStarted = this.#has(Slot.started) || this.#waitFor(() => this.#has(Slot.started), toStart);
    if (hasStarted && this.#waitFor(() => this.#hasValue(), timeout)) return this.#hasValue();
    this.#terminate();
    const error = fault(
      Error,
      hasStarted
        ? `fiber: ${exportName} gave no value within the timeout of ${timeout} ms, so its thread was ended`
        : `fiber: the thread for ${exportName} did not start within ${toStart} ms; see what --require or --import loads`,
    );
    error.name = "TimeoutError";
    throw error;
  }

  /** It comes after any values that were not read. */
  #takeOutcome(): Outcome {
    const port = this.#has(Slot.finished) ? this.#data : this.#report;
    let outcome!: Outcome;
    for (let received; (received = receiveMessageOnPort(port));) outcome = received.message as Outcome;
    // It is ending by itself; cutting that short would skip its exit handlers.
    sleepUntil(this.#state, Slot.callerAsleep, () => this.#has(Slot.exited), GRACE_MS);
    this.#terminate();
    return outcome;
  }

  #end(outcome: Outcome): typeof END {
    if ("thrown" in outcome) throw unpackThrown(outcome.thrown);
    this.result = outcome.result;
    return END;
  }

  #terminate(): void {
    abandoned.unregister(this);
    void this.#supervisor?.terminate();
    this.#supervisor = undefined;
    this.#data.close();
    this.#report.close();
  }

  close(): void {
    if (!this.#supervisor) return;
    publish(this.#state, Slot.closing, 1, Slot.producerAsleep);
    const { timeout } = this.#plan;
    this.#waitFor(() => false, timeout < Infinity ? timeout : GRACE_MS);
    if (!this.#has(Slot.finished)) return this.#terminate();
    const outcome = this.#takeOutcome();
    // A failure that a producer met while running ahead is of no concern to a caller who stopped before it.
    if (this.#has(Slot.unwinding)) this.#end(outcome);
  }
}
