/// <reference lib="esnext.disposable" preserve="true" />
import type { Mark } from "../../core/buffer.js";
import { checkBlock, checkCount, define } from "../../core/check.js";
import { POSITION } from "../../core/sync-position.js";
import { checkRewindable, holdingsOf } from "../../core/one-shot.js";
import { attach } from "../../core/position.js";
import { type Recipe, RECIPE, recipesIn, sizeOf } from "../../core/recipe.js";
import { closeTogether } from "../support/closing.js";
import { ASYNC_DISPOSE, passOver } from "./pass.js";
import { AsyncPosition } from "./position.js";
import { takeSignals } from "../sources/signal.js";
import type { Request } from "./request.js";
import type { Caller } from "./request-queue.js";
import * as requests from "./requests.js";
import type { AsyncPass } from "../types.js";

/** Makes a refusal a rejection. An async function would too, but would settle after the calls that follow it. */
function promised<T>(ask: () => Promise<T>): Promise<T> {
  try {
    return ask();
  } catch (error) {
    return Promise.reject(error);
  }
}

/**
 * The type of anything async that you can step through: `AsyncEnumerator` and `AsyncLazy`. Calls that overlap are
 * answered in the order that they were made.
 * @example
 * import type { AsyncCursor } from "enumerant/async";
 * const second = (cursor: AsyncCursor<number>) => cursor.peek(1);
 * await second(AsyncEnumerator.range(1).lazy()); // => 2
 * @group Async
 */
export abstract class AsyncCursor<out T, out R = unknown> {
  /** @internal */
  readonly [RECIPE]: Recipe;
  /** Made on first use, since most enumerators are never stepped. */
  #position: AsyncPosition | undefined;
  #caller: Caller | undefined;

  /** @internal */
  constructor(recipe: Recipe) {
    this[RECIPE] = recipe;
  }

