import { END, type Reader } from "../../core/reader.js";

/** A sync reader in an async run. Its own code may stop that run, and it cannot be closed in the middle of a pull. */
export class SyncReader implements Reader {
  #isPulling = false;
  #isClosed = false;

  constructor(readonly reader: Reader) {}

  get result(): unknown {
    return this.reader.result;
  }

  get arity(): number {
    return this.reader.arity;
  }

  pull(fed?: unknown): unknown {
    if (this.#isClosed) return END;
    this.#isPulling = true;
    try {
      return this.reader.pull(fed);
    } finally {
      this.#isPulling = false;
    }
  }

  interrupt(): void {
    this.reader.interrupt?.();
  }

  close(): unknown {
    this.#isClosed = true;
    if (!this.#isPulling) return this.reader.close();
    this.interrupt();
    return Promise.resolve().then(() => this.reader.close());
  }
}
