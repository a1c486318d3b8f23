import { END, type Reader } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { hasMethod } from "../../core/source.js";
import { Flow } from "../../run/flow.js";
import type { Frame } from "../../run/frame.js";
import type { Step } from "../../run/stage.js";
import { listenThroughout, release } from "../sources/signal.js";
import { isAsyncSource, toAsyncRecipe } from "../sources/source.js";
import { type Closable, closeAllAsync, closeQuietlyAsync, closeTogether } from "../support/closing.js";
import type { Scope } from "../support/scope.js";
import { Driver } from "./driver.js";
import { mergeSort } from "./sort.js";

/** The async driver: the same stages as the plain one, with a wait wherever a source or a block gives a promise. */
export class AsyncFlow extends Flow {
  #closing: Promise<void> | undefined;
  #reason: unknown;
  #driver: Driver | undefined;
  isClosed = false;
  /** The sources that stages pull for themselves, as those of a zip are. */
  readonly #sides: Reader[] = [];
  /** It has all that it needs, and calls no more blocks. */
  isWindingDown = false;

  /** With `discards`, `pull` runs to the end. At an endless depth no stages are linked, so it can wait between any two. */
  constructor(
    readonly scope: Scope,
    readonly discards: boolean,
  ) {
    super(false, Infinity);
  }

  override start(recipe: Recipe): Reader {
    if (!this.scope.signals) listenThroughout(this, recipe);
    return super.start(recipe);
  }

  protected override openRoot(root: Recipe): Reader {
    return root.open(this.scope);
  }

  override open(recipe: Recipe): Reader {
    const reader = openAsyncPass(recipe, this.scope);
    this.#sides.push(reader);
    return reader;
  }

  protected override openInside(recipe: Recipe): Reader {
    return openAsyncPass(recipe, this.scope);
  }

  override nested(method: string, value: unknown): Recipe | undefined {
    const flattens = typeof value !== "string" && (isAsyncSource(value) || hasMethod(value, Symbol.iterator));
    return flattens ? toAsyncRecipe(method, value) : undefined;
  }

  override sort(
    method: string,
    items: number[],
    order: (a: number, b: number) => unknown,
    then: (sorted: number[]) => unknown,
  ): unknown {
    // After an abort, the comparator is not called again.
    return mergeSort(method, items, (a, b) => (this.isClosed ? 0 : order(a, b))).then(then);
  }

  override pull(fed?: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      // A pull from inside another needs a driver of its own.
      const driver = this.isPaused
        ? new Driver(this, resolve, reject)
        : (this.#driver ??= new Driver(this, resolve, reject));
      driver.receive = resolve;
      driver.fail = reject;
      driver.start(fed);
    });
  }

  puller(receive: (value: unknown) => void, fail: (error: unknown) => void): (fed?: unknown) => void {
    const driver = new Driver(this, receive, fail);
    return (fed) => driver.start(fed);
  }

  override abandon(frame: Frame): unknown {
    this.isWindingDown = this.pipeline.holder === undefined;
    return super.abandon(frame);
  }

  async end(): Promise<typeof END> {
    // The outer pull still has a value in hand.
    if (this.isPaused) return END;
    this.result = await this.pipeline.outcome(this.result);
    await this.close();
    return END;
  }

  /** A stream that a `flatMap` block gives after the run was closed is nobody else's to close. */
  drop(step: Step, answer: unknown): typeof END {
    const nested = step.stage.sourceIn?.(answer);
    if (nested) release(nested, this.#reason);
    return END;
  }

  override closeEach(closables: readonly Closable[]): Promise<void> {
    return closeAllAsync(closables, this.#reason);
  }

  override close(reason?: unknown): Promise<void> {
    if (this.isClosed) return this.#closing ?? Promise.resolve();
    this.isClosed = true;
    this.#reason = reason;
    const open = this.shutDown();
    // A side that is being pulled must not take a value while others close. Its stage would not pass the reason on.
    if (this.#sides.length && (this.pipeline.running || reason !== undefined)) {
      open.unshift({ close: () => closeTogether(this.#sides, reason) });
    }
    return (this.#closing = this.closeEach(open));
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
