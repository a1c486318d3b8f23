import { fault } from "../core/check.js";
import { leftoversOf, OneShotError, setOneShot, spend } from "../core/one-shot.js";
import { ENDED, type Position, View } from "../core/position.js";
import { isEnd, type Reader } from "../core/reader.js";
import { ABORTABLE, MOVES_CURSOR, Recipe, RUNS_AHEAD, type Size, sizeOf, SPENT } from "../core/recipe.js";
import { describePart } from "../values/show.js";
import { isThenable } from "../core/show.js";
import { nest } from "./method-call.js";
import type { Filling, Runtime } from "./runtime.js";

/** Reads a source through a position, which hides the source's flags, except a signal. */
abstract class ViewRecipe extends Recipe {
  constructor(
    readonly name: string,
    readonly source: Recipe,
    flags: number,
  ) {
    super();
    nest(name, this, source);
    this.flags = (source.flags & ABORTABLE) | flags;
  }

  describe(depth: number): string {
    return `${describePart(this.source, depth)}:${this.name}`;
  }
}

/** Reads on from a cursor and moves it. */
export class Rest extends ViewRecipe {
  constructor(
    source: Recipe,
    override readonly lend: () => Position,
  ) {
    super("rest", source, MOVES_CURSOR | (source.flags & RUNS_AHEAD));
  }

  override open(): Reader {
    return this.lend().borrow();
  }
}

/** Reads what a shared position has stored, and has it store more as needed. `place` says how far into it to read. */
function viewOf(
  position: Filling,
  checkRoom: () => void,
  place: () => number,
  take: () => unknown,
  close: (reason?: unknown) => unknown,
): Reader {
  const pull = (): unknown => {
    while (place() >= position.waiting && !position.isOver) {
      checkRoom();
      const filling = position.fill();
      if (isThenable(filling)) return filling.then(pull);
    }
    return take();
  };
  return new View(position, pull, close);
}

/** Replays a source: its position only ever looks ahead, so it keeps all that it has read. */
export class Memo extends ViewRecipe {
  position: Filling | undefined = undefined;

  constructor(
    source: Recipe,
    readonly runtime: Runtime,
  ) {
    super("memoize", source, 0);
  }

  override open(): Reader {
    const position = (this.position ??= new this.runtime.Position(this.source, true));
    let read = 0;
    return viewOf(
      position,
      () => position.checkRoom(),
      () => read,
      () => position.storedOrEnd(read++),
      () => {},
    );
  }

  override close(): unknown {
    return this.position?.failWith(fault(OneShotError, "the closed source of memoize()"));
  }

  override measure(): Size {
    const { position } = this;
    return position?.state === ENDED ? position.waiting : sizeOf(this.source);
  }
}

class Branch extends ViewRecipe {
  constructor(
    source: Recipe,
    readonly reader: Reader,
  ) {
    super("tee", source, RUNS_AHEAD);
    setOneShot(this, true);
  }

  override open(): Reader {
    spend(this);
    return this.reader;
  }

  override close(): unknown {
    return this.flags & SPENT ? undefined : this.open().close();
  }

  override measure(): Size {
    return sizeOf(this.source);
  }
}

/** Branches that share one pass. Its buffer starts at the first value that an open branch has yet to read. */
export function branchesOf(source: Recipe, count: number, runtime: Runtime): Recipe[] {
  const position = new runtime.Position(source, true);
  /** How far into the buffer each branch is; `Infinity` once it has closed. */
  const places = new Array<number>(count).fill(0);

  const forget = (): void => {
    while (position.waiting > 0 && !places.includes(0)) {
      position.takeStored();
      for (let at = 0; at < places.length; at++) places[at]--;
    }
  };

  return places.map((_, at) => {
    const checkRoom = (): void => position.checkRoom("tee", "read in step or close the reader behind");
    // A branch that is closed while it waits wants nothing more.
    const place = (): number => (places[at] === Infinity ? -1 : places[at]);
    const take = (): unknown => {
      const value = position.storedOrEnd(places[at]);
      if (!isEnd(value) && places[at]++ === 0) forget();
      return value;
    };
    const close = (reason: unknown): unknown => {
      if (places[at] === Infinity) return;
      places[at] = Infinity;
      if (places.some((other) => other < Infinity)) return forget();
      return runtime.closeAll([position, ...leftoversOf(source, !!position.reader || position.isOver)], reason);
    };
    return new Branch(source, viewOf(position, checkRoom, place, take, close));
  });
}
