import { END, IteratorReader, type Reader } from "../core/reader.js";
import { isThenable } from "../core/show.js";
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

  /** A web stream, and its iterator, take the reason for `cancel` from `return`. */
  override close(reason?: unknown): unknown {
    if (!this.live) return;
    this.live = false;
    const closing = this.iterator.return?.(reason);
    return closing && this.#isPulling ? briefly(closing) : closing;
  }
}

/** Gives a function that pulls once and calls back, with as few promises as can be. It never throws. */
export function puller(
  reader: Reader,
  receive: (value: unknown) => void,
  fail: (error: unknown) => void,
): (fed?: unknown) => void {
  const iterator = reader instanceof AsyncIteratorReader ? reader : undefined;
  const end = (error: unknown): void => {
    if (iterator) iterator.live = false;
    fail(error);
  };
  const settle = (step: unknown): void => {
    let value: unknown;
    try {
      value = iterator!.settle(step);
    } catch (error) {
      return fail(error);
    }
    if (isThenable(value)) Promise.resolve(value).then(receive, fail);
    else receive(value);
  };
  return (fed) => {
    try {
      Promise.resolve(iterator ? iterator.request(fed) : reader.pull(fed)).then(iterator ? settle : receive, end);
    } catch (error) {
      end(error);
    }
  };
}
