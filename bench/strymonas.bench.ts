// Thirteen pipelines after those that the strymonas stream library is measured by, each beside a hand loop.
import { Enumerator } from "enumerant";
import { listOf } from "./support/inputs.js";
import { HAND, OURS, row } from "./support/row.js";

type Way = (xs: number[]) => number;

const { from, zip } = Enumerator;
const digits = (size: number) => listOf(size, (at) => at % 10);
const TEN = digits(10);
/** A run-length code with this value is so many zeros, and no one after them. */
const LONGEST_RUN = 9;

const pipeline = (name: string, ours: Way, hand: Way) =>
  row(name, { input: digits, ways: { [HAND]: hand, [OURS]: ours } });

const decoded = (codes: number[]) =>
  from(codes)
    .lazy()
    .flatMap((run) =>
      Enumerator.range(0, run === LONGEST_RUN ? run : run + 1)
        .lazy()
        .map((at) => at === run),
    );

export default [
  pipeline(
    "sum",
    (xs) =>
      from(xs)
        .lazy()
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      let sum = 0;
      for (let at = 0; at < xs.length; at++) sum += xs[at];
      return sum;
    },
  ),
  pipeline(
    "squares",
    (xs) =>
      from(xs)
        .lazy()
        .map((n) => n * n)
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      let sum = 0;
      for (let at = 0; at < xs.length; at++) sum += xs[at] * xs[at];
      return sum;
    },
  ),
  pipeline(
    "even squares",
    (xs) =>
      from(xs)
        .lazy()
        .select((n) => n % 2 === 0)
        .map((n) => n * n)
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      let sum = 0;
      for (let at = 0; at < xs.length; at++) if (xs[at] % 2 === 0) sum += xs[at] * xs[at];
      return sum;
    },
  ),
  pipeline(
    "seven maps",
    (xs) =>
      from(xs)
        .lazy()
        .map((n) => n * 1)
        .map((n) => n * 2)
        .map((n) => n * 3)
        .map((n) => n * 4)
        .map((n) => n * 5)
        .map((n) => n * 6)
        .map((n) => n * 7)
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      let sum = 0;
      for (let at = 0; at < xs.length; at++) sum += xs[at] * 1 * 2 * 3 * 4 * 5 * 6 * 7;
      return sum;
    },
  ),
  pipeline(
    "seven filters",
    (xs) =>
      from(xs)
        .lazy()
        .select((n) => n > 1)
        .select((n) => n > 2)
        .select((n) => n > 3)
        .select((n) => n > 4)
        .select((n) => n > 5)
        .select((n) => n > 6)
        .select((n) => n > 7)
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      let sum = 0;
      for (let at = 0; at < xs.length; at++) {
        const n = xs[at];
        if (n > 1 && n > 2 && n > 3 && n > 4 && n > 5 && n > 6 && n > 7) sum += n;
      }
      return sum;
    },
  ),
  pipeline(
    "cartesian product",
    (xs) =>
      from(xs)
        .lazy()
        .flatMap((x) =>
          from(TEN)
            .lazy()
            .map((y) => x * y),
        )
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      let sum = 0;
      for (let at = 0; at < xs.length; at++)
        for (let inner = 0; inner < TEN.length; inner++) sum += xs[at] * TEN[inner];
      return sum;
    },
  ),
  pipeline(
    "dot product",
    (xs) =>
      zip([xs, xs])
        .lazy()
        .map(([x, y]) => x * y)
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      let sum = 0;
      for (let at = 0; at < xs.length; at++) sum += xs[at] * xs[at];
      return sum;
    },
  ),
  pipeline(
    "flatMap after zip",
    (xs) =>
      zip([xs, xs])
        .lazy()
        .map(([x, y]) => x + y)
        .flatMap((x) =>
          from(TEN)
            .lazy()
            .map((y) => x + y),
        )
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      let sum = 0;
      for (let at = 0; at < xs.length; at++)
        for (let inner = 0; inner < TEN.length; inner++) sum += xs[at] + xs[at] + TEN[inner];
      return sum;
    },
  ),
  pipeline(
    "zip after flatMap",
    (xs) =>
      zip([
        from(xs)
          .lazy()
          .flatMap((x) =>
            from(TEN)
              .lazy()
              .map((y) => x + y),
          ),
        xs,
      ])
        .lazy()
        .map(([x, y]) => x + y)
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      let sum = 0;
      for (let at = 0, other = 0; other < xs.length; at++)
        for (let inner = 0; inner < TEN.length && other < xs.length; inner++) sum += xs[at] + TEN[inner] + xs[other++];
      return sum;
    },
  ),
  pipeline(
    "flatMap then take",
    (xs) =>
      from(xs)
        .lazy()
        .flatMap((x) =>
          from(TEN)
            .lazy()
            .map((y) => x * y),
        )
        .take(2 * xs.length)
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      let sum = 0;
      for (let at = 0, left = 2 * xs.length; left > 0; at++)
        for (let inner = 0; inner < TEN.length && left > 0; inner++, left--) sum += xs[at] * TEN[inner];
      return sum;
    },
  ),
  pipeline(
    "zip of two filters",
    (xs) =>
      zip([
        from(xs)
          .lazy()
          .select((n) => n > 7),
        from(xs)
          .lazy()
          .select((n) => n > 5),
      ])
        .lazy()
        .map(([x, y]) => x + y)
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      let sum = 0;
      for (let at = 0, other = 0; at < xs.length; at++) {
        if (xs[at] <= 7) continue;
        while (other < xs.length && xs[other] <= 5) other++;
        if (other === xs.length) break;
        sum += xs[at] + xs[other++];
      }
      return sum;
    },
  ),
  pipeline(
    "zip of two flatMaps",
    (xs) =>
      zip([
        from(xs)
          .lazy()
          .flatMap((x) =>
            from(TEN)
              .lazy()
              .map((y) => x * y),
          ),
        from(TEN)
          .lazy()
          .flatMap((x) =>
            from(xs)
              .lazy()
              .map((y) => x - y),
          ),
      ])
        .lazy()
        .take(2 * xs.length)
        .map(([x, y]) => x + y)
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      let sum = 0;
      for (let at = 0, left = 2 * xs.length, digit = 0, other = 0; left > 0; at++) {
        for (let inner = 0; inner < TEN.length && left > 0; inner++, left--) {
          sum += xs[at] * TEN[inner] + (TEN[digit] - xs[other]);
          if (++other < xs.length) continue;
          digit++;
          other = 0;
        }
      }
      return sum;
    },
  ),
  pipeline(
    "run-length decoding",
    (xs) =>
      zip([decoded(xs), decoded(xs.slice(3))])
        .lazy()
        .map(([x, y]) => (x || y ? 1 : 0))
        .inject(0, (sum, n) => sum + n),
    (xs) => {
      const ys = xs.slice(3);
      let sum = 0;
      for (let at = 0, other = 0, place = 0; at < xs.length; at++) {
        for (let bit = 0; bit < xs[at] + (xs[at] === LONGEST_RUN ? 0 : 1); bit++) {
          if (other === ys.length) return sum;
          if (bit === xs[at] || place === ys[other]) sum++;
          if (++place < ys[other] + (ys[other] === LONGEST_RUN ? 0 : 1)) continue;
          other++;
          place = 0;
        }
      }
      return sum;
    },
  ),
];
