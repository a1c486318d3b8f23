import { Cursor } from "../core/cursor.js";
import { Recipe, RECIPE } from "../core/recipe.js";
import { toRecipe, withOptions } from "../core/source.js";
import { Chain } from "../methods/chain.js";
import { type EagerMethods, enumeratorMethods, type LazyMethods, lazyMethods } from "../methods/index.js";
import { sortedRecipe } from "../methods/merge-sorted.js";
import { product } from "../methods/product.js";
import { zipRecipe } from "../methods/zip-sources.js";
import { install } from "../run/install.js";
import { methodRecipe } from "../run/invocation.js";
import { alias, DERIVE, ownRecipe } from "../run/method-call.js";
import { syncRuntime } from "../run/sync.js";
import type { Form } from "../signatures/form.js";
import type { IfAny, ListOrMistake, SourceOrMistake } from "../signatures/mistakes.js";
import type {
  ArgumentsOf,
  ArrayResult,
  ElementOf,
  Emit,
  Iterates,
  Made,
  MethodsGiving,
  NoSource,
  OrMaker,
  Padded,
  ResultOf,
  SizeOption,
  SortedOptions,
  Source,
  SourceOptions,
} from "../signatures/source.js";
import { Producer, produceRecipe, withSize } from "./producer.js";
import { Range } from "./range.js";

// Enumerator and Lazy make each other, and their forms name both, so they share a file.

interface SyncForm extends Form {
  isAsync: false;
  eitherList: this["T"][] | Lazy<this["T"]>;
  eitherSequence: Enumerator<this["T"]> | Lazy<this["T"]>;
  enumerator: Enumerator<this["T"], this["R"]>;
  lazyChain: Lazy<this["T"], this["R"]>;
  source: Source<this["T"]>;
  element: ElementOf<this["T"]>;
  flat: Flattened<this["T"]>;
}

/** Arrays come first, since the compiler reads an `Iterable` member by member. */
type Flattened<U> = U extends string ? U : U extends readonly (infer E)[] ? E : U extends Iterable<infer E> ? E : U;

export interface EagerForm<Result = unknown> extends SyncForm {
  list: this["T"][];
  mapped: this["T"][];
  sequence: Enumerator<this["T"], this["R"]>;
  lazy: Lazy<this["T"], Result>;
}

export interface LazyForm<Result> extends SyncForm {
  list: Lazy<this["T"], Result | undefined>;
  mapped: Lazy<this["T"], Result | undefined>;
  sequence: Lazy<this["T"], this["R"]>;
  lazy: Lazy<this["T"], Result>;
  later: never;
}

type Row<S> = { -readonly [K in keyof S]: ElementOf<S[K]> };
type Groups<S extends readonly unknown[]> = { -readonly [K in keyof S]: ElementOf<S[K]>[] };

function recipeFor(source: unknown, options: unknown): Recipe {
  if (source instanceof Recipe) return source;
  const recipe = ownRecipe(toRecipe, source);
  return options === undefined ? recipe : withOptions("from", recipe, options);
}

export interface Enumerator<T, R> extends EagerMethods<T, R, EagerForm<R>> {}

/**
 * A recipe for iterating, plus a cursor. Each pass (`for...of`, `map`, ...) runs the recipe afresh; `next` and `peek`
 * step through one run of it. `T` is the element, and `R` the generator's return value.
 * @example
 * const e = new Enumerator(function* () {
 *   yield 1;
 *   yield 2;
 * });
 * e.next(); // => 1
 * e.map((n) => n * 10); // => [10, 20]
 * e.next(); // => 2
 * @group Making an enumerator
 */
export class Enumerator<out T, out R = unknown> extends Cursor<T, R> {
  constructor(source: OrMaker<Iterates<T, R>>, options?: SourceOptions);
  constructor(source: Source<T, R>, options?: SourceOptions);
  /** @internal */
  constructor(recipe: Recipe);
  constructor(source: unknown, options?: SourceOptions) {
    super(recipeFor(source, options));
  }

  // First, since the compiler reads an array's type at a tenth of the cost of an iterable's.
  /**
   * Makes an enumerator from an array, which it reads afresh for each pass.
   * @example
   * Enumerator.from([1, 2]).next(); // => 1
   */
  static from<T, R extends never>(
    this: void,
    source: readonly T[],
    options?: SourceOptions,
  ): Enumerator<T, R | ArrayResult>;
  /**
   * Makes an enumerator from an iterable or a generator function. Pass the function, not the generator that it returns,
   * if you want more than one pass.
   * @example
   * Enumerator.from(new Set([1, 2])).size; // => 2
   * Enumerator.from(function* () { yield 1; }, { size: 1 }).size; // => 1
   * @group Making an enumerator
   */
  static from<T, R>(this: void, source: OrMaker<Iterates<T, R>>, options?: SourceOptions): Enumerator<T, R>;
  /**
   * Makes an enumerator from a bare iterator, or from a function that returns one.
   * @example
   * Enumerator.from({ next: () => ({ done: false, value: 7 }) }).first(2); // => [7, 7]
   */
  static from<T, R = unknown>(this: void, source: Source<T, R>, options?: SourceOptions): Enumerator<T, R>;
  /** @hidden */
  static from<T, R, S = never>(
    this: void,
    source: SourceOrMistake<S, Source<unknown>, Source<T, R> | IfAny<S>>,
    options?: SourceOptions,
  ): Enumerator<T, R>;
  static from(source: unknown, options?: SourceOptions): Enumerator<unknown> {
    return new Enumerator(source as Source<unknown>, options);
  }

