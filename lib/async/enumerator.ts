import { type Callback, checkOptions } from "../core/check.js";
import { Recipe, RECIPE } from "../core/recipe.js";
import { isPlainObject } from "../core/show.js";
import { hasMethod, Invocation, withOptions } from "../core/source.js";
import { resultOfStop } from "../core/stop.js";
import { Chain } from "../engine/chain.js";
import { isBlockAmongSources } from "../engine/dispatch.js";
import { install } from "../engine/install.js";
import { methodRecipe } from "../engine/invocation.js";
import { SORTED_OPTIONS, sortedRecipe, ZIP_OPTIONS, zipRecipe } from "../engine/lockstep.js";
import { alias, DERIVE, ownRecipe } from "../engine/method-call.js";
import { product } from "../engine/product.js";
import { produceArguments } from "../enumerator/producer.js";
import { Range } from "../enumerator/range.js";
import { enumeratorOperators, lazyOperators } from "../operators/index.js";
import type { EagerMethods, LazyMethods } from "../signatures/collection.js";
import type { ListOrMistake, PromisedSources, SourceOrMistake } from "../signatures/mistakes.js";
import type {
  ArgumentsOf,
  Emit,
  Iterates,
  Made,
  NoSource,
  MethodsGiving,
  OrMaker,
  Padded,
  SizeOption,
  SourceOptions,
} from "../signatures/source.js";
import { batch, concurrentMap, merge } from "./concurrency/concurrent.js";
import { Coroutine } from "./sources/coroutine.js";
import { AsyncCursor } from "./cursor/cursor.js";
import type { Form } from "../signatures/form.js";
import { AsyncMerge } from "./run/merging.js";
import { asyncRuntime } from "./run/runtime.js";
import { withSignal } from "./sources/signal.js";
import { isAsyncSource, toAsyncRecipe } from "./sources/source.js";
import type {
  AsyncElementOf,
  AsyncFlattened,
  AsyncIterates,
  AsyncResultOf,
  AsyncGroups,
  AsyncRow,
  AsyncSortedOptions,
  AsyncSource,
  SignalOption,
} from "./types.js";

interface AwaitedForm extends Form {
  isAsync: true;
  eitherList: Promise<this["T"][]> | AsyncLazy<this["T"]>;
  eitherSequence: AsyncEnumerator<this["T"]> | AsyncLazy<this["T"]>;
  source: AsyncSource<this["T"]>;
  element: AsyncElementOf<this["T"]>;
  flat: AsyncFlattened<Awaited<this["T"]>>;
}

export interface AsyncForm<Result = unknown> extends AwaitedForm {
  list: Promise<this["T"][]>;
  mapped: Promise<Awaited<this["T"]>[]>;
  sequence: AsyncEnumerator<this["T"], this["R"]>;
  lazy: AsyncLazy<this["T"], Result>;
}

export interface AsyncLazyForm<Result> extends AwaitedForm {
  list: AsyncLazy<this["T"], Result | undefined>;
  mapped: AsyncLazy<Awaited<this["T"]>, Result | undefined>;
  sequence: AsyncLazy<this["T"], this["R"]>;
  lazy: AsyncLazy<this["T"], Result>;
  later: never;
}

type Options = SourceOptions & SignalOption;
type Sources = AsyncSource<unknown>[];
/** `chain` and `merge` each have it twice, which makes four overloads (see mistakes.ts). */
type Promised<S extends unknown[]> = PromisedSources<
  S,
  AsyncSource<unknown>,
  [...sources: Sources, options: SignalOption]
>;
type RowBlock<S> = (row: AsyncRow<S>, index: number) => unknown;

function applyOptions(method: string, recipe: Recipe, options: unknown, known = ["size", "signal"]): Recipe {
  return withSignal(method, withOptions(method, recipe, options, known), (options as SignalOption | undefined)?.signal);
}

function recipeFor(source: unknown, options: unknown): Recipe {
  if (source instanceof Recipe) return source;
  return applyOptions("from", ownRecipe(toAsyncRecipe, source), options, ["size", "once", "signal"]);
}

/** Removes the argument at this index, counted from the end, if it is `{ signal }` and not a source. Gives the signal. */
function takeSignal(method: string, args: unknown[], at = -1): unknown {
  const last = args.at(at);
  const isSource = isAsyncSource(last) || hasMethod(last, Symbol.iterator) || hasMethod(last, "next");
  return isPlainObject(last) && !isSource ? checkOptions(method, args.splice(at, 1)[0], ["signal"]).signal : undefined;
}

