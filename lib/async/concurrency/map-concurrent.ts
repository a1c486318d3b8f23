import { type Callback, checkBlock, checkLimit } from "../../core/check.js";
import { END, type Reader } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { settings } from "../../core/settings.js";
import { isThenable } from "../../core/show.js";
import type { Deferred, Form } from "../../signatures/form.js";
import { checkHeld } from "../../values/overflow.js";
import { NOT_YET } from "../support/background-reader.js";
import { Queue } from "../support/queue.js";
import { Feeder } from "./feeder.js";
import { Scheduled } from "./scheduled.js";

export interface MapConcurrent<T, R, F extends Form> {
  /**
   * Maps several elements at once, and keeps their order. No more than `limit` are running or waiting to be read. The
   * block's `signal` aborts on an early stop or a failure.
   * @example
   * await AsyncEnumerator.range(1, 4).lazy().mapConcurrent(2, async (n) => n * 10).toArray(); // => [10, 20, 30]
   * @group Async
   */
  mapConcurrent<U>(
    limit: number,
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
    limit: number,
    block: (value: T, index: number, signal: AbortSignal) => U,
  ): Deferred<F, Awaited<U>, R>;
}

class ConcurrentMap extends Feeder {
  /** In order of the source, or of finishing. An unfinished one holds `NOT_YET`. */
  readonly #results = new Queue<{ value: unknown }>();
  /** A signal serves one block at a time, so that a wide limit does not pile listeners onto one. */
  readonly #controllers: AbortController[] = [];
  readonly #free: AbortSignal[] = [];
  /** How many elements are running or waiting to be read. A value that was just read counts until the next pull. */
  #held = 0;
  #read = 0;
  #index = 0;

  constructor(
    source: Reader,
    readonly name: string,
    readonly limit: number,
    readonly block: Callback,
  ) {
    super(source);
  }

  protected get wantsMore(): boolean {
    return this.#held < this.limit;
  }

  override pull(): Promise<unknown> {
    this.#held -= this.#read;
    this.#read = 0;
    return super.pull();
  }

  protected receive(value: unknown): void {
    if (++this.#held > settings.maxBuffer) checkHeld(this.name, this.#held, undefined);
    const signal = this.#free.pop() ?? this.#controllers[this.#controllers.push(new AbortController()) - 1].signal;
    const slot = { value: NOT_YET as unknown };
    const isOrdered = this.name === "mapConcurrent";
    if (isOrdered) this.#results.push(slot);
    const finish = (result: unknown): void => {
      if (this.isClosed) return;
      slot.value = result;
      if (!isOrdered) this.#results.push(slot);
      this.#free.push(signal);
      this.wake();
    };
    const answer = this.block.call(undefined, value, this.#index++, signal);
    if (isThenable(answer)) Promise.resolve(answer).then(finish, this.fail);
    else finish(answer);
  }

  protected poll(): unknown {
    const slot = this.#results.first;
    if (!slot || slot.value === NOT_YET) return this.hasEnded && this.#held === 0 ? END : NOT_YET;
    this.#read++;
    return this.#results.shift()!.value;
  }

  protected override release(reason: unknown): Promise<unknown> {
    if (this.failure || !this.hasEnded || this.#held > 0)
      for (const controller of this.#controllers) controller.abort(this.failure ? this.failure[0] : reason);
    return super.release(reason);
  }
}

function concurrentMap(name: string, source: Recipe, limit: unknown, block: unknown): Recipe {
  const most = checkLimit(name, limit, 1);
  const callback = checkBlock(name, block);
  return new Scheduled(name, [source], (open) => new ConcurrentMap(open(source), name, most, callback), true);
}

export function mapConcurrent(source: Recipe, limit: unknown, block: unknown): Recipe {
  return concurrentMap("mapConcurrent", source, limit, block);
}

export function mapUnordered(source: Recipe, limit: unknown, block: unknown): Recipe {
  return concurrentMap("mapUnordered", source, limit, block);
}