  /**
   * Makes an enumerator from a function that calls back. Methods run it directly, and stop it early by throwing
   * through it. The cursor and `for...of` cannot suspend it, so they run it to its end into a buffer first.
   * @example
   * const digits = Enumerator.fromEach<string>((emit) => "a1b2".replace(/\d/g, (digit) => String(emit(digit))));
   * digits.toArray(); // => ["1", "2"]
   * @group Making an enumerator
   */
  static fromEach<T, R = unknown>(
    producer: (emit: Emit<T, unknown>, ...args: never[]) => R,
    options?: SizeOption,
  ): Enumerator<T, R> {
    return new Enumerator(withSize("fromEach", new Producer(producer), options));
  }

  /**
   * Counts from `start` up to, but not including, `end`. Float steps do not drift. As a pattern, it matches all that
   * lies between its ends. Where numbers are too large to take the step, it throws a RangeError; use bigints there.
   * @example
   * Enumerator.range(0, 1, 0.25).toArray(); // => [0, 0.25, 0.5, 0.75]
   * Enumerator.range(3, 0, -1).toArray(); // => [3, 2, 1]
   * @group Making an enumerator
   */
  static range(start: number, end?: number, step?: number): Enumerator<number, undefined>;
  /**
   * Counts in bigints. `end` may also be `Infinity` or `-Infinity`.
   * @example
   * Enumerator.range(1n).first(2); // => [1n, 2n]
   */
  static range(start: bigint, end?: bigint | number, step?: bigint): Enumerator<bigint, undefined>;
  static range(start: unknown, end?: unknown, step?: unknown): Enumerator<unknown> {
    return new Enumerator(new Range(start, end, step));
  }

  /**
   * Makes each value from the one before, starting with `initial`, until the block throws `StopIteration`.
   * @example
   * Enumerator.produce(1, (n) => n * 2).first(4); // => [1, 2, 4, 8]
   * @group Making an enumerator
   */
  static produce<T>(initial: T, block: (previous: T) => T, options?: SizeOption): Enumerator<T>;
  /**
   * Makes each value from the one before; the first call gets `undefined`.
   * @example
   * Enumerator.produce<number>((n = 0) => n + 5).first(2); // => [5, 10]
   */
  static produce<T>(block: (previous: T | undefined) => T, options?: SizeOption): Enumerator<T>;
  static produce(...args: unknown[]): Enumerator<unknown> {
    return new Enumerator(produceRecipe(args));
  }

  /**
   * Reads the sources one after another.
   * @example
   * Enumerator.chain([1], "ab").toArray(); // => [1, "a", "b"]
   * @group Making an enumerator
   */
  static chain<S extends Source<unknown>[]>(...sources: S): Enumerator<ElementOf<S[number]>, undefined> {
    return new Enumerator(new Chain(sources.map((source) => toRecipe("chain", source))));
  }

  /**
   * Hands each combination to the block. The block must declare a parameter: a function without one is a source.
   * @example
   * const squares: string[] = [];
   * Enumerator.product("ab", [1], ([file, rank]) => squares.push(file + rank));
   * squares; // => ["a1", "b1"]
   */
  static product<S extends Source<unknown>[], B extends (row: Row<S>, index: number) => unknown>(
    ...args: [...sources: S, block: B & NoSource<B>]
  ): void;
  /**
   * Gives every combination of one element from each source; the last source varies fastest.
   * @example
   * Enumerator.product([1, 2], "ab").toArray(); // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
   * @group Making an enumerator
   */
  static product<S extends Source<unknown>[]>(...sources: S): Enumerator<Row<S>, undefined>;
  static product(...args: unknown[]): unknown {
    return product(toRecipe, args, (recipe) => new Enumerator(recipe));
  }

