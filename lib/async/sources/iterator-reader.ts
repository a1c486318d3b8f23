import { END, IteratorReader } from "../../core/reader.js";
import { briefly } from "../support/closing.js";
import { pullInTwo, type TwoPhaseReader } from "./reader.js";

/** Reads an async iterator. Unlike a sync one, it can be closed while a pull is pending. */
export class AsyncIteratorReader extends IteratorReader implements TwoPhaseReader {
  #isPulling = false;

  request(fed: unknown): unknown {
    // The run was stopped while a source beside this one was being opened.
    if (!this.live) return undefined;
    this.#isPulling = true;
    return this.next.call(this.source, fed);
  }

  settle(step: unknown): unknown {
    this.#isPulling = false;
    // It was closed while the pull was pending.
    if (!this.live) return END;
    this.live = false;
    return this.accept(step as IteratorResult<unknown>);
  }

  /** An iterator that rejects has ended, and must not be closed. */
  fail(): void {
    this.live = this.#isPulling = false;
  }

  override pull(fed?: unknown): Promise<unknown> {
    return pullInTwo(this, fed);
  }

  /** A web stream, and its iterator, take the reason for `cancel` from `return`. */
  override close(reason?: unknown): unknown {
    if (!this.live) return;
    this.live = false;
    const closing = this.source.return?.(reason);
    if (!closing || !this.#isPulling) return closing;
    // Once the pull has come back, what remains is the clean-up itself.
    return briefly(closing).then(() => (this.#isPulling ? undefined : closing));
  }
}
