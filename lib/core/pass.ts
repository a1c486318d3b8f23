import { isEnd } from "./reader.js";
import type { Recipe } from "./recipe.js";
import { SyncPosition } from "./sync-position.js";

/** The standard iterator protocol over one pass, which opens at the first `next`. */
export class PassIterator implements IterableIterator<unknown> {
  declare private readonly position: SyncPosition;

  constructor(recipe: Recipe) {
    this.position = new SyncPosition(recipe, true);
  }

  next(fed?: unknown): IteratorResult<unknown> {
    const { position } = this;
    let value: unknown;
    try {
      value = position.pull(position.reader && fed);
    } catch (error) {
      // As with a generator, the error and the result are each given once.
      if (position.isOver) position.close();
      throw error;
    }
    const done = isEnd(value);
    if (done) {
      value = position.result;
      position.result = undefined;
    }
    // One literal, so that the optimiser can leave it unallocated.
    return { value, done } as IteratorResult<unknown>;
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.position.close();
    return { value, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

// Where the runtime has iterator helpers, this is where they live.
Object.setPrototypeOf(PassIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object);
