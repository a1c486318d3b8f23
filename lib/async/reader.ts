import { END, IteratorReader } from "../core/reader.js";
import { briefly } from "./closing.js";

/**
 * Reads an async iterator. A driver may await `request` and then call `settle` or `fail` itself, which is `pull` with
 * one promise fewer.
 */
export class AsyncIteratorReader extends IteratorReader {
  #isPulling = false;

  request(fed: unknown): unknown {
    this.#isPulling = true;
    return this.next.call(this.iterator, fed);
  }

  settle(step: unknown): unknown {
    this.#isPulling = false;
    // It was closed while the pull was pending.
    if (!this.live) return END;
    this.live = false;
    return this.accept(step as IteratorResult<unknown>);
  }

  /** An iterator that rejects has ended, and must not be closed. */
  fail(error: unknown): never {
    this.live = false;
    throw error;
  }

  override async pull(fed?: unknown): Promise<unknown> {
    let step: unknown;
    try {
      step = await this.request(fed);
    } catch (error) {
      this.fail(error);
    }
    return this.settle(step);
  }

  override close(): unknown {
    const closing = super.close();
    return closing && this.#isPulling ? briefly(closing) : closing;
  }
}
