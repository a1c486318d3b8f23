import { distinct, filter, first, flatMap, map, page, pipeAsync, pipeSync, reduce, take, toArray, zip } from "iter-ops";

export const jobs = {
  lockstep(source, _, make) {
    let same = 0;
    for (const [a, b] of pipeSync(source, zip(make()))) if (a === b) same++;
    return same;
  },
  zip: (source, _, make) =>
    pipeSync(
      source,
      zip(make()),
      reduce((sum, [a, b]) => sum + a + b, 0),
    ).first,
  "for...of"(source) {
    let sum = 0;
    for (const n of pipeSync(
      source,
      map((n) => n * 3),
      filter((n) => n % 2 === 0),
    ))
      sum += n;
    return sum;
  },
  "map-select-inject": (source) =>
    pipeSync(
      source,
      map((n) => n * 3),
      filter((n) => n % 2 === 0),
      reduce((sum, n) => sum + n, 0),
    ).first,
  "early exit": (source, size) =>
    pipeSync(
      source,
      map((n) => n * 2),
      first((n) => n >= size),
    ).first,
  flatMap: (source) =>
    pipeSync(
      source,
      flatMap((n) => [n, n + 1]),
      reduce((sum, n) => sum + n, 0),
    ).first,
  eachSlice: (source) =>
    pipeSync(
      source,
      page(4),
      reduce((sum, slice) => sum + slice[0] + slice.length, 0),
    ).first,
  uniq: (source) =>
    pipeSync(
      source,
      map((n) => n % 500),
      distinct(),
      toArray(),
    ).first.length,
  forwarded: (source) =>
    pipeSync(
      source,
      filter((n) => n % 3 === 0),
      toArray(),
    ).first.length,
  records: (source) =>
    pipeSync(
      source,
      filter((order) => order.state === "paid" && order.cents > 30),
      map((order) => ({ who: order.customer.slice(0, order.customer.indexOf("@")), where: order.country })),
      filter(({ who, where }) => where !== "us" && !who.endsWith("7")),
      reduce((length, { who }) => length + who.length, 0),
    ).first,
  "async map-select-inject": (source) =>
    pipeAsync(
      source,
      map((n) => n * 3),
      filter((n) => n % 2 === 0),
      reduce((sum, n) => sum + n, 0),
    ).first,
};

const opsBy = (pipe) => ({
  from: (source) => source,
  map: (source, block) => pipe(source, map(block)),
  filter: (source, block) => pipe(source, filter(block)),
  take: (source, count) => pipe(source, take(count)),
  reduce: (source, block, initial) => pipe(source, reduce(block, initial)).first,
});

export const ops = opsBy(pipeSync);
export const asyncOps = opsBy(pipeAsync);
