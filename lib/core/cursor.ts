import { Lookahead } from "./lookahead.js";
import { ArrayReader, closeQuietly, isEnd, type Reader } from "./reader.js";
import type { Recipe } from "./recipe.js";

/** The position of `next` and `peek` in one run of a recipe. */
export class Cursor extends Lookahead {
  /** The run is open, and no feed waits. */
  isSteady = false;
  /** The reader, while the run is steady and over an array: then a step needs no call. */
  array: ArrayReader | undefined = undefined;

  constructor(
    recipe: Recipe,
    readonly start: (recipe: Recipe) => Reader,
  ) {
    super(recipe);
  }

  // These are kept small, so that V8 inlines the steps of several cursors into one loop.

  take(): unknown {
    if (this.waiting !== 0) return this.shift();
    const { array } = this;
    return array !== undefined && array.at < array.items.length ? array.items[array.at++] : this.read();
  }

  look(ahead: number): unknown {
    if (ahead === 0 && this.waiting === 0) {
      const value = this.take();
      if (!isEnd(value)) this.store(value);
      return value;
    }
    return this.lookFurther(ahead);
  }

  private lookFurther(ahead: number): unknown {
    while (this.waiting <= ahead && !this.ended) {
      this.checkRoom();
      const value = this.read();
      if (!isEnd(value)) this.store(value);
    }
    return this.stored(ahead);
  }

  private read(): unknown {
    if (this.ended) return this.atEnd();
    try {
      const fed = this.isSteady ? undefined : this.resume();
      const reader = this.reader!;
      const value = reader.pull(fed);
      if (isEnd(value)) this.end(reader.result, false);
      else this.arity = reader.arity;
      return value;
    } catch (error) {
      closeQuietly(this.end(error, true));
      throw error;
    }
  }

  /** Opens the run if need be, and gives what is to be fed. */
  private resume(): unknown {
    const fed = this.takeFeed();
    this.reader ??= this.start(this.recipe);
    this.isSteady = !this.hasFeed;
    if (this.isSteady && this.reader instanceof ArrayReader) this.array = this.reader;
    return fed;
  }

  override offer(value: unknown): void {
    super.offer(value);
    this.isSteady = false;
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
