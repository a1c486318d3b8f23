/// <reference lib="esnext.disposable" preserve="true" />
import type { Mark } from "../../core/buffer.js";
import { checkBlock, checkCount, define } from "../../core/check.js";
import { POSITION } from "../../core/sync-position.js";
import { checkRoom } from "../../core/settings.js";
import { checkRewindable, holdingsOf } from "../../core/one-shot.js";
import { attach, type Position } from "../../core/position.js";
import { isEnd } from "../../core/reader.js";
import { type Recipe, RECIPE, recipesIn, sizeOf } from "../../core/recipe.js";
import { listOf } from "../../core/yielded.js";
import { closeAllAsync } from "../support/closing.js";
import { ASYNC_DISPOSE, passOver } from "./pass.js";
import { AsyncPosition, consume } from "./position.js";
import { takeSignals } from "../sources/signal.js";
import { AGAIN, type Step } from "./request.js";
import { stopWith } from "../support/trace.js";
import type { AsyncPass } from "../types.js";

function orStop(value: unknown, position: Position): unknown {
  if (isEnd(value)) throw stopWith(position.result);
  return value;
}

function asList(value: unknown, position: Position): unknown[] {
  return listOf(orStop(value, position), position.arity);
}

const NEXT: Step = {
  ahead: 0,
  use: "takes",
  givesValue: true,
  finish: (value, position) => orStop(consume(value, position), position),
};
const NEXT_VALUES: Step = {
  ahead: 0,
  use: "takes",
  finish: (value, position) => asList(consume(value, position), position),
};
const PEEK_VALUES: Step = { ahead: 0, finish: asList };

const isPresent = (value: unknown): boolean => !isEnd(value);

function consumeIf(value: unknown, position: Position, verdict: unknown): unknown {
  return verdict && !isEnd(value) ? position.takeStored() : undefined;
}

function gathering(predicate: (value: unknown, index: number) => unknown): Step {
  const run: unknown[] = [];
  return {
    ahead: 0,
    judge: (value) => predicate(value, run.length),
    finish(value, position, verdict) {
      if (isEnd(value) || !verdict) return run;
      checkRoom("nextWhile", run.length, position.recipe);
      run.push(position.takeStored());
      return AGAIN;
    },
    undo: (position) => position.isAborted || position.putBack(run),
  };
}

/** Makes a refusal a rejection. An async function would too, but would settle after the calls that follow it. */
function promised<T>(step: () => Promise<T>): Promise<T> {
  try {
    return step();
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

  /** @internal */
  constructor(recipe: Recipe) {
    this[RECIPE] = recipe;
  }

  /** @internal */
  [POSITION](): AsyncPosition {
    return (this.#position ??= attach(this[RECIPE], AsyncPosition));
  }

  abstract get [Symbol.toStringTag](): string;

  #ask<U>(step: Step): Promise<U> {
    return this[POSITION]().steps.ask(step, this) as Promise<U>;
  }

  #look<U>(method: string, ahead: unknown, finish: Step["finish"]): Promise<U> {
    return promised(() => this.#ask({ ahead: checkCount(method, ahead), finish }));
  }

  /**
   * Gives the next value and moves on. At the end it rejects with a `StopIteration` that carries the result.
   * @example
   * await AsyncEnumerator.from([1]).next(); // => 1
   */
  next(): Promise<T> {
    return this.#ask(NEXT);
  }

  /**
   * Gives the next value, or the one `ahead` places further on, without moving.
   * @example
   * await AsyncEnumerator.from("abc").peek(2); // => "c"
   */
  peek(ahead = 0): Promise<T> {
    return this.#look("peek", ahead, orStop);
  }

  /**
   * Says whether there is a next value, or one `ahead` places further on. It reads that far to know.
   * @example
   * await AsyncEnumerator.from([1]).hasNext(1); // => false
   */
  hasNext(ahead = 0): Promise<boolean> {
    return this.#look("hasNext", ahead, isPresent);
  }

  /**
   * As `next`, but gives `fallback` at the end.
   * @example
   * await AsyncEnumerator.from([]).nextOr("none"); // => "none"
   */
  nextOr<U>(fallback: U): Promise<T | Awaited<U>> {
    const finish: Step["finish"] = (value, position) => (isEnd(value) ? fallback : position.takeStored());
    return this.#ask({ ahead: 0, use: "takes", givesValue: true, finish });
  }

  /**
   * As `peek`, but gives `fallback` past the end.
   * @example
   * await AsyncEnumerator.from([1]).peekOr(0, 1); // => 0
   */
  peekOr<U>(fallback: U, ahead = 0): Promise<T | Awaited<U>> {
    return this.#look("peekOr", ahead, (value) => (isEnd(value) ? fallback : value));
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
    return promised(() => this.#ask({ ahead: 0, judge: checkBlock("nextIf", predicate), finish: consumeIf }));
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
    return promised(() => this.#ask(gathering(checkBlock("nextWhile", predicate))));
  }

  /**
   * Makes these the next values, once the calls that are already waiting have had theirs. `rewind` and `close` drop them.
   * @example
   * const e = AsyncEnumerator.from([3]);
   * e.putBack(1, 2);
   * await e.rest().toArray(); // => [1, 2, 3]
   */
  putBack(...values: T[]): void {
    this[POSITION]().inTurn((position) => position.putBack(values));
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
    return this.#ask(NEXT_VALUES);
  }

  /**
   * As `nextValues`, without moving.
   * @example
   * await AsyncEnumerator.from([[1, 2]]).peekValues(); // => [[1, 2]]
   */
  peekValues(): Promise<unknown[]> {
    return this.#ask(PEEK_VALUES);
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
      this.#position?.steps.withdraw(this);
      this.#position = Object.assign(new AsyncPosition(recipe), { consumed: this.offset() });
    }
    const position = this[POSITION]();
    const close = (): Promise<void> => closeAllAsync([position, ...holdingsOf(recipe)]);
    return position.steps.isInside ? position.closeAfterStep(close) : close();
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
