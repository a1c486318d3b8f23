import type { Lookahead } from "./lookahead.js";
import { OneShotError, oneShotsIn } from "./one-shot.js";
import type { Reader } from "./reader.js";
import { describePart, ONE_SHOT, type Recipe, Root, type Size, sizeOf } from "./recipe.js";

/** A reader that gets its values through a cursor. */
function readThrough(cursor: Lookahead, pull: Reader["pull"], close: Reader["close"] = () => {}): Reader {
  return {
    pull,
    close,
    get result() {
      return cursor.result;
    },
    get arity() {
      return cursor.arity;
    },
  };
}

/** Reads on from a cursor and moves it. */
export class Rest extends Root {
  constructor(
    readonly source: Recipe,
    readonly cursor: () => Lookahead,
    readonly closes = false,
  ) {
    super();
  }

  open(): Reader {
    const cursor = this.cursor();
    const pull = (fed: unknown): unknown => {
      // With a value read ahead, the yield that this answers has already been resumed.
      if (fed !== undefined && !cursor.waiting) cursor.offer(fed);
      return cursor.take();
    };
    return readThrough(cursor, pull, () => this.closes && cursor.close());
  }

  describe(depth: number): string {
    return `${describePart(this.source, depth)}:rest`;
  }
}

/** Lets the first pass over a one-shot source take the cursor's place in it. `forget` detaches the cursor's owner. */
export function offerHandOver(cursor: Lookahead, forget: () => void): void {
  const { recipe } = cursor;
  if (!(recipe.traits & ONE_SHOT)) return;
  recipe.handOver = () => {
    if (!oneShotsIn(recipe).length) return undefined;
    recipe.handOver = undefined;
    forget();
    return new Rest(recipe, () => cursor, true);
  };
}

/** Replays a source: its own cursor only ever looks ahead, so it keeps all that it has read. */
export class Memo extends Root {
  #cursor: Lookahead | undefined;

  constructor(
    readonly source: Recipe,
    readonly makeCursor: () => Lookahead,
  ) {
    super();
  }

  open(): Reader {
    const cursor = (this.#cursor ??= this.makeCursor());
    let position = 0;
    return readThrough(cursor, () => cursor.look(position++));
  }

  override release(): unknown {
    return this.#cursor?.abort(new OneShotError("the closed source of memoize()"));
  }

  override measure(): Size {
    const cursor = this.#cursor;
    return cursor?.ended && !cursor.failed ? cursor.waiting : sizeOf(this.source);
  }

  describe(depth: number): string {
    return `${describePart(this.source, depth)}:memoize`;
  }
}
