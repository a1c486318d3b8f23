import { END, type Reader } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { giveBack } from "../cursor/rest-reader.js";
import { puller } from "../sources/reader.js";
import { BackgroundReader, NOT_YET } from "../support/background-reader.js";
import { closeTogether } from "../support/closing.js";
import { afterTurn } from "../support/event-loop.js";
import { Queue } from "../support/queue.js";

/** A source of a merge. */
interface Lane {
  readonly reader: Reader;
  readonly pull: () => void;
  /** How many values the merge had given when the pull in flight began; `Infinity` if there is none. */
  askedAt: number;
}

/** A pull that this many values have overtaken is taken to be waiting on the event loop, */
const OVERTAKEN = 16;
/** which then gets a turn this often. */
const TURN_MILLISECONDS = 1;
/** A faked clock stands still, so values are counted too. */
const TURN_VALUES = 10_000;

/** Each source has one pull in flight or one value waiting, at most. */
export class MergeReader extends BackgroundReader {
  readonly #lanes: Lane[] = [];
  readonly #arrived = new Queue<[value: unknown, lane: Lane]>();
  #idle: Lane[] | undefined;
  #live: number;
  #given = 0;
  #lastTurn = { time: -Infinity, given: 0 };
  /** Set while the event loop has its turn. */
  #cancelTurn: (() => void) | undefined;

  constructor(
    readonly sources: Recipe[],
    readonly open: (source: Recipe) => Reader,
  ) {
    super();
    this.#live = sources.length;
  }

  #start(source: Recipe): Lane {
    const reader = this.open(source);
    const receive = (value: unknown): void => {
      lane.askedAt = Infinity;
      if (value === END) this.#live--;
      else if (!this.isClosed) this.#arrived.push([value, lane]);
      this.wake();
    };
    const lane: Lane = { reader, pull: puller(reader, receive, this.fail), askedAt: Infinity };
    this.#lanes.push(lane);
    return lane;
  }

  /** A source that is always ready never leaves the microtask queue, so no timer or I/O would get through. */
  get #isStarving(): boolean {
    const lane = this.#lanes[this.#given % this.#lanes.length];
    if (!lane || this.#given - lane.askedAt <= OVERTAKEN) return false;
    const { time, given } = this.#lastTurn;
    return this.#given - given > TURN_VALUES || performance.now() - time > TURN_MILLISECONDS;
  }

  #pullIdle(): void {
    for (const lane of this.#idle!.splice(0)) {
      if (this.isClosed) return;
      lane.askedAt = this.#given;
      lane.pull();
    }
  }

  protected demand(): void {
    this.#idle ??= this.sources.map((source) => this.#start(source));
    if (this.#cancelTurn) return;
    if (!this.#isStarving) return this.#pullIdle();
    this.#cancelTurn = afterTurn(() => {
      this.#cancelTurn = undefined;
      this.#lastTurn = { time: performance.now(), given: this.#given };
      this.#pullIdle();
    });
  }

  protected poll(): unknown {
    const arrival = this.#arrived.shift();
    if (!arrival) return this.#live ? NOT_YET : END;
    this.#given++;
    this.#idle!.push(arrival[1]);
    return arrival[0];
  }

  protected release(reason: unknown): Promise<unknown> {
    this.#cancelTurn?.();
    const readers = this.#lanes.map(({ reader }) => reader);
    const closing = closeTogether(readers, reason);
    // After a failure, the values that had arrived are still given.
    if (!this.failure) for (const [value, lane] of this.#arrived.drain()) giveBack(lane.reader, [value]);
    return closing;
  }
}