  /**
   * Walks sources in lockstep until the shortest ends. In `"strict"` mode, unequal lengths are a TypeError.
   * @example
   * Enumerator.zip([[1, 2, 3], "ab"]).toArray(); // => [[1, "a"], [2, "b"]]
   * @group Making an enumerator
   */
  static zip<S extends readonly Source<unknown>[] | []>(
    sources: S,
    options?: { mode?: "shortest" | "strict" },
  ): Enumerator<Row<S>, undefined>;
  /**
   * Walks sources in lockstep until the longest ends, filling in from `padding`, which has a value for each source.
   * @example
   * Enumerator.zip([[1, 2], "a"], { mode: "longest", padding: [0, "-"] }).toArray(); // => [[1, "a"], [2, "-"]]
   */
  static zip<S extends readonly Source<unknown>[] | [], P extends Iterable<unknown> | [] = []>(
    sources: S,
    options: { mode: "shortest" | "strict" | "longest"; padding?: P },
  ): Enumerator<Padded<Row<S>, P>, undefined>;
  /** @hidden */
  static zip(filler: never, options: never): unknown;
  /** @hidden */
  static zip<S extends readonly Source<unknown>[] | [], P extends Iterable<unknown> | [] = [], Given = never>(
    sources: ListOrMistake<Given, S>,
    options: { mode: "shortest" | "strict" | "longest"; padding?: P },
  ): Enumerator<Padded<Row<S>, P>, undefined>;
  static zip(sources: unknown, options?: unknown): Enumerator<unknown> {
    return new Enumerator(zipRecipe(toRecipe, sources, options));
  }

  /**
   * Merges sorted sources into one sorted enumerator. It holds one element of each, and an earlier source wins a tie. A
   * source that is out of order is a RangeError.
   * @example
   * Enumerator.mergeSorted([[1, 4], [2, 3]]).toArray(); // => [1, 2, 3, 4]
   * Enumerator.mergeSorted([["b", "ccc"], ["aa"]], { by: (word) => word.length }).toArray(); // => ["b", "aa", "ccc"]
   * @group Making an enumerator
   */
  static mergeSorted<S extends Source<unknown>, K = ElementOf<S>>(
    sources: readonly S[] | Iterable<S>,
    options?: SortedOptions<ElementOf<S>, K>,
  ): Enumerator<ElementOf<S>, undefined> {
    return new Enumerator(sortedRecipe("mergeSorted", toRecipe, sources, options));
  }

  /**
   * Walks sorted sources in lockstep by key. Each row is a key, and then each source's elements with that key.
   * @example
   * Enumerator.joinSorted([[1, 2], [2, 2]]).toArray(); // => [[1, [1], []], [2, [2], [2, 2]]]
   * @group Making an enumerator
   */
  static joinSorted<S extends readonly Source<unknown>[] | [], K = ElementOf<S[number]>>(
    sources: S,
    options?: SortedOptions<ElementOf<S[number]>, K>,
  ): Enumerator<[key: K, ...groups: Groups<S>], undefined> {
    return new Enumerator(sortedRecipe("joinSorted", toRecipe, sources, options));
  }

  get [Symbol.toStringTag](): string {
    return "Enumerator";
  }

  /** @internal */
  [DERIVE](recipe: Recipe): Enumerator<unknown> {
    return new Enumerator(recipe);
  }
}

install(Enumerator.prototype, enumeratorMethods, syncRuntime, (recipe) => new Lazy(recipe));

export interface Lazy<T, R> extends LazyMethods<T, R, LazyForm<R>> {}

/**
 * An enumerator whose `map`, `select` and their kin are deferred, and then run element by element. Get one from `lazy()`.
 * @example
 * const squares = Enumerator.range(1).lazy().map((n) => n * n);
 * squares.select((n) => n % 2 === 0).first(2); // => [4, 16]
 * squares.next(); // => 1
 * @group Lazy
 */
export class Lazy<out T, out R = unknown> extends Cursor<T, R> {
  constructor(source: OrMaker<Iterates<T, R>>, options?: SourceOptions);
  constructor(source: Source<T, R>, options?: SourceOptions);
  /** @internal */
  constructor(recipe: Recipe);
  constructor(source: unknown, options?: SourceOptions) {
    super(recipeFor(source, options));
  }

  /**
   * Gives an ordinary enumerator over the same chain, whose `map` and its kin run at once.
   * @example
   * Enumerator.range(1).lazy().take(2).eager().map((n) => -n); // => [-1, -2]
   * @group Lazy
   */
  eager(): Enumerator<T, R> {
    return new Enumerator(alias(this[RECIPE], "eager"));
  }

  get [Symbol.toStringTag](): string {
    return "Lazy";
  }

  /** @internal */
  [DERIVE](recipe: Recipe): Lazy<unknown> {
    return new Lazy(recipe);
  }
}

// As in Ruby, a Lazy is an Enumerator. The types cannot say so, since its methods give other things.
Object.setPrototypeOf(Lazy.prototype, Enumerator.prototype);
install(Lazy.prototype, lazyMethods, syncRuntime);

/**
 * Makes an enumerator that calls a method afresh for each pass. Its `rewind` also calls `object.rewind`, if there is one.
 * @example
 * const keys = enumFor(new Map([["a", 1]]), "keys");
 * keys.toArray(); // => ["a"]
 * keys.next(); // => "a"
 * @group Making an enumerator
 */
export function enumFor<O, K extends MethodsGiving<O, Made<Source<unknown>>>>(
  object: O,
  method: K,
  ...args: ArgumentsOf<O[K]>
): Enumerator<ElementOf<O[K]>, ResultOf<Made<O[K]>>> {
  return new Enumerator(methodRecipe("enumFor", toRecipe, object, method, args));
}
