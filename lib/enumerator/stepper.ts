/// <reference lib="esnext.disposable" preserve="true" />
import { checkBlock, checkCount } from "../core/check.js";
import { Cursor } from "../core/cursor.js";
import type { Lookahead } from "../core/lookahead.js";
import { checkRewindable } from "../core/one-shot.js";
import { closeAll, isEnd, ReaderIterator } from "../core/reader.js";
import { leavesOf, type Recipe, RECIPE } from "../core/recipe.js";
import { listOf } from "../core/yielded.js";
import { define } from "../engine/dispatch.js";
import { openOwn, openPass } from "../engine/flow.js";
import type { Form } from "../signatures/form.js";
import type { Pass } from "../signatures/source.js";
import { CLOSABLES, CURSOR, DETACH_CURSOR, MAKE_CURSOR, Sequence } from "./sequence.js";

/** The synchronous cursor, which `Enumerator` and `Lazy` share. */
export abstract class Stepper<T, R, F extends Form> extends Sequence<T, R, F> {
  /** The same cursor as `this[CURSOR]`, within quicker reach. */
  #cursor: Cursor | undefined;

  /** V8 sees that a call is rare, but not a getter: it would inline the set-up, and make `next` too big to inline. */
  #attach(): Cursor {
    return (this.#cursor = this[CURSOR] as Cursor);
  }

  /** @internal */
  protected override [DETACH_CURSOR](): Lookahead | undefined {
    this.#cursor = undefined;
    return super[DETACH_CURSOR]();
  }

  /** @internal */
  protected [MAKE_CURSOR](recipe: Recipe): Cursor {
    return new Cursor(recipe, openOwn);
  }

  /**
   * Gives the next value and moves on. At the end it throws a `StopIteration` that carries the generator's result.
   * @example
   * const e = Enumerator.from([1]);
   * e.next(); // => 1
   * e.next(); // throws StopIteration
   * @group Stepping
   */
  next(): T {
    const cursor = this.#cursor;
    // Two calls are a tenth faster than `??`, which also tests for null and merges the paths.
    return (cursor === undefined ? this.#attach().next() : cursor.next()) as T;
  }

  /**
   * Gives the next value, or the one `ahead` places further on, without moving. Past the end it throws `StopIteration`.
   * @example
   * const e = Enumerator.from("abc");
   * e.peek(2); // => "c"
   * e.peek(); // => "a"
   * @group Stepping
   */
  peek(ahead = 0): T {
    const cursor = this.#cursor ?? this.#attach();
    return (ahead === 0 ? cursor.peek() : cursor.orStop(cursor.look(checkCount("peek", ahead)))) as T;
  }

  /**
   * Says whether `next` would give a value. It reads one ahead to know.
   * @example
   * Enumerator.from([undefined]).hasNext(); // => true
   * @group Stepping
   */
  hasNext(): boolean {
    return (this.#cursor ?? this.#attach()).hasNext();
  }

  /**
   * As `next`, but gives `fallback` at the end.
   * @example
   * Enumerator.from([]).nextOr("none"); // => "none"
   * @group Stepping
   */
  nextOr<U>(fallback: U): T | U {
    const value = (this.#cursor ?? this.#attach()).take();
    return isEnd(value) ? fallback : (value as T);
  }

  /**
   * As `peek`, but gives `fallback` at the end.
   * @example
   * Enumerator.from([1]).peekOr(0); // => 1
   * @group Stepping
   */
  peekOr<U>(fallback: U): T | U {
    return this.hasNext() ? this.peek() : fallback;
  }

  /**
   * Consumes and gives the next value only if it passes a type guard.
   * @example
   * Enumerator.from([1, "a"]).nextIf((x) => typeof x === "number"); // => 1
   */
  nextIf<S extends T>(predicate: (value: T) => value is S): S | undefined;
  /**
   * Consumes and gives the next value only if it matches; otherwise, and at the end, gives `undefined`.
   * @example
   * const e = Enumerator.from("-5");
   * e.nextIf((c) => c === "+"); // => undefined
   * e.nextIf((c) => c === "-"); // => "-"
   * @group Stepping
   */
  nextIf(predicate: (value: T) => unknown): T | undefined;
  nextIf(predicate: (value: T) => unknown): T | undefined {
    checkBlock("nextIf", predicate);
    return this.hasNext() && predicate(this.peek()) ? this.next() : undefined;
  }

  /**
   * As `next`, but gives the list of what was yielded: none for a bare `yield`, several for `yield values(...)`.
   * @example
   * const e = Enumerator.from(function* () {
   *   yield;
   *   yield [1, 2];
   * });
   * e.nextValues(); // => []
   * e.nextValues(); // => [[1, 2]]
   * @group Stepping
   */
  nextValues(): unknown[] {
    return listOf(this.next(), this[CURSOR].arity);
  }

  /**
   * As `nextValues`, without moving.
   * @example
   * Enumerator.from("a").withIndex().peekValues(); // => ["a", 0]
   * @group Stepping
   */
  peekValues(): unknown[] {
    return listOf(this.peek(), this[CURSOR].arity);
  }

  /**
   * Closes the open run, drops lookahead and feed, and starts again at the next step.
   * @example
   * const e = Enumerator.from([1, 2]);
   * e.next(); // => 1
   * e.rewind().next(); // => 1
   * @group Stepping
   */
  rewind(): this {
    checkRewindable(this[RECIPE]);
    this[DETACH_CURSOR]()?.close();
    for (const leaf of leavesOf(this[RECIPE])) leaf.rewind?.();
    return this;
  }

  /**
   * Closes the open run, so that the generator's `finally` runs. The cursor then reports the end until `rewind`.
   * `using` calls it for you.
   * @example
   * const e = Enumerator.range(1);
   * e.next(); // => 1
   * e.close();
   * e.hasNext(); // => false
   * @group Stepping
   */
  close(): void {
    closeAll(this[CLOSABLES]());
  }

  /**
   * Starts a fresh pass, and leaves the cursor alone.
   * @example
   * [...Enumerator.range(0, 3)]; // => [0, 1, 2]
   */
  [Symbol.iterator](): Pass<T, R> {
    return new ReaderIterator(() => openPass(this[RECIPE])) as Pass<T, R>;
  }

  static {
    // Compilers that lower `using` look for the registered symbol where the runtime has none.
    define(this.prototype, Symbol.dispose ?? Symbol.for("Symbol.dispose"), function (this: { close(): void }) {
      this.close();
    });
  }
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must have the same parameters
export interface Stepper<T, R, F extends Form> {
  /**
   * Calls `close`.
   * @example
   * using e = Enumerator.range(1);
   * e.next(); // => 1
   */
  [Symbol.dispose](): void;
}
