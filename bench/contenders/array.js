import { groupBy } from "es-toolkit";
import { surveyWithArrays } from "../programs/tree.js";
import { chainedOps } from "./chained.js";

const list = (source) => (Array.isArray(source) ? source : Array.from(source));

export const jobs = {
  "for...of"(source) {
    let sum = 0;
    for (const n of list(source)
      .map((n) => n * 3)
      .filter((n) => n % 2 === 0))
      sum += n;
    return sum;
  },
  "map-select-inject": (source) =>
    list(source)
      .map((n) => n * 3)
      .filter((n) => n % 2 === 0)
      .reduce((sum, n) => sum + n, 0),
  "early exit": (source, size) =>
    list(source)
      .map((n) => n * 2)
      .find((n) => n >= size),
  records: (source) =>
    list(source)
      .filter((order) => order.state === "paid" && order.cents > 30)
      .map((order) => ({ who: order.customer.slice(0, order.customer.indexOf("@")), where: order.country }))
      .filter(({ who, where }) => where !== "us" && !who.endsWith("7"))
      .reduce((length, { who }) => length + who.length, 0),
  flatMap: (source) =>
    list(source)
      .flatMap((n) => [n, n + 1])
      .reduce((sum, n) => sum + n, 0),
  groupBy: Map.groupBy && ((source) => Map.groupBy(source, (n) => n % 16).get(1).length),
  uniq: (source) => [...new Set(list(source).map((n) => n % 500))].length,
  forwarded: (source) => list(source).filter((n) => n % 3 === 0).length,
  report: (orders) =>
    Object.entries(
      groupBy(
        orders.filter((order) => order.state === "paid"),
        (order) => order.customer,
      ),
    )
      .map(([customer, own]) => ({ customer, cents: own.reduce((cents, order) => cents + order.cents, 0) }))
      .sort((a, b) => b.cents - a.cents)
      .slice(0, 10),
  "tree walk": surveyWithArrays,
};

export const ops = { ...chainedOps(list), take: (items, count) => items.slice(0, count) };
