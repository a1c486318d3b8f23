// Chains that run whole.
import { Enumerable, Enumerator, enumFor } from "enumerant";
import { filter, map, pipeSync, reduce } from "iter-ops";
import Lazy from "lazy.js";
import * as R from "remeda";
import { counting, itself, numbers, type Order, orders } from "./support/inputs.js";
import { ARRAY, HAND, helpers, OURS, row, withPlain } from "./support/row.js";

const { from } = Enumerator;

function tripledEvens(xs: number[]): number {
  let sum = 0;
  for (let at = 0; at < xs.length; at++) if ((xs[at] * 3) % 2 === 0) sum += xs[at] * 3;
  return sum;
}

const ours = (source: Iterable<number>) =>
  from(source)
    .lazy()
    .map((n) => n * 3)
    .select((n) => n % 2 === 0)
    .inject(0, (sum, n) => sum + n);
const native = (source: Iterable<number>) =>
  Iterator.from(source)
    .map((n) => n * 3)
    .filter((n) => n % 2 === 0)
    .reduce((sum, n) => sum + n, 0);

const overIterables = (name: string, sourceOf: (size: number) => () => Iterable<number>) =>
  row(`map-select-inject, ${name}`, {
    input: sourceOf,
    ways: {
      [HAND](make) {
        let sum = 0;
        for (const n of make()) if ((n * 3) % 2 === 0) sum += n * 3;
        return sum;
      },
      [OURS]: (make) => ours(make()),
      ...helpers((make: () => Iterable<number>) => native(make())),
      "iter-ops": (make) =>
        pipeSync(
          make(),
          map((n) => n * 3),
          filter((n) => n % 2 === 0),
          reduce((sum, n) => sum + n, 0),
        ).first,
    },
  });

function pairSums(xs: number[]): number {
  let sum = 0;
  for (let at = 0; at < xs.length; at++) for (let extra = 0; extra < 2; extra++) sum += xs[at] + extra;
  return sum;
}

const DIGITS = numbers(10);

function products(xs: number[]): number {
  let sum = 0;
  for (let at = 0; at < xs.length; at++)
    for (let digit = 0; digit < DIGITS.length; digit++) sum += (xs[at] & 7) * DIGITS[digit];
  return sum;
}

let hasRunNamesake = false;

/** Another call site, whose blocks have the text of those that are timed. */
function runNamesake(): void {
  const users = numbers(1000).map((id) => ({ name: "", id }));
  for (let left = 300; left > 0; left--)
    from(users)
      .lazy()
      .map((r) => r.id)
      .inject(0, (sum, id) => sum + id);
  hasRunNamesake = true;
}

class Shelf extends Enumerable.argsFor("items", { using: { skip: 0 } })<number> {
  source: number[];
  constructor(source: number[]) {
    super();
    this.source = source;
  }
  items({ skip }: { skip: number }) {
    return skip ? this.source.slice(skip) : this.source;
  }
}

const nameOf = ({ customer }: Order) => customer.slice(0, customer.indexOf("@"));

