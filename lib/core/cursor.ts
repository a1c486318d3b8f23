/// <reference lib="esnext.disposable" preserve="true" />
import { DISPOSE, type Mark } from "./buffer.js";
import { checkBlock, checkCount, checkPredicate } from "./check.js";
import { checkRewindable, holdingsOf } from "./one-shot.js";
import { PassIterator } from "./pass.js";
import { attach } from "./position.js";
import { closeAll, isEnd } from "./reader.js";
import { Recipe, RECIPE, recipesIn, sizeOf } from "./recipe.js";
import { checkRoom } from "./settings.js";
import { toRecipe, withOptions, Wrapper } from "./source.js";
import { stopIteration } from "./stop.js";
import { POSITION, SyncPosition } from "./sync-position.js";
import type { Iterates, OrMaker, Pass, Source, SourceOptions } from "./types.js";
import { listOf } from "./yielded.js";

/** Not a private field, which would make V8 take twice as long to construct a subclass. */
const HELD = Symbol();
/** The positions of frozen cursors. */
const heldApart = new WeakMap<object, SyncPosition | undefined>();

/**
 * Steps through any generator or iterable. `Enumerator` and `Lazy` are Cursors, so this is also the type of anything
 * that you can step through. `T` is the element, and `R` the generator's return value.
 * @example
 * const e = new Cursor(function* () {
 *   yield 1;
 *   yield 2;
 * });
 * e.next(); // => 1
 * e.peek(); // => 2
 * e.rewind().next(); // => 1
 * @group Stepping
 */
export class Cursor<out T, out R = unknown> {
  /** @internal */
  readonly [RECIPE]: Recipe;
  /** @internal Made at first use, since most enumerators are never stepped. */
  declare private [HELD]: SyncPosition | undefined;

  constructor(source: OrMaker<Iterates<T, R>>, options?: SourceOptions);
  constructor(source: Source<T, R>, options?: SourceOptions);
  /** @internal */
  constructor(recipe: Recipe);
  constructor(source: unknown, options?: SourceOptions) {
    this[RECIPE] = source instanceof Recipe ? source : recipeFor(source, options);
    this[HELD] = undefined;
  }

  /** @internal */
  [POSITION](): SyncPosition {
    return this[HELD] ?? firstPosition(this);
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
    const position = this[POSITION]();
    return orStop(position.consume(), position) as T;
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
    const position = this[POSITION]();
    return orStop(position.look(checkCount("peek", ahead)), position) as T;
  }

  /**
   * Says whether there is a next value, or one `ahead` places further on. It reads that far to know.
   * @example
   * const e = new Cursor([undefined]);
   * e.hasNext(); // => true
   * e.hasNext(1); // => false
   * @group Stepping
   */
  hasNext(ahead = 0): boolean {
    return !isEnd(this[POSITION]().look(checkCount("hasNext", ahead)));
  }

  /**
   * As `next`, but gives `fallback` at the end.
   * @example
   * Enumerator.from([]).nextOr("none"); // => "none"
   * @group Stepping
   */
  nextOr<U>(fallback: U): T | U {
    const value = this[POSITION]().consume();
    return isEnd(value) ? fallback : (value as T);
  }

  /**
   * As `peek`, but gives `fallback` past the end.
   * @example
   * const e = new Cursor([1]);
   * e.peekOr(0); // => 1
   * e.peekOr(0, 1); // => 0
   * @group Stepping
   */
  peekOr<U>(fallback: U, ahead = 0): T | U {
    const value = this[POSITION]().look(checkCount("peekOr", ahead));
    return isEnd(value) ? fallback : (value as T);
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
    const value = this[POSITION]().look(0);
    const answer = isEnd(value) ? undefined : predicate(value as T);
    if (answer === false) return undefined;
    // Asking the function what it is would cost more than all the rest.
    if (answer !== true) checkPredicate("nextIf", predicate);
    return answer ? this.next() : undefined;
  }

  /**
   * Consumes the values that pass a type guard, and gives them.
   * @example
   * new Cursor([1, 2, "a"]).nextWhile((x) => typeof x === "number"); // => [1, 2]
   */
  nextWhile<S extends T>(predicate: (value: T, index: number) => value is S): S[];
  /**
   * Consumes the values that match, and gives them. The first that fails stays next. If the predicate or the source
   * throws, nothing is consumed.
   * @example
   * const e = new Cursor("12+3");
   * e.nextWhile((c) => c >= "0" && c <= "9"); // => ["1", "2"]
   * e.next(); // => "+"
   * @group Stepping
   */
  nextWhile(predicate: (value: T, index: number) => unknown): T[];
  nextWhile(predicate: (value: T, index: number) => unknown): T[] {
    checkPredicate("nextWhile", checkBlock("nextWhile", predicate));
    const position = this[POSITION]();
    const run: T[] = [];
    try {
      for (let seen = position.look(0); !isEnd(seen) && predicate(seen as T, run.length); seen = position.look(0)) {
        checkRoom("nextWhile", run.length, position.recipe);
        // The predicate may itself have moved the cursor.
        const value = position.consume();
        if (!isEnd(value)) run.push(value as T);
      }
    } catch (error) {
      position.putBack(run);
      throw error;
    }
    return run;
  }

