import { fault } from "../core/check.js";
import { leftoversOf, OneShotError, setOneShot, spend } from "../core/one-shot.js";
import { ENDED, type Position, View } from "../core/position.js";
import { isEnd, type Reader } from "../core/reader.js";
import { ABORTABLE, describePart, MOVES_CURSOR, Recipe, RUNS_AHEAD, type Size, sizeOf, SPENT } from "../core/recipe.js";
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

/** Calls `then` once the position has read past `place()` or has ended. An async position makes this a promise. */
function whenRead(position: Filling, checkRoom: () => void, place: () => number, then: () => unknown): unknown {
  while (place() >= position.waiting && !position.isOver) {
    checkRoom();
    const filling = position.fill();
    if (isThenable(filling)) return filling.then(() => whenRead(position, checkRoom, place, then));
  }
  return then();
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
    const checkRoom = (): void => position.checkRoom();
    const place = (): number => read;
    const take = (): unknown => position.storedOrEnd(read++);
    return new View(
      position,
      () => whenRead(position, checkRoom, place, take),
      () => {},
    );
  }

  override release(): unknown {
    return this.position?.abort(fault(OneShotError, "the closed source of memoize()"));
  }

  override measure(): Size {
    const { position } = this;
    return position?.state === ENDED ? position.waiting : sizeOf(this.source);
  }
}

/** One pass that several branches read. Its buffer starts at the first value that an open branch has yet to read. */
class Tee {
  readonly position: Filling;
  /** How far into the buffer each branch is; `Infinity` once it has closed. */
  readonly places: number[];

  constructor(
    readonly source: Recipe,
    count: number,
    readonly runtime: Runtime,
  ) {
    this.position = new runtime.Position(source, true);
    this.places = new Array<number>(count).fill(0);
  }

  take(branch: number): unknown {
    const { position, places } = this;
    const value = position.storedOrEnd(places[branch]);
    if (!isEnd(value) && places[branch]++ === 0) this.forget();
    return value;
  }

  private forget(): void {
    const { position, places } = this;
    while (position.waiting > 0 && !places.includes(0)) {
      position.shift();
      for (let branch = 0; branch < places.length; branch++) places[branch]--;
    }
  }

  close(branch: number, reason: unknown): unknown {
    const { source, places } = this;
    if (places[branch] === Infinity) return;
    places[branch] = Infinity;
    if (places.some((place) => place < Infinity)) return this.forget();
    const wasRead = this.position.reader !== undefined || this.position.isOver;
    return this.runtime.closeAll([this.position, ...leftoversOf(source, wasRead)], reason);
  }
}

class Branch extends ViewRecipe {
  constructor(
    readonly tee: Tee,
    readonly index: number,
  ) {
    super("tee", tee.source, RUNS_AHEAD);
    setOneShot(this, true);
  }

  override open(): Reader {
    spend(this);
    const { tee, index } = this;
    const { position, places } = tee;
    const checkRoom = (): void => position.checkRoom("tee", "read in step or close the reader behind");
    // A branch that is closed while it waits wants nothing more.
    const place = (): number => (places[index] === Infinity ? -1 : places[index]);
    const take = (): unknown => tee.take(index);
    return new View(
      position,
      () => whenRead(position, checkRoom, place, take),
      (reason?: unknown) => tee.close(index, reason),
    );
  }

  override release(): unknown {
    return this.flags & SPENT ? undefined : this.open().close();
  }

  override measure(): Size {
    return sizeOf(this.source);
  }
}

export function branchesOf(source: Recipe, count: number, runtime: Runtime): Recipe[] {
  const tee = new Tee(source, count, runtime);
  return tee.places.map((_, index) => new Branch(tee, index));
}
