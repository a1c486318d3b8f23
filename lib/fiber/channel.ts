import type { MessagePort } from "node:worker_threads";
import type { Flags } from "./flags.js";

// What the three threads of a fiber share. The caller blocks, so it can hear no events: a supervisor thread watches the
// producer's thread for it, and reports a death through this memory.

/** Slots of `Channel.state`. The counts wrap around, so only their differences mean anything. */
export const Slot = {
  /** How many values the producer has emitted. */
  written: 0,
  /** The producer's thread is running. */
  started: 1,
  /** The producer is done, and its `Outcome` is the last message on the data port. */
  finished: 2,
  /** The producer's thread has ended, and an `Outcome` is on the supervisor's port. */
  exited: 3,
  /** `emit` has thrown to stop the producer, so a failure from now on is one of its clean-up. */
  unwinding: 4,
  // From here on, a cache line that the caller writes.
  /** How many values the caller has asked for. */
  asked: 32,
  /** The caller wants the producer to unwind. */
  closing: 33,
  /** 1 while that side sleeps, or is about to. */
  callerAsleep: 64,
  producerAsleep: 65,
} as const;

const SLOTS = 96;

/** How long a producer gets to unwind when there is no `timeout`, before its thread is ended regardless. */
export const GRACE_MS = 5000;

export interface Channel {
  readonly state: Int32Array;
  /** A ring with a place for each value in flight. A number travels in it; for NaN, see the data port. */
  readonly ring: Float64Array;
}

/** What the producer's thread is started with. */
export interface Job extends Channel {
  readonly url: string;
  readonly exportName: string;
  readonly args: unknown[];
  readonly prefetch: number;
  readonly timeout: number;
  readonly data: MessagePort;
}

export interface Supervision {
  readonly job: Job;
  readonly flags: Flags | undefined;
  readonly report: MessagePort;
}

export function makeChannel(prefetch: number): Channel {
  // A power of two, so that a place is found by masking, across the wrap-around too.
  const places = 2 ** Math.ceil(Math.log2(prefetch + 2));
  return {
    state: new Int32Array(new SharedArrayBuffer(SLOTS * Int32Array.BYTES_PER_ELEMENT)),
    ring: new Float64Array(new SharedArrayBuffer(places * Float64Array.BYTES_PER_ELEMENT)),
  };
}

/** Sets a slot, and wakes the sleeper if there is one. Most of the time there is not, which saves a system call. */
export function publish(state: Int32Array, slot: number, value: number, sleeper: number): void {
  Atomics.store(state, slot, value);
  if (Atomics.load(state, sleeper) === 0) return;
  Atomics.store(state, sleeper, 0);
  Atomics.notify(state, sleeper);
}

/**
 * Blocks until `isReady`, or until the other side has been silent for `milliseconds`. Gives whether it is ready. It reads
 * no clock, since a test may have frozen that.
 */
export function sleepUntil(
  state: Int32Array,
  sleeper: number,
  isReady: () => boolean,
  milliseconds = Infinity,
): boolean {
  for (let hasTimedOut = false; ;) {
    // Said before looking, so that a change in between still wakes it.
    Atomics.store(state, sleeper, 1);
    const ready = isReady();
    if (ready || hasTimedOut) {
      Atomics.store(state, sleeper, 0);
      return ready;
    }
    hasTimedOut = Atomics.wait(state, sleeper, 1, milliseconds) === "timed-out";
  }
}
