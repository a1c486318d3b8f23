import { type Callback, checkOptions, fault, refuse } from "./check.js";
import { OneShotError, setOneShot, spend } from "./one-shot.js";
import { positionIn } from "./position.js";
import { type AnyIterator, ArrayReader, isPlainArray, IteratorReader, type Reader, TextReader } from "./reader.js";
import { declareSize, MOVES_CURSOR, Recipe, RECIPE, type Size, sizeOf, SPENT } from "./recipe.js";
import { isObject, isThenable, show, showAll, tagOf } from "./show.js";
import { SyncPosition } from "./sync-position.js";

/** Turns what a user passed into a recipe, or refuses it. The sync and the async side each have one. */
export type ToRecipe = (method: string, source: unknown) => Recipe;

type Members = Record<PropertyKey, unknown>;

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Members | null | undefined)?.[key] === "function";
}

/** Who handed out each iterator. It is weak in the iterator, so that nothing of a finished run is kept. */
const GIVERS = new WeakMap<object, object>();

/**
 * Generators, built-in iterators and async ones cannot restart, so getting the same one twice is a second pass. A
 * collection makes a new recipe for each call, so it is itself the `giver`.
 */
export function claim(
  iterator: unknown,
  source: Pick<Recipe, "describe">,
  giver: object = source,
  givers = GIVERS,
): void {
  if (!isObject(iterator) || !iterator.next || iterator[RECIPE]) return;
  if (!tagOf(iterator) && !iterator[Symbol.asyncIterator]) return;
  if (givers.get(iterator) === giver) throw fault(OneShotError, `the iterator of ${source.describe(1)}`);
  givers.set(iterator, giver);
}

export class ArraySource extends Recipe {
  constructor(readonly items: readonly unknown[]) {
    super();
  }

  override open(): Reader {
    return new ArrayReader(this.items);
  }

  override measure(): Size {
    return this.items.length;
  }

  describe(): string {
    return show(this.items);
  }
}

export class TextSource extends Recipe {
  constructor(readonly text: string) {
    super();
  }

  override open(): Reader {
    return new TextReader(this.text);
  }

  describe(): string {
    return show(this.text);
  }
}

