import type { Collecting } from "./collecting.js";
import type { Filtering } from "./filtering.js";
import type { Folding, Operation, Reducer, Widened } from "./folding.js";
import type { Block, Deferred, Form, List, Outcome, Value, Yielding } from "./form.js";
import type { Mapping } from "./mapping.js";
import type { Ordering } from "./ordering.js";
import type { Searching } from "./searching.js";
import type { Slicing } from "./slicing.js";
import type { Visiting } from "./visiting.js";
import type { Zipping } from "./zipping.js";

/**
 * The collection methods over elements `T`, in the form `F`. `A` is what a method with a fixed number of arguments
 * forwards to the iterator, and `O` what a method with optional or variadic ones does.
 */
export interface Collection<T, F extends Form, A extends unknown[] = [], O extends unknown[] = []>
  extends
    Mapping<T, F, A>,
    Zipping<T, F, O>,
    Filtering<T, F, A>,
    Searching<T, F, A, O>,
    Folding<T, F, O>,
    Ordering<T, F, A, O>,
    Collecting<T, F, A, O>,
    Slicing<T, F, A, O>,
    Visiting<T, F, A, O> {}

/** What every enumerator has beside the collection methods and the cursor. */
export interface Passes<T, R, F extends Form> extends Collection<T, F> {
  /**
   * Runs a pass, sends each of the block's results back to `yield`, and returns the generator's return value.
   * @example
   * const dialogue = Enumerator.from(function* (): Generator<string, string, string> {
   *   return `Hello, ${yield "Name?"}`;
   * });
   * dialogue.each(() => "Ada"); // => "Hello, Ada"
   * @group Visiting
   */
  each<U>(...args: [...args: unknown[], block: Block<T, U>]): Value<F, Outcome<F, R, U>>;
  /**
   * Gives an enumerator whose generator gets these arguments after its own; with none, this one.
   * @example
   * Enumerator.from(function* (n = 0) { yield n; }).each(5).next(); // => 5
   */
  each(...args: unknown[]): Deferred<F, T, R>;

  /**
   * Hands each element and `memo` to the block, and returns `memo`.
   * @example
   * Enumerator.from([1, 2]).withObject(new Set<number>(), (n, set) => set.add(-n)); // => new Set([-1, -2])
   * @group Visiting
   */
  withObject<M>(memo: M, block: (value: T, memo: M) => unknown): Value<F, M>;
  /**
   * Gives an enumerator of `[value, memo]` pairs.
   * @example
   * Enumerator.from([1]).withObject("m").next(); // => [1, "m"]
   */
  withObject<M>(memo: M): Deferred<F, [T, M], M>;

  /**
   * Hands each element and its index to the block, and returns what `each` would.
   * @example
   * Enumerator.from(["a", "b"]).select().eachWithIndex((_, i) => i > 0); // => ["b"]
   */
  eachWithIndex<U>(block: Block<T, U>): Value<F, Outcome<F, R, U>>;
  /**
   * Gives an enumerator of `[value, index]` pairs.
   * @example
   * Enumerator.from(["a", "b"]).eachWithIndex().toArray(); // => [["a", 0], ["b", 1]]
   * @group Visiting
   */
  eachWithIndex(): Deferred<F, [T, number], R>;
}

export interface EagerMethods<T, R, F extends Form> extends Passes<T, R, F> {
  /**
   * As `each`, with the index counted from `offset`. This is how a blockless method gets a block with an offset.
   * @example
   * Enumerator.from(["a", "b"]).map().withIndex(1, (letter, i) => `${i}. ${letter}`); // => ["1. a", "2. b"]
   * @group Visiting
   */
  withIndex<U>(
    ...args: [block: Block<T, U>] | [offset: number | undefined, block: Block<T, U>]
  ): Value<F, Outcome<F, R, U>>;
  /**
   * Gives an enumerator of `[value, index]` pairs, counted from `offset`.
   * @example
   * Enumerator.from(["a", "b"]).withIndex(1).toArray(); // => [["a", 1], ["b", 2]]
   */
  withIndex(offset?: number): Deferred<F, [T, number], R>;
}

export interface LazyMethods<T, R, F extends Form> extends Passes<T, R, F> {
  /**
   * Hands each element and its index from `offset` to the block as it passes. As in Ruby, nothing runs yet.
   * @example
   * const seen: number[] = [];
   * Enumerator.from("ab").lazy().withIndex(1, (_, i) => seen.push(i)).first(); // => "a"
   * seen; // => [1]
   */
  withIndex(...args: [block: Block<T>] | [offset: number | undefined, block: Block<T>]): List<F, T>;
  /**
   * Gives a Lazy of `[value, index]` pairs, counted from `offset`.
   * @example
   * Enumerator.from("ab").lazy().withIndex(1).first(); // => ["a", 1]
   * @group Lazy
   */
  withIndex(offset?: number): List<F, [T, number]>;

  /**
   * Runs the chain and gives the elements as an array.
   * @example
   * Enumerator.range(1).lazy().take(2).force(); // => [1, 2]
   * @group Lazy
   */
  force(): Value<F, T[]>;

  /**
   * Hands each element to the block as it passes, and leaves it as it is.
   * @example
   * const seen: number[] = [];
   * Enumerator.range(1).lazy().tap((n) => seen.push(n)).find((n) => n > 1); // => 2
   * seen; // => [1, 2]
   * @group Lazy
   */
  tap(block: Block<T>): List<F, T>;

  /**
   * Gives the memo of `inject` after each element.
   * @example
   * Enumerator.range(1).lazy().scan((total, n) => total + n).first(4); // => [1, 3, 6, 10]
   * @group Lazy
   */
  scan(block: Reducer<F, T, T>): List<F, T>;
  /**
   * Gives the memo of `inject` after each element, starting from `initial`, which is not itself given.
   * @example
   * Enumerator.from("ab").lazy().scan(">", (text, letter) => text + letter).force(); // => [">a", ">ab"]
   */
  scan<M>(initial: M, block: Reducer<F, M, T>): List<F, M>;
  /**
   * Gives the running result of an operator or a method, as `inject` takes them.
   * @example
   * Enumerator.range(1).lazy().scan("*").first(4); // => [1, 2, 6, 24]
   */
  scan<E>(
    this: Yielding<F, E>,
    ...args: [operation: Operation<F, Widened<E>, E>] | [initial: Widened<E>, operation: Operation<F, Widened<E>, E>]
  ): List<F, Widened<E>>;

  /**
   * A stage of your own: the block may `emit` any number of values for each element. They pass on when it returns.
   * Give their type as `transform<U>` if it is not that of the elements.
   * @example
   * const twice = Enumerator.range(1).lazy().transform((emit, n) => {
   *   emit(n);
   *   emit(-n);
   * });
   * twice.first(3); // => [1, -1, 2]
   * @group Lazy
   */
  transform<U = T>(block: (emit: (value: U) => void, value: T, index: number) => unknown): List<F, U>;
}
