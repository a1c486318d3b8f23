import { type Callback, fault } from "../core/check.js";
import { END, isEnd, isSkip, type Reader, SKIP } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { isThenable, show } from "../core/show.js";
import { checkOrder, compare } from "../values/order.js";
import type { Call } from "./operator.js";
import { passAnswer, type Stage, withoutBlock } from "./stage.js";
import { openAll } from "./zipping.js";

export interface SortedBy {
  by: Callback | undefined;
  compare: Callback | undefined;
}

const VACANT = -1;

/**
 * A tournament among the sources' first unread values. Each match keeps its loser, so a winner's successor plays only
 * the matches on one path to the root, one comparison each.
 */
class Tournament {
  readonly values: unknown[];
  /** `SKIP` before a source's first value, and `END` after its last. */
  readonly keys: unknown[];
  /** Match `m` is between the winners of matches `2m` and `2m + 1`. Source `s` enters as number `count + s`. */
  readonly losers: number[];
  /** The source to read next: each in turn at first, and then the last winner. */
  source = 0;
  /** A key that is being checked. */
  key: unknown = undefined;

  constructor(
    readonly name: string,
    readonly count: number,
    readonly comparator: Callback | undefined,
  ) {
    this.values = new Array<unknown>(count).fill(undefined);
    this.keys = new Array<unknown>(count).fill(SKIP);
    this.losers = new Array<number>(count).fill(VACANT);
  }

  /** A user's comparator may give a promise. */
  order(left: unknown, right: unknown): unknown {
    const { comparator } = this;
    return comparator === undefined ? compare(this.name, left, right) : comparator(left, right);
  }

  /** Gives the overall winner, or `SKIP` while some source has yet to enter. `known` is the order in the first match. */
  play(match: number, winner: number, awaits: boolean, known: unknown): unknown {
    const { keys, losers } = this;
    for (; match > 0; match >>= 1, known = SKIP) {
      const rival = losers[match];
      if (rival === VACANT) {
        losers[match] = winner;
        return SKIP;
      }
      if (isEnd(keys[rival])) continue;
      let order = isEnd(keys[winner]) ? -1 : isSkip(known) ? this.order(keys[rival], keys[winner]) : known;
      if (typeof order !== "number" || order !== order) {
        if (awaits && isThenable(order)) return this.playLater(match, winner, order);
        order = checkOrder(this.name, order);
      }
      if ((order as number) < 0 || (order === 0 && rival < winner)) {
        losers[match] = winner;
        winner = rival;
      }
    }
    return winner;
  }

  async playLater(match: number, winner: number, order: PromiseLike<unknown>): Promise<unknown> {
    return this.play(match, winner, true, await order);
  }
}

/** Each input moves one source on. Whatever may give a promise has a stage of its own, so the async driver waits for it. */
function merging(call: Call, sources: readonly Recipe[], by: Callback | undefined, tournament: Tournament): Stage[] {
  const { name, values, keys, count } = tournament;
  const readers: Reader[] = [];

  const reading = withoutBlock(call, passAnswer);
  reading.callBlock = function () {
    if (readers.length === 0) {
      sources.forEach((_, at) => this.driver.own({ close: () => readers[at]?.close() }));
      openAll(this.driver, sources, readers);
    }
    return readers[tournament.source].pull();
  };

  const keying = withoutBlock(call, (value, key) => ((values[tournament.source] = value), (tournament.key = key), 0));
  if (by) keying.callBlock = (value) => (isEnd(value) ? END : by(value));

  const checking = withoutBlock(call, (_, order) => {
    const { source, key } = tournament;
    if (order !== 0 && checkOrder(name, order) > 0) {
      throw fault(
        RangeError,
        `${name}: source ${source} is out of order, with ${show(key)} after ${show(keys[source])}; ` +
          "sort it first, or pass the by and compare that it was sorted with",
      );
    }
    keys[source] = key;
    return source;
  });
  checking.callBlock = () => {
    const { source, key } = tournament;
    return isEnd(key) || isSkip(keys[source]) ? 0 : tournament.order(keys[source], key);
  };

  const playing = withoutBlock(call, function (source, winner) {
    if (isSkip(winner)) return ((tournament.source = (source as number) + 1), SKIP);
    const value = values[(tournament.source = winner as number)];
    return isEnd(value) ? this.stop() : value;
  });
  playing.callBlock = function (source) {
    return tournament.play((count + (source as number)) >> 1, source as number, this.driver.awaits, SKIP);
  };

  return [reading, keying, checking, playing];
}

export function mergeStages(call: Call, sources: readonly Recipe[], options: SortedBy): Stage[] {
  return merging(call, sources, options.by, new Tournament(call.name, sources.length, options.compare));
}

/** Gathers the merged values into a row for each key. */
export function joinStages(call: Call, sources: readonly Recipe[], options: SortedBy): Stage[] {
  const tournament = new Tournament(call.name, sources.length, options.compare);
  let row: unknown[] | undefined;
  let held = 0;
  const grouping = withoutBlock(call, (value, order) => {
    const { source, keys } = tournament;
    const isNewKey = checkOrder(call.name, order) !== 0;
    const full = isNewKey && row;
    if (isNewKey) {
      row = [keys[source]];
      for (let column = (held = 0); column < sources.length; column++) row.push([]);
    }
    grouping.hold(++held);
    (row![source + 1] as unknown[]).push(value);
    return full || SKIP;
  });
  grouping.callBlock = () => (row ? tournament.order(row[0], tournament.keys[tournament.source]) : 1);
  grouping.flush = () => row ?? SKIP;
  return [...merging(call, sources, options.by, tournament), grouping];
}