/** Whether it is the iterator method of a built-in collection, in any realm. */
function isNative(iterate: unknown): boolean {
  return /^function (values|entries)\(\) \{\s*\[native/.test(Function.prototype.toString.call(iterate ?? isNative));
}

/** Any other iterable, or a bare iterator. */
export class IterableSource extends Recipe {
  /** `{ once: false }` was given. */
  declare isReplayable?: boolean;

  constructor(readonly origin: Members) {
    super();
    if (hasMethod(origin, "next")) setOneShot(this, true);
  }

  protected iterate(): unknown {
    const { origin } = this;
    return hasMethod(origin, Symbol.iterator) ? (origin[Symbol.iterator] as Callback)() : origin;
  }

  protected read(iterator: AnyIterator): Reader {
    return new IteratorReader(iterator);
  }

  override open(scope?: object): Reader {
    const { origin } = this;
    if (this.flags & SPENT) spend(this);
    // Asked before it is spent, since its own cursor may hold values that were put back.
    const position = this.isOneShot && positionIn(origin);
    const iterator = position ? origin : this.iterate();
    if (iterator === origin && !this.isReplayable) {
      spend(this);
      if (position && (scope || position instanceof SyncPosition)) {
        // Another cursor is partway through it, and may have peeked.
        return position.borrow(() => hasMethod(origin, "return") && position.abort(fault(OneShotError, show(origin))));
      }
    } else if (!(this.flags & SPENT)) {
      // A collection may have a `next` of its own and still hand out fresh iterators.
      if (this.isOneShot) setOneShot(this, false);
      if (!hasMethod(iterator, "next")) refuse("each", `an iterator from ${this.describe()}`, iterator);
      if (this.measure() === undefined && !isGeneratorFunction(origin[Symbol.iterator])) claim(iterator, this);
    }
    return this.read(iterator as AnyIterator);
  }

  override release(): unknown {
    return this.isOneShot && !(this.flags & SPENT) ? this.open().close() : undefined;
  }

  override measure(): Size {
    const { origin } = this;
    const iterate = origin[Symbol.iterator];
    // A subclass with its own iterator may give any number of values.
    if (iterate === Set.prototype.values || iterate === Map.prototype.entries) return origin.size as number;
    if (iterate === Int8Array.prototype.values || iterate === Array.prototype.values) return origin.length as number;
    const isLocal: boolean = (origin as unknown) instanceof Object;
    return isLocal || !isNative(iterate) ? undefined : ((origin.length ?? origin.size) as Size);
  }

  describe(): string {
    return show(this.origin);
  }
}

function isGeneratorFunction(value: unknown): boolean {
  return typeof value === "function" && tagOf(value) === "GeneratorFunction";
}

/** A function or method that is called afresh for each run. */
export class Invocation extends Recipe {
  constructor(
    readonly toRecipe: ToRecipe,
    readonly make: (...args: unknown[]) => unknown,
    readonly args: readonly unknown[],
    readonly owner?: object,
    readonly method?: PropertyKey,
  ) {
    super();
  }

  protected call(): unknown {
    return this.make.apply(this.owner, this.args as unknown[]);
  }

  override plan(): Recipe | Reader {
    const { make, owner } = this;
    const made = this.call();
    if (isPlainArray(made)) return new ArraySource(made);
    // What it gives is sure to be fresh.
    if (isGeneratorFunction(make)) return new IteratorReader(made as AnyIterator);
    claim(made, this, isObject(owner) ? owner : this);
    // The label costs more to make than all the rest, and what is iterable needs none.
    const label = hasMethod(made, Symbol.iterator)
      ? ""
      : `the result of ${String(this.method ?? (make.name || "the source function"))}`;
    if (label && typeof made === "function") refuse(label, "an iterable", made);
    const recipe = this.toRecipe(label, made);
    if (recipe.flags & MOVES_CURSOR) this.flags |= MOVES_CURSOR;
    return recipe;
  }

  override withArguments(args: unknown[]): Recipe {
    const Kind = this.constructor as typeof Invocation;
    return new Kind(this.toRecipe, this.make, this.args.concat(args), this.owner, this.method);
  }

  override rewind(): unknown {
    return hasMethod(this.owner, "rewind") ? (this.owner as { rewind(): unknown }).rewind() : undefined;
  }

  describe(): string {
    const name = this.method === undefined ? show(this.make) : `${show(this.owner)}:${String(this.method)}`;
    return this.args.length ? `${name}(${showAll(this.args)})` : name;
  }
}

/** The elements of another recipe, under a recipe of their own. With `once`, it allows one run. */
export class Wrapper extends Recipe {
  constructor(
    readonly source: Recipe,
    once: boolean,
  ) {
    super();
    this.flags = once ? source.flags & ~SPENT : source.flags;
    this.depth = source.depth;
    if (once) setOneShot(this, true);
  }

  override plan(): Recipe {
    if (this.isOneShot) spend(this);
    return this.source;
  }

  override release(): void {
    if (this.isOneShot) this.flags |= SPENT;
  }

  override parts(): Recipe[] {
    return [this.source];
  }

  override measure(): Size {
    return sizeOf(this.source);
  }

  override withArguments(args: unknown[]): Recipe | undefined {
    const source = this.source.withArguments?.(args);
    return source && new Wrapper(source, !!this.isOneShot);
  }

  describe(depth: number): string {
    return this.source.describe(depth);
  }
}

/** Applies `{ size, once }` to a recipe that nobody else has. `known` lists all the options that the method takes. */
export function withOptions(method: string, recipe: Recipe, options: unknown, known = ["size", "once"]): Recipe {
  const { size, once } = checkOptions(method, options, known);
  if (once !== undefined && typeof once !== "boolean") refuse(method, "true or false as once", once);
  if (once) recipe = new Wrapper(recipe, true);
  else if (once === false && recipe instanceof IterableSource) {
    setOneShot(recipe, false);
    recipe.isReplayable = true;
  }
  return declareSize(method, recipe, size);
}

export const toRecipe: ToRecipe = (method, source) => {
  if (isPlainArray(source)) return new ArraySource(source);
  if (typeof source === "string") return new TextSource(source);
  if (hasMethod(source, Symbol.iterator)) {
    return ((source as Members)[RECIPE] as Recipe | undefined) ?? new IterableSource(source as Members);
  }
  const isFunction = typeof source === "function";
  const kind = isFunction && tagOf(source);
  let hint = "";
  if (isThenable(source) || kind === "AsyncFunction") hint = " (await the promise first)";
  else if (hasMethod(source, Symbol.asyncIterator) || kind === "AsyncGeneratorFunction") {
    hint = " (for an async iterable, use AsyncEnumerator from enumerant/async)";
  } else if (isFunction) return new Invocation(toRecipe, source as Callback, []);
  else if (hasMethod(source, "next")) return new IterableSource(source as Members);
  refuse(method, `an iterable, an iterator or a generator function${hint}`, source);
};