/** For a constructor whose last argument may be `{ signal }`, and is otherwise for `make`. */
function abortable(method: string, args: unknown[], make: (args: unknown[]) => Recipe): AsyncEnumerator<never, never> {
  const signal = takeSignal(method, args);
  return new AsyncEnumerator(withSignal(method, make(args), signal));
}

function sorted(method: "mergeSorted" | "joinSorted", sources: unknown, options?: SignalOption): Recipe {
  const recipe = sortedRecipe(method, toAsyncRecipe, sources, options, [...SORTED_OPTIONS, "signal"], AsyncMerge);
  return withSignal(method, recipe, options?.signal);
}

function combining(
  method: string,
  args: unknown[],
  combine: (sources: Recipe[]) => Recipe,
): AsyncEnumerator<never, never> {
  return abortable(method, args, (sources) => combine(sources.map((source) => toAsyncRecipe(method, source))));
}

function produceRecipe(args: unknown[]): Recipe {
  const [initial, block, options] = produceArguments(args);
  async function* produce(): AsyncGenerator<unknown, unknown> {
    try {
      for (let value = await (initial.length ? initial[0] : block(undefined)); ; value = await block(value))
        yield value;
    } catch (error) {
      return resultOfStop(error);
    }
  }
  return applyOptions("produce", new Invocation(toAsyncRecipe, produce), options);
}

export interface AsyncEnumerator<T, R> extends EagerMethods<T, R, AsyncForm<R>> {}

/**
 * The async twin of `Enumerator`, with the same names and rules. What would give a value gives a promise; what would
 * give an enumerator gives an async one at once. Blocks may be async, and run one at a time.
 * @example
 * const e = new AsyncEnumerator(async function* () {
 *   yield 1;
 *   yield 2;
 * });
 * await e.map(async (n) => n * 10); // => [10, 20]
 * @group Async
 */
export class AsyncEnumerator<out T, out R = unknown> extends AsyncCursor<T, R> {
  constructor(source: OrMaker<AsyncIterates<T, R>>, options?: Options);
  constructor(source: OrMaker<Iterates<T | PromiseLike<T>, R>>, options?: Options);
  constructor(source: AsyncSource<T, R>, options?: Options);
  /** @internal */
  constructor(recipe: Recipe);
  constructor(source: unknown, options?: Options) {
    super(recipeFor(source, options));
  }

  /**
   * Makes an async enumerator from an async iterable, a Node or web stream, or an async generator function.
   * @example
   * await AsyncEnumerator.from(async function* () { yield 1; }, { signal: AbortSignal.timeout(5000) }).toArray(); // => [1]
   * @group Async
   */
  static from<T, R>(this: void, source: OrMaker<AsyncIterates<T, R>>, options?: Options): AsyncEnumerator<T, R>;
  /**
   * Makes an async enumerator from a sync iterable, whose promises it awaits.
   * @example
   * await AsyncEnumerator.from([Promise.resolve(1), 2]).toArray(); // => [1, 2]
   */
  static from<T, R>(this: void, source: OrMaker<Iterates<T, R>>, options?: Options): AsyncEnumerator<Awaited<T>, R>;
  /**
   * Makes an async enumerator from a bare iterator, or from any other source.
   * @example
   * await AsyncEnumerator.from({ next: async () => ({ done: false as const, value: 7 }) }).first(); // => 7
   */
  static from<S extends AsyncSource<unknown>>(
    this: void,
    source: S,
    options?: Options,
  ): AsyncEnumerator<AsyncElementOf<S>>;
  /** @hidden */
  static from<T, R, S = never>(
    this: void,
    source: SourceOrMistake<S, AsyncSource<unknown>, AsyncSource<T, R>>,
    options?: Options,
  ): AsyncEnumerator<T, R>;
  static from(source: unknown, options?: Options): AsyncEnumerator<unknown> {
    return new AsyncEnumerator(source as AsyncSource<unknown>, options);
  }

  /**
   * Makes an async enumerator from a function that calls back. It is suspended at each `await emit(value)` until the
   * consumer asks again, and that resolves to what was fed. Emits that are not awaited are queued, up to `maxBuffer`.
   * @example
   * const e = AsyncEnumerator.fromEach<number>(async (emit) => {
   *   for (let n = 1; ; n++) await emit(n);
   * });
   * await e.first(2); // => [1, 2]
   * @group Async
   */
  static fromEach<T, R = unknown>(
    producer: (emit: Emit<T, Promise<unknown>>, ...args: never[]) => R,
    options?: SizeOption & SignalOption,
  ): AsyncEnumerator<T, Awaited<R>> {
    return new AsyncEnumerator(applyOptions("fromEach", new Coroutine(producer), options));
  }

