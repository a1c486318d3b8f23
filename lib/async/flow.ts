import { END, isEnd, type Reader } from "../core/reader.js";
import type { Recipe, Root } from "../core/recipe.js";
import { isThenable } from "../core/show.js";
import { hasMethod } from "../core/source.js";
import type { Runtime } from "../engine/dispatch.js";
import { Flow } from "../engine/flow.js";
import { isSkip, type Stage } from "../operators/stage.js";
import { briefly, closeAllAsync, closeQuietlyAsync } from "./closing.js";
import { AsyncIteratorReader } from "./reader.js";
import { listenThroughout, release } from "./signal.js";
import { mergeSort } from "./sort.js";
import { isAsyncSource, toAsyncRecipe } from "./source.js";

/** Whoever waits on a run: a cursor, or the promise of a method. A signal anywhere in the run aborts all of it. */
export interface Scope {
  abort(reason: unknown): void;
  /** The signals that its outermost flow listens to, once that has started. */
  signals?: Set<AbortSignal>;
}

/** The async driver: the same stages as the plain one, with a wait wherever a source or a block gives a promise. */
export class AsyncFlow extends Flow {
  #closing: Promise<void> | undefined;
  #reason: unknown;

  /** With `discards`, `pull` runs to the end. */
  constructor(
    readonly scope: Scope,
    readonly discards: boolean,
  ) {
    super(false);
  }

  override start(recipe: Recipe): Reader {
    if (!this.scope.signals) listenThroughout(this, recipe);
    return super.start(recipe);
  }

  protected override openRoot(root: Root): Reader {
    return root.open(this.scope);
  }

  override open(recipe: Recipe): Reader {
    return openAsyncPass(recipe, this.scope);
  }

  override nested(value: unknown): Recipe | Reader | undefined {
    const flattens = typeof value !== "string" && (isAsyncSource(value) || hasMethod(value, Symbol.iterator));
    return flattens ? toAsyncRecipe("flatMap", value) : undefined;
  }

  override sort(
    method: string,
    items: number[],
    order: (a: number, b: number) => unknown,
    then: (sorted: number[]) => unknown,
  ): unknown {
    // After an abort, the comparator is not called again.
    return mergeSort(method, items, (a, b) => (this.#closing ? 0 : order(a, b))).then(then);
  }

  override async pull(fed?: unknown): Promise<unknown> {
    this.reply = fed;
    while (!this.#closing) {
      const { frame } = this;
      let stage: Stage | undefined;
      let value: unknown;
      if (!frame) {
        const flushed = this.nextToFlush();
        if (!flushed) {
          this.result = await this.outcome();
          await this.close();
          break;
        }
        value = flushed.flush!();
        stage = flushed.next;
      } else if (frame.rank >= this.stopRank) {
        this.frame = frame.outer;
        await frame.reader.close();
        continue;
      } else {
        const { reader } = frame;
        if (reader instanceof AsyncIteratorReader) {
          try {
            value = await reader.request(this.takeReply());
          } catch (error) {
            reader.fail(error);
          }
          value = reader.settle(value);
        } else value = reader.pull(this.takeReply());
        if (isThenable(value)) value = await value;
        if (this.#closing) break;
        if (isEnd(value)) {
          this.leave(frame);
          continue;
        }
        stage = frame.stage;
      }
      for (; stage !== undefined && !isSkip(value); stage = stage.next) {
        let answer = stage.question(value);
        if (isThenable(answer)) answer = await answer;
        if (this.#closing) return this.#drop(stage, answer);
        value = stage.advance(value, answer);
      }
      if (!this.discards && !isSkip(value)) return value;
    }
    return END;
  }

  /** A stream that a `flatMap` block gives after the run was closed is nobody else's to close. */
  #drop(stage: Stage, answer: unknown): typeof END {
    const nested = stage.kind === "flatten" && this.nested(answer);
    if (nested) release(nested as Recipe, this.#reason);
    return END;
  }

  override close(reason?: unknown): Promise<void> {
    if (!this.#closing) this.#reason = reason;
    return (this.#closing ??= closeAllAsync(this.shutDown(), reason));
  }
}

export function openAsyncOwn(recipe: Recipe, scope: Scope): Reader {
  const flow = new AsyncFlow(scope, false);
  try {
    return flow.start(recipe);
  } catch (error) {
    // Planning may have put a listener on a signal.
    void closeQuietlyAsync(flow);
    throw error;
  }
}

export function openAsyncPass(recipe: Recipe, scope: Scope): Reader {
  return openAsyncOwn(recipe.handOver?.() ?? recipe, scope);
}

function run(recipe: Recipe, last?: Stage): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let isAborted = false;
    const abort = (reason: unknown): void => {
      isAborted = true;
      void briefly(closeQuietlyAsync(flow, reason)).then(() => reject(reason));
    };
    const flow = new AsyncFlow({ abort }, true);
    void (async () => {
      try {
        if (last) flow.prepend(last);
        flow.start(recipe);
        await flow.pull();
        if (!isAborted) resolve(flow.result);
      } catch (error) {
        await closeQuietlyAsync(flow);
        if (!isAborted) reject(error);
      }
    })();
  });
}

export const asyncRuntime: Runtime = { toRecipe: toAsyncRecipe, run, fail: (error) => Promise.reject(error) };
