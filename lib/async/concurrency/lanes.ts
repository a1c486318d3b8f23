import { isEnd, type Reader } from "../../core/reader.js";
import { giveBack } from "../cursor/rest-reader.js";
import { NOT_YET } from "../support/background-reader.js";
import { closeQuietlyAsync, closeTogether, ignore } from "../support/closing.js";
import { Queue } from "../support/queue.js";
import type { Turns } from "./turns.js";

/** One of the sources that are read at once. */
interface Lane {
  readonly reader: Reader;
  readonly pull: () => void;
  readonly onEnd: () => void;
  state: "pulling" | "resting" | "over";
}

interface Arrival {
  readonly value: unknown;
  readonly lane: Lane;
  /** Its lane has read on without waiting for it to be taken. */
  readonly isExtra: boolean;
}

interface Owner {
  /** Once it is, nothing more is pulled. */
  isClosed(): boolean;
  onValue(): void;
  /** Whether a lane may read on past a value that is unread, given how many values are in that state already. */
  hasRoom(extras: number): boolean;
}

/** Reads several sources at once, and queues their values as they arrive. A lane rests while its value is unread. */
export class Lanes {
  /** Those that need closing: all that have not reported their end. */
  readonly #open = new Set<Lane>();
  readonly #arrived = new Queue<Arrival>();
  readonly #idle: Lane[] = [];
  #extras = 0;

  constructor(
    readonly turns: Turns,
    readonly owner: Owner,
  ) {}

  /** Adds a source, and gives the function that starts to read it. At most one of the callbacks is called, once. */
  add(reader: Reader, onEnd: () => void, onError: (error: unknown) => void): () => void {
    // Opening it ran the user's code, which may have stopped the run.
    if (this.owner.isClosed()) {
      void closeQuietlyAsync(reader).then(onEnd);
      return ignore;
    }
    const fail = (error: unknown): void => {
      lane.state = "over";
      onError(error);
    };
    const receive = (value: unknown): void => {
      try {
        this.#arrive(lane, value);
      } catch (error) {
        fail(error);
      }
    };
    const lane: Lane = { reader, pull: this.turns.puller(reader, receive, fail), onEnd, state: "resting" };
    this.#open.add(lane);
    return () => this.#pull(lane);
  }

  /** Pulls each lane whose value has been taken. */
  pullIdle(): void {
    for (const lane of this.#idle.splice(0)) this.#pull(lane);
  }

  /** The value that arrived first, or `NOT_YET`. */
  take(): unknown {
    const arrival = this.#arrived.shift();
    if (!arrival) return NOT_YET;
    if (arrival.isExtra) this.#extras--;
    else this.#idle.push(arrival.lane);
    return arrival.value;
  }

  /** For an owner that has closed: a lane that rests counts as ended now, and any other when its pull is back. */
  windDown(): void {
    for (const lane of this.#open) if (lane.state === "resting") this.#retire(lane);
  }

  /** After a failure, the values that had arrived are still to be taken. */
  close(reason: unknown, hasFailed: boolean): Promise<unknown> {
    this.turns.close();
    const readers = Array.from(this.#open, ({ reader }) => reader);
    this.#open.clear();
    const closing = closeTogether(readers, reason);
    const unread = hasFailed ? [] : Array.from(this.#arrived.drain());
    for (const { value, lane } of unread.reverse()) giveBack(lane.reader, [value]);
    return closing;
  }

  #pull(lane: Lane): void {
    if (this.owner.isClosed()) return;
    lane.state = "pulling";
    lane.pull();
  }

  #retire(lane: Lane): void {
    lane.state = "over";
    lane.onEnd();
  }

  #arrive(lane: Lane, value: unknown): void {
    if (!this.#open.has(lane)) return;
    if (isEnd(value)) {
      this.#open.delete(lane);
      return this.#retire(lane);
    }
    const isExtra = !this.owner.isClosed() && this.owner.hasRoom(this.#extras);
    this.#arrived.push({ value, lane, isExtra });
    if (this.owner.isClosed()) return this.#retire(lane);
    lane.state = "resting";
    if (isExtra) {
      this.#extras++;
      this.#pull(lane);
    }
    this.owner.onValue();
  }
}
