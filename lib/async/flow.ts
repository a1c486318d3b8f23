import { END, isEnd, isSkip, type Reader } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { isThenable } from "../core/show.js";
import { hasMethod } from "../core/source.js";
import { Flow } from "../engine/flow.js";
import type { Stage } from "../operators/stage.js";
import { type Closable, closeAllAsync, closeQuietlyAsync } from "./closing.js";
import { isTwoPhase } from "./reader.js";
import type { Scope } from "./scope.js";
import { listenThroughout, release } from "./signal.js";
import { mergeSort } from "./sort.js";
import { isAsyncSource, toAsyncRecipe } from "./source.js";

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

  override get awaits(): boolean {
    return true;
  }

  override start(recipe: Recipe): Reader {
    if (!this.scope.signals) listenThroughout(this, recipe);
    return super.start(recipe);
  }

  protected override openRoot(root: Recipe): Reader {
    return root.open(this.scope);
  }

  override open(recipe: Recipe): Reader {
    return openAsyncPass(recipe, this.scope);
  }

  override nested(value: unknown): Recipe | undefined {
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
      } else if (frame.stage?.isStopped) {
        this.frame = frame.outer;
        await frame.reader.close();
        continue;
      } else {
        const { reader } = frame;
        if (isTwoPhase(reader)) {
          try {
            value = await reader.request(this.takeReply());
          } catch (error) {
            reader.fail();
            throw error;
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
        let answer = stage.answerFor(value);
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
    const nested = stage.spreads && !stage.callBlock && this.nested(answer);
    if (nested) release(nested, this.#reason);
    return END;
  }

  override closeEach(closables: readonly Closable[]): Promise<void> {
    return closeAllAsync(closables, this.#reason);
  }

  override close(reason?: unknown): Promise<void> {
    if (!this.#closing) this.#reason = reason;
    return (this.#closing ??= this.closeEach(this.shutDown()));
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
  return recipe.holder?.handOver() ?? openAsyncOwn(recipe, scope);
}
