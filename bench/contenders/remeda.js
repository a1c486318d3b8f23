import * as R from "remeda";

export const jobs = {
  zip: (source, _, make) => R.reduce(R.zip(source, make()), (sum, [a, b]) => sum + a + b, 0),
  "map-select-inject": (source) =>
    R.pipe(
      source,
      R.map((n) => n * 3),
      R.filter((n) => n % 2 === 0),
      R.reduce((sum, n) => sum + n, 0),
    ),
  "early exit": (source, size) =>
    R.pipe(
      source,
      R.map((n) => n * 2),
      R.find((n) => n >= size),
    ),
  flatMap: (source) =>
    R.pipe(
      source,
      R.flatMap((n) => [n, n + 1]),
      R.reduce((sum, n) => sum + n, 0),
    ),
  eachSlice: (source) => R.reduce(R.chunk(source, 4), (sum, slice) => sum + slice[0] + slice.length, 0),
  groupBy: (source) => R.groupBy(source, (n) => n % 16)[1].length,
  uniq: (source) =>
    R.pipe(
      source,
      R.map((n) => n % 500),
      R.unique(),
    ).length,
  forwarded: (source) => R.filter(source, (n) => n % 3 === 0).length,
  records: (source) =>
    R.pipe(
      source,
      R.filter((order) => order.state === "paid" && order.cents > 30),
      R.map((order) => ({ who: order.customer.slice(0, order.customer.indexOf("@")), where: order.country })),
      R.filter(({ who, where }) => where !== "us" && !who.endsWith("7")),
      R.reduce((length, { who }) => length + who.length, 0),
    ),
  report: (orders) =>
    R.pipe(
      R.filter(orders, (order) => order.state === "paid"),
      R.groupBy((order) => order.customer),
      R.entries(),
      R.map(([customer, own]) => ({ customer, cents: R.sumBy(own, (order) => order.cents) })),
      R.sortBy([(total) => total.cents, "desc"]),
      R.take(10),
    ),
};

export const ops = {
  from: (source) => [source],
  map: (steps, block) => [...steps, R.map(block)],
  filter: (steps, block) => [...steps, R.filter(block)],
  take: (steps, count) => [...steps, R.take(count)],
  reduce: (steps, block, initial) => R.pipe(...steps, R.reduce(block, initial)),
};
