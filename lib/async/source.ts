import { type Callback, refuse } from "../core/check.js";
import type { AnyIterator, Reader } from "../core/reader.js";
import { ONE_SHOT, PUSHES, type Recipe, recipeOf, Root, type Size, sizeOf } from "../core/recipe.js";
import { isThenable } from "../core/show.js";
import { functionKind, hasMethod, Invocation, IterableSource, toRecipe, type ToRecipe } from "../core/source.js";
import { openPass } from "../engine/flow.js";
import { AsyncIteratorReader } from "./reader.js";

type Members = Record<PropertyKey, unknown>;

class AsyncIterableSource extends IterableSource {
  protected override iterate(): unknown {
    const { origin } = this;
    return hasMethod(origin, Symbol.asyncIterator) ? (origin[Symbol.asyncIterator] as Callback)() : origin;
  }

  protected override read(iterator: AnyIterator): Reader {
    return new AsyncIteratorReader(iterator);
  }
}

/** A stream's own iterator cannot be closed before its first read or during one, so it is read through an adapter. */
class StreamSource extends AsyncIterableSource {
  constructor(
    stream: Members,
    readonly adapt: (stream: never) => AnyIterator,
  ) {
    super(stream);
    this.traits = ONE_SHOT;
  }

  protected override iterate(): unknown {
    this.spent = true;
    return this.adapt(this.origin as never);
  }
}

function adaptNodeStream(stream: AsyncIterable<unknown> & { destroy(): void }): AnyIterator {
  const iterator = stream[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    return() {
      const closing = iterator.return?.();
      stream.destroy();
      return closing;
    },
  };
}

function adaptWebStream(stream: {
  getReader(): { read(): Promise<{ done: boolean }>; cancel(): Promise<void>; releaseLock(): void };
}): AnyIterator {
  const reader = stream.getReader();
  return {
    async next() {
      let step: { done: boolean } | undefined;
      try {
        return (step = await reader.read());
      } finally {
        if (step?.done ?? true) reader.releaseLock();
      }
    },
    return: () => reader.cancel().finally(() => reader.releaseLock()),
  };
}

/** A sync enumerator as a source. It keeps its own driver, under which its blocks are not awaited. */
class SyncSource extends Root {
  constructor(readonly source: Recipe) {
    super();
    this.traits = source.traits & ~PUSHES;
  }

  open(): Reader {
    return openPass(this.source);
  }

  override parts(): Recipe[] {
    return [this.source];
  }

  override measure(): Size {
    return sizeOf(this.source);
  }

  describe(depth: number): string {
    return this.source.describe(depth);
  }
}

export function isAsyncSource(value: unknown): boolean {
  return hasMethod(value, Symbol.asyncIterator) || hasMethod(value, "getReader");
}

export const toAsyncRecipe: ToRecipe = (method, source) => {
  const members = source as Members;
  const recipe = recipeOf(source);
  if (hasMethod(source, "getReader")) return new StreamSource(members, adaptWebStream);
  if (hasMethod(source, Symbol.asyncIterator)) {
    const isNodeStream = hasMethod(source, "pipe") && hasMethod(source, "destroy") && hasMethod(source, "read");
    return recipe ?? (isNodeStream ? new StreamSource(members, adaptNodeStream) : new AsyncIterableSource(members));
  }
  if (recipe) return new SyncSource(recipe);
  if (hasMethod(source, Symbol.iterator)) return toRecipe(method, source);
  const isFunction = typeof source === "function";
  const isPromised = isThenable(source) || (isFunction && functionKind(source) === "AsyncFunction");
  if (isFunction && !isPromised) return new Invocation(toAsyncRecipe, source as Callback, []);
  if (hasMethod(source, "next")) return new AsyncIterableSource(members);
  const hint = isPromised ? " (await the promise first, or use an async generator function)" : "";
  refuse(method, `an async or sync iterable, an iterator, a stream or a generator function${hint}`, source);
};
