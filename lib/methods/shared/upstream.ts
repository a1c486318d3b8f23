import { leftoversOf } from "../../core/one-shot.js";
import { END, type Reader } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { isThenable } from "../../core/show.js";
import type { Runtime } from "../../run/runtime.js";

const toEnd = (): typeof END => END;

/** A pass, sync or async, that opens at its first pull. It may be closed at any moment, and then gives only the end. */
export class Upstream implements Reader {
  isClosed = false;
  private reader: Reader | undefined = undefined;
  private closing: unknown = undefined;

  constructor(
    private readonly source: Recipe,
    private readonly runtime: Runtime,
    private readonly scope: object | undefined,
  ) {}

  get result(): unknown {
    return this.reader?.result;
  }

  get arity(): number {
    return this.reader?.arity ?? 1;
  }

  pull(fed?: unknown): unknown {
    if (this.isClosed) return END;
    const value = this.reader === undefined ? this.open() : this.reader.pull(fed);
    return this.runtime.awaits && isThenable(value) ? Promise.resolve(value).catch(this.onRejection) : value;
  }

  /** A stream that is destroyed rejects the read that was under way. */
  private readonly onRejection = (error: unknown): unknown => {
    if (this.isClosed) return END;
    throw error;
  };

  private open(): unknown {
    const reader = (this.reader = this.runtime.openPass(this.source, this.scope));
    if (!this.isClosed) return reader.pull();
    // Opening it ran the user's code, which stopped the run.
    const closing = this.runtime.closeAll([reader]);
    return isThenable(closing) ? closing.then(toEnd, toEnd) : END;
  }

  interrupt(): void {
    this.reader?.interrupt?.();
  }

  /** A second call waits for the first, but does not repeat its error. */
  close(reason?: unknown): unknown {
    if (this.isClosed) return this.closing;
    this.isClosed = true;
    const closing = this.runtime.closeAll(this.reader ? [this.reader] : leftoversOf(this.source, false), reason);
    if (isThenable(closing)) this.closing = closing.then(toEnd, toEnd);
    return closing;
  }
}
