import { type Callback, fault } from "../../core/check.js";
import { isEnd, isSkip, type Reader, SKIP } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { show } from "../../core/show.js";
import type { Step } from "../../run/stage.js";
import { checkOrder, compare } from "../../values/order.js";
import { unwrapped } from "../../values/unwrap.js";
import { openForStep } from "./lockstep.js";

const VACANT = -1;

/**
 * One run of `mergeSorted` or `joinSorted`. A round moves one source on, through `pull`, `keyOf`, `look` and `enter`.
 * Each of those ends in at most one call of the user's, so the async twin can wait between them.
 *
 * The sources' first unread values play a tournament. Each match keeps its loser, so a winner's successor plays only the
 * matches on one path to the root, one comparison each.
 */
export class Tournament {
  readonly readers: Reader[] = [];
  readonly items: unknown[];
  /** `SKIP` before a source's first value, and `END` after its last. */
  readonly keys: unknown[];
  /** The keys again, unboxed, where they are numbers in the natural order. The others are `NaN`, which settles nothing. */
  readonly numbers: number[];
  /** Match `m` is between the winners of matches `2m` and `2m + 1`. Source `s` enters as `sources.length + s`. */
  readonly losers: number[];
  /** The source to read next: each in turn at first, and then the last winner. */
  source = 0;
  /** A key that is being checked. */
  key: unknown = undefined;

  constructor(
    readonly name: string,
    readonly sources: readonly Recipe[],
    readonly by: readonly Callback[] | undefined,
    readonly comparator: Callback | undefined,
  ) {
    this.items = sources.map(() => SKIP);
    this.keys = sources.map(() => SKIP);
    this.numbers = sources.map(() => NaN);
    this.losers = sources.map(() => VACANT);
  }

  order(left: unknown, right: unknown): unknown {
    const { comparator } = this;
    return comparator === undefined ? compare(this.name, left, right) : comparator(left, right);
  }

  pull(step: Step): unknown {
    if (this.readers.length === 0) openForStep(this.sources, step, this.readers);
    return this.readers[this.source].pull();
  }

  keyOf(value: unknown): unknown {
    const by = this.by?.[this.source];
    this.items[this.source] = value;
    return by === undefined || isEnd(value) ? value : by(value);
  }

  /** Compares the source's last key with this one. */
  look(key: unknown): unknown {
    const { source, keys, numbers } = this;
    const last = numbers[source];
    const number = (numbers[source] = typeof key === "number" && this.comparator === undefined ? key : NaN);
    this.key = key;
    return last <= number || isEnd(key) || isSkip(keys[source]) ? 0 : this.order(keys[source], key);
  }

  /** Has the new key play, unless it is out of order. */
  enter(order: unknown): unknown {
    const { source, keys, key } = this;
    if (order !== 0 && checkOrder(this.name, order) > 0) {
      const [later, earlier] = [key, keys[source]].map((each) => show(unwrapped(each)));
      const hint = Object.is(unwrapped(key), key) ? "" : " under a descending key";
      throw fault(
        RangeError,
        `${this.name}: source ${source} is out of order, with ${later} after ${earlier}${hint}; ` +
          "sort it first, or pass the by and compare that it was sorted with",
      );
    }
    keys[source] = key;
    return this.play((keys.length + source) >> 1, source);
  }

  /** Gives the overall winner, or `SKIP` while some source has yet to enter. `known` is the order in the first match. */
  play(match: number, winner: number, known?: number): unknown {
    const { keys, numbers, losers } = this;
    for (; match > 0; match >>= 1, known = undefined) {
      const rival = losers[match];
      if (rival === VACANT) {
        losers[match] = winner;
        return SKIP;
      }
      // Who wins is a toss-up, so a branch on it would be mispredicted half the time. Hence the arithmetic.
      let rivalWins = +(numbers[rival] < numbers[winner]);
      if (!(rivalWins | +(numbers[rival] > numbers[winner]))) {
        const left = keys[rival];
        const right = keys[winner];
        const order = known ?? (isEnd(left) ? 1 : isEnd(right) ? -1 : this.order(left, right));
        if (typeof order !== "number" || order !== order) return this.playLater(match, winner, order);
        rivalWins = +((order || rival - winner) < 0);
      }
      const swap = (rival ^ winner) & -rivalWins;
      losers[match] = rival ^ swap;
      winner ^= swap;
    }
    return winner;
  }

  /** Plays on from a match whose comparison gave something other than a number. */
  playLater(match: number, winner: number, order: unknown): unknown {
    return this.play(match, winner, checkOrder(this.name, order));
  }
}
