import * as enumerant from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { fiber } from "enumerant/fiber";
import { lines } from "../optional-lines.js";
import { parse, tokenize } from "../programs/parser.js";
import { survey } from "../programs/tree.js";

// A job whose feature an older version lacks is undefined there.
const { Cursor, Enumerable, Enumerator, enumFor, loop } = enumerant;
const { mark, tee } = Enumerator.prototype;

export const range = (size) => Enumerator.range(0, size);

class Shelf extends Enumerable.argsFor("items", { using: { skip: 0 } }) {
  constructor(source) {
    super();
    this.source = source;
  }
  items({ skip }) {
    return skip ? Enumerator.from(this.source).lazy().drop(skip) : this.source;
  }
}

const producers = new URL("../fiber/producers.js", import.meta.url);
const fibers = {};

/** Reads on from a fiber that stays open, so that starting it is no part of the figure. */
function readFiber(prefetch, size) {
  const e = (fibers[prefetch] ??= fiber(producers, "digits", { prefetch }));
  let sum = 0;
  for (let at = 0; at < size; at++) sum += e.next();
  return sum;
}

export const jobs = {
  next(source, size) {
    const e = Enumerator.from(source);
    let sum = 0;
    for (let at = 0; at < size; at++) sum = (sum + e.next()) & 0xffff;
    return sum;
  },
  peek(source, size) {
    const e = Enumerator.from(source);
    let sum = 0;
    for (let at = 0; at < size; at++) sum = (e.peek() & 1 ? sum + e.next() : sum ^ e.next()) & 0xffff;
    return sum;
  },
  "next after a mark"(source, size) {
    const e = Enumerator.from(source);
    if (mark) e.mark().release();
    let sum = 0;
    for (let at = 0; at < size; at++) sum = (sum + e.next()) & 0xffff;
    return sum;
  },
  backtrack:
    mark &&
    ((source) => {
      const e = Enumerator.from(source);
      let pairs = 0;
      while (e.hasNext(1)) {
        const start = e.mark();
        if ((e.next() + e.next()) % 3 === 0) pairs++;
        else {
          start.reset();
          e.next();
        }
        start.release();
      }
      return pairs;
    }),
  tee:
    tee &&
    ((source, size) => {
      const [left, right] = Enumerator.from(source).tee();
      let sum = 0;
      for (let at = 0; at < size; at++) sum = (sum + left.next() + 2 * right.next()) & 0xffff;
      return sum;
    }),
  lockstep(source, _, make) {
    const left = Enumerator.from(source);
    const right = Enumerator.from(make());
    let same = 0;
    loop(() => {
      if (left.next() === right.next()) same++;
    });
    return same;
  },
  zip: (source, _, make) => Enumerator.zip([source, make()]).inject(0, (sum, [a, b]) => sum + a + b),
  "for...of"(source) {
    let sum = 0;
    for (const n of Enumerator.from(source)
      .lazy()
      .map((n) => n * 3)
      .select((n) => n % 2 === 0))
      sum += n;
    return sum;
  },
  "map-select-inject": (source) =>
    Enumerator.from(source)
      .lazy()
      .map((n) => n * 3)
      .select((n) => n % 2 === 0)
      .inject(0, (sum, n) => sum + n),
  "early exit": (source, size) =>
    Enumerator.from(source)
      .lazy()
      .map((n) => n * 2)
      .find((n) => n >= size),
  flatMap: (source) =>
    Enumerator.from(source)
      .lazy()
      .flatMap((n) => [n, n + 1])
      .inject(0, (sum, n) => sum + n),
  eachSlice: (source) =>
    Enumerator.from(source)
      .eachSlice(4)
      .inject(0, (sum, slice) => sum + slice[0] + slice.length),
  groupBy: (source) =>
    Enumerator.from(source)
      .groupBy((n) => n % 16)
      .get(1).length,
  uniq: (source) =>
    Enumerator.from(source)
      .lazy()
      .map((n) => n % 500)
      .uniq()
      .toArray().length,
  forwarded: (source) => new Shelf(source).select({ skip: 0 }, (n) => n % 3 === 0).length,
  records: (source) =>
    Enumerator.from(source)
      .lazy()
      .select((order) => order.state === "paid" && order.cents > 30)
      .map((order) => ({ who: order.customer.slice(0, order.customer.indexOf("@")), where: order.country }))
      .select(({ who, where }) => where !== "us" && !who.endsWith("7"))
      .inject(0, (length, { who }) => length + who.length),
  mergeSorted:
    Enumerator.mergeSorted &&
    ((sources) => Enumerator.mergeSorted(sources).inject(0, (hash, n) => (hash * 31 + n) | 0)),
  joinSorted:
    Enumerator.joinSorted &&
    ((source, _, make) =>
      Enumerator.joinSorted([source, make()]).inject(
        0,
        (hash, [key, left, right]) => (hash * 31 + key + left.length * right.length) | 0,
      )),
  lines:
    lines &&
    ((path) => {
      let length = 0;
      for (const line of lines(path)) length += line.length;
      return length;
    }),
  tokenizer: tokenize,

  parser: parse,
  report(orders) {
    const byCustomer = Enumerator.from(orders)
      .lazy()
      .select((order) => order.state === "paid")
      .groupBy((order) => order.customer);
    return Enumerator.from(byCustomer)
      .lazy()
      .map(([customer, own]) => ({ customer, cents: Enumerator.from(own).sum((order) => order.cents) }))
      .maxBy(10, (total) => total.cents);
  },
  "tree walk": survey,

  "async map-select-inject": (source) =>
    AsyncEnumerator.from(source)
      .lazy()
      .map((n) => n * 3)
      .select((n) => n % 2 === 0)
      .inject(0, (sum, n) => sum + n),
  async "async next"(source, size) {
    const e = AsyncEnumerator.from(source);
    let sum = 0;
    for (let at = 0; at < size; at++) sum += await e.next();
    return sum;
  },
  "async mapConcurrent": (source) =>
    AsyncEnumerator.from(source)
      .lazy()
      .mapConcurrent(8, async (n) => n * 2)
      .inject(0, (sum, n) => sum + n),

  "fiber lockstep": (_, size) => readFiber(0, size),
  "fiber prefetch": (_, size) => readFiber(1024, size),
  "fiber start": () => fiber(producers, "digits").first(),
};

const cursorJobs = {
  next(source, size) {
    const cursor = new Cursor(source);
    let sum = 0;
    for (let at = 0; at < size; at++) sum = (sum + cursor.next()) & 0xffff;
    return sum;
  },
  lockstep(source, _, make) {
    const left = new Cursor(source);
    const right = new Cursor(make());
    let same = 0;
    loop(() => {
      if (left.next() === right.next()) same++;
    });
    return same;
  },
};

export const cursor = Cursor ? cursorJobs : {};

export const direct = {
  forwarded: (source) => enumFor(new Shelf(source), "items", { skip: 0 }).select((n) => n % 3 === 0).length,
};

export const bare = {
  forwarded: (source) => Enumerator.from(source).select((n) => n % 3 === 0).length,
};

export const ops = {
  from: (source) => Enumerator.from(source).lazy(),
  map: (e, block) => e.map(block),
  filter: (e, block) => e.select(block),
  take: (e, count) => e.take(count),
  reduce: (e, block, initial) => e.inject(initial, block),
};

export const asyncOps = { ...ops, from: (source) => AsyncEnumerator.from(source).lazy() };