  /**
   * Counts from `start` up to, but not including, `end`.
   * @example
   * await AsyncEnumerator.range(0, 3).toArray(); // => [0, 1, 2]
   */
  static range(
    start: number,
    ...rest:
      | [end?: number, step?: number, options?: SignalOption]
      | [options: SignalOption]
      | [end: number, options: SignalOption]
  ): AsyncEnumerator<number, undefined>;
  /**
   * Counts in bigints.
   * @example
   * await AsyncEnumerator.range(1n).first(); // => 1n
   */
  static range(
    start: bigint,
    end?: bigint | number,
    step?: bigint,
    options?: SignalOption,
  ): AsyncEnumerator<bigint, undefined>;
  static range(...args: unknown[]): AsyncEnumerator<unknown> {
    return abortable("range", args, ([start, end, step]) => new Range(start, end, step));
  }

  /**
   * Makes each value from the one before, starting with `initial`, until the block throws `StopIteration`.
   * @example
   * await AsyncEnumerator.produce(1, async (n) => n * 2).first(3); // => [1, 2, 4]
   */
  static produce<T>(
    initial: T | PromiseLike<T>,
    block: (previous: T) => T | PromiseLike<T>,
    options?: SizeOption & SignalOption,
  ): AsyncEnumerator<T>;
  /**
   * Makes each value from the one before; the first call gets `undefined`.
   * @example
   * await AsyncEnumerator.produce<number>(async (n = 0) => n + 5).first(2); // => [5, 10]
   */
  static produce<T>(
    block: (previous: T | undefined) => T | PromiseLike<T>,
    options?: SizeOption & SignalOption,
  ): AsyncEnumerator<T>;
  static produce(...args: unknown[]): AsyncEnumerator<unknown> {
    return new AsyncEnumerator(produceRecipe(args));
  }

  /**
   * Reads the sources one after another.
   * @example
   * await AsyncEnumerator.chain([1], [2]).toArray(); // => [1, 2]
   */
  static chain<S extends Sources>(...sources: S): AsyncEnumerator<AsyncElementOf<S[number]>, undefined>;
  /**
   * Reads the sources one after another, until the signal aborts.
   * @example
   * await AsyncEnumerator.chain([1], { signal: new AbortController().signal }).toArray(); // => [1]
   */
  static chain<S extends Sources>(
    ...args: [...sources: S, options: SignalOption]
  ): AsyncEnumerator<AsyncElementOf<S[number]>, undefined>;
  /** @hidden */
  static chain<S extends unknown[]>(...args: Promised<S>): AsyncEnumerator<unknown, undefined>;
  /** @hidden */
  static chain<S extends unknown[]>(...args: Promised<S>): AsyncEnumerator<unknown, undefined>;
  static chain(...args: unknown[]): AsyncEnumerator<unknown> {
    return combining("chain", args, (sources) => new Chain(sources));
  }

  /**
   * Gives the values of all the sources as they arrive. It holds one value for each source at most.
   * @example
   * (await AsyncEnumerator.merge([1, 2], [3]).toArray()).sort(); // => [1, 2, 3]
   * @group Async
   */
  static merge<S extends Sources>(...sources: S): AsyncEnumerator<AsyncElementOf<S[number]>, undefined>;
  /**
   * Gives the values of all the sources as they arrive, until the signal aborts.
   * @example
   * await AsyncEnumerator.merge([1], { signal: new AbortController().signal }).toArray(); // => [1]
   */
  static merge<S extends Sources>(
    ...args: [...sources: S, options: SignalOption]
  ): AsyncEnumerator<AsyncElementOf<S[number]>, undefined>;
  /** @hidden */
  static merge<S extends unknown[]>(...args: Promised<S>): AsyncEnumerator<unknown, undefined>;
  /** @hidden */
  static merge<S extends unknown[]>(...args: Promised<S>): AsyncEnumerator<unknown, undefined>;
  static merge(...args: unknown[]): AsyncEnumerator<unknown> {
    return combining("merge", args, merge);
  }

