import { END, type Reader } from "./reader.js";
import { type Recipe, RUNS_AHEAD, sizeOf } from "./recipe.js";
import { checkHeld, settings } from "./settings.js";
import { show } from "./show.js";

/** Below this, values that have been read are not worth moving out of the queue. */
const SLACK = 1024;

/** The state of a cursor, sync or async: what has been read ahead, what is to be fed, and how the run ended. */
export abstract class Lookahead {
  reader: Reader | undefined = undefined;
  /** The first value that was read ahead. Most cursors never need more, so it has fields of its own. */
  front: unknown = undefined;
  frontArity = 1;
  /** Those after it: value and arity in turn, from `head`. */
  queue: unknown[] = [];
  head = 0;
  /** How many values were read ahead. */
  waiting = 0;
  /** The arity of the value that was given last. */
  arity = 1;
  hasFeed = false;
  fed: unknown = undefined;
  ended = false;
  /** Whether `result` is an error to throw, once the queue is empty. */
  failed = false;
  result: unknown = undefined;

  constructor(readonly recipe: Recipe) {}

  /** Consumes the next value. Gives `END` if there is none. */
  abstract take(): unknown;
  /** The value `ahead` places on, or `END`. */
  abstract look(ahead: number): unknown;
  /** Closes the open run, and drops what was read ahead. */
  abstract close(): unknown;
  /** Closes the open run, and throws the error to whoever reads past what was read ahead. */
  abstract abort(error: unknown): unknown;

  protected get isFed(): boolean {
    return this.hasFeed;
  }

  feed(value: unknown): void {
    if (this.recipe.traits & RUNS_AHEAD) {
      throw new TypeError(
        `feed: this source runs ahead of the cursor, so it cannot take ${show(value)}; use one that waits, such as a generator`,
      );
    }
    if (this.isFed) throw new TypeError(`feed: a value is already waiting; call next() before feeding ${show(value)}`);
    this.recipe.checkFeed?.(value);
    this.offer(value);
  }

  /** Feeds without complaint, for a pass that reads through this cursor. */
  offer(value: unknown): void {
    this.hasFeed = true;
    this.fed = value;
  }

  /** A value that was fed before the run began waits for the first `yield` to resume. */
  protected takeFeed(): unknown {
    if (!this.hasFeed || !this.reader) return undefined;
    const { fed } = this;
    this.hasFeed = false;
    this.fed = undefined;
    return fed;
  }

  protected checkRoom(): void {
    if (this.waiting >= settings.maxBuffer) checkHeld("peek or memoize", this.waiting + 1, sizeOf(this.recipe));
  }

  protected store(value: unknown): void {
    if (this.waiting++ > 0) this.queue.push(value, this.arity);
    else {
      this.front = value;
      this.frontArity = this.arity;
    }
  }

  protected stored(ahead: number): unknown {
    if (ahead >= this.waiting) return this.atEnd();
    const at = this.head + 2 * (ahead - 1);
    this.arity = ahead ? (this.queue[at + 1] as number) : this.frontArity;
    return ahead ? this.queue[at] : this.front;
  }

  protected shift(): unknown {
    const { front } = this;
    this.arity = this.frontArity;
    this.front = --this.waiting === 0 ? undefined : this.dequeue();
    return front;
  }

  private dequeue(): unknown {
    const { queue, head } = this;
    const value = queue[head];
    this.frontArity = queue[head + 1] as number;
    queue[head] = undefined;
    this.head += 2;
    if (this.head > SLACK + 2 * this.waiting) {
      this.queue = queue.slice(this.head);
      this.head = 0;
    }
    return value;
  }

  protected atEnd(): typeof END {
    if (this.failed) throw this.result;
    return END;
  }

  /** Ends the run, and gives its reader for the caller to close. */
  protected end(result: unknown, failed: boolean): Reader | undefined {
    const { reader } = this;
    this.reader = undefined;
    this.hasFeed = false;
    this.fed = undefined;
    this.ended = true;
    this.failed = failed;
    this.result = result;
    return reader;
  }

  /** Like `end`, but forgets the lookahead too. A run that had returned keeps its result. */
  protected drop(): Reader | undefined {
    this.front = undefined;
    this.queue = [];
    this.head = this.waiting = 0;
    return this.end(this.failed ? undefined : this.result, false);
  }
}
