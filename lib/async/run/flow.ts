import { asLateSource } from "../../core/late-source.js";
import { END, idleReader, IteratorReader, type Reader } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { hasMethod } from "../../core/source.js";
import { Flow } from "../../run/flow.js";
import type { Frame } from "../../run/frame.js";
import type { Step } from "../../run/stage.js";
import { isTwoPhase } from "../sources/reader.js";
import { listenThroughout, release } from "../sources/signal.js";
import { isAsyncSource, toAsyncRecipe } from "../sources/source.js";
import { SyncReader } from "../sources/sync-reader.js";
import { type Closable, closeAllAsync, closeQuietlyAsync, closeTogether } from "../support/closing.js";
import type { Scope } from "../support/scope.js";
import { onShortStack } from "../support/stack.js";
import { type Stop, stopOf } from "../support/stoppable.js";
import { Driver } from "./driver.js";
import { mergeSort } from "./sort.js";

/** A source that a stage pulls for itself, as those of a zip are. */
interface Side {
  readonly reader: Reader;
  readonly step: Step;
}

const NO_VALUES = idleReader(() => END);

function closableAtAnyTime(reader: Reader): Reader {
  return reader instanceof IteratorReader && !isTwoPhase(reader) ? new SyncReader(reader) : reader;
}

/** The source in the answer of a block that is flattened. A string is none. */
export function nestedSource(method: string, value: unknown): Recipe | undefined {
  const flattens = typeof value !== "string" && (isAsyncSource(value) || hasMethod(value, Symbol.iterator));
  return flattens ? asLateSource(toAsyncRecipe(method, value), value) : undefined;
}

/** The async driver: the same stages as the plain one, with a wait wherever a source or a block gives a promise. */
export class AsyncFlow extends Flow {
  #closing: Promise<void> = Promise.resolve();
  #reason: unknown;
  #driver: Driver | undefined;
  isClosed = false;
  readonly #sides: Side[] = [];
  /** The runs that read its inputs. */
  readonly #borrowers: Scope[] = [];
  /** Ends the blocks that it is waiting for, where they have a way. */
  #stops: Set<Stop> | undefined;
  /** It has all that it needs, and calls no more blocks. */
  isWindingDown = false;

  /** With `discards`, `pull` runs to the end. At an endless depth no stages are linked, so it can wait between any two. */
  constructor(
    override readonly scope: Scope,
    readonly discards: boolean,
  ) {
    super(false, Infinity);
  }

  override start(recipe: Recipe): Reader {
    if (!this.scope.signals) listenThroughout(this, recipe);
    const reader = this.begin(recipe);
    if (!this.isClosed || reader === this) return this.pipeline.readerFor(closableAtAnyTime(reader), undefined);
    // The source's own function has stopped the run.
    this.own(reader);
    return this;
  }

  override enter(reader: Reader, giver: Step | undefined): void {
    super.enter(closableAtAnyTime(reader), giver);
  }

  protected override openRoot(root: Recipe): Reader {
    return root.open(this.scope);
  }

  override open(recipe: Recipe, step: Step): Reader {
    if (this.isClosed) return NO_VALUES;
    const reader = openAsyncPass(recipe, this.scope);
    this.#sides.push({ reader, step });
    return this.isClosed ? NO_VALUES : reader;
  }

  protected override openInside(recipe: Recipe): Reader {
    return openAsyncPass(recipe, this.scope);
  }

  /** It closes as a side does, together with the source: a generator that awaits it cannot return before that. */
  override ownInput(input: Reader, recipe: Recipe): void {
    super.ownInput(input, recipe);
    this.#sides.push({ reader: input, step: this.pipeline.first! });
  }

  override shareSignals(scope: Scope): void {
    if (scope.signals === this.scope.signals) return;
    for (const signal of this.scope.signals!) scope.signals!.add(signal);
    this.#borrowers.push(scope);
  }

  #abortBorrowers(): void {
    const aborted = this.#borrowers.length && Array.from(this.scope.signals!).find((signal) => signal.aborted);
    if (aborted) for (const scope of this.#borrowers) scope.abort(aborted.reason);
  }

  override nested(method: string, value: unknown): Recipe | undefined {
    return nestedSource(method, value);
  }

  /** Notes a block's answer that the driver waits for. */
  waitsFor(answer: PromiseLike<unknown>): void {
    const stop = stopOf(answer);
    if (stop === undefined) return;
    if (this.isClosed) return stop(this.#reason);
    const stops = (this.#stops ??= new Set()).add(stop);
    const forget = (): boolean => stops.delete(stop);
    answer.then(forget, forget);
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
    if (frame.giver !== undefined || this.isPaused) return super.abandon(frame);
    const sides = this.#sides.filter(({ step }) => step.isStopped).map(({ reader }) => reader);
    return sides.length ? closeTogether([{ close: () => super.abandon(frame) }, ...sides]) : super.abandon(frame);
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
    return closeTogether(closables, this.#reason);
  }

  override close(reason?: unknown): Promise<void> {
    if (this.isClosed) return this.#closing;
    this.isClosed = true;
    this.#reason = reason;
    this.#stops?.forEach((stop) => stop(reason));
    this.#abortBorrowers();
    this.#closing = this.#closeAll();
    return this.#closing;
  }

  async #closeAll(): Promise<void> {
    try {
      await onShortStack(() => this.#closeWhatIsOpen());
    } finally {
      // The user's code may have stopped the run while it was opening a source, which has been entered since.
      if (this.frame || this.owned || this.#sides.length) await this.#closeWhatIsOpen();
    }
  }

  /** Nested sources close from the inside out. The outermost closes together with the sides, which are read beside it. */
  #closeWhatIsOpen(): Promise<void> {
    const reason = this.#reason;
    const sides = this.#sides.splice(0).map(({ reader }) => reader);
    if (!sides.length) return closeAllAsync(this.shutDown(), reason);
    const inner: Closable[] = [];
    for (; this.frame?.giver !== undefined; this.frame = this.frame.outer) inner.push(this.frame.reader);
    // The sides come first, since their stages would close them without the reason.
    const outer = [...sides, ...this.shutDown()];
    // A side that is being pulled must not take a value while others close.
    if (this.pipeline.running) return closeTogether([{ close: () => closeAllAsync(inner, reason) }, ...outer], reason);
    return closeAllAsync([...inner, { close: () => closeTogether(outer, reason) }], reason);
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