  /**
   * Hands each combination to the block. The block must declare a parameter: a function without one is a source.
   * @example
   * const squares: string[] = [];
   * await AsyncEnumerator.product("ab", [1], async ([file, rank]) => squares.push(file + rank));
   * squares; // => ["a1", "b1"]
   */
  static product<S extends Sources, B extends RowBlock<S>>(
    ...args: [...sources: S, block: B & NoSource<B>]
  ): Promise<void>;
  /**
   * Hands each combination to the block, until the signal aborts.
   * @example
   * await AsyncEnumerator.product([1], { signal: AbortSignal.abort(new RangeError()) }, (row) => row); // throws RangeError
   */
  static product<S extends Sources, B extends RowBlock<S>>(
    ...args: [...sources: S, options: SignalOption, block: B & NoSource<B>]
  ): Promise<void>;
  /**
   * Gives every combination of one element from each source; the last source varies fastest.
   * @example
   * await AsyncEnumerator.product([1], "ab").toArray(); // => [[1, "a"], [1, "b"]]
   */
  static product<S extends Sources>(...sources: S): AsyncEnumerator<AsyncRow<S>, undefined>;
  /**
   * Gives every combination of one element from each source, until the signal aborts.
   * @example
   * await AsyncEnumerator.product([1], { signal: new AbortController().signal }).toArray(); // => [[1]]
   */
  static product<S extends Sources>(
    ...args: [...sources: S, options: SignalOption]
  ): AsyncEnumerator<AsyncRow<S>, undefined>;
  static product(...args: unknown[]): unknown {
    const last = args.at(-1);
    const hasBlock = typeof last === "function" && isBlockAmongSources(last as Callback, 1);
    const rows = (): unknown => {
      const signal = takeSignal("product", args, hasBlock ? -2 : -1);
      return product(toAsyncRecipe, args, (recipe) => new AsyncEnumerator(withSignal("product", recipe, signal)));
    };
    return hasBlock ? new Promise((resolve) => resolve(rows())) : rows();
  }

  /**
   * Walks sources in lockstep until the shortest ends. In `"strict"` mode, unequal lengths are a TypeError.
   * @example
   * await AsyncEnumerator.zip([[1, 2, 3], "ab"]).toArray(); // => [[1, "a"], [2, "b"]]
   */
  static zip<S extends Readonly<Sources> | []>(
    sources: S,
    options?: SignalOption & { mode?: "shortest" | "strict" },
  ): AsyncEnumerator<AsyncRow<S>, undefined>;
  /**
   * Walks sources in lockstep until the longest ends, filling in from `padding`, which has a value for each source.
   * @example
   * await AsyncEnumerator.zip([[1], ""], { mode: "longest", padding: [0, "-"] }).toArray(); // => [[1, "-"]]
   */
  static zip<S extends Readonly<Sources> | [], P extends Iterable<unknown> | [] = []>(
    sources: S,
    options: SignalOption & { mode: "shortest" | "strict" | "longest"; padding?: P },
  ): AsyncEnumerator<Padded<AsyncRow<S>, P>, undefined>;
  /** @hidden */
  static zip(filler: never, options: never): unknown;
  /** @hidden */
  static zip<S extends Readonly<Sources> | [], P extends Iterable<unknown> | [] = [], Given = never>(
    sources: ListOrMistake<Given, S>,
    options: SignalOption & { mode: "shortest" | "strict" | "longest"; padding?: P },
  ): AsyncEnumerator<Padded<AsyncRow<S>, P>, undefined>;
  static zip(sources: unknown, options?: SignalOption): AsyncEnumerator<unknown> {
    const recipe = zipRecipe(toAsyncRecipe, sources, options, [...ZIP_OPTIONS, "signal"]);
    return new AsyncEnumerator(withSignal("zip", recipe, options?.signal));
  }

  /**
   * Merges sorted sources into one sorted enumerator. It holds one element of each, and an earlier source wins a tie. A
   * source that is out of order is a RangeError. `by` and `compare` may be async.
   * @example
   * await AsyncEnumerator.mergeSorted([[1, 4], AsyncEnumerator.range(2, 4)]).toArray(); // => [1, 2, 3, 4]
   */
  static mergeSorted<S extends AsyncSource<unknown>, K = AsyncElementOf<S>>(
    sources: readonly S[] | Iterable<S>,
    options?: AsyncSortedOptions<AsyncElementOf<S>, K>,
  ): AsyncEnumerator<AsyncElementOf<S>, undefined> {
    return new AsyncEnumerator(sorted("mergeSorted", sources, options));
  }

  /**
   * Walks sorted sources in lockstep by key. Each row is a key, and then each source's elements with that key.
   * @example
   * await AsyncEnumerator.joinSorted([[1, 2], [2, 2]]).toArray(); // => [[1, [1], []], [2, [2], [2, 2]]]
   */
  static joinSorted<S extends Readonly<Sources> | [], K = AsyncElementOf<S[number]>>(
    sources: S,
    options?: AsyncSortedOptions<AsyncElementOf<S[number]>, K>,
  ): AsyncEnumerator<[key: K, ...groups: AsyncGroups<S>], undefined> {
    return new AsyncEnumerator(sorted("joinSorted", sources, options));
  }

