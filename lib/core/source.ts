import { type Callback, refuse } from "./check.js";
import { OneShotError } from "./one-shot.js";
import { type AnyIterator, ArrayReader, isPlainArray, IteratorReader, type Reader } from "./reader.js";
import { ONE_SHOT, Recipe, RECIPE, Root, type Size } from "./recipe.js";
import { isObject, isThenable, show, showAll } from "./show.js";

/** Turns what a user passed into a recipe, or refuses it. The sync and the async side each have one. */
export type ToRecipe = (method: string, source: unknown) => Recipe;

type Members = Record<PropertyKey, unknown>;

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Members | null | undefined)?.[key] === "function";
}

const lastIterators = new WeakMap<object, unknown>();

/**
 * Generators, built-in iterators and async ones cannot restart, so getting the same one twice is a second pass. A
 * collection makes a new recipe for each call, so what it gave last is remembered with it, as the `owner`.
 */
function claim(iterator: unknown, source: Recipe & { last: unknown }, owner?: unknown): void {
  if (!isObject(iterator) || !iterator.next || iterator[RECIPE]) return;
  if (!iterator[Symbol.toStringTag] && !iterator[Symbol.asyncIterator]) return;
  const last = isObject(owner) ? lastIterators.get(owner) : source.last;
  if (iterator === last) throw new OneShotError(`the iterator of ${source.describe(1)}`);
  if (isObject(owner)) lastIterators.set(owner, iterator);
  else source.last = iterator;
}

export class ArraySource extends Root {
  constructor(readonly items: readonly unknown[]) {
    super();
  }

  open(): Reader {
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
export class IterableSource extends Root {
  last: unknown = undefined;

  constructor(readonly origin: Members) {
    super();
    if (hasMethod(origin, "next")) this.traits = ONE_SHOT;
  }

  protected iterate(): unknown {
    const { origin } = this;
    return hasMethod(origin, Symbol.iterator) ? (origin[Symbol.iterator] as Callback)() : origin;
  }

  protected read(iterator: AnyIterator): Reader {
    return new IteratorReader(iterator);
  }

  open(): Reader {
    if (this.spent) throw new OneShotError(this.describe());
    const iterator = this.iterate();
    if (iterator === this.origin) this.spent = true;
    else if (!this.spent) {
      // A collection may have a `next` of its own and still hand out fresh iterators.
      this.traits = 0;
      if (!hasMethod(iterator, "next")) refuse("each", `an iterator from ${this.describe()}`, iterator);
      claim(iterator, this);
    }
    return this.read(iterator as AnyIterator);
  }

  override release(): unknown {
    return this.traits & ONE_SHOT && !this.spent ? this.open().close() : undefined;
  }

  override measure(): Size {
    const { origin } = this;
    const iterate = origin[Symbol.iterator];
    // A subclass with its own iterator may give any number of values.
    if (iterate === Set.prototype.values || iterate === Map.prototype.entries) return origin.size as number;
    return iterate === Int8Array.prototype.values || iterate === Array.prototype.values
      ? (origin.length as number)
      : undefined;
  }

  describe(): string {
    return show(this.origin);
  }
}

/** A function or method that is called afresh for each run. */
export class Invocation extends Recipe {
  last: unknown = undefined;

  constructor(
    readonly toRecipe: ToRecipe,
    readonly make: (...args: unknown[]) => unknown,
    readonly args: readonly unknown[],
    readonly owner?: object,
    readonly method?: PropertyKey,
  ) {
    super();
  }

  override plan(): Recipe {
    const { owner } = this;
    const made = this.make.apply(owner, this.args as unknown[]);
    claim(made, this, owner);
    // The label costs more to make than all the rest, and what is iterable needs none.
    const label = hasMethod(made, Symbol.iterator)
      ? ""
      : `the result of ${String(this.method ?? (this.make.name || "the source function"))}`;
    if (label && typeof made === "function") refuse(label, "an iterable", made);
    return this.toRecipe(label, made);
  }

  override withArguments(args: unknown[]): Recipe {
    return new Invocation(this.toRecipe, this.make, [...this.args, ...args], this.owner, this.method);
  }

  override rewind(): unknown {
    return hasMethod(this.owner, "rewind") ? (this.owner as { rewind(): unknown }).rewind() : undefined;
  }

  describe(): string {
    const name = this.method === undefined ? show(this.make) : `${show(this.owner)}:${String(this.method)}`;
    return this.args.length ? `${name}(${showAll(this.args)})` : name;
  }
}

export function methodRecipe(
  caller: string,
  toRecipe: ToRecipe,
  owner: unknown,
  method: PropertyKey,
  args: unknown[],
): Invocation {
  if (!hasMethod(owner, method))
    refuse(caller, `an object with a method ${show(method)} that returns an iterable`, owner);
  return new Invocation(toRecipe, (owner as Members)[method] as Callback, args, owner as object, method);
}

/** The kind of function, such as `AsyncFunction` or `GeneratorFunction`; empty for a plain one. */
export function functionKind(value: unknown): string {
  return ((value as Members)[Symbol.toStringTag] as string | undefined) ?? "";
}

export const toRecipe: ToRecipe = (method, source) => {
  if (isPlainArray(source)) return new ArraySource(source);
  if (hasMethod(source, Symbol.iterator)) {
    return ((source as Members)[RECIPE] as Recipe | undefined) ?? new IterableSource(source as Members);
  }
  const isFunction = typeof source === "function";
  const kind = isFunction ? functionKind(source) : "";
  let hint = "";
  if (isThenable(source) || kind === "AsyncFunction") hint = " (await the promise first)";
  else if (hasMethod(source, Symbol.asyncIterator) || kind === "AsyncGeneratorFunction") {
    hint = " (for an async iterable, use AsyncEnumerator from enumerant/async)";
  } else if (isFunction) return new Invocation(toRecipe, source as Callback, []);
  else if (hasMethod(source, "next")) return new IterableSource(source as Members);
  refuse(method, `an iterable, an iterator or a generator function${hint}`, source);
};
