import { defineMethod } from "../core/check.js";
import { Recipe, RECIPE } from "../core/recipe.js";
import { installConstructors } from "../enumerator/constructors/install.js";
import { type EagerMethods, enumeratorMethods, type LazyMethods, lazyMethods } from "../methods/index.js";
import { install } from "../run/install.js";
import { methodRecipe } from "../run/invocation.js";
import { alias, DERIVE } from "../run/method-call.js";
import type { Form } from "../signatures/form.js";
import type { ArgumentsOf, Iterates, Made, MethodsGiving, OrMaker, SourceOptions } from "../signatures/source.js";
import { type ScheduledMethods, scheduledMethods } from "./concurrency/index.js";
import { from } from "./constructors/from.js";
import { type Constructors, constructors } from "./constructors/index.js";
import { AsyncCursor } from "./cursor/cursor.js";
import { asyncRuntime } from "./run/runtime.js";
import { toAsyncRecipe } from "./sources/source.js";
import type {
  AsyncElementOf,
  AsyncFlattened,
  AsyncIterates,
  AsyncResultOf,
  AsyncSource,
  SignalOption,
} from "./types.js";

interface AwaitedForm extends Form {
  isAsync: true;
  eitherList: Promise<this["T"][]> | AsyncLazy<this["T"]>;
  eitherSequence: AsyncEnumerator<this["T"]> | AsyncLazy<this["T"]>;
  enumerator: AsyncEnumerator<this["T"], this["R"]>;
  lazyChain: AsyncLazy<this["T"], this["R"]>;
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

function recipeFor(source: unknown, options: unknown): Recipe {
  return source instanceof Recipe ? source : from([source, options]);
}

/** A class cannot merge with an interface of static methods, but it can inherit their types. */
const WithConstructors = AsyncCursor as typeof AsyncCursor & Constructors<AsyncForm>;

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
export class AsyncEnumerator<out T, out R = unknown> extends WithConstructors<T, R> {
  constructor(source: OrMaker<AsyncIterates<T, R>>, options?: Options);
  constructor(source: OrMaker<Iterates<T | PromiseLike<T>, R>>, options?: Options);
  constructor(source: AsyncSource<T, R>, options?: Options);
  /** @internal */
  constructor(recipe: Recipe);
  constructor(source: unknown, options?: Options) {
    super(recipeFor(source, options));
  }

  get [Symbol.toStringTag](): string {
    return "AsyncEnumerator";
  }

  /** @internal */
  [DERIVE](recipe: Recipe): AsyncEnumerator<unknown> {
    return new AsyncEnumerator(recipe);
  }
}

install(AsyncEnumerator.prototype, enumeratorMethods, asyncRuntime, (recipe) => new AsyncLazy(recipe));

installConstructors(AsyncEnumerator, constructors);

export interface AsyncLazy<T, R>
  extends LazyMethods<T, R, AsyncLazyForm<R>>, ScheduledMethods<T, R, AsyncLazyForm<R>> {}

/**
 * The async twin of `Lazy`, which adds the methods for concurrency and time. Get one from `lazy()`.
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
install(AsyncLazy.prototype, lazyMethods, asyncRuntime);

for (const [name, schedule] of Object.entries(scheduledMethods)) {
  defineMethod(AsyncLazy.prototype, name, function (this: AsyncLazy<unknown>, ...args: unknown[]) {
    return new AsyncLazy(schedule(this[RECIPE], ...args));
  });
}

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
