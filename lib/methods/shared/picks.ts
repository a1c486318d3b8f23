import { END, type Reader } from "../../core/reader.js";

/**
 * Gives rows of a pool's elements, in the order of their places in it. It starts with the row at `places`, unless that
 * has been given.
 * @copied
 */
export abstract class Picks<T> implements Reader {
  declare readonly result: undefined;
  readonly arity = 1;

  constructor(
    protected readonly pool: readonly T[],
    protected readonly places: number[],
    private isGiven: boolean,
  ) {}

  /** Moves `places` on to the next row, if there is one. */
  protected abstract advance(): boolean;

  pull(): unknown {
    if (this.isGiven && !this.advance()) return END;
    this.isGiven = true;
    const { pool, places } = this;
    const row = new Array<T>(places.length);
    for (let at = 0; at < places.length; at++) row[at] = pool[places[at]];
    return row;
  }

  close(): void {}
}

/** @copied */
export class Combinations<T> extends Picks<T> {
  protected advance(): boolean {
    const { places } = this;
    const spare = this.pool.length - places.length;
    let at = places.length - 1;
    while (at >= 0 && places[at] === at + spare) at--;
    if (at < 0) return false;
    for (let place = places[at] + 1; at < places.length;) places[at++] = place++;
    return true;
  }
}

/** @copied */
export class Permutations<T> extends Picks<T> {
  private readonly isTaken: boolean[];

  constructor(pool: readonly T[], places: number[], isGiven: boolean) {
    super(pool, places, isGiven);
    this.isTaken = pool.map(() => false);
    for (const place of places) this.isTaken[place] = true;
  }

  protected advance(): boolean {
    const { places, isTaken } = this;
    let at = places.length - 1;
    for (; at >= 0; at--) {
      isTaken[places[at]] = false;
      if (this.takeFirstFree(at, places[at] + 1)) break;
    }
    if (at < 0) return false;
    for (let from = 0; ++at < places.length; from = places[at] + 1) this.takeFirstFree(at, from);
    return true;
  }

  private takeFirstFree(at: number, from: number): boolean {
    const { isTaken } = this;
    let place = from;
    while (place < isTaken.length && isTaken[place]) place++;
    if (place === isTaken.length) return false;
    isTaken[place] = true;
    this.places[at] = place;
    return true;
  }
}
