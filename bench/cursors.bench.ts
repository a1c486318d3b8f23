// Reading value by value, and in lockstep.
import { Cursor, Enumerator, loop } from "enumerant";
import { collate, peekerate, reduce } from "iter-tools";
import { iterate } from "iterare";
import Lazy from "lazy.js";
import { joinByHand, mergeByHand, sortedParts } from "./programs/sorted.js";
import { counting, itself, numbers } from "./support/inputs.js";
import { ARRAY, HAND, helpers, OURS, row, withPlain } from "./support/row.js";

const { from } = Enumerator;
const evenTriples = (xs: number[]) =>
  from(xs)
    .lazy()
    .map((n) => n * 3)
    .select((n) => n % 2 === 0);

/** Each way has a process of its own, so these see one kind of source each. */
function sumOf(source: Iterable<number>): number {
  let sum = 0;
  for (const n of source) sum = (sum + n) & 0xffff;
  return sum;
}

function step(cursor: Cursor<number>, count: number): number {
  let sum = 0;
  for (let left = count; left > 0; left--) sum = (sum + cursor.next()) & 0xffff;
  return sum;
}

function stepNatively(iterator: Iterator<number>, count: number): number {
  let sum = 0;
  for (let left = count; left > 0; left--) sum = (sum + iterator.next().value) & 0xffff;
  return sum;
}

function sumEvenTriples(xs: number[]): number {
  let sum = 0;
  for (let at = 0; at < xs.length; at++) if ((xs[at] * 3) % 2 === 0) sum = (sum + xs[at] * 3) & 0xffff;
  return sum;
}

function countSame([xs, ys]: number[][]): number {
  let same = 0;
  for (let at = 0; at < xs.length; at++) if (xs[at] === ys[at]) same++;
  return same;
}

const twoLists = (size: number) => [numbers(size), numbers(size)];

export default [
  row("next over an array", {
    input: numbers,
    sizes: [10, 100_000],
    ways: {
      [HAND](xs) {
        let sum = 0;
        for (let at = 0; at < xs.length; at++) sum = (sum + xs[at]) & 0xffff;
        return sum;
      },
      [OURS]: (xs) => step(from(xs), xs.length),
      "enumerant, Cursor": (xs) => step(new Cursor(xs), xs.length),
      iterare: (xs) => stepNatively(iterate(xs), xs.length),
      "lazy.js"(xs) {
        let sum = 0;
        for (const iterator = Lazy(xs).getIterator(); iterator.moveNext();) sum = (sum + iterator.current()) & 0xffff;
        return sum;
      },
    },
  }),
  row("next over a generator", {
    input: itself,
    ways: {
      [HAND]: (size) => stepNatively(counting(size), size),
      [OURS]: (size) => step(from(counting(size)), size),
      iterare: (size) => stepNatively(iterate(counting(size)), size),
    },
  }),
  withPlain(
    row("next over a lazy chain", {
      input: numbers,
      ways: { [HAND]: sumEvenTriples, [OURS]: (xs) => step(evenTriples(xs), Math.ceil(xs.length / 2)) },
    }),
  ),
  withPlain(
    row("for...of over a chain", {
      input: numbers,
      ways: {
        [HAND]: sumEvenTriples,
        [OURS]: (xs) => sumOf(evenTriples(xs)),
        [ARRAY]: (xs) => sumOf(xs.map((n) => n * 3).filter((n) => n % 2 === 0)),
        ...helpers((xs: number[]) =>
          sumOf(
            xs
              .values()
              .map((n) => n * 3)
              .filter((n) => n % 2 === 0),
          ),
        ),
        iterare: (xs) =>
          sumOf(
            iterate(xs)
              .map((n) => n * 3)
              .filter((n) => n % 2 === 0),
          ),
      },
    }),
  ),
  withPlain(
    row("for...of over a zip", {
      input: twoLists,
      ways: {
        [HAND]: countSame,
        [OURS]([xs, ys]) {
          let same = 0;
          for (const [x, y] of Enumerator.zip([xs, ys])) if (x === y) same++;
          return same;
        },
      },
    }),
  ),
  row("lockstep of two cursors in a loop", {
    input: twoLists,
    ways: {
      [HAND]: countSame,
      [OURS]([xs, ys]) {
        const [left, right] = [from(xs), from(ys)];
        let same = 0;
        loop(() => void (left.next() === right.next() && same++));
        return same;
      },
      "lazy.js"([xs, ys]) {
        const [left, right] = [Lazy(xs).getIterator(), Lazy(ys).getIterator()];
        let same = 0;
        while (left.moveNext() && right.moveNext()) if (left.current() === right.current()) same++;
        return same;
      },
    },
  }),
  row("peek", {
    input: numbers,
    ways: {
      [ARRAY]: (xs) => xs.reduce((odd, n) => odd + (n & 1), 0),
      [OURS](xs) {
        let odd = 0;
        for (const e = from(xs); e.hasNext(); e.next()) odd += e.peek() & 1;
        return odd;
      },
      "iter-tools"(xs) {
        let odd = 0;
        for (const peeker = peekerate(xs); !peeker.done; peeker.advance()) odd += peeker.value & 1;
        return odd;
      },
    },
  }),
  row("backtrack", {
    input: numbers,
    ways: {
      [HAND](xs) {
        let pairs = 0;
        for (let at = 0; at + 1 < xs.length; at++) if ((xs[at] + xs[at + 1]) % 3 === 0 && ++at) pairs++;
        return pairs;
      },
      [OURS](xs) {
        let pairs = 0;
        for (const e = from(xs); e.hasNext(1);) {
          const start = e.mark();
          if ((e.next() + e.next()) % 3 === 0) pairs++;
          else {
            start.reset();
            e.next();
          }
          start.release();
        }
        return pairs;
      },
    },
  }),
  row("mergeSorted of 50 generators", {
    input: sortedParts,
    sizes: [20_000],
    ways: {
      [HAND]: (make) => mergeByHand(make()),
      [OURS]: (make) => Enumerator.mergeSorted(make()).inject(0, (hash, n) => (hash * 31 + n) | 0),
      "iter-tools": (make) =>
        reduce(
          0,
          (hash, n) => (hash * 31 + n) | 0,
          collate<number>((a, b) => a - b, ...make()),
        ),
    },
  }),
  row("joinSorted", {
    input: (size) => numbers(size).map((n) => n >> 1),
    ways: {
      [HAND]: (xs) => joinByHand(xs, xs),
      [OURS]: (xs) =>
        Enumerator.joinSorted([xs, xs]).inject(
          0,
          (hash, [key, left, right]) => (hash * 31 + key + left.length * right.length) | 0,
        ),
    },
  }),
];
