import { END, type Reader } from "../../core/reader.js";

export const NOT_YET = Symbol();

/** A reader whose values come from work of its own. It holds one waiter and races nothing, so it cannot leak. */
export abstract class BackgroundReader implements Reader {
  result: unknown = undefined;
  arity = 1;
  protected failure: [unknown] | undefined = undefined;
  #waiter: [resolve: (value: unknown) => void, reject: (error: unknown) => void] | undefined;
  #closing: Promise<unknown> = Promise.resolve();
  #isDemanding = false;
  protected isClosed = false;

  /** The consumer wants a value. */
  protected abstract demand(fed: unknown): void;
  /** The next value, `END` or `NOT_YET`. */
  protected abstract poll(): unknown;
  protected abstract release(reason: unknown): Promise<unknown>;

  pull(fed?: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#isDemanding = true;
      try {
        if (!this.failure && !this.isClosed) this.demand(fed);
      } finally {
        this.#isDemanding = false;
      }
      this.#waiter = [resolve, reject];
      this.wake();
    });
  }

  /** Answers the waiting pull, if it can be. Values that are ready come before a failure. */
  protected wake(): void {
    const waiter = this.#waiter;
    if (!waiter) return;
    const value = this.isClosed && !this.failure ? END : this.poll();
    const fails = this.failure && (value === NOT_YET || value === END);
    if (value === NOT_YET && !fails) return;
    this.#waiter = undefined;
    if (fails) waiter[1](this.failure![0]);
    else waiter[0](value);
  }

  /** The first failure stops all work at once, even if the consumer is not asking. */
  protected readonly fail = (error: unknown): void => {
    if (this.isClosed) return;
    this.failure = [error];
    this.close().catch(() => {});
  };

  close(reason?: unknown): Promise<unknown> {
    if (this.isClosed) return this.#closing;
    this.isClosed = true;
    this.wake();
    // The user's code has stopped the run from inside `demand`, which has yet to note what it is starting.
    this.#closing = this.#isDemanding ? Promise.resolve().then(() => this.release(reason)) : this.release(reason);
    return this.#closing;
  }
}
