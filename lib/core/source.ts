import { type Callback, checkOptions, fault, refuse } from "./check.js";
import { asLateSource } from "./late-source.js";
import { OneShotError, setOneShot, spend } from "./one-shot.js";
import { positionIn } from "./position.js";
import { type AnyIterator, ArrayReader, isPlainArray, IteratorReader, type Reader, StringReader } from "./reader.js";
import { declareSize, MOVES_CURSOR, Recipe, RECIPE, type Size, sizeOf, SPENT } from "./recipe.js";
import { type Asking, checkWasReset, claim } from "./reuse.js";
import { isObject, isThenable, show, tagOf } from "./show.js";
import { StandIn } from "./stand-in.js";
import { SyncPosition } from "./sync-position.js";

/** Turns what a user passed into a recipe, or refuses it. The sync and the async side each have one. */
export type ToRecipe = (method: string, source: unknown) => Recipe;

export type Members = Record<PropertyKey, unknown>;

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Members | null | undefined)?.[key] === "function";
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

/** Any other iterable, or a bare iterator. */
export class IterableSource extends Recipe {
  /** `{ once: false }` was given. */
  declare isReplayable?: boolean;
  /** The call that made `origin` for this run. */
  declare asking?: Asking;

  constructor(readonly origin: Members) {
    super();
    if (hasMethod(origin, "next")) setOneShot(this, true);
  }

  protected getIterator(): unknown {
    const { origin } = this;
    return hasMethod(origin, Symbol.iterator) ? (origin[Symbol.iterator] as Callback)() : origin;
  }

  protected readerFor(iterator: AnyIterator): Reader {
    return new IteratorReader(iterator);
  }

  override open(scope?: object): Reader {
    const { origin } = this;
    if (typeof origin === "string" && !/[\ud800-\udbff]/.test(origin)) return new StringReader(origin);
    if (this.flags & SPENT) spend(this);
    // Asked before it is spent, since its own cursor may hold values that were put back.
    const position = this.isOneShot && positionIn(origin);
    const iterator = position ? origin : this.getIterator();
    if (iterator === origin && !this.isReplayable) {
      spend(this);
      if (position && (scope || position instanceof SyncPosition)) {
        // Another cursor is partway through it, and may have peeked.
        return position.borrow(
          () => hasMethod(origin, "return") && position.failWith(fault(OneShotError, show(origin))),
        );
      }
    } else if (!(this.flags & SPENT)) {
      // A collection may have a `next` of its own and still hand out fresh iterators.
      if (this.isOneShot) setOneShot(this, false);
      if (!hasMethod(iterator, "next")) refuse("each", `an iterator from ${this.describe()}`, iterator);
      if (isObject(origin) && this.measure() === undefined && !isGeneratorFunction(origin[Symbol.iterator]))
        claim(iterator, this);
    }
    const reader = this.readerFor(iterator as AnyIterator);
    // One that is its own iterator has had a call in which to reset itself.
    const asking =
      iterator !== origin ? (this.asking ?? { giver: this }) : !hasMethod(origin, Symbol.iterator) && this.asking;
    if (asking && !this.isReplayable && reader instanceof IteratorReader) checkWasReset(reader, this, asking);
    return reader;
  }

  override close(): unknown {
    return this.isOneShot && !(this.flags & SPENT) && this.open().close();
  }

  override measure(): Size {
    const { origin } = this;
    return (isSized(origin) ? (origin.length ?? origin.size) : undefined) as Size;
  }

  describe(): string {
    return show(this.origin);
  }
}

const SIZED_ITERATORS: unknown[] = [Array, Int8Array, Set, Map].map((Kind) => Kind.prototype[Symbol.iterator]);

/** Whether it has the iterator of an array, a Set or a Map. With one of its own, it may give any number of values. */
function isSized(iterable: Members): boolean {
  const iterate: unknown = iterable[Symbol.iterator];
  if (iterable instanceof Object) return SIZED_ITERATORS.includes(iterate);
  // Another realm's are known only by their text.
  return /^function (values|entries)\W+native/.test(String(iterate));
}

