/// <reference lib="esnext.disposable" preserve="true" />
import { checkBlock, checkCount } from "../core/check.js";
import { checkRewindable } from "../core/one-shot.js";
import { END, isEnd } from "../core/reader.js";
import { leavesOf, type Recipe, RECIPE } from "../core/recipe.js";
import { resultOfStop, StopIteration } from "../core/stop.js";
import { listOf } from "../core/yielded.js";
import { define } from "../engine/dispatch.js";
import { CLOSABLES, CURSOR, MAKE_CURSOR, Sequence } from "../enumerator/sequence.js";
import type { Form } from "../signatures/form.js";
import { closeAllAsync } from "./closing.js";
import { AsyncCursor, type Finish } from "./cursor.js";
import { openAsyncOwn, openAsyncPass } from "./flow.js";
import { ASYNC_DISPOSE, passOver } from "./pass.js";
import { takeSignals } from "./signal.js";
import { unreadIn } from "./source.js";
import type { AsyncPass } from "./types.js";

const orStop: Finish = (value, cursor) => {
  if (isEnd(value)) throw new StopIteration(cursor.result);
  return value;
};

const asList: Finish = (value, cursor) => listOf(orStop(value, cursor), cursor.arity);

/** Makes a refusal a rejection. An async function would too, but would settle after the calls that follow it. */
function promised<T>(step: () => Promise<T>): Promise<T> {
  try {
    return step();
  } catch (error) {
    return Promise.reject(error);
  }
}

/** The asynchronous cursor, which `AsyncEnumerator` and `AsyncLazy` share. Calls that overlap are answered in order. */
export abstract class AsyncStepper<T, R, F extends Form> extends Sequence<T, R, F> {
  /** @internal */
  protected [MAKE_CURSOR](recipe: Recipe): AsyncCursor {
    return new AsyncCursor(recipe, openAsyncOwn);
  }

  #ask<U>(action: "take" | "look", ahead: number, finish: Finish): Promise<U> {
    return (this[CURSOR] as AsyncCursor).request(action, ahead, finish) as Promise<U>;
  }

  /**
   * Gives the next value and moves on. At the end it rejects with a `StopIteration` that carries the result.
   * @example
   * await AsyncEnumerator.from([1]).next(); // => 1
   */
  next(): Promise<T> {
    return this.#ask("take", 0, orStop);
  }

  /**
   * Gives the next value, or the one `ahead` places further on, without moving.
   * @example
   * await AsyncEnumerator.from("abc").peek(2); // => "c"
   */
  peek(ahead = 0): Promise<T> {
    return promised(() => this.#ask("look", checkCount("peek", ahead), orStop));
  }

  /**
   * Says whether `next` would give a value. It reads one ahead to know.
   * @example
   * await AsyncEnumerator.from([]).hasNext(); // => false
   */
  hasNext(): Promise<boolean> {
    return this.#ask("look", 0, (value) => value !== END);
  }

  /**
   * As `next`, but gives `fallback` at the end.
   * @example
   * await AsyncEnumerator.from([]).nextOr("none"); // => "none"
   */
  nextOr<U>(fallback: U): Promise<T | Awaited<U>> {
    return this.#ask("take", 0, (value) => (value === END ? fallback : value));
  }

  /**
   * As `peek`, but gives `fallback` at the end.
   * @example
   * await AsyncEnumerator.from([1]).peekOr(0); // => 1
   */
  peekOr<U>(fallback: U): Promise<T | Awaited<U>> {
    return this.#ask("look", 0, (value) => (value === END ? fallback : value));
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
    return promised(() => (this[CURSOR] as AsyncCursor).takeIf(checkBlock("nextIf", predicate)));
  }

  /**
   * As `next`, but gives the list of what was yielded.
   * @example
   * await AsyncEnumerator.from("a").withIndex().nextValues(); // => ["a", 0]
   */
  nextValues(): Promise<unknown[]> {
    return this.#ask("take", 0, asList);
  }

  /**
   * As `nextValues`, without moving.
   * @example
   * await AsyncEnumerator.from([[1, 2]]).peekValues(); // => [[1, 2]]
   */
  peekValues(): Promise<unknown[]> {
    return this.#ask("look", 0, asList);
  }

  /**
   * Starts again, and returns this enumerator at once. The open run is closed after the calls that are already waiting,
   * and before any later one; if closing fails, the next step rejects.
   * @example
   * const e = AsyncEnumerator.from([1, 2]);
   * await e.next(); // => 1
   * await e.rewind().next(); // => 1
   */
  rewind(): this {
    const recipe = this[RECIPE];
    checkRewindable(recipe);
    (this[CURSOR] as AsyncCursor).restart(() => Promise.all(leavesOf(recipe).map((leaf) => leaf.rewind?.())));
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
    takeSignals(this[RECIPE], false);
    return closeAllAsync(this[CLOSABLES]());
  }

  /**
   * Starts a fresh pass, and leaves the cursor alone.
   * @example
   * let total = 0;
   * for await (const n of AsyncEnumerator.range(1, 4)) total += n;
   * total; // => 6
   */
  [Symbol.asyncIterator](): AsyncPass<T, R> {
    const recipe = this[RECIPE];
    return passOver(new AsyncCursor(recipe, openAsyncPass, true), () => unreadIn(recipe)) as AsyncPass<T, R>;
  }

  static {
    define(this.prototype, ASYNC_DISPOSE, function (this: { close(): unknown }) {
      return this.close();
    });
  }
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must have the same parameters
export interface AsyncStepper<T, R, F extends Form> {
  /**
   * Calls `close`.
   * @example
   * await using e = AsyncEnumerator.range(1);
   * await e.next(); // => 1
   */
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Calls and awaits the block until a `StopIteration` escapes from it, and gives that error's `result`.
 * @example
 * const e = AsyncEnumerator.from([1, 2]);
 * let total = 0;
 * await asyncLoop(async () => (total += await e.next()));
 * total; // => 3
 * @group Async
 */
export async function asyncLoop(block: () => unknown): Promise<unknown> {
  checkBlock("asyncLoop", block);
  try {
    for (;;) await block();
  } catch (error) {
    return resultOfStop(error);
  }
}
