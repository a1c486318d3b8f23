import { END } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { Upstream } from "../../run/upstream.js";
import { puller } from "../sources/reader.js";
import { closeAllAsync, closeQuietlyAsync, ignore } from "../support/closing.js";
import type { Scope } from "../support/scope.js";
import { openAsyncPass } from "./flow.js";

type Listener = (outcome: unknown) => void;

export class AsyncUpstream extends Upstream {
  #closing: Promise<void> = Promise.resolve();
  #resolve: Listener = ignore;
  #reject: Listener = ignore;
  readonly #pullOnce = this.puller(
    (value) => this.#resolve(value),
    (error) => this.#reject(error),
  );

  constructor(
    source: Recipe,
    private readonly scope: Scope,
  ) {
    super(source);
  }

  puller(receive: Listener, fail: Listener): (fed?: unknown) => void {
    // A stream that is destroyed rejects the read that was under way.
    const onError: Listener = (error) => (this.isClosed ? receive(END) : fail(error));
    let pullOnce: ((fed: unknown) => void) | undefined;
    return (fed) => {
      const isLate = this.isClosed;
      try {
        if (isLate) this.guard?.onLatePull();
        else if (!this.reader) this.#open();
      } catch (error) {
        return void Promise.reject(error).catch(isLate ? fail : onError);
      }
      if (this.isClosed) void Promise.resolve(END).then(receive);
      else (pullOnce ??= puller(this.reader!, receive, onError))(fed);
    };
  }

  #open(): void {
    this.reader = openAsyncPass(this.source, this.scope);
    // Opening it ran the user's code, which may have stopped the run.
    if (this.isClosed) this.#closing = closeQuietlyAsync(this.reader);
  }

  override pull(fed?: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
      this.#pullOnce(fed);
    });
  }

  /** A second call waits for the first, but does not repeat its error. */
  override close(reason?: unknown): Promise<void> {
    if (this.isClosed) return this.#closing;
    const closing = closeAllAsync(this.shutDown(), reason);
    this.#closing = closing.catch(ignore);
    return closing;
  }
}
