import Lazy from "lazy.js";
import { chainedOps } from "./chained.js";

export const range = (size) => Lazy.range(size);

export const jobs = {
  next(source) {
    const iterator = Lazy(source).getIterator();
    let sum = 0;
    while (iterator.moveNext()) sum = (sum + iterator.current()) & 0xffff;
    return sum;
  },
  lockstep(source, _, make) {
    const left = Lazy(source).getIterator();
    const right = Lazy(make()).getIterator();
    let same = 0;
    while (left.moveNext() && right.moveNext()) if (left.current() === right.current()) same++;
    return same;
  },
  zip: (source, _, make) =>
    Lazy(source)
      .zip(Lazy(make()).toArray())
      .reduce((sum, [a, b]) => sum + a + b, 0),
  "map-select-inject": (source) =>
    Lazy(source)
      .map((n) => n * 3)
      .filter((n) => n % 2 === 0)
      .reduce((sum, n) => sum + n, 0),
  "early exit": (source, size) =>
    Lazy(source)
      .map((n) => n * 2)
      .find((n) => n >= size),
  records: (source) =>
    Lazy(source)
      .filter((order) => order.state === "paid" && order.cents > 30)
      .map((order) => ({ who: order.customer.slice(0, order.customer.indexOf("@")), where: order.country }))
      .filter(({ who, where }) => where !== "us" && !who.endsWith("7"))
      .reduce((length, { who }) => length + who.length, 0),
  flatMap: (source) =>
    Lazy(source)
      .map((n) => [n, n + 1])
      .flatten()
      .reduce((sum, n) => sum + n, 0),
  eachSlice: (source) =>
    Lazy(source)
      .chunk(4)
      .reduce((sum, slice) => sum + slice[0] + slice.length, 0),
  groupBy: (source) =>
    Lazy(source)
      .groupBy((n) => n % 16)
      .toObject()[1].length,
  uniq: (source) =>
    Lazy(source)
      .map((n) => n % 500)
      .uniq()
      .toArray().length,
  forwarded: (source) =>
    Lazy(source)
      .filter((n) => n % 3 === 0)
      .toArray().length,
};

export const jobsOver = {
  array: {
    zip: (source, _, make) =>
      Lazy(source)
        .zip(make())
        .reduce((sum, [a, b]) => sum + a + b, 0),
  },
};

export const ops = chainedOps(Lazy);
