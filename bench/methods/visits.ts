import { shuffled } from "../support/inputs.js";
import { from, over } from "./row.js";

export const visits = [
  ...over(shuffled, {
    each: [
      (xs) => {
        let bits = 0;
        from(xs).each((n) => void (bits ^= n));
        return bits;
      },
      (xs) => {
        let bits = 0;
        xs.forEach((n) => void (bits ^= n));
        return bits;
      },
    ],
    forEach: [
      (xs) => {
        let odd = 0;
        from(xs).forEach((n) => void (odd += n & 1));
        return odd;
      },
      (xs) => {
        let odd = 0;
        xs.forEach((n) => void (odd += n & 1));
        return odd;
      },
    ],
    eachEntry: [
      (xs) => {
        let low = 0;
        from(xs).eachEntry((n) => void (low += n & 15));
        return low;
      },
      (xs) => {
        let low = 0;
        xs.forEach((n) => void (low += n & 15));
        return low;
      },
    ],
    eachWithIndex: [
      (xs) => {
        let ahead = 0;
        from(xs).eachWithIndex((n, at) => void (ahead += (n - at) & 7));
        return ahead;
      },
      (xs) => {
        let ahead = 0;
        xs.forEach((n, at) => void (ahead += (n - at) & 7));
        return ahead;
      },
    ],
    eachWithObject: [
      (xs) => from(xs).eachWithObject([0, 0, 0, 0], (n, counts) => void counts[n & 3]++),
      (xs) => xs.reduce((counts, n) => (counts[n & 3]++, counts), [0, 0, 0, 0]),
    ],
    withIndex: [
      (xs) =>
        from(xs)
          .map()
          .withIndex(1, (n, place) => n + place),
      (xs) => xs.map((n, at) => n + at + 1),
    ],
    reverseEach: [
      (xs) => {
        let hash = 0;
        from(xs).reverseEach((n) => void (hash = (hash * 3 + n) & 0xffff));
        return hash;
      },
      (xs) => {
        let hash = 0;
        for (let at = xs.length - 1; at >= 0; at--) hash = (hash * 3 + xs[at]) & 0xffff;
        return hash;
      },
    ],
    cycle: [
      (xs) => {
        let hash = 0;
        from(xs).cycle(3, (n) => void (hash = (hash * 5 + n) & 0xffff));
        return hash;
      },
      (xs) => {
        let hash = 0;
        for (let lap = 0; lap < 3; lap++) for (let at = 0; at < xs.length; at++) hash = (hash * 5 + xs[at]) & 0xffff;
        return hash;
      },
    ],
    pipe: [(xs) => from(xs).pipe((e) => e.map((n) => n - 100)), (xs) => xs.map((n) => n - 100)],
    lazy: [
      (xs) =>
        from(xs)
          .lazy()
          .select((n) => n % 2 === 1)
          .map((n) => n + 7)
          .toArray(),
      (xs) => xs.filter((n) => n % 2 === 1).map((n) => n + 7),
    ],
    eager: [
      (xs) =>
        from(xs)
          .lazy()
          .map((n) => n >> 1)
          .eager()
          .select((n) => n % 3 !== 0),
      (xs) => xs.map((n) => n >> 1).filter((n) => n % 3 !== 0),
    ],
    scan: [
      (xs) =>
        from(xs)
          .lazy()
          .scan(0, (total, n) => total + (n & 255))
          .toArray(),
      (xs) => {
        let total = 0;
        return xs.map((n) => (total += n & 255));
      },
    ],
    tap: [
      (xs) => {
        let seen = 0;
        const sum = from(xs)
          .lazy()
          .tap((n) => void (seen += n & 3))
          .inject(0, (sum, n) => sum + (n & 63));
        return sum + seen;
      },
      (xs) => {
        let seen = 0;
        xs.forEach((n) => void (seen += n & 3));
        return xs.reduce((sum, n) => sum + (n & 63), 0) + seen;
      },
    ],
    transform: [
      (xs) =>
        from(xs)
          .lazy()
          .transform((emit, n) => {
            if (n % 3 !== 0) emit(n);
            if (n % 2 === 0) emit(n + 1);
          })
          .toArray(),
      (xs) => {
        const emitted = [];
        for (let at = 0; at < xs.length; at++) {
          if (xs[at] % 3 !== 0) emitted.push(xs[at]);
          if (xs[at] % 2 === 0) emitted.push(xs[at] + 1);
        }
        return emitted;
      },
    ],
  }),
];