  /** @internal */
  [POSITION](): AsyncPosition {
    return (this.#position ??= attach(this[RECIPE], AsyncPosition));
  }

  abstract get [Symbol.toStringTag](): string;

  #ask<U>(request: Request): Promise<U> {
    // The cursor of `rest()` shares a position with others, whose requests must outlast its `close`.
    if (this[RECIPE].lend) this.#caller ??= new Set();
    return this[POSITION]().scheduler.ask(request, this.#caller) as Promise<U>;
  }

  /**
   * Gives the next value and moves on. At the end it rejects with a `StopIteration` that carries the result.
   * @example
   * await AsyncEnumerator.from([1]).next(); // => 1
   */
  next(): Promise<T> {
    return this.#ask(requests.NEXT);
  }

  /**
   * Gives the next value, or the one `ahead` places further on, without moving.
   * @example
   * await AsyncEnumerator.from("abc").peek(2); // => "c"
   */
  peek(ahead = 0): Promise<T> {
    return promised(() => this.#ask(requests.peek(checkCount("peek", ahead))));
  }

  /**
   * Says whether there is a next value, or one `ahead` places further on. It reads that far to know.
   * @example
   * await AsyncEnumerator.from([1]).hasNext(1); // => false
   */
  hasNext(ahead = 0): Promise<boolean> {
    return promised(() => this.#ask(requests.hasNext(checkCount("hasNext", ahead))));
  }

  /**
   * As `next`, but gives `fallback` at the end.
   * @example
   * await AsyncEnumerator.from([]).nextOr("none"); // => "none"
   */
  nextOr<U>(fallback: U): Promise<T | Awaited<U>> {
    return this.#ask(requests.nextOr(fallback));
  }

  /**
   * As `peek`, but gives `fallback` past the end.
   * @example
   * await AsyncEnumerator.from([1]).peekOr(0, 1); // => 0
   */
  peekOr<U>(fallback: U, ahead = 0): Promise<T | Awaited<U>> {
    return promised(() => this.#ask(requests.peekOr(fallback, checkCount("peekOr", ahead))));
  }

  /**
   * Consumes and gives the next value only if it passes a type guard.
   * @example
   * await AsyncEnumerator.from([1, "a"]).nextIf((x) => typeof x === "number"); // => 1
   */
  nextIf<S extends T>(predicate: (value: T) => value is S): Promise<S | undefined>;
  /**
   * Consumes and gives the next value only if it matches; otherwise, and at the end, gives `undefined`.
   * @example
   * await AsyncEnumerator.from([1]).nextIf(async (n) => n > 1); // => undefined
   */
  nextIf(predicate: (value: T) => unknown): Promise<T | undefined>;
  nextIf(predicate: unknown): Promise<unknown> {
    return promised(() => this.#ask(requests.nextIf(checkBlock("nextIf", predicate))));
  }

  /**
   * Consumes the values that pass a type guard, and gives them.
   * @example
   * await AsyncEnumerator.from([1, 2, "a"]).nextWhile((x) => typeof x === "number"); // => [1, 2]
   */
  nextWhile<S extends T>(predicate: (value: T, index: number) => value is S): Promise<S[]>;
  /**
   * Consumes the values that match, and gives them. The first that fails stays next. If the predicate or the source
   * fails, nothing is consumed.
   * @example
   * const e = AsyncEnumerator.range(1);
   * await e.nextWhile(async (n) => n < 3); // => [1, 2]
   * await e.next(); // => 3
   */
  nextWhile(predicate: (value: T, index: number) => unknown): Promise<T[]>;
  nextWhile(predicate: unknown): Promise<unknown> {
    return promised(() => this.#ask(requests.nextWhile(checkBlock("nextWhile", predicate))));
  }

  /**
   * Makes these the next values, once the calls that are already waiting have had theirs. `rewind` and `close` drop them.
   * @example
   * const e = AsyncEnumerator.from([3]);
   * e.putBack(1, 2);
   * await e.rest().toArray(); // => [1, 2, 3]
   */
  putBack(...values: T[]): void {
    this[POSITION]().checkOwnsSource("putBack");
    this[POSITION]().enqueue((position) => position.putBack(values));
  }

  /**
   * Marks the place after the calls that are already waiting, to come back to it. It gives the mark at once, and the
   * mark's `reset` and `release` take effect in their turn too.
   * @example
   * const e = AsyncEnumerator.from("ab");
   * using start = e.mark();
   * await e.next(); // => "a"
   * start.reset();
   * await e.next(); // => "a"
   */
  mark(): Mark {
    return this[POSITION]().mark();
  }

  /**
   * How many values have been consumed since the start or the last `rewind`. It answers at once, so calls that are
   * still waiting are not counted.
   * @example
   * const e = AsyncEnumerator.from("abc");
   * await e.next(); // => "a"
   * e.offset(); // => 1
   */
  offset(): number {
    return this[POSITION]().consumed;
  }

  /**
   * As `next`, but gives the list of what was yielded.
   * @example
   * await AsyncEnumerator.from("a").withIndex().nextValues(); // => ["a", 0]
   */
  nextValues(): Promise<unknown[]> {
    return this.#ask(requests.NEXT_VALUES);
  }

  /**
   * As `nextValues`, without moving.
   * @example
   * await AsyncEnumerator.from([[1, 2]]).peekValues(); // => [[1, 2]]
   */
  peekValues(): Promise<unknown[]> {
    return this.#ask(requests.PEEK_VALUES);
  }

  /**
   * Sets what the generator's `yield` evaluates to when it next resumes. Twice without resuming is a TypeError.
   * @example
   * const echo = AsyncEnumerator.from(async function* (): AsyncGenerator<unknown> {
   *   yield yield "ready";
   * });
   * await echo.next(); // => "ready"
   * echo.feed(42);
   * await echo.next(); // => 42
   */
  feed(value: unknown): void {
    this[POSITION]().feed(value);
  }

  /**
   * Starts again, and returns this enumerator at once. The open run is closed after the calls that are already waiting,
   * and before any later one; if closing fails, the next step or `close` rejects.
   * @example
   * const e = AsyncEnumerator.from([1, 2]);
   * await e.next(); // => 1
   * await e.rewind().next(); // => 1
   */
  rewind(): this {
    const recipe = this[RECIPE];
    checkRewindable(recipe);
    // The cursor of `rest()` has no run of its own.
    if (recipe.lend) this.#position = undefined;
    else this[POSITION]().restart(() => Promise.all(recipesIn(recipe).map((part) => part.rewind?.())));
    return this;
  }

  /**
   * Closes the open run, even while a pull is pending; that pull then gets the end. `await using` calls it for you.
   * @example
   * const e = AsyncEnumerator.range(1);
   * await e.close();
   * await e.hasNext(); // => false
   */
  close(): Promise<void> {
    const recipe = this[RECIPE];
    takeSignals(recipe, false);
    if (recipe.lend) {
      if (this.#caller) this.#position?.scheduler.withdraw(this.#caller);
      this.#position = Object.assign(new AsyncPosition(recipe), { consumed: this.offset() });
    }
    const position = this[POSITION]();
    const close = (): Promise<void> => closeTogether([position, ...holdingsOf(recipe)]);
    return position.scheduler.queues.isInside ? position.closeAfterAnswer(close) : close();
  }

  /**
   * The number of elements if it is known without iterating: a number, `Infinity` or `undefined`.
   * @example
   * AsyncEnumerator.range(0, 10).eachSlice(4).size; // => 3
   */
  get size(): number | undefined {
    return sizeOf(this[RECIPE]);
  }

  /**
   * Starts a fresh pass, and leaves the cursor alone.
   * @example
   * let total = 0;
   * for await (const n of AsyncEnumerator.range(1, 4)) total += n;
   * total; // => 6
   */
  [Symbol.asyncIterator](): AsyncPass<T, R> {
    return passOver(this[RECIPE]) as AsyncPass<T, R>;
  }
}

define(AsyncCursor.prototype, ASYNC_DISPOSE, function (this: { close(): unknown }) {
  return this.close();
});

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must have the same parameters
export interface AsyncCursor<T, R> {
  /**
   * Calls `close`.
   * @example
   * await using e = AsyncEnumerator.range(1);
   * await e.next(); // => 1
   */
  [Symbol.asyncDispose](): Promise<void>;
}
