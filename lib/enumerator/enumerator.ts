import { Cursor } from "../core/cursor.js";
import { Recipe, RECIPE } from "../core/recipe.js";
import { toRecipe, withOptions } from "../core/source.js";
import { type EagerMethods, enumeratorMethods, type LazyMethods, lazyMethods } from "../methods/index.js";
import { install } from "../run/install.js";
import { methodRecipe } from "../run/invocation.js";
import { alias, DERIVE, ownRecipe } from "../run/method-call.js";
import { syncRuntime } from "../run/sync.js";
import type { Form } from "../signatures/form.js";
import type { IfAny, SourceOrMistake } from "../signatures/mistakes.js";
import type {
  ArgumentsOf,
  ArrayResult,
  ElementOf,
  Iterates,
  Made,
  MethodsGiving,
  OrMaker,
  ResultOf,
  Source,
  SourceOptions,
} from "../signatures/source.js";
import { type Constructors, constructors } from "./constructors/index.js";
import { installConstructors } from "./constructors/install.js";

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

function recipeFor(source: unknown, options: unknown): Recipe {
  if (source instanceof Recipe) return source;
  const recipe = ownRecipe(toRecipe, source);
  return options === undefined ? recipe : withOptions("from", recipe, options);
}

/** A class cannot merge with an interface of static methods, but it can inherit their types. */
const WithConstructors = Cursor as typeof Cursor & Constructors<EagerForm>;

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
export class Enumerator<out T, out R = unknown> extends WithConstructors<T, R> {
  constructor(source: OrMaker<Iterates<T, R>>, options?: SourceOptions);
  constructor(source: Source<T, R>, options?: SourceOptions);
  /** @internal */
  constructor(recipe: Recipe);
  constructor(source: unknown, options?: SourceOptions) {
    super(recipeFor(source, options));
  }

  // `from` is the constructor by another name; the other static methods are in constructors/.
  // This form is first, since the compiler reads an array's type at a tenth of the cost of an iterable's.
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

  get [Symbol.toStringTag](): string {
    return "Enumerator";
  }

  /** @internal */
  [DERIVE](recipe: Recipe): Enumerator<unknown> {
    return new Enumerator(recipe);
  }
}

install(Enumerator.prototype, enumeratorMethods, syncRuntime, (recipe) => new Lazy(recipe));
installConstructors(Enumerator, constructors);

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
