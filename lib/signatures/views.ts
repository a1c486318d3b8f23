import type { Deferred, Form } from "./form.js";

/** `N` of `T` as a tuple, or an array where `N` is not a small literal. */
export type Repeated<T, N extends number, Made extends T[] = []> = number extends N
  ? T[]
  : N extends Made["length"]
    ? Made
    : Made["length"] extends 32
      ? T[]
      : Repeated<T, N, [...Made, T]>;

/** What sync and async enumerators have beside their steps and their collection methods. */
export interface Views<T, R, F extends Form> {
  /**
   * Gives an enumerator that reads on from the cursor, moves it, and leaves it open when stopped early.
   * @example
   * const e = Enumerator.range(1);
   * e.rest().take(2); // => [1, 2]
   * e.next(); // => 3
   * @group Stepping
   */
  rest(): Deferred<F, T, R>;

  /**
   * Shows the source and the chain, without iterating. `console.log` shows the same.
   * @example
   * String(Enumerator.from([1, 2]).lazy().take(1)); // => "#<Lazy: [1, 2]:lazy:take(1)>"
   * @group Stepping
   */
  toString(): string;

  /**
   * Gives an enumerator that can be replayed, and reads this one only once and only as far as needed. It holds what it
   * has read, and keeps the source open until that ends or you `close` it.
   * @example
   * const e = Enumerator.from([1, 2].values()).memoize();
   * e.toArray(); // => [1, 2]
   * e.toArray(); // => [1, 2]
   * @group Stepping
   */
  memoize(): Deferred<F, T, R>;

  /**
   * Gives `count` one-shot enumerators, two by default, that share one pass. It holds the gap between the first and the
   * last that is open, up to `maxBuffer`, and closes the source when all have closed.
   * @example
   * const [left, right] = Enumerator.from([1, 2, 3].values()).tee();
   * right.next(); // => 1
   * Enumerator.zip([left, right]).toArray(); // => [[1, 2], [2, 3]]
   * @group Stepping
   */
  tee<N extends number = 2>(count?: N): Repeated<Deferred<F, T, R>, N>;

  /**
   * Calls a function with this enumerator and further arguments, so that your own functions read in a chain.
   * @example
   * const nth = <T>(e: Enumerator<T>, n: number) => e.peek(n);
   * Enumerator.range(10).pipe(nth, 2); // => 12
   * @group Combining
   */
  pipe<const A extends unknown[], U>(fn: (source: this, ...args: A) => U, ...args: A): U;
}
