import * as tx from "@thi.ng/transducers";

export const range = (size) => tx.range(size);

const folding = (block, initial) => tx.reducer(() => initial, block);

export const jobs = {
  lockstep(source, _, make) {
    let same = 0;
    for (const [a, b] of tx.zip(source, make())) if (a === b) same++;
    return same;
  },
  zip: (source, _, make) =>
    tx.reduce(
      folding((sum, [a, b]) => sum + a + b, 0),
      tx.zip(source, make()),
    ),
  "for...of"(source) {
    let sum = 0;
    for (const n of tx.iterator(
      tx.comp(
        tx.map((n) => n * 3),
        tx.filter((n) => n % 2 === 0),
      ),
      source,
    ))
      sum += n;
    return sum;
  },
  "map-select-inject": (source) =>
    tx.transduce(
      tx.comp(
        tx.map((n) => n * 3),
        tx.filter((n) => n % 2 === 0),
      ),
      folding((sum, n) => sum + n, 0),
      source,
    ),
  "early exit": (source, size) =>
    tx.transduce(
      tx.comp(
        tx.map((n) => n * 2),
        tx.matchFirst((n) => n >= size),
      ),
      tx.last(),
      source,
    ),
  flatMap: (source) =>
    tx.transduce(
      tx.mapcat((n) => [n, n + 1]),
      folding((sum, n) => sum + n, 0),
      source,
    ),
  eachSlice: (source) =>
    tx.transduce(
      tx.partition(4, true),
      folding((sum, slice) => sum + slice[0] + slice.length, 0),
      source,
    ),
  groupBy: (source) => tx.groupByMap({ key: (n) => n % 16 }, source).get(1).length,
  uniq: (source) =>
    tx.transduce(
      tx.comp(
        tx.map((n) => n % 500),
        tx.distinct(),
      ),
      tx.push(),
      source,
    ).length,
  forwarded: (source) =>
    tx.transduce(
      tx.filter((n) => n % 3 === 0),
      tx.push(),
      source,
    ).length,
  records: (source) =>
    tx.transduce(
      tx.comp(
        tx.filter((order) => order.state === "paid" && order.cents > 30),
        tx.map((order) => ({ who: order.customer.slice(0, order.customer.indexOf("@")), where: order.country })),
        tx.filter(({ who, where }) => where !== "us" && !who.endsWith("7")),
      ),
      folding((length, { who }) => length + who.length, 0),
      source,
    ),
};

export const ops = {
  from: (source) => [source, tx.noop()],
  map: ([source, steps], block) => [source, tx.comp(steps, tx.map(block))],
  filter: ([source, steps], block) => [source, tx.comp(steps, tx.filter(block))],
  take: ([source, steps], count) => [source, tx.comp(steps, tx.take(count))],
  reduce: ([source, steps], block, initial) => tx.transduce(steps, folding(block, initial), source),
};
