import { checkCount } from "../../core/check.js";
import type { Recipe } from "../../core/recipe.js";
import type { Deferred, Form } from "../../signatures/form.js";
import { Queue } from "../support/queue.js";
import type { Scope } from "../support/scope.js";
import { Relay } from "./relay.js";
import { sameSize, Scheduled } from "./scheduled.js";
import { checkDelay } from "./time.js";

export interface Throttle<T, R, F extends Form> {
  /**
   * Lets at most `count` values pass in any `perMs`. It delays, and never drops. It holds one value, which it has pulled
   * before it waits, so put it before the step whose rate is limited.
   * @example
   * await AsyncEnumerator.range(1, 4).lazy().throttle(2, 10).map((id) => `GET /${id}`).toArray(); // => ["GET /1", "GET /2", "GET /3"]
   * @group Async
   */
  throttle(count: number, perMs: number): Deferred<F, T, R>;
}

const MOST_EARLY_MILLISECONDS = 2;

class ThrottleReader extends Relay {
  /** For each value that has passed lately, the time at which it stops counting. */
  readonly #expiries = new Queue<number>();
  /** The time that a timer has vouched for. Fake timers may leave the clock behind. */
  #reached = 0;

  constructor(
    source: Recipe,
    scope: Scope,
    readonly count: number,
    readonly perMs: number,
  ) {
    super(source, scope);
  }

  protected mayPass(): boolean {
    const expiries = this.#expiries;
    const now = Math.max(performance.now(), this.#reached);
    while (expiries.size > 0 && expiries.first! <= now) expiries.shift();
    const hasRoom = expiries.size < this.count;
    if (hasRoom) expiries.push(now + this.perMs);
    else this.#wakeAt(expiries.first!, now);
    return hasRoom;
  }

  #wakeAt(due: number, now: number): void {
    const wake = (): void => {
      this.#reached = due;
      this.wake();
    };
    // Node's timers count whole milliseconds, and so may fire a little early.
    const wakeOnTime = (): void => {
      const early = due - performance.now();
      if (early > 0 && early < MOST_EARLY_MILLISECONDS) this.timer = setTimeout(wake, MOST_EARLY_MILLISECONDS);
      else wake();
    };
    this.timer = setTimeout(wakeOnTime, Math.ceil(due - now));
  }
}

export function throttle(source: Recipe, count: unknown, perMs: unknown): Recipe {
  const most = checkCount("throttle", count, 1);
  const period = checkDelay("throttle", perMs);
  const read = (scope: Scope): Relay => new ThrottleReader(source, scope, most, period);
  return new Scheduled("throttle", source, { size: sameSize, runsAhead: false, read });
}
