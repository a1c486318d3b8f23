import { leftoversOf } from "../core/one-shot.js";
import { type Closable, closeAll, END, type Reader } from "../core/reader.js";
import { openPass, type Recipe } from "../core/recipe.js";

/** For an owner that may refuse a pull which begins after the close. */
export interface Guard {
  onClose(): void;
  onLatePull(): void;
}

/** A pass inside another run, which opens at its first pull. It may be closed at any moment, and then gives only the end. */
export class Upstream implements Reader {
  guard: Guard | undefined = undefined;
  protected isClosed = false;
  protected reader: Reader | undefined = undefined;

  constructor(protected readonly source: Recipe) {}

  get result(): unknown {
    return this.reader?.result;
  }

  get arity(): number {
    return this.reader?.arity ?? 1;
  }

  pull(fed?: unknown): unknown {
    if (!this.isClosed) return (this.reader ??= openPass(this.source)).pull(fed);
    this.guard?.onLatePull();
    return END;
  }

  interrupt(): void {
    this.reader?.interrupt?.();
  }

  /** Marks it closed, and gives what is open. */
  protected shutDown(): Closable[] {
    this.isClosed = true;
    this.guard?.onClose();
    return this.reader ? [this.reader] : leftoversOf(this.source, false);
  }

  close(_reason?: unknown): unknown {
    return this.isClosed || closeAll(this.shutDown());
  }
}
