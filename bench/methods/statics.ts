import { people, shuffled } from "../support/inputs.js";
import { Enumerator, over } from "./row.js";

/** Static methods. Those that give more than they read get a part of the input, so that they give about `size` rows. */
export const statics = [
  ...over(shuffled, {
    concat: [(xs) => Enumerator.concat(xs, xs).toArray(), (xs) => xs.concat(xs)],
    interleave: [
      (xs) => Enumerator.interleave(xs, xs).toArray(),
      (xs) => {
        const mixed = [];
        for (let at = 0; at < xs.length; at++) mixed.push(xs[at], xs[at]);
        return mixed;
      },
    ],
    zipKeyed: [
      (xs) => Enumerator.zipKeyed({ x: xs, y: xs }).map(({ x, y }) => x * y),
      (xs) => xs.map((x, at) => ({ x, y: xs[at] })).map(({ x, y }) => x * y),
    ],
    combinations: [
      (xs) => Enumerator.combinations(xs.slice(0, Math.sqrt(2 * xs.length)), 2).toArray(),
      (xs) => {
        const pool = xs.slice(0, Math.sqrt(2 * xs.length));
        const rows = [];
        for (let a = 0; a < pool.length; a++) for (let b = a + 1; b < pool.length; b++) rows.push([pool[a], pool[b]]);
        return rows;
      },
    ],
    permutations: [
      (xs) => Enumerator.permutations(xs.slice(0, Math.sqrt(xs.length)), 2).toArray(),
      (xs) => {
        const pool = xs.slice(0, Math.sqrt(xs.length));
        const rows = [];
        for (let a = 0; a < pool.length; a++)
          for (let b = 0; b < pool.length; b++) if (a !== b) rows.push([pool[a], pool[b]]);
        return rows;
      },
    ],
    unfold: [
      (xs) => Enumerator.unfold(xs.length, (n) => (n > 0 ? [n * 3, n - 1] : undefined)).toArray(),
      (xs) => {
        const made = [];
        for (let n = xs.length; n > 0; n--) made.push(n * 3);
        return made;
      },
    ],
  }),
  ...over(people, {
    joinBy: [
      (people) => Enumerator.joinBy([people, people], { by: (person) => person.score >> 2 }).toArray(),
      (people) => {
        const rows = new Map<number, [number, typeof people, typeof people]>();
        for (const side of [1, 2] as const) {
          for (const person of people) {
            const key = person.score >> 2;
            let row = rows.get(key);
            if (!row) rows.set(key, (row = [key, [], []]));
            row[side].push(person);
          }
        }
        return [...rows.values()];
      },
    ],
  }),
];
