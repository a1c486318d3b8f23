import { Lookahead } from "./lookahead.js";
import { ArrayReader, closeQuietly, END, type Reader } from "./reader.js";
import type { Recipe } from "./recipe.js";
import { stopIteration } from "./stop.js";

const NONE: readonly unknown[] = [];

/**
 * The position of `next` and `peek` in one run of a recipe. The usual case of each step is written out, with no call to
 * another module, so that V8 inlines it whole.
 */
export class Cursor extends Lookahead {
  /** The open run, while no feed waits, unless it is over an array. */
  steady: Reader | undefined = undefined;
  /** While no feed waits, the cursor reads an array itself. */
  items = NONE;
  at = 0;

  constructor(
    recipe: Recipe,
    readonly start: (recipe: Recipe) => Reader,
  ) {
    super(recipe);
  }

  next(): unknown {
    if (this.waiting !== 0) return this.shift();
    const { items, at } = this;
    if (at >= items.length) return this.orStop(this.pull());
    const value = items[at];
    this.at = at + 1;
    return value;
  }

  peek(): unknown {
    if (!this.hasNext()) throw stopIteration(this.result);
    this.arity = this.frontArity;
    return this.front;
  }

  hasNext(): boolean {
    if (this.waiting !== 0) return true;
    const value = this.read();
    if (typeof value === "symbol" && value === END) return false;
    this.store(value);
    return true;
  }

  orStop(value: unknown): unknown {
    if (typeof value === "symbol" && value === END) throw stopIteration(this.result);
    return value;
  }

  take(): unknown {
    return this.waiting === 0 ? this.read() : this.shift();
  }

  look(ahead: number): unknown {
    while (this.waiting <= ahead && !this.ended) {
      this.checkRoom();
      const value = this.read();
      if (!this.ended) this.store(value);
    }
    return this.stored(ahead);
  }

  private read(): unknown {
    return this.at < this.items.length ? this.items[this.at++] : this.pull();
  }

  private pull(): unknown {
    const { steady } = this;
    if (steady === undefined) return this.resume();
    try {
      return this.received(steady, steady.pull(undefined));
    } catch (error) {
      this.fail(error);
    }
  }

  /** The step that opens the run, delivers a feed, or finds the end of an array. */
  private resume(): unknown {
    if (this.ended) return this.atEnd();
    try {
      this.unsettle();
      const fed = this.takeFeed();
      const reader = (this.reader ??= this.start(this.recipe));
      const value = this.received(reader, reader.pull(fed));
      if (this.ended || this.hasFeed) return value;
      if (reader instanceof ArrayReader) ({ items: this.items, at: this.at } = reader);
      else this.steady = reader;
      return value;
    } catch (error) {
      this.fail(error);
    }
  }

  private received(reader: Reader, value: unknown): unknown {
    if (typeof value === "symbol" && value === END) this.end(reader.result, false);
    else this.arity = reader.arity;
    return value;
  }

  private fail(error: unknown): never {
    closeQuietly(this.end(error, true));
    throw error;
  }

  /** Makes the next step go through `resume`. */
  private unsettle(): void {
    if (this.items !== NONE) (this.reader as ArrayReader).at = this.at;
    this.items = NONE;
    this.steady = undefined;
  }

  override offer(value: unknown): void {
    super.offer(value);
    this.unsettle();
  }

  protected override end(result: unknown, failed: boolean): Reader | undefined {
    this.unsettle();
    return super.end(result, failed);
  }

  close(): void {
    this.drop()?.close();
  }

  abort(error: unknown): void {
    if (!this.ended) this.end(error, true)?.close();
  }
}
