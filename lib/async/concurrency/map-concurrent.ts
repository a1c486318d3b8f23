import { END } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { isThenable } from "../../core/show.js";
import type { Deferred, Form } from "../../signatures/form.js";
import { NOT_YET } from "../support/background-reader.js";
import { Queue } from "../support/queue.js";
import type { Scope } from "../support/scope.js";
import { checkPoolCall, type ConcurrencyOptions, type Job, Pool, type PoolCall } from "./pool.js";
import { sameSize, Scheduled } from "./scheduled.js";

export interface MapConcurrent<T, R, F extends Form> {
  /**
   * Maps several elements at once, and keeps their order. No more than `limit` are running or waiting to be read. The
   * block's `signal` aborts on an early stop or a failure. In place of `limit`, it takes `{ limit, ahead, drain }`.
   * @example
   * await AsyncEnumerator.range(1, 4).lazy().mapConcurrent(2, async (n) => n * 10).toArray(); // => [10, 20, 30]
   * @group Async
   */
  mapConcurrent<U>(
    limit: number | ConcurrencyOptions,
    block: (value: T, index: number, signal: AbortSignal) => U,
  ): Deferred<F, Awaited<U>, R>;

  /**
   * As `mapConcurrent`, but gives each result as soon as it is ready.
   * @example
   * const sleep = (ms: number) => new Promise<number>((done) => setTimeout(() => done(ms), ms));
   * await AsyncEnumerator.from([50, 1]).lazy().mapUnordered(2, sleep).toArray(); // => [1, 50]
   * @group Async
   */
  mapUnordered<U>(
    limit: number | ConcurrencyOptions,
    block: (value: T, index: number, signal: AbortSignal) => U,
  ): Deferred<F, Awaited<U>, R>;
}

class MapReader extends Pool {
  /** In order of the source, or of finishing. One that is running, or has failed, holds `NOT_YET`. */
  readonly #results = new Queue<{ value: unknown; job: Job }>();
  #ready = 0;
  /** A value that was just read counts as unread until the next pull. */
  #justRead = 0;

  constructor(
    call: PoolCall,
    scope: Scope,
    readonly isOrdered: boolean,
  ) {
    super(call, scope);
  }

  protected get unread(): number {
    return this.#ready + this.#justRead;
  }

  override pull(): Promise<unknown> {
    this.#justRead = 0;
    return super.pull();
  }

  protected start(value: unknown, job: Job): void {
    const slot = { value: NOT_YET as unknown, job };
    if (this.isOrdered) this.#results.push(slot);
    const finish = (result: unknown): void => {
      if (!this.isClosed) {
        slot.value = result;
        if (!this.isOrdered) this.#results.push(slot);
        this.#ready++;
      }
      this.finish();
    };
    // The results stop at the earliest element that failed, so its error is the one to follow them.
    const fail = (error: unknown): void => this.failJob(job, error, this.isOrdered ? job.index : undefined);
    let answer: unknown;
    try {
      answer = this.answerFor(value, job);
      if (isThenable(answer)) return void Promise.resolve(answer).then(finish, fail);
    } catch (error) {
      return fail(error);
    }
    finish(answer);
  }

  protected poll(): unknown {
    const slot = this.#results.first;
    if (!slot || slot.value === NOT_YET) return this.isDone ? END : NOT_YET;
    this.#ready--;
    this.#justRead++;
    this.recycle(slot.job);
    return this.#results.shift()!.value;
  }
}

function concurrentMap(call: PoolCall, isOrdered: boolean): Recipe {
  const read = (scope: Scope): MapReader => new MapReader(call, scope, isOrdered);
  return new Scheduled(call.name, call.source, { size: sameSize, runsAhead: true, read });
}

export function mapConcurrent(source: Recipe, limit: unknown, block: unknown): Recipe {
  return concurrentMap(checkPoolCall("mapConcurrent", source, limit, block), true);
}

export function mapUnordered(source: Recipe, limit: unknown, block: unknown): Recipe {
  return concurrentMap(checkPoolCall("mapUnordered", source, limit, block), false);
}
