import * as ixAsync from "ix/asynciterable";
import * as asyncOperators from "ix/asynciterable/operators";
import * as ix from "ix/iterable";
import * as operators from "ix/iterable/operators";

const { find, from, reduce, toArray, zip } = ix;
const { buffer, distinct, filter, flatMap, groupBy, map } = operators;

export const range = (size) => ix.range(0, size);

export const jobs = {
  lockstep(source, _, make) {
    let same = 0;
    for (const [a, b] of zip(source, make())) if (a === b) same++;
    return same;
  },
  zip: (source, _, make) => reduce(zip(source, make()), { callback: (sum, [a, b]) => sum + a + b, seed: 0 }),
  "for...of"(source) {
    let sum = 0;
    for (const n of from(source).pipe(
      map((n) => n * 3),
      filter((n) => n % 2 === 0),
    ))
      sum += n;
    return sum;
  },
  "map-select-inject": (source) =>
    reduce(
      from(source).pipe(
        map((n) => n * 3),
        filter((n) => n % 2 === 0),
      ),
      { callback: (sum, n) => sum + n, seed: 0 },
    ),
  "early exit": (source, size) => find(from(source).pipe(map((n) => n * 2)), { predicate: (n) => n >= size }),
  flatMap: (source) =>
    reduce(from(source).pipe(flatMap((n) => [n, n + 1])), { callback: (sum, n) => sum + n, seed: 0 }),
  eachSlice: (source) =>
    reduce(from(source).pipe(buffer(4)), { callback: (sum, slice) => sum + slice[0] + slice.length, seed: 0 }),
  groupBy: (source) =>
    ix.count(find(from(source).pipe(groupBy((n) => n % 16)), { predicate: (group) => group.key === 1 })),
  uniq: (source) =>
    toArray(
      from(source).pipe(
        map((n) => n % 500),
        distinct(),
      ),
    ).length,
  forwarded: (source) => toArray(from(source).pipe(filter((n) => n % 3 === 0))).length,
  records: (source) =>
    reduce(
      from(source).pipe(
        filter((order) => order.state === "paid" && order.cents > 30),
        map((order) => ({ who: order.customer.slice(0, order.customer.indexOf("@")), where: order.country })),
        filter(({ who, where }) => where !== "us" && !who.endsWith("7")),
      ),
      { callback: (length, { who }) => length + who.length, seed: 0 },
    ),
  "async map-select-inject": (source) =>
    ixAsync.reduce(
      ixAsync.from(source).pipe(
        asyncOperators.map((n) => n * 3),
        asyncOperators.filter((n) => n % 2 === 0),
      ),
      { callback: (sum, n) => sum + n, seed: 0 },
    ),
};

const opsBy = ({ from, reduce }, { map, filter, take }) => ({
  from: (source) => from(source),
  map: (source, block) => source.pipe(map(block)),
  filter: (source, block) => source.pipe(filter(block)),
  take: (source, count) => source.pipe(take(count)),
  reduce: (source, callback, seed) => reduce(source, { callback, seed }),
});

export const ops = opsBy(ix, operators);
export const asyncOps = opsBy(ixAsync, asyncOperators);
