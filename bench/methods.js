import { Enumerator } from "enumerant";
import * as toolkit from "es-toolkit";

// Every collection method, beside the usual way to do its job: an Array method, else es-toolkit, else a hand loop.
// Each side is a function of its own, with its blocks written at the call. The numbers are shuffled and end in -1, so a
// search for a negative one reads them all. A name with a comma is a further row for its method.

/**
 * @template T
 * @typedef {Partial<Record<keyof typeof WAYS, Side<T>>> & { ours: Side<T> }} Sides
 */
/**
 * @template T
 * @typedef {(list: T[], size: number) => unknown} Side
 */
/** @typedef {Sides<any> & { list: keyof typeof import("./sources.js").lists }} Method */

const WAYS = { array: "Array method", builtIn: "constructor", toolkit: "es-toolkit", hand: "hand loop" };

/** @type {Record<string, Sides<number>>} */
const overNumbers = {
  all: {
    ours: (xs) => Enumerator.from(xs).all((n) => n >= 0),
    array: (xs) => xs.every((n) => n >= 0),
  },
  any: {
    ours: (xs) => Enumerator.from(xs).any((n) => n < 0),
    array: (xs) => xs.some((n) => n < 0),
  },
  every: {
    ours: (xs) => Enumerator.from(xs).every((n) => n !== -1),
    array: (xs) => xs.every((n) => n !== -1),
  },
  some: {
    ours: (xs) => Enumerator.from(xs).some((n) => n === -1),
    array: (xs) => xs.some((n) => n === -1),
  },
  none: {
    ours: (xs) => Enumerator.from(xs).none((n) => n <= -1),
    array: (xs) => !xs.some((n) => n <= -1),
  },
  one: {
    ours: (xs) => Enumerator.from(xs).one((n) => n === 3),
    hand(xs) {
      let found = 0;
      for (let at = 0; at < xs.length; at++) if (xs[at] === 3 && ++found > 1) return false;
      return found === 1;
    },
  },
  count: {
    ours: (xs) => Enumerator.from(xs).count((n) => n % 3 === 0),
    array: (xs) => xs.reduce((count, n) => (n % 3 === 0 ? count + 1 : count), 0),
  },
  find: {
    ours: (xs) => Enumerator.from(xs).find((n) => n + 1 === 0),
    array: (xs) => xs.find((n) => n + 1 === 0),
  },
  findIndex: {
    ours: (xs) => Enumerator.from(xs).findIndex((n) => n * 2 < 0),
    array: (xs) => xs.findIndex((n) => n * 2 < 0),
  },
  include: {
    ours: (xs) => Enumerator.from(xs).include(-1),
    array: (xs) => xs.includes(-1),
  },
  first: {
    ours: (xs, size) => Enumerator.from(xs).first(size >> 1),
    array: (xs, size) => xs.slice(0, size >> 1),
  },

  map: {
    ours: (xs) => Enumerator.from(xs).map((n) => n * 3),
    array: (xs) => xs.map((n) => n * 3),
  },
  flatMap: {
    ours: (xs) => Enumerator.from(xs).flatMap((n) => [n, n + 1]),
    array: (xs) => xs.flatMap((n) => [n, n + 1]),
  },
  filterMap: {
    ours: (xs) => Enumerator.from(xs).filterMap((n) => (n % 3 === 0 ? n * 2 : undefined)),
    hand(xs) {
      const kept = [];
      for (let at = 0; at < xs.length; at++) if (xs[at] % 3 === 0) kept.push(xs[at] * 2);
      return kept;
    },
  },
  select: {
    ours: (xs) => Enumerator.from(xs).select((n) => n % 3 === 1),
    array: (xs) => xs.filter((n) => n % 3 === 1),
  },
  reject: {
    ours: (xs) => Enumerator.from(xs).reject((n) => n % 3 === 2),
    array: (xs) => xs.filter((n) => n % 3 !== 2),
  },
  partition: {
    ours: (xs) => Enumerator.from(xs).partition((n) => n % 2 === 0),
    toolkit: (xs) => toolkit.partition(xs, (n) => n % 2 === 0),
  },
  take: {
    ours: (xs, size) => Enumerator.from(xs).take(size >> 1),
    array: (xs, size) => xs.slice(0, size >> 1),
  },
  drop: {
    ours: (xs, size) => Enumerator.from(xs).drop(size >> 1),
    array: (xs, size) => xs.slice(size >> 1),
  },
  takeWhile: {
    ours: (xs) => Enumerator.from(xs).takeWhile((n) => n > -1),
    toolkit: (xs) => toolkit.takeWhile(xs, (n) => n > -1),
  },
  dropWhile: {
    ours: (xs) => Enumerator.from(xs).dropWhile((n) => n + 1 > 0),
    toolkit: (xs) => toolkit.dropWhile(xs, (n) => n + 1 > 0),
  },

  inject: {
    ours: (xs) => Enumerator.from(xs).inject(0, (sum, n) => sum + n),
    array: (xs) => xs.reduce((sum, n) => sum + n, 0),
  },
  reduce: {
    ours: (xs) => Enumerator.from(xs).reduce((hash, n) => (hash * 31 + n) | 0, 7),
    array: (xs) => xs.reduce((hash, n) => (hash * 31 + n) | 0, 7),
  },
  sum: {
    ours: (xs) => Enumerator.from(xs).sum(),
    array: (xs) => xs.reduce((sum, n) => sum + n, 0),
  },
  max: {
    ours: (xs) => Enumerator.from(xs).max(),
    array: (xs) => xs.reduce((most, n) => (n > most ? n : most)),
  },
  min: {
    ours: (xs) => Enumerator.from(xs).min(),
    array: (xs) => xs.reduce((least, n) => (n < least ? n : least)),
  },
  minmax: {
    ours: (xs) => Enumerator.from(xs).minmax(),
    hand(xs) {
      let least = xs[0];
      let most = least;
      for (let at = 1; at < xs.length; at++) {
        if (xs[at] < least) least = xs[at];
        if (xs[at] > most) most = xs[at];
      }
      return [least, most];
    },
  },
  sort: {
    ours: (xs) => Enumerator.from(xs).sort(),
    array: (xs) => xs.toSorted((a, b) => a - b),
  },

  toArray: {
    ours: (xs) => Enumerator.from(xs).toArray(),
    array: (xs) => xs.slice(),
  },
  toSet: {
    ours: (xs) => Enumerator.from(xs).toSet(),
    builtIn: (xs) => new Set(xs),
  },
  toMap: {
    ours: (xs) => Enumerator.from(xs).toMap((n) => [n, n * 2]),
    builtIn: (xs) => new Map(xs.map((n) => [n, n * 2])),
  },
  chain: {
    ours: (xs) => Enumerator.from(xs).chain(xs).toArray(),
    array: (xs) => xs.concat(xs),
  },
  zip: {
    ours: (xs) => Enumerator.from(xs).zip(xs),
    array: (xs) => xs.map((n, at) => [n, xs[at]]),
  },

  eachSlice: {
    ours: (xs) => Enumerator.from(xs).eachSlice(4).toArray(),
    toolkit: (xs) => toolkit.chunk(xs, 4),
  },
  eachCons: {
    ours: (xs) => Enumerator.from(xs).eachCons(3).toArray(),
    toolkit: (xs) => toolkit.windowed(xs, 3),
  },
  chunk: {
    ours: (xs) =>
      Enumerator.from(xs)
        .chunk((n) => n % 4 === 0)
        .toArray(),
    hand(xs) {
      /** @type {[boolean, number[]][]} */
      const chunks = [];
      let last;
      for (let at = 0; at < xs.length; at++) {
        const key = xs[at] % 4 === 0;
        if (last && last[0] === key) last[1].push(xs[at]);
        else chunks.push((last = /** @type {[boolean, number[]]} */ ([key, [xs[at]]])));
      }
      return chunks;
    },
  },
  chunkWhile: {
    ours: (xs) =>
      Enumerator.from(xs)
        .chunkWhile((a, b) => a < b)
        .toArray(),
    hand(xs) {
      const runs = [];
      let start = 0;
      for (let at = 1; at <= xs.length; at++)
        if (at === xs.length || !(xs[at - 1] < xs[at])) runs.push(xs.slice(start, (start = at)));
      return runs;
    },
  },
  sliceWhen: {
    ours: (xs) =>
      Enumerator.from(xs)
        .sliceWhen((a, b) => (a + b) % 5 === 1)
        .toArray(),
    hand(xs) {
      const slices = [];
      let start = 0;
      for (let at = 1; at <= xs.length; at++)
        if (at === xs.length || (xs[at - 1] + xs[at]) % 5 === 1) slices.push(xs.slice(start, (start = at)));
      return slices;
    },
  },
  sliceBefore: {
    ours: (xs) =>
      Enumerator.from(xs)
        .sliceBefore((n) => n % 5 === 0)
        .toArray(),
    hand(xs) {
      const slices = [];
      let start = 0;
      for (let at = 1; at <= xs.length; at++)
        if (at === xs.length || xs[at] % 5 === 0) slices.push(xs.slice(start, (start = at)));
      return slices;
    },
  },
  sliceAfter: {
    ours: (xs) =>
      Enumerator.from(xs)
        .sliceAfter((n) => n % 5 === 4)
        .toArray(),
    hand(xs) {
      const slices = [];
      let start = 0;
      for (let at = 1; at <= xs.length; at++)
        if (at === xs.length || xs[at - 1] % 5 === 4) slices.push(xs.slice(start, (start = at)));
      return slices;
    },
  },

  each: {
    ours(xs) {
      let bits = 0;
      Enumerator.from(xs).each((n) => void (bits ^= n));
      return bits;
    },
    array(xs) {
      let bits = 0;
      xs.forEach((n) => void (bits ^= n));
      return bits;
    },
  },
  forEach: {
    ours(xs) {
      let odd = 0;
      Enumerator.from(xs).forEach((n) => void (odd += n & 1));
      return odd;
    },
    array(xs) {
      let odd = 0;
      xs.forEach((n) => void (odd += n & 1));
      return odd;
    },
  },
  eachEntry: {
    ours(xs) {
      let low = 0;
      Enumerator.from(xs).eachEntry((n) => void (low += n & 15));
      return low;
    },
    array(xs) {
      let low = 0;
      xs.forEach((n) => void (low += n & 15));
      return low;
    },
  },
  eachWithIndex: {
    ours(xs) {
      let ahead = 0;
      Enumerator.from(xs).eachWithIndex((n, at) => void (ahead += (n - at) & 7));
      return ahead;
    },
    array(xs) {
      let ahead = 0;
      xs.forEach((n, at) => void (ahead += (n - at) & 7));
      return ahead;
    },
  },
  eachWithObject: {
    ours: (xs) => Enumerator.from(xs).eachWithObject([0, 0, 0, 0], (n, counts) => void counts[n & 3]++),
    array: (xs) => xs.reduce((counts, n) => (counts[n & 3]++, counts), [0, 0, 0, 0]),
  },
  withIndex: {
    ours: (xs) =>
      Enumerator.from(xs)
        .map()
        .withIndex(1, (n, place) => n + place),
    array: (xs) => xs.map((n, at) => n + at + 1),
  },
  reverseEach: {
    ours(xs) {
      let hash = 0;
      Enumerator.from(xs).reverseEach((n) => void (hash = (hash * 3 + n) & 0xffff));
      return hash;
    },
    hand(xs) {
      let hash = 0;
      for (let at = xs.length - 1; at >= 0; at--) hash = (hash * 3 + xs[at]) & 0xffff;
      return hash;
    },
  },
  cycle: {
    ours(xs) {
      let hash = 0;
      Enumerator.from(xs).cycle(3, (n) => void (hash = (hash * 5 + n) & 0xffff));
      return hash;
    },
    hand(xs) {
      let hash = 0;
      for (let lap = 0; lap < 3; lap++) for (let at = 0; at < xs.length; at++) hash = (hash * 5 + xs[at]) & 0xffff;
      return hash;
    },
  },
  pipe: {
    ours: (xs) => Enumerator.from(xs).pipe((e) => e.map((n) => n - 100)),
    array: (xs) => xs.map((n) => n - 100),
  },

  lazy: {
    ours: (xs) =>
      Enumerator.from(xs)
        .lazy()
        .select((n) => n % 2 === 1)
        .map((n) => n + 7)
        .toArray(),
    array: (xs) => xs.filter((n) => n % 2 === 1).map((n) => n + 7),
  },
  eager: {
    ours: (xs) =>
      Enumerator.from(xs)
        .lazy()
        .map((n) => n >> 1)
        .eager()
        .select((n) => n % 3 !== 0),
    array: (xs) => xs.map((n) => n >> 1).filter((n) => n % 3 !== 0),
  },
  scan: {
    ours: (xs) =>
      Enumerator.from(xs)
        .lazy()
        .scan(0, (total, n) => total + (n & 255))
        .toArray(),
    array(xs) {
      let total = 0;
      return xs.map((n) => (total += n & 255));
    },
  },
  tap: {
    ours(xs) {
      let seen = 0;
      const sum = Enumerator.from(xs)
        .lazy()
        .tap((n) => void (seen += n & 3))
        .inject(0, (sum, n) => sum + (n & 63));
      return sum + seen;
    },
    array(xs) {
      let seen = 0;
      xs.forEach((n) => void (seen += n & 3));
      return xs.reduce((sum, n) => sum + (n & 63), 0) + seen;
    },
  },
  transform: {
    ours: (xs) =>
      Enumerator.from(xs)
        .lazy()
        .transform((emit, n) => {
          if (n % 3 !== 0) emit(n);
          if (n % 2 === 0) emit(n + 1);
        })
        .toArray(),
    hand(xs) {
      const emitted = [];
      for (let at = 0; at < xs.length; at++) {
        if (xs[at] % 3 !== 0) emitted.push(xs[at]);
        if (xs[at] % 2 === 0) emitted.push(xs[at] + 1);
      }
      return emitted;
    },
  },
};