export default [
  withPlain(
    row("map-select-inject, array", {
      input: numbers,
      sizes: [10, 100, 1000, 1_000_000],
      ways: {
        [HAND]: tripledEvens,
        [OURS]: ours,
        [ARRAY]: (xs) =>
          xs
            .map((n) => n * 3)
            .filter((n) => n % 2 === 0)
            .reduce((sum, n) => sum + n, 0),
        ...helpers(native),
        "lazy.js": (xs) =>
          Lazy(xs)
            .map((n) => n * 3)
            .filter((n) => n % 2 === 0)
            .reduce((sum, n) => sum + n, 0),
      },
    }),
  ),
  withPlain(overIterables("generator", (size) => () => counting(size))),
  overIterables("set", (size) =>
    (
      (set) => () =>
        set
    )(new Set(numbers(size))),
  ),
  row("map-select-inject, range", {
    input: itself,
    ways: {
      [HAND](size) {
        let sum = 0;
        for (let n = 0; n < size; n++) if ((n * 3) % 2 === 0) sum += n * 3;
        return sum;
      },
      [OURS]: (size) => ours(Enumerator.range(0, size)),
    },
  }),
  withPlain(
    row("flatMap of arrays", {
      input: numbers,
      ways: {
        [HAND]: pairSums,
        [OURS]: (xs) =>
          from(xs)
            .lazy()
            .flatMap((n) => [n, n + 1])
            .inject(0, (sum, n) => sum + n),
        "lazy.js": (xs) =>
          Lazy(xs)
            .map((n) => [n, n + 1])
            .flatten()
            .reduce((sum, n) => sum + n, 0),
      },
    }),
  ),
  withPlain(
    row("flatMap of lazy chains", {
      input: numbers,
      ways: {
        [HAND]: products,
        [OURS]: (xs) =>
          from(xs)
            .lazy()
            .flatMap((n) =>
              from(DIGITS)
                .lazy()
                .map((digit) => (n & 7) * digit),
            )
            .inject(0, (sum, n) => sum + n),
      },
    }),
  ),
  withPlain(
    row("zip of two arrays, map, inject", {
      input: numbers,
      ways: {
        [HAND](xs) {
          let sum = 0;
          for (let at = 0; at < xs.length; at++) sum += xs[at] + xs[at];
          return sum;
        },
        [OURS]: (xs) =>
          Enumerator.zip([xs, xs])
            .lazy()
            .map(([a, b]) => a + b)
            .inject(0, (sum, n) => sum + n),
        "lazy.js": (xs) =>
          Lazy(xs)
            .zip(xs)
            .map(([a, b]) => a + b)
            .reduce((sum, n) => sum + n, 0),
      },
    }),
  ),
  row("early exit", {
    input: numbers,
    sizes: [1000],
    ways: {
      [HAND](xs) {
        for (let at = 0; at < xs.length; at++) if (xs[at] * 2 >= xs.length) return xs[at] * 2;
      },
      [OURS]: (xs) =>
        from(xs)
          .lazy()
          .map((n) => n * 2)
          .find((n) => n >= xs.length),
      [ARRAY]: (xs) => xs.map((n) => n * 2).find((n) => n >= xs.length),
      "lazy.js": (xs) =>
        Lazy(xs)
          .map((n) => n * 2)
          .find((n) => n >= xs.length),
    },
  }),
  withPlain(
    row("records", {
      input: orders,
      sizes: [1000],
      ways: {
        [HAND](list) {
          let length = 0;
          for (const order of list) if (order.state === "paid") length += nameOf(order).length;
          return length;
        },
        [OURS]: (list) =>
          from(list)
            .lazy()
            .select((order) => order.state === "paid")
            .map(nameOf)
            .inject(0, (length, name) => length + name.length),
        [ARRAY]: (list) =>
          list
            .filter((order) => order.state === "paid")
            .map(nameOf)
            .reduce((length, name) => length + name.length, 0),
        remeda: (list) =>
          R.pipe(
            list,
            R.filter((order) => order.state === "paid"),
            R.map(nameOf),
            R.reduce((length, name) => length + name.length, 0),
          ),
      },
    }),
  ),
  row("two call sites with blocks of the same text", {
    input: (size) => numbers(size).map((n) => ({ id: n & 1023, isNew: true })),
    ways: {
      "enumerant, one call site": (rows) =>
        from(rows)
          .lazy()
          .map((row) => row.id)
          .inject(0, (sum, id) => sum + id),
      [OURS](rows) {
        if (!hasRunNamesake) runNamesake();
        return from(rows)
          .lazy()
          .map((r) => r.id)
          .inject(0, (sum, id) => sum + id);
      },
    },
  }),
  row("forwarded options", {
    input: numbers,
    sizes: [10, 1000],
    ways: {
      "enumerant, bare source": (xs) => from(xs).select((n) => n % 3 === 0),
      [OURS]: (xs) => new Shelf(xs).select({ skip: 0 }, (n) => n % 3 === 0),
      "enumerant, not forwarded": (xs) => enumFor(new Shelf(xs), "items", { skip: 0 }).select((n) => n % 3 === 0),
    },
  }),
];