  /**
   * Makes these the next values, in this order, even after the end. `rewind` and `close` drop them.
   * @example
   * const e = new Cursor([">>", "x"]);
   * e.putBack(...e.next());
   * [e.next(), e.next(), e.next()]; // => [">", ">", "x"]
   * @group Stepping
   */
  putBack(...values: T[]): void {
    const position = this[POSITION]();
    position.checkOwnsSource("putBack");
    position.putBack(values);
  }

  /**
   * Marks this place, to come back to it. Marks nest. Values are held from the oldest live mark on, up to `maxBuffer`,
   * so release a mark when you are done with it; `using` does that for you.
   * @example
   * const e = new Cursor("ab");
   * using start = e.mark();
   * e.next(); // => "a"
   * start.reset();
   * e.next(); // => "a"
   * @group Stepping
   */
  mark(): Mark {
    return this[POSITION]().mark();
  }

  /**
   * How many values have been consumed since the start or the last `rewind`. Looking ahead leaves it alone, `putBack`
   * lowers it, and a mark's `reset` restores it.
   * @example
   * const e = new Cursor("abc");
   * e.next(); // => "a"
   * e.peek(); // => "b"
   * e.offset(); // => 1
   * @group Stepping
   */
  offset(): number {
    return this[POSITION]().consumed;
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
    return listOf(this.next(), this[POSITION]().arity);
  }

  /**
   * As `nextValues`, without moving.
   * @example
   * Enumerator.from("a").withIndex().peekValues(); // => ["a", 0]
   * @group Stepping
   */
  peekValues(): unknown[] {
    return listOf(this.peek(), this[POSITION]().arity);
  }

  /**
   * Sets what the generator's `yield` evaluates to when it next resumes. Twice without resuming is a TypeError.
   * @example
   * const echo = Enumerator.from(function* (): Generator<unknown> {
   *   yield yield "ready";
   * });
   * echo.next(); // => "ready"
   * echo.feed(42);
   * echo.next(); // => 42
   * @group Stepping
   */
  feed(value: unknown): void {
    this[POSITION]().feed(value);
  }

  /**
   * Closes the open run, drops lookahead, marks and feed, and starts again at the next step.
   * @example
   * const e = Enumerator.from([1, 2]);
   * e.next(); // => 1
   * e.rewind().next(); // => 1
   * @group Stepping
   */
  rewind(): this {
    const recipe = this[RECIPE];
    checkRewindable(recipe);
    // The cursor of `rest()` has no run of its own.
    if (recipe.lend) hold(this, undefined);
    else {
      const position = this[POSITION]();
      position.whenIdle(() => {
        position.consumed = 0;
        position.restart()?.close();
        for (const part of recipesIn(recipe)) part.rewind?.();
      });
    }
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
    const recipe = this[RECIPE];
    if (recipe.lend) hold(this, Object.assign(new SyncPosition(recipe), { consumed: this.offset() }));
    const position = this[POSITION]();
    position.whenIdle(() => closeAll([position, ...holdingsOf(recipe)]));
  }

  /**
   * The number of elements if it is known without iterating: a number, `Infinity` or `undefined`.
   * @example
   * Enumerator.range(0, 10).eachSlice(4).size; // => 3
   * Enumerator.range(0, 10).lazy().select((n) => n > 4).size; // => undefined
   * @group Stepping
   */
  get size(): number | undefined {
    return sizeOf(this[RECIPE]);
  }

  /**
   * Starts a fresh pass, and leaves the cursor alone.
   * @example
   * [...Enumerator.range(0, 3)]; // => [0, 1, 2]
   */
  [Symbol.iterator](): Pass<T, R> {
    return new PassIterator(this[RECIPE]) as unknown as Pass<T, R>;
  }

  /** @internal */
  [DISPOSE](): void {
    this.close();
  }
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must have the same parameters
export interface Cursor<T, R> {
  /**
   * Calls `close`.
   * @example
   * using e = Enumerator.range(1);
   * e.next(); // => 1
   */
  [Symbol.dispose](): void;
}

function orStop(value: unknown, position: SyncPosition): unknown {
  if (isEnd(value)) throw stopIteration(position.result);
  return value;
}

function firstPosition(cursor: Cursor<unknown>): SyncPosition {
  const position = heldApart.get(cursor) ?? attach(cursor[RECIPE], SyncPosition);
  hold(cursor, position);
  return position;
}

function hold(cursor: object, position: SyncPosition | undefined): void {
  try {
    (cursor as Record<symbol, unknown>)[HELD] = position;
  } catch {
    heldApart.set(cursor, position);
  }
}

function recipeFor(source: unknown, options: unknown): Recipe {
  let recipe = toRecipe("Cursor", source);
  if ((source as Partial<Cursor<unknown>>)[RECIPE]) recipe = new Wrapper(recipe, false);
  return withOptions("Cursor", recipe, options);
}
