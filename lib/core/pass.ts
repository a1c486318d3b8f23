import { DISPOSE } from "./buffer.js";
import { beginPass, leftoversOf } from "./one-shot.js";
import { IDLE } from "./position.js";
import { closeAll, isEnd } from "./reader.js";
import type { Recipe } from "./recipe.js";
import { SyncPosition } from "./sync-position.js";

/** The standard iterator protocol over one pass, which opens at the first `next`. */
export class PassIterator implements IterableIterator<unknown> {
  declare private readonly position: SyncPosition;

  constructor(recipe: Recipe) {
    this.position = new SyncPosition(recipe, true);
    this.position.pass = beginPass(recipe);
  }

  next(fed?: unknown): IteratorResult<unknown> {
    const { position } = this;
    let value: unknown;
    try {
      value = fed === undefined || position.reader === undefined ? position.consume() : position.pull(fed);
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
    const { position } = this;
    // A one-shot source is open even before the first step.
    if (position.state === IDLE && !position.reader) closeAll([position, ...leftoversOf(position.recipe, false)]);
    else position.close();
    return { value, done: true };
  }

  [DISPOSE](): void {
    this.return();
  }

  [Symbol.iterator](): this {
    return this;
  }
}

// Where the runtime has iterator helpers, this is where they live.
Object.setPrototypeOf(PassIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object);
