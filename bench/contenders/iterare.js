import { iterate, zip } from "iterare";
import { chainedOps } from "./chained.js";

export const jobs = {
  next(source, size) {
    const iterator = iterate(source);
    let sum = 0;
    for (let at = 0; at < size; at++) sum = (sum + iterator.next().value) & 0xffff;
    return sum;
  },
  lockstep(source, _, make) {
    let same = 0;
    for (const [a, b] of zip(source, make())) if (a === b) same++;
    return same;
  },
  zip: (source, _, make) => zip(source, make()).reduce((sum, [a, b]) => sum + a + b, 0),
  "for...of"(source) {
    let sum = 0;
    for (const n of iterate(source)
      .map((n) => n * 3)
      .filter((n) => n % 2 === 0))
      sum += n;
    return sum;
  },
  "map-select-inject": (source) =>
    iterate(source)
      .map((n) => n * 3)
      .filter((n) => n % 2 === 0)
      .reduce((sum, n) => sum + n, 0),
  "early exit": (source, size) =>
    iterate(source)
      .map((n) => n * 2)
      .find((n) => n >= size),
  records: (source) =>
    iterate(source)
      .filter((order) => order.state === "paid" && order.cents > 30)
      .map((order) => ({ who: order.customer.slice(0, order.customer.indexOf("@")), where: order.country }))
      .filter(({ who, where }) => where !== "us" && !who.endsWith("7"))
      .reduce((length, { who }) => length + who.length, 0),
  flatMap: (source) =>
    iterate(source)
      .map((n) => [n, n + 1])
      .flatten()
      .reduce((sum, n) => sum + n, 0),
  uniq: (source) =>
    [
      ...iterate(source)
        .map((n) => n % 500)
        .toSet(),
    ].length,
  forwarded: (source) =>
    iterate(source)
      .filter((n) => n % 3 === 0)
      .toArray().length,
};

export const ops = chainedOps(iterate);
