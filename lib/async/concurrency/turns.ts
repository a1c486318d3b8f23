import type { Reader } from "../../core/reader.js";
import { puller } from "../sources/reader.js";
import { afterTurn } from "../support/event-loop.js";

type Listener = (outcome: unknown) => void;

/** A wait that outlasts a whole round of this many others is taken to be on the event loop, */
const ROUND = 16;
/** which then gets a turn this often. */
const TURN_MILLISECONDS = 1;
/** A faked clock stands still, so rounds are counted too. */
const TURN_ROUNDS = 600;

/**
 * A source that is always ready never leaves the microtask queue, so no timer or I/O would get through to the others.
 * This watches a reader's waits, and holds its pulls for a turn of the event loop when one is being starved.
 */
export class Turns {
  #ended = 0;
  #round = 0;
  /** How many of the waits under way began in this round, and how many before it. */
  #recent = 0;
  #older = 0;
  #lastTurn = { time: -Infinity, round: 0 };
  #isStarving = false;
  /** Set while the event loop has its turn. */
  #cancel: (() => void) | undefined;
  readonly #held: (() => void)[] = [];

  /** As `puller`, but it takes turns. */
  readonly puller = (reader: Reader, receive: Listener, fail: Listener): (() => void) => {
    let round = 0;
    const ending =
      (listener: Listener): Listener =>
      (outcome) => {
        this.#end(round);
        listener(outcome);
      };
    const pull = puller(reader, ending(receive), ending(fail));
    const start = (): void => {
      round = this.#begin();
      pull();
    };
    return () => {
      if (!this.#isStarving) return start();
      this.#held.push(start);
      this.#cancel ??= afterTurn(this.#resume);
    };
  };

  /** Counts a promise among the waits. */
  watch<T>(promise: PromiseLike<T>): Promise<T> {
    const round = this.#begin();
    return Promise.resolve(promise).finally(() => this.#end(round));
  }

  /** Drops the pulls that are being held. */
  close(): void {
    this.#cancel?.();
    this.#held.length = 0;
  }

  #begin(): number {
    this.#recent++;
    return this.#round;
  }

  #end(round: number): void {
    if (round === this.#round) this.#recent--;
    else this.#older--;
    if (++this.#ended % ROUND !== 0) return;
    this.#isStarving ||= this.#older > 0 && this.#isDue;
    this.#older += this.#recent;
    this.#recent = 0;
    this.#round++;
  }

  get #isDue(): boolean {
    const { time, round } = this.#lastTurn;
    return this.#round - round > TURN_ROUNDS || performance.now() - time > TURN_MILLISECONDS;
  }

  readonly #resume = (): void => {
    this.#cancel = undefined;
    this.#isStarving = false;
    this.#lastTurn = { time: performance.now(), round: this.#round };
    // Not a copy of the list: a pull may close the reader, which empties it.
    for (const start of this.#held) start();
    this.#held.length = 0;
  };
}
