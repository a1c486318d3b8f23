import { type Callback, checkBlock, checkLimit, checkOptions, refuse } from "../../core/check.js";
import type { Recipe } from "../../core/recipe.js";
import { settings } from "../../core/settings.js";
import { isPlainObject } from "../../core/show.js";
import { checkHeld } from "../../values/overflow.js";
import { openAsyncPass } from "../run/flow.js";
import type { puller } from "../sources/reader.js";
import { takeSignals } from "../sources/signal.js";
import { watch } from "../support/abort-listener.js";
import { ignore } from "../support/closing.js";
import type { Scope } from "../support/scope.js";
import { Control } from "./control.js";
import { Feeder } from "./feeder.js";

/** What the concurrent methods take in place of a bare `limit`. */
export interface ConcurrencyOptions {
  /** How many blocks may run at once. */
  limit: number;
  /** How many elements may be running or unread; `limit` by default. With more, a slow one does not idle the rest. */
  ahead?: number | undefined;
  /** After a failure or an early stop, lets the running blocks finish before the run settles, and aborts none. */
  drain?: boolean | undefined;
}

/** A checked call of a concurrent method. */
export interface PoolCall {
  readonly name: string;
  readonly source: Recipe;
  readonly block: Callback;
  readonly limit: number;
  readonly ahead: number;
  readonly drain: boolean;
}

export function checkPoolCall(name: string, source: Recipe, options: unknown, block: unknown): PoolCall {
  const hasOptions = isPlainObject(options);
  const given = hasOptions ? checkOptions(name, options, ["limit", "ahead", "drain"]) : { limit: options };
  const limit = checkLimit(hasOptions ? `${name}({ limit })` : name, given.limit, 1);
  const { ahead = limit, drain = false } = given;
  if (typeof drain !== "boolean") refuse(name, "true or false as drain", drain);
  return {
    name,
    source,
    limit,
    ahead: checkLimit(`${name}({ ahead })`, ahead, limit),
    drain,
    block: checkBlock(name, block),
  };
}

/** An element whose block is running. */
export interface Job {
  readonly index: number;
  readonly control: Control;
}

/** Runs a block for several elements at once. It decides when one starts, and what a failure or a stop does to the rest. */
export abstract class Pool extends Feeder {
  protected running = 0;
  /** Each with the index of its latest element. One serves one block at a time, so that listeners do not pile up on it. */
  readonly #controls = new Map<Control, number>();
  readonly #free: Control[] = [];
  #index = 0;
  #haltedAfter = Infinity;
  /** With `drain`: the failure that waits for the running blocks. */
  #setback: { error: unknown; rank: number } | undefined;
  /** With `drain`: ends the wait of a close. */
  #onDrained: () => void = ignore;

  constructor(
    readonly call: PoolCall,
    readonly scope: Scope,
    pullerOf?: typeof puller,
  ) {
    super(openAsyncPass(call.source, scope), pullerOf);
  }

  /** How many elements have finished, and still count against `ahead`. */
  protected abstract get unread(): number;
  /** Calls `answerFor`, and later `finish` or `failJob`, and `recycle` when it can. It never throws. */
  protected abstract start(value: unknown, job: Job): void;

  protected get wantsMore(): boolean {
    return this.running < this.call.limit && this.running + this.unread < this.call.ahead;
  }

  protected get isDone(): boolean {
    return this.hasEnded && this.running + this.unread === 0;
  }

  protected receive(value: unknown): void {
    const held = this.running + this.unread + 1;
    if (held > settings.maxBuffer) checkHeld(this.call.name, held, undefined);
    const job = { index: this.#index++, control: this.#free.pop() ?? new Control() };
    this.#controls.set(job.control, job.index);
    this.running++;
    this.start(value, job);
  }

  protected answerFor(value: unknown, { index, control }: Job): unknown {
    return this.call.block.call(undefined, value, index, control.signal);
  }

  /** Lets another block have its signal, once nothing of it is unread. */
  protected recycle({ control }: Job): void {
    this.#free.push(control);
  }

  protected finish(): void {
    this.running--;
    if (this.running === 0) {
      this.#onDrained();
      if (this.#setback) this.fail(this.#setback.error);
    }
    this.demand();
    this.wake();
  }

  protected failJob(job: Job, error: unknown, rank?: number): void {
    this.#haltAfter(job.index);
    this.onFailure(error, rank);
    this.finish();
  }

  /** With `drain`: the elements before a failure are still owed, so only later ones stop retrying. */
  #haltAfter(index: number): void {
    if (!this.call.drain || index >= this.#haltedAfter) return;
    this.#haltedAfter = index;
    for (const [control, served] of this.#controls) if (served > index) control.halt();
  }

  /** Of the failures that come while it drains, that of the lowest rank is reported, or else the first. */
  protected override onFailure(error: unknown, rank = Infinity): void {
    if (!this.call.drain || this.running === 0) return this.fail(error);
    if (!this.#setback || rank < this.#setback.rank) this.#setback = { error, rank };
    this.cutOff().catch(ignore);
  }

  /** Closes what the jobs hold, once they are drained or aborted. */
  protected closeJobs(_reason: unknown): unknown {
    return undefined;
  }

  protected override async release(reason: unknown): Promise<void> {
    const closing = this.cutOff(reason);
    closing.catch(ignore);
    if (this.call.drain) {
      this.#haltAfter(-1);
      if (this.running > 0) await this.#drained();
    } else if (this.failure) this.#abort(this.failure[0]);
    else if (!this.isDone) this.#abort(reason);
    try {
      await this.closeJobs(this.failure ? this.failure[0] : reason);
    } finally {
      await closing;
    }
  }

  #abort(reason: unknown): void {
    for (const control of this.#controls.keys()) control.abort(reason);
  }

  /** Waits for the running blocks, unless a signal of the run aborts them. */
  async #drained(): Promise<void> {
    const signals = [...Array.from(this.scope.signals ?? []), ...Array.from(takeSignals(this.call.source, true))];
    const aborted = signals.find((signal) => signal.aborted);
    if (aborted) return this.#abort(aborted.reason);
    const drained = new Promise<void>((resolve) => (this.#onDrained = resolve));
    const watchers = signals.map((signal) =>
      watch(signal, (reason) => {
        this.#abort(reason);
        this.#onDrained();
      }),
    );
    await drained;
    for (const watcher of watchers) watcher.close();
  }
}
