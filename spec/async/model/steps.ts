import { AsyncEnumerator, asyncLines, retrying } from "enumerant/async";
import { thrower } from "../../support/helpers.js";

const { chain, from, joinSorted, merge, mergeSorted, product, zip } = AsyncEnumerator;
const CONCURRENT = { concurrent: true };
const DRAIN = { limit: 2, ahead: 3, drain: true };

/**
 * The steps that the model puts between a source and its consumer. To add one, add a row.
 *
 * A row takes an AsyncLazy of rising numbers, and gives an AsyncLazy of rising numbers. All the code that it hands to
 * the library comes from `user` (see user.ts), so that the run is stopped from inside each piece.
 */
export const steps = {
  map: (lazy, user) => lazy.map(user.block((n) => n)),
  "async map": (lazy, user) => lazy.map(user.asyncBlock((n) => n)),
  select: (lazy, user) => lazy.select(user.asyncBlock((n) => n !== 2)),
  take: (lazy) => lazy.take(2),
  eachSlice: (lazy, user) => lazy.eachSlice(2).map(user.block(([n]) => n)),
  flatMap: (lazy, user) => lazy.flatMap(user.block((n) => user.iterator([n, n]))),
  "async flatMap": (lazy, user) => lazy.flatMap(user.asyncBlock((n) => user.asyncIterator([n, n]))),
  "flatMap of chains": (lazy, user) => lazy.flatMap((n) => from(user.source([n, n])).lazy().map(user.block(Number))), // prettier-ignore
  chain: (lazy, user) => chain(user.source([0]), lazy, user.source([99])).lazy(),
  "the method zip": (lazy, user) => firstColumn(lazy.zip(from(user.source()), from(user.source()))),
  zip: (lazy, user) => firstColumn(zip([lazy, user.source(), user.source()])),
  "zip with a generator": (lazy, user) => firstColumn(zip([() => user.generator(), lazy])),
  product: (lazy, user) => firstColumn(product(lazy, user.source([1, 2]))),
  mergeSorted: (lazy, user) => mergeSorted([user.source(), lazy], { by: user.asyncBlock((n) => n) }).lazy(),
  joinSorted: (lazy, user) => firstColumn(joinSorted([lazy, user.source()], { compare: user.block((a, b) => a - b) })),
  rest: (lazy, user) => user.closesLater(lazy).rest(),
  memoize: (lazy, user) => user.closesLater(lazy.memoize()),
  tee: (lazy, user) => user.closesLater(lazy.tee(1)[0]),
  merge: (lazy, user) => merge(lazy, user.source([])).lazy(),
  mapConcurrent: (lazy, user) => lazy.mapConcurrent(2, user.asyncBlock(Number)),
  mapUnordered: (lazy, user) => lazy.mapUnordered(2, user.block(Number)),
  "mapConcurrent that drains": (lazy, user) => lazy.mapConcurrent(DRAIN, user.asyncBlock(Number)),
  flatMapConcurrent: (lazy, user) =>
    lazy.flatMapConcurrent(
      1,
      user.asyncBlock((n) => user.asyncIterator([n, n])),
    ),
  "flatMapConcurrent of two at once": (lazy, user) =>
    lazy.flatMapConcurrent(2, (n) => from(user.source(n === 2 ? [n] : []))),
  "flatMapConcurrent that drains": (lazy, user) =>
    lazy.flatMapConcurrent(
      { ...DRAIN, limit: 1 },
      user.block((n) => user.iterator([n, n])),
    ),
  prefetch: (lazy) => lazy.prefetch(2),
  timeout: (lazy) => lazy.timeout(600_000),
  throttle: (lazy) => lazy.throttle(1000, 600_000),
  asyncLines: (lazy) =>
    asyncLines(lazy.map((n) => `${n}\n`))
      .lazy()
      .map(Number),
  retrying: (lazy, user) => lazy.map(retrying(user.asyncBlock(Number), { tries: 1, timeoutMs: 600_000 })),
  "through a generator": (lazy, user) =>
    lazy.through(async function* (input) {
      for await (const n of input) yield user.block(Number)(n);
    }),
  "through a cursor": (lazy, user) =>
    lazy.through(async function* (input) {
      while (await input.hasNext()) yield await user.asyncBlock(Number)(await input.next());
    }),
  "through a chain": (lazy, user) => lazy.through(user.block((input) => input.lazy().map(user.block(Number)))),
  "rescue that throws again": (lazy, user) => lazy.rescue(user.asyncBlock((error) => Promise.reject(error))),
  "the source of a rescue": (lazy, user) =>
    from(thrower(new Error())).rescue(user.asyncBlock(() => user.closesLater(lazy))),
  "concurrent zip": (lazy, user) => firstColumn(zip([lazy, user.source(), user.source()], CONCURRENT)),
  "concurrent mergeSorted": (lazy, user) => mergeSorted([user.source(), lazy], CONCURRENT).lazy(),
  "concurrent joinSorted": (lazy, user) =>
    firstColumn(joinSorted([lazy, user.source()], { ...CONCURRENT, compare: user.asyncBlock((a, b) => a - b) })),
  batch: (lazy) => lazy.batch(2, Infinity).flatMap((slice) => slice),
};

function firstColumn(rows) {
  return rows.lazy().map(([n]) => n);
}
