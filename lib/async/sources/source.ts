import { type Callback, fault, refuse } from "../../core/check.js";
import { OneShotError, setOneShot, spend } from "../../core/one-shot.js";
import type { AnyIterator, Reader } from "../../core/reader.js";
import { openPass, PUSHES, Recipe, recipeOf, type Size, sizeOf, SPENT } from "../../core/recipe.js";
import { isThenable, tagOf } from "../../core/show.js";
import { hasMethod, Invocation, IterableSource, type Members, toRecipe, type ToRecipe } from "../../core/source.js";
import { StandIn } from "../../core/stand-in.js";
import type { Closable } from "../support/closing.js";
import { adapterFor } from "./adapters.js";
import { AsyncIteratorReader } from "./iterator-reader.js";
import { SyncReader } from "./sync-reader.js";

class AsyncIterableSource extends IterableSource {
  protected override getIterator(): unknown {
    const { origin } = this;
    return hasMethod(origin, Symbol.asyncIterator) ? (origin[Symbol.asyncIterator] as Callback)() : origin;
  }

  protected override readerFor(iterator: AnyIterator): Reader {
    return new AsyncIteratorReader(iterator);
  }

  override close(reason?: unknown): unknown {
    return this.isOneShot && !(this.flags & SPENT) ? (this.open({}) as Closable).close(reason) : undefined;
  }
}

/** By stream, since a function or a collection may hand the same one to many recipes. */
const spentStreams = new WeakSet<object>();

/** A stream has one position, and is read through an adapter. */
class StreamSource extends AsyncIterableSource {
  constructor(
    stream: Members,
    readonly adapt: () => AnyIterator,
  ) {
    super(stream);
    setOneShot(this, true);
  }

  protected override getIterator(): unknown {
    if (this.isReplayable) return this.adapt();
    spend(this);
    if (spentStreams.has(this.origin)) throw fault(OneShotError, this.describe());
    spentStreams.add(this.origin);
    return this.adapt();
  }

  override close(reason?: unknown): unknown {
    return spentStreams.has(this.origin) ? undefined : super.close(reason);
  }
}

/** A sync enumerator as a source. It keeps its own driver, under which its blocks are not awaited. */
class SyncSource extends StandIn {
  constructor(source: Recipe) {
    super(source);
    this.flags = source.flags & ~PUSHES;
  }

  override open(): Reader {
    return new SyncReader(openPass(this.source));
  }

  override measure(): Size {
    return sizeOf(this.source);
  }
}

export function isAsyncSource(value: unknown): boolean {
  return hasMethod(value, Symbol.asyncIterator) || hasMethod(value, "getReader");
}

export const toAsyncRecipe: ToRecipe = (method, source) => {
  const members = source as Members;
  const recipe = recipeOf(source);
  const adapt = adapterFor(source);
  if (adapt) return new StreamSource(members, adapt);
  if (hasMethod(source, Symbol.asyncIterator)) return recipe ?? new AsyncIterableSource(members);
  if (recipe) return new SyncSource(recipe);
  if (hasMethod(source, Symbol.iterator)) return toRecipe(method, source);
  const isFunction = typeof source === "function";
  const isPromised = isThenable(source) || (isFunction && tagOf(source) === "AsyncFunction");
  if (isFunction && !isPromised) return new Invocation(toAsyncRecipe, source as Callback);
  if (hasMethod(source, "next")) return new AsyncIterableSource(members);
  const hint = isPromised ? " (await the promise first, or use an async generator function)" : "";
  refuse(method, `an async or sync iterable, an iterator, a stream or a generator function${hint}`, source);
};