  get [Symbol.toStringTag](): string {
    return "AsyncEnumerator";
  }

  /** @internal */
  [DERIVE](recipe: Recipe): AsyncEnumerator<unknown> {
    return new AsyncEnumerator(recipe);
  }
}

install(AsyncEnumerator.prototype, enumeratorOperators, asyncRuntime, (recipe) => new AsyncLazy(alias(recipe, "lazy")));

export interface AsyncLazy<T, R> extends LazyMethods<T, R, AsyncLazyForm<R>> {}

/**
 * The async twin of `Lazy`, which adds `mapConcurrent`, `mapUnordered` and `batch`. Get one from `lazy()`.
 * @example
 * await AsyncEnumerator.range(1).lazy().map(async (n) => n * n).first(3); // => [1, 4, 9]
 * @group Async
 */
export class AsyncLazy<out T, out R = unknown> extends AsyncCursor<T, R> {
  constructor(source: OrMaker<AsyncIterates<T, R>>, options?: Options);
  constructor(source: OrMaker<Iterates<T | PromiseLike<T>, R>>, options?: Options);
  constructor(source: AsyncSource<T, R>, options?: Options);
  /** @internal */
  constructor(recipe: Recipe);
  constructor(source: unknown, options?: Options) {
    super(recipeFor(source, options));
  }

  /**
   * Maps several elements at once, and keeps their order. No more than `limit` are running or waiting to be read. The
   * block's `signal` aborts on an early stop or a failure.
   * @example
   * await AsyncEnumerator.range(1, 4).lazy().mapConcurrent(2, async (n) => n * 10).toArray(); // => [10, 20, 30]
   * @group Async
   */
  mapConcurrent<U>(
    limit: number,
    block: (value: T, index: number, signal: AbortSignal) => U,
  ): AsyncLazy<Awaited<U>, R> {
    return new AsyncLazy(concurrentMap("mapConcurrent", this[RECIPE], limit, block));
  }

  /**
   * As `mapConcurrent`, but gives each result as soon as it is ready.
   * @example
   * const sleep = (ms: number) => new Promise<number>((done) => setTimeout(() => done(ms), ms));
   * await AsyncEnumerator.from([50, 1]).lazy().mapUnordered(2, sleep).toArray(); // => [1, 50]
   * @group Async
   */
  mapUnordered<U>(limit: number, block: (value: T, index: number, signal: AbortSignal) => U): AsyncLazy<Awaited<U>, R> {
    return new AsyncLazy(concurrentMap("mapUnordered", this[RECIPE], limit, block));
  }

  /**
   * Gives slices of `width` elements, or of fewer once the first of a slice has waited `maxWaitMs`.
   * @example
   * await AsyncEnumerator.range(0, 3).lazy().batch(2, 1000).toArray(); // => [[0, 1], [2]]
   * @group Async
   */
  batch(width: number, maxWaitMs: number): AsyncLazy<T[], R> {
    return new AsyncLazy(batch(this[RECIPE], width, maxWaitMs));
  }

  /**
   * Gives an ordinary async enumerator over the same chain, whose `map` and its kin run at once.
   * @example
   * await AsyncEnumerator.range(1).lazy().take(2).eager().map((n) => -n); // => [-1, -2]
   */
  eager(): AsyncEnumerator<T, R> {
    return new AsyncEnumerator(alias(this[RECIPE], "eager"));
  }

  get [Symbol.toStringTag](): string {
    return "AsyncLazy";
  }

  /** @internal */
  [DERIVE](recipe: Recipe): AsyncLazy<unknown> {
    return new AsyncLazy(recipe);
  }
}

Object.setPrototypeOf(AsyncLazy.prototype, AsyncEnumerator.prototype);
install(AsyncLazy.prototype, lazyOperators, asyncRuntime);

/**
 * Makes an async enumerator that calls a method afresh for each pass. For a signal, pass it to `AsyncEnumerator.from`.
 * @example
 * const api = { async *pages(count: number) { for (let page = 1; page <= count; page++) yield page; } };
 * await asyncEnumFor(api, "pages", 2).toArray(); // => [1, 2]
 * @group Async
 */
export function asyncEnumFor<O, K extends MethodsGiving<O, Made<AsyncSource<unknown>>>>(
  object: O,
  method: K,
  ...args: ArgumentsOf<O[K]>
): AsyncEnumerator<AsyncElementOf<O[K]>, AsyncResultOf<Made<O[K]>>> {
  return new AsyncEnumerator(methodRecipe("asyncEnumFor", toAsyncRecipe, object, method, args));
}
