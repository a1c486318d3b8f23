import { Lookahead } from "./lookahead.js";
import { ArrayReader, closeQuietly, END, type Reader } from "./reader.js";
import type { Recipe } from "./recipe.js";

/** The position of `next` and `peek` in one run of a recipe. */
export class Cursor extends Lookahead {
  /** The reader, while it is over an array and no feed waits: then a step needs no call. */
  array: ArrayReader | undefined = undefined;

  constructor(
    recipe: Recipe,
    readonly start: (recipe: Recipe) => Reader,
  ) {
    super(recipe);
  }

  take(): unknown {
    return this.waiting === 0 ? this.#pull() : this.shift();
  }

  look(ahead: number): unknown {
    while (this.waiting <= ahead && !this.ended) {
      this.checkRoom();
      const value = this.#pull();
      if (value !== END) this.store(value);
    }
    return this.stored(ahead);
  }

  #pull(): unknown {
    const { array } = this;
    return array !== undefined && array.at < array.items.length ? array.items[array.at++] : this.#read();
  }

  #read(): unknown {
    if (this.ended) return this.atEnd();
    try {
      const fed = this.takeFeed();
      const reader = (this.reader ??= this.start(this.recipe));
      const value = reader.pull(fed);
      if (value === END) this.end(reader.result, false);
      else {
        this.arity = reader.arity;
        if (reader instanceof ArrayReader && !this.hasFeed) this.array = reader;
      }
      return value;
    } catch (error) {
      closeQuietly(this.end(error, true));
      throw error;
    }
  }

  override offer(value: unknown): void {
    super.offer(value);
    this.array = undefined;
  }

  protected override end(result: unknown, failed: boolean): Reader | undefined {
    this.array = undefined;
    return super.end(result, failed);
  }

  close(): void {
    this.drop()?.close();
  }

  abort(error: unknown): void {
    if (!this.ended) this.end(error, true)?.close();
  }
}
