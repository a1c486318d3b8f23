import { checkBlock } from "../core/check.js";
import type { Lookahead } from "../core/lookahead.js";
import { holdersIn } from "../core/one-shot.js";
import type { Closable } from "../core/reader.js";
import { ABORTABLE, type Recipe, RECIPE, RUNS_AHEAD, sizeOf } from "../core/recipe.js";
import { Memo, offerHandOver, Rest } from "../core/views.js";
import { alias, DERIVE, nest } from "../engine/method-call.js";
import type { Deferred, Form } from "../signatures/form.js";

/** How many steps of a chain a description shows. */
const SHOWN_STEPS = 16;

// Keys of the internal members, so that a user's subclass is free to have a `cursor` of its own.
export const CURSOR = Symbol();
export const MAKE_CURSOR = Symbol();
export const DETACH_CURSOR = Symbol();
export const CLOSABLES = Symbol();

/** A view reads through a cursor, which hides its source's traits, except a signal and the `kept` ones. */
function viewOf(method: string, view: Rest | Memo, kept: number): Recipe {
  nest(method, view, view.source);
  view.traits &= kept | ABORTABLE;
  return view;
}

/** What sync and async enumerators share: a recipe, and a cursor that is made on first use. */
export abstract class Sequence<T, R, F extends Form> {
  /** @internal */
  readonly [RECIPE]: Recipe;
  #cursor: Lookahead | undefined;

  /** @internal */
  constructor(recipe: Recipe) {
    this[RECIPE] = recipe;
  }

  /** @internal */
  abstract [DERIVE](recipe: Recipe): Sequence<unknown, unknown, F>;

  /** @internal */
  protected abstract [MAKE_CURSOR](recipe: Recipe): Lookahead;

  abstract get [Symbol.toStringTag](): string;

  /** @internal */
  protected get [CURSOR](): Lookahead {
    if (this.#cursor) return this.#cursor;
    const cursor = this[MAKE_CURSOR](this[RECIPE]);
    offerHandOver(cursor, () => this[DETACH_CURSOR]());
    return (this.#cursor = cursor);
  }

  /** @internal Gives the cursor, for the caller to close. The next step makes a new one. */
  protected [DETACH_CURSOR](): Lookahead | undefined {
    const cursor = this.#cursor;
    this.#cursor = this[RECIPE].handOver = undefined;
    return cursor;
  }

  /** @internal All that `close` has to close. */
  protected [CLOSABLES](): Closable[] {
    const cursor = this[CURSOR];
    this[RECIPE].handOver = undefined;
    return [cursor, ...holdersIn(this[RECIPE])];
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
    this[CURSOR].feed(value);
  }

  /**
   * Gives an enumerator that reads on from the cursor, moves it, and leaves it open when stopped early.
   * @example
   * const e = Enumerator.range(1);
   * e.rest().take(2); // => [1, 2]
   * e.next(); // => 3
   * @group Stepping
   */
  rest(): Deferred<F, T, R> {
    return this[DERIVE](viewOf("rest", new Rest(this[RECIPE], () => this[CURSOR]), RUNS_AHEAD));
  }

  /**
   * Gives an enumerator that can be replayed, and reads this one only once and only as far as needed. It holds what it
   * has read, and keeps the source open until that ends or you `close` it.
   * @example
   * const e = Enumerator.from([1, 2].values()).memoize();
   * e.toArray(); // => [1, 2]
   * e.toArray(); // => [1, 2]
   * @group Stepping
   */
  memoize(): Deferred<F, T, R> {
    const source = this[RECIPE];
    return this[DERIVE](viewOf("memoize", new Memo(source, () => this[MAKE_CURSOR](alias(source))), 0));
  }

  /**
   * Calls a function with this enumerator and further arguments, so that your own functions read in a chain.
   * @example
   * const nth = <T>(e: Enumerator<T>, n: number) => e.peek(n);
   * Enumerator.range(10).pipe(nth, 2); // => 12
   * @group Combining
   */
  pipe<const A extends unknown[], U>(fn: (source: this, ...args: A) => U, ...args: A): U {
    checkBlock("pipe", fn);
    return fn(this, ...args);
  }

  /**
   * Shows the source and the chain, without iterating. `console.log` shows the same.
   * @example
   * String(Enumerator.from([1, 2]).lazy().take(1)); // => "#<Lazy: [1, 2]:lazy:take(1)>"
   * @group Stepping
   */
  toString(): string {
    return `#<${this[Symbol.toStringTag]}: ${this[RECIPE].describe(SHOWN_STEPS)}>`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
