import { checkCount } from "../../core/check.js";
import { END, type Reader } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { settings } from "../../core/settings.js";
import type { Deferred, Form } from "../../signatures/form.js";
import { checkHeld } from "../../values/overflow.js";
import { giveBack } from "../cursor/rest-reader.js";
import { openAsyncPass } from "../run/flow.js";
import { NOT_YET } from "../support/background-reader.js";
import { Feeder } from "./feeder.js";
import { Scheduled } from "./scheduled.js";
import { checkTimeLimit, startTimer, type Timer } from "./time.js";

export interface Batch<T, R, F extends Form> {
  /**
   * Gives slices of `width` elements, or of fewer once the first of a slice has waited `maxWaitMs`.
   * @example
   * await AsyncEnumerator.range(0, 3).lazy().batch(2, 1000).toArray(); // => [[0, 1], [2]]
   * @group Async
   */
  batch(width: number, maxWaitMs: number): Deferred<F, T[], R>;
}

class BatchReader extends Feeder {
  #batch: unknown[] = [];
  #timer: Timer | undefined;
  #deadline = 0;
  #isDue = false;
  #isWanted = false;

  constructor(
    source: Reader,
    readonly width: number,
    readonly maxWaitMs: number,
  ) {
    super(source);
  }

  override pull(): Promise<unknown> {
    this.#isWanted = true;
    return super.pull();
  }

  protected get wantsMore(): boolean {
    return this.#isWanted && !this.#isDue;
  }

  protected receive(value: unknown): void {
    if (this.#batch.length >= settings.maxBuffer) checkHeld("batch", this.#batch.length + 1, undefined);
    const held = this.#batch.push(value);
    if (held === 1) this.#deadline = performance.now() + this.maxWaitMs;
    // A source that never yields to the event loop would starve the timer, so the clock is read as well.
    if (held === this.width || (held > 1 && performance.now() > this.#deadline)) this.#isDue = true;
    else if (held === 1) {
      this.#timer = startTimer(() => {
        this.#isDue = true;
        this.wake();
      }, this.maxWaitMs);
    }
  }

  protected poll(): unknown {
    const batch = this.#batch;
    if (!batch.length) return this.hasEnded ? END : NOT_YET;
    if (!this.#isDue && !this.hasEnded && !this.failure) return NOT_YET;
    clearTimeout(this.#timer);
    this.#batch = [];
    this.#isDue = this.#isWanted = false;
    return batch;
  }

  protected override release(reason: unknown): Promise<unknown> {
    clearTimeout(this.#timer);
    const closing = super.release(reason);
    if (!this.failure) giveBack(this.source, this.#batch.splice(0));
    return closing;
  }
}

export function batch(source: Recipe, width: unknown, maxWaitMs: unknown): Recipe {
  const most = checkCount("batch", width, 1);
  const wait = checkTimeLimit("batch", maxWaitMs);
  return new Scheduled("batch", source, {
    size: (size) => (size === Infinity ? size : undefined),
    runsAhead: true,
    read: (scope) => new BatchReader(openAsyncPass(source, scope), most, wait),
  });
}
