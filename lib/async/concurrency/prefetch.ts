import { checkLimit } from "../../core/check.js";
import { END, type Reader } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { settings } from "../../core/settings.js";
import type { Deferred, Form } from "../../signatures/form.js";
import { checkHeld } from "../../values/overflow.js";
import { giveBack } from "../cursor/rest-reader.js";
import { openAsyncPass } from "../run/flow.js";
import { NOT_YET } from "../support/background-reader.js";
import { Queue } from "../support/queue.js";
import { Feeder } from "./feeder.js";
import { sameSize, Scheduled } from "./scheduled.js";

export interface Prefetch<T, R, F extends Form> {
  /**
   * From the first pull on, keeps reading up to `count` values ahead, so that the source works while the consumer does.
   * It holds those values. An error keeps its place after them.
   * @example
   * await AsyncEnumerator.range(1).lazy().prefetch(10).first(2); // => [1, 2]
   * @group Async
   */
  prefetch(count: number): Deferred<F, T, R>;
}

class PrefetchReader extends Feeder {
  readonly #ahead = new Queue<{ value: unknown; arity: number }>();
  #isWanted = false;

  constructor(
    source: Reader,
    readonly count: number,
  ) {
    super(source);
  }

  override pull(): Promise<unknown> {
    this.#isWanted = true;
    return super.pull();
  }

  /** The value that is asked for is not ahead. */
  protected get wantsMore(): boolean {
    return this.#ahead.size - Number(this.#isWanted) < this.count;
  }

  protected receive(value: unknown): void {
    if (this.#ahead.size >= settings.maxBuffer) checkHeld("prefetch", this.#ahead.size + 1, undefined);
    this.#ahead.push({ value, arity: this.source.arity });
  }

  protected poll(): unknown {
    const next = this.#ahead.shift();
    if (!next) return this.hasEnded ? END : NOT_YET;
    this.#isWanted = false;
    this.arity = next.arity;
    return next.value;
  }

  override close(reason?: unknown): Promise<unknown> {
    // A failure closes it too, but leaves the values for the consumer.
    const isFailing = this.failure && !this.isClosed;
    const closing = super.close(reason);
    if (!isFailing) this.giveBack([]);
    return closing;
  }

  giveBack(values: unknown[]): void {
    const unread = values.concat(Array.from(this.#ahead.drain(), ({ value }) => value));
    if (unread.length) giveBack(this.source, unread);
  }
}

export function prefetch(source: Recipe, count: unknown): Recipe {
  const most = checkLimit("prefetch", count);
  return new Scheduled("prefetch", source, {
    size: sameSize,
    runsAhead: true,
    read: (scope) => new PrefetchReader(openAsyncPass(source, scope), most),
  });
}
