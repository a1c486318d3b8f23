import { chainedOps } from "./chained.js";

export const jobs = {
  "for...of"(source) {
    let sum = 0;
    for (const n of Iterator.from(source)
      .map((n) => n * 3)
      .filter((n) => n % 2 === 0))
      sum += n;
    return sum;
  },
  "map-select-inject": (source) =>
    Iterator.from(source)
      .map((n) => n * 3)
      .filter((n) => n % 2 === 0)
      .reduce((sum, n) => sum + n, 0),
  "early exit": (source, size) =>
    Iterator.from(source)
      .map((n) => n * 2)
      .find((n) => n >= size),
  records: (source) =>
    Iterator.from(source)
      .filter((order) => order.state === "paid" && order.cents > 30)
      .map((order) => ({ who: order.customer.slice(0, order.customer.indexOf("@")), where: order.country }))
      .filter(({ who, where }) => where !== "us" && !who.endsWith("7"))
      .reduce((length, { who }) => length + who.length, 0),
  flatMap: (source) =>
    Iterator.from(source)
      .flatMap((n) => [n, n + 1])
      .reduce((sum, n) => sum + n, 0),
  uniq: (source) => [...new Set(Iterator.from(source).map((n) => n % 500))].length,
  forwarded: (source) =>
    Iterator.from(source)
      .filter((n) => n % 3 === 0)
      .toArray().length,
  zip:
    globalThis.Iterator?.zip &&
    ((source, _, make) => Iterator.zip([source, make()]).reduce((sum, [a, b]) => sum + a + b, 0)),
};

export const ops = chainedOps((source) => Iterator.from(source));
