import type { Recipe } from "../../core/recipe.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { Scope } from "../support/scope.js";
import { Relay } from "./relay.js";
import { sameSize, Scheduled } from "./scheduled.js";
import { checkTimeLimit, startTimer, timeoutError } from "./time.js";

export interface Timeout<T, R, F extends Form> {
  /**
   * If a value, or the end, takes longer than `ms` from when it was asked for, closes the source and rejects with an
   * error named `TimeoutError`. The consumer's own time does not count. It holds nothing.
   * @example
   * const silent = AsyncEnumerator.from([1, new Promise<number>(() => {})]).lazy().timeout(10);
   * await silent.next(); // => 1
   * await silent.next().catch((error: Error) => error.name); // => "TimeoutError"
   * @group Async
   */
  timeout(ms: number): Deferred<F, T, R>;
}

class TimeoutReader extends Relay {
  #deadline = 0;

  constructor(
    source: Recipe,
    scope: Scope,
    readonly ms: number,
  ) {
    super(source, scope);
  }

  readonly #expire = (): void => this.fail(timeoutError(`timeout: no value came within ${this.ms} ms`));

  protected override demand(fed: unknown): void {
    // No timer fires sooner than in a millisecond.
    this.#deadline = performance.now() + Math.max(this.ms, 1);
    this.timer = startTimer(this.#expire, this.ms);
    super.demand(fed);
  }

  /** A source that never yields to the event loop would starve the timer, so the clock is read as well. */
  protected override onArrival(): void {
    if (performance.now() > this.#deadline) this.#expire();
  }

  protected mayPass(): boolean {
    return !this.failure;
  }
}

export function timeout(source: Recipe, ms: unknown): Recipe {
  const most = checkTimeLimit("timeout", ms);
  const read = (scope: Scope): Relay => new TimeoutReader(source, scope, most);
  return new Scheduled("timeout", source, { size: sameSize, runsAhead: false, read });
}
