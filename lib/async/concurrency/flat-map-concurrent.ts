import { END } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { settings } from "../../core/settings.js";
import { isThenable } from "../../core/show.js";
import { ArraySource } from "../../core/source.js";
import type { Deferred, Flat, Form } from "../../signatures/form.js";
import { checkHeld } from "../../values/overflow.js";
import { nestedSource, openAsyncPass } from "../run/flow.js";
import { release } from "../sources/signal.js";
import { NOT_YET } from "../support/background-reader.js";
import type { Scope } from "../support/scope.js";
import { Lanes } from "./lanes.js";
import { checkPoolCall, type ConcurrencyOptions, type Job, Pool, type PoolCall } from "./pool.js";
import { Scheduled } from "./scheduled.js";
import { Turns } from "./turns.js";

export interface FlatMapConcurrent<T, R, F extends Form> {
  /**
   * As `flatMap`, but reads up to `limit` of the blocks' sources at once, and gives their values as they arrive. It
   * holds one value for each. The signal and the options are those of `mapConcurrent`.
   * @example
   * const pages = async function* (book: string) { yield `${book}1`; yield `${book}2`; };
   * await AsyncEnumerator.from("ab").lazy().flatMapConcurrent(2, pages).sort(); // => ["a1", "a2", "b1", "b2"]
   * @group Async
   */
  flatMapConcurrent<U>(
    limit: number | ConcurrencyOptions,
    block: (value: T, index: number, signal: AbortSignal) => U,
  ): Deferred<F, Flat<F, U>, R>;
}

/** As in `flatMap`, a string or anything that is not iterable is one value. */
function sourceIn(answer: unknown): Recipe {
  return nestedSource("flatMapConcurrent", answer) ?? new ArraySource([answer]);
}

/** An element is running until the source that its block gave has ended. */
class FlatMapReader extends Pool {
  readonly #lanes: Lanes;
  /** The lanes hold the values, and keep them within `ahead`. */
  protected readonly unread = 0;

  constructor(call: PoolCall, scope: Scope, turns: Turns) {
    super(call, scope, turns.puller);
    this.#lanes = new Lanes(turns, {
      isClosed: () => this.isClosed,
      onValue: () => this.wake(),
      hasRoom: (extras) => this.#hasRoom(extras),
    });
  }

  #hasRoom(extras: number): boolean {
    const { name, limit, ahead } = this.call;
    if (limit + extras >= ahead) return false;
    if (extras >= settings.maxBuffer) checkHeld(name, extras + 1, undefined);
    return true;
  }

  override pull(): Promise<unknown> {
    this.#lanes.pullIdle();
    return super.pull();
  }

  protected start(value: unknown, job: Job): void {
    const fail = (error: unknown): void => this.failJob(job, error);
    try {
      const answer = this.answerFor(value, job);
      if (!isThenable(answer)) return this.#read(sourceIn(answer), job, fail);
      this.#lanes.turns
        .watch(answer)
        .then((settled) => this.#read(sourceIn(settled), job, fail))
        .catch(fail);
    } catch (error) {
      fail(error);
    }
  }

  #read(source: Recipe, job: Job, fail: (error: unknown) => void): void {
    if (this.isClosed) {
      // A stream that comes after the stop is nobody else's to close.
      release(source, job.control.signal.reason);
      return this.finish();
    }
    const onEnd = (): void => {
      this.recycle(job);
      this.finish();
    };
    const start = this.#lanes.add(openAsyncPass(source, this.scope), onEnd, fail);
    start();
  }

  protected poll(): unknown {
    const value = this.#lanes.take();
    return value === NOT_YET && this.isDone ? END : value;
  }

  protected override release(reason: unknown): Promise<void> {
    const releasing = super.release(reason);
    this.#lanes.windDown();
    return releasing;
  }

  protected override closeJobs(reason: unknown): Promise<unknown> {
    return this.#lanes.close(reason, this.failure !== undefined);
  }
}

export function flatMapConcurrent(source: Recipe, limit: unknown, block: unknown): Recipe {
  const call = checkPoolCall("flatMapConcurrent", source, limit, block);
  return new Scheduled(call.name, source, {
    runsAhead: true,
    read: (scope) => new FlatMapReader(call, scope, new Turns()),
  });
}
