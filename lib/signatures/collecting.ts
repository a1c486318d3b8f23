import type { Answer, Awaiting, Deferred, Form, Settled, Value, Yielding } from "./form.js";
import type { Hint } from "./mistakes.js";

type NotPairs = "[key, value] pairs: for other elements, give toMap a block that makes them";

/** With named options, one list has a single argument, so that a misspelt option is not blamed for being no string. */
type Separated<O extends unknown[]> = 0 | 1 extends O["length"]
  ? [first?: string | O[0]] | [separator: string | undefined, options: NonNullable<O[0]>]
  : O | [separator: string | undefined, ...options: O];

/** `Args` is what `toArray` takes: anything on an enumerator, and the forwarded arguments on a collection. */
export interface Collecting<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
  /**
   * Gives the elements as an array. Any arguments go to the generator or the iterator method, as those of `each` do.
   * @example
   * Enumerator.range(0, 3).toArray(); // => [0, 1, 2]
   * Enumerator.from(function* (n = 0) { yield n; }).toArray(5); // => [5]
   * @group Collecting
   */
  toArray(...args: Args): Value<F, T[]>;

  /**
   * Ruby's other name for `toArray`. For `[value, index]` pairs, use `eachWithIndex`.
   * @example
   * Enumerator.from("ab").entries(); // => ["a", "b"]
   * @group Collecting
   */
  entries(...forwarded: A): Value<F, T[]>;

  /**
   * Gives a Set of the block's results.
   * @example
   * Enumerator.from([1, -1]).toSet((n) => n * n); // => new Set([1])
   */
  toSet<U>(...args: [...forwarded: A, block: (value: T, index: number) => U]): Value<F, Set<Settled<F, U>>>;
  /**
   * Gives a Set of the elements. Equal arrays and Dates count as one.
   * @example
   * Enumerator.from([1, 2, 1]).toSet(); // => new Set([1, 2])
   * @group Collecting
   */
  toSet(...forwarded: A): Value<F, Set<T>>;

  /**
   * Gives a Map of the block's `[key, value]` pairs. Of equal keys, the first is kept, with the last value.
   * @example
   * Enumerator.from(["a", "bc"]).toMap((s) => [s, s.length]); // => new Map([["a", 1], ["bc", 2]])
   * @group Collecting
   */
  toMap<K, V>(
    ...args: [...forwarded: A, block: (value: T, index: number) => Answer<F, readonly [K, V]>]
  ): Value<F, Map<K, V>>;
  /**
   * Gives a Map of elements that are `[key, value]` pairs.
   * @example
   * Enumerator.from(["a", "b"]).withIndex(1).toMap(); // => new Map([["a", 1], ["b", 2]])
   */
  toMap<K, V>(this: Yielding<F, readonly [K, V]>, ...forwarded: A): Value<F, Map<K, V>>;
  /**
   * Gives a Map of elements that are arrays of a key and a value.
   * @example
   * Enumerator.from([["a", "b"]]).toMap(); // => new Map([["a", "b"]])
   */
  toMap<V>(this: Yielding<F, readonly V[]>, ...forwarded: A): Value<F, Map<V, V>>;
  /** @hidden */
  toMap(this: never, ...forwarded: A): unknown;
  /** @hidden */
  toMap<Unset = never>(
    this: Hint<Unset, Yielding<F, readonly unknown[]>, NotPairs>,
    ...forwarded: A
  ): Value<F, Map<unknown, unknown>>;

  /**
   * Counts each distinct element into the given Map, and returns that.
   * @example
   * Enumerator.from(["a"]).tally(new Map([["a", 5]])); // => new Map([["a", 6]])
   */
  tally<K = T>(counts: Map<K | T, number>, ...options: O): Value<F, Map<K | T, number>>;
  /**
   * Counts each distinct element. It holds one key for each.
   * @example
   * Enumerator.from("aba").tally(); // => new Map([["a", 2], ["b", 1]])
   * @group Collecting
   */
  tally(...options: O): Value<F, Map<T, number>>;

  /**
   * Groups the elements by the block's keys. Equal arrays and Dates are one key. It holds every element.
   * @example
   * Enumerator.from([1, 2, 3]).groupBy((n) => n % 2); // => new Map([[1, [1, 3]], [0, [2]]])
   * @group Collecting
   */
  groupBy<K>(...args: [...forwarded: A, block: (value: T, index: number) => K]): Value<F, Map<Settled<F, K>, T[]>>;
  /**
   * Gives an enumerator that takes the block of `groupBy` later.
   * @example
   * Enumerator.from("abc").groupBy().eachWithIndex((_, i) => i % 2); // => new Map([[0, ["a", "c"]], [1, ["b"]]])
   */
  groupBy(...forwarded: A): Deferred<F, T, Awaiting<"groupBy", T>>;

  /**
   * Splits the elements by a type guard, and narrows both halves.
   * @example
   * Enumerator.from([1, "a"]).partition((x) => typeof x === "string"); // => [["a"], [1]]
   */
  partition<S extends T>(
    ...args: [...forwarded: A, block: (value: T, index: number) => value is S]
  ): Value<F, [S[], ([T] extends [S] ? T : Exclude<T, S>)[]]>;
  /**
   * Splits the elements into those for which the block is truthy, and the rest. It holds every element.
   * @example
   * Enumerator.from([1, 2, 3]).partition((n) => n > 1); // => [[2, 3], [1]]
   * @group Collecting
   */
  partition(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, [T[], T[]]>;
  /**
   * Gives an enumerator that takes the block of `partition` later.
   * @example
   * Enumerator.from("abc").partition().withIndex((_, i) => i % 2); // => [["b"], ["a", "c"]]
   */
  partition(...forwarded: A): Deferred<F, T, [T[], T[]]>;
  /** @hidden */
  partition(...filler: [...A, never]): unknown;
  /** @hidden */
  partition<Unset = never>(
    ...args: Hint<Unset, A, [...A, block: (value: T, index: number) => unknown]>
  ): Deferred<F, T, [T[], T[]]>;

  /**
   * Joins the elements into a string, as Array's `join` does.
   * @example
   * Enumerator.range(1, 4).join("-"); // => "1-2-3"
   * @group Folding
   */
  join(...args: Separated<O>): Value<F, string>;
}

export interface LazyCollecting<T, F extends Form> {
  /**
   * Runs the chain and gives the elements as an array. Any arguments go to the generator, as those of `each` do.
   * @example
   * Enumerator.range(1).lazy().take(2).force(); // => [1, 2]
   * @group Lazy
   */
  force(...args: unknown[]): Value<F, T[]>;
}