function isGeneratorFunction(value: unknown): boolean {
  return tagOf(value) === "GeneratorFunction";
}

/** A function that is called afresh for each run. */
export class Invocation extends Recipe {
  /** `{ once: false }` was given. */
  declare isReplayable?: boolean;
  declare readonly args?: readonly unknown[];

  constructor(
    readonly toRecipe: ToRecipe,
    readonly make: Callback,
  ) {
    super();
  }

  override plan(): Recipe | Reader {
    const { make } = this;
    return this.sourceIn(make(), this);
  }

  /** What to read, given what the function returned. `giver` must not hand out one iterator twice. */
  protected sourceIn(made: unknown, giver: object, name?: PropertyKey): Recipe | Reader {
    const { make } = this;
    if (isPlainArray(made)) return new ArraySource(made);
    // What it gives is sure to be fresh.
    if (isGeneratorFunction(make)) return new IteratorReader(made as AnyIterator);
    claim(made, this, giver);
    // The label costs more to make than all the rest, and what is iterable needs none.
    const label = hasMethod(made, Symbol.iterator)
      ? ""
      : `the result of ${String(name ?? (make.name || "the source function"))}`;
    if (label && typeof made === "function") refuse(label, "an iterable", made);
    const recipe = this.toRecipe(label, made);
    this.flags |= recipe.flags & MOVES_CURSOR;
    if (recipe instanceof IterableSource && recipe.origin === made && !this.isReplayable)
      recipe.asking = { giver, make, args: this.args };
    return asLateSource(recipe, made);
  }

  describe(): string {
    return show(this.make);
  }
}

/** The elements of another recipe, under a recipe of their own. With `once`, it allows one run. */
export class Wrapper extends StandIn {
  constructor(source: Recipe, once: boolean) {
    super(source);
    this.flags = once ? source.flags & ~SPENT : source.flags;
    this.depth = source.depth;
    if (once) setOneShot(this, true);
  }

  override plan(_flow?: object): Recipe {
    if (this.isOneShot) spend(this);
    return this.source;
  }

  override close(): void {
    if (this.isOneShot) this.flags |= SPENT;
  }

  override measure(): Size {
    return sizeOf(this.source);
  }
}

/** Applies `{ size, once }` to a recipe that nobody else has. `known` lists all the options that the method takes. */
export function withOptions(method: string, recipe: Recipe, options: unknown, known = ["size", "once"]): Recipe {
  const { size, once } = checkOptions(method, options, known);
  if ((once ?? false) !== !!once) refuse(method, "true or false as once", once);
  if (once) recipe = new Wrapper(recipe, true);
  else if (once === false && (recipe instanceof IterableSource || recipe instanceof Invocation)) {
    setOneShot(recipe, false);
    recipe.isReplayable = true;
  }
  return declareSize(method, recipe, size);
}

export const toRecipe: ToRecipe = (method, source) => {
  if (isPlainArray(source)) return new ArraySource(source);
  if (hasMethod(source, Symbol.iterator)) {
    return ((source as Members)[RECIPE] as Recipe | undefined) ?? new IterableSource(source as Members);
  }
  const kind = tagOf(source);
  let hint = "";
  if (isThenable(source) || kind === "AsyncFunction") hint = " (await the promise first)";
  else if (hasMethod(source, Symbol.asyncIterator) || kind === "AsyncGeneratorFunction") {
    hint = " (for an async iterable, use AsyncEnumerator from enumerant/async)";
  } else if (typeof source === "function") return new Invocation(toRecipe, source as Callback);
  else if (hasMethod(source, "next")) return new IterableSource(source as Members);
  refuse(method, `an iterable, an iterator or a generator function${hint}`, source);
};