/** @type {Record<string, Sides<string>>} */
const overWords = {
  grep: {
    ours: (words) => Enumerator.from(words).grep(/[05]$/),
    array: (words) => words.filter((word) => /[05]$/.test(word)),
  },
  grepV: {
    ours: (words) => Enumerator.from(words).grepV(/[27]$/),
    array: (words) => words.filter((word) => !/[27]$/.test(word)),
  },
  join: {
    ours: (words) => Enumerator.from(words).join(", "),
    array: (words) => words.join(", "),
  },
  tally: {
    ours: (words) => Enumerator.from(words).tally(),
    toolkit: (words) => toolkit.countBy(words, (word) => word),
  },
  uniq: {
    ours: (words) => Enumerator.from(words).uniq(),
    toolkit: (words) => toolkit.uniq(words),
  },
};

/** @type {Record<string, Sides<number | null>>} */
const overGaps = {
  compact: {
    ours: (xs) => Enumerator.from(xs).compact(),
    array: (xs) => xs.filter((n) => n !== null && n !== undefined),
  },
};

/** @type {Record<string, Sides<import("./sources.js").Person>>} */
const overPeople = {
  groupBy: {
    ours: (people) => Enumerator.from(people).groupBy((person) => person.country),
    toolkit: (people) => toolkit.groupBy(people, (person) => person.country),
  },
  maxBy: {
    ours: (people) => Enumerator.from(people).maxBy((person) => person.score),
    toolkit: (people) => toolkit.maxBy(people, (person) => person.score),
  },
  minBy: {
    ours: (people) => Enumerator.from(people).minBy(({ score }) => score),
    toolkit: (people) => toolkit.minBy(people, ({ score }) => score),
  },
  minmaxBy: {
    ours: (people) => Enumerator.from(people).minmaxBy((one) => one.score),
    hand(people) {
      let least = people[0];
      let most = least;
      for (let at = 1; at < people.length; at++) {
        if (people[at].score < least.score) least = people[at];
        if (people[at].score > most.score) most = people[at];
      }
      return [least, most];
    },
  },
  sortBy: {
    ours: (people) => Enumerator.from(people).sortBy((entry) => entry.score),
    array: (people) => people.toSorted((a, b) => a.score - b.score),
  },
  "sortBy, string key": {
    ours: (people) => Enumerator.from(people).sortBy((person) => person.name),
    array: (people) => people.toSorted((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0)),
  },
};

/** @type {(list: Method["list"], rows: Record<string, Sides<any>>) => Record<string, Method>} */
const over = (list, rows) => toolkit.mapValues(rows, (sides) => ({ ...sides, list }));

export const methods = {
  ...over("numbers", overNumbers),
  ...over("words", overWords),
  ...over("gaps", overGaps),
  ...over("people", overPeople),
};

/** @type {Record<string, string>} */
export const aliases = {
  collect: "map",
  collectConcat: "flatMap",
  detect: "find",
  entries: "toArray",
  filter: "select",
  findAll: "select",
  force: "toArray",
  includes: "include",
  member: "include",
  withObject: "eachWithObject",
};

/** @param {string} job */
export const methodOf = (job) => job.split(",")[0];

/** Whether this version has a row's method. @param {string} job */
export const isBuilt = (job) => [Enumerator.from([]), Enumerator.from([]).lazy()].some((e) => methodOf(job) in e);

/** @param {Method} method */
export function usualWay(method) {
  for (const way of /** @type {(keyof typeof WAYS)[]} */ (Object.keys(WAYS))) {
    const run = method[way];
    if (run) return { name: WAYS[way], run };
  }
  throw new Error(`bench: ${method.ours} has no usual way beside it`);
}
