import { people, shuffled } from "../support/inputs.js";
import { from, over, toolkit } from "./row.js";

export const values = [
  ...over(shuffled, {
    all: [(xs) => from(xs).all((n) => n >= 0), (xs) => xs.every((n) => n >= 0)],
    any: [(xs) => from(xs).any((n) => n < 0), (xs) => xs.some((n) => n < 0)],
    every: [(xs) => from(xs).every((n) => n !== -1), (xs) => xs.every((n) => n !== -1)],
    some: [(xs) => from(xs).some((n) => n === -1), (xs) => xs.some((n) => n === -1)],
    none: [(xs) => from(xs).none((n) => n <= -1), (xs) => !xs.some((n) => n <= -1)],
    one: [
      (xs) => from(xs).one((n) => n === 3),
      (xs) => {
        let found = 0;
        for (let at = 0; at < xs.length; at++) if (xs[at] === 3 && ++found > 1) return false;
        return found === 1;
      },
    ],
    count: [
      (xs) => from(xs).count((n) => n % 3 === 0),
      (xs) => xs.reduce((count, n) => (n % 3 === 0 ? count + 1 : count), 0),
    ],
    find: [(xs) => from(xs).find((n) => n + 1 === 0), (xs) => xs.find((n) => n + 1 === 0)],
    findIndex: [(xs) => from(xs).findIndex((n) => n * 2 < 0), (xs) => xs.findIndex((n) => n * 2 < 0)],
    include: [(xs) => from(xs).include(-1), (xs) => xs.includes(-1)],
    first: [(xs) => from(xs).first(xs.length >> 1), (xs) => xs.slice(0, xs.length >> 1)],
    inject: [(xs) => from(xs).inject(0, (sum, n) => sum + n), (xs) => xs.reduce((sum, n) => sum + n, 0)],
    reduce: [
      (xs) => from(xs).reduce((hash, n) => (hash * 31 + n) | 0, 7),
      (xs) => xs.reduce((hash, n) => (hash * 31 + n) | 0, 7),
    ],
    sum: [(xs) => from(xs).sum(), (xs) => xs.reduce((sum, n) => sum + n, 0)],
    max: [(xs) => from(xs).max(), (xs) => xs.reduce((most, n) => (n > most ? n : most))],
    min: [(xs) => from(xs).min(), (xs) => xs.reduce((least, n) => (n < least ? n : least))],
    minmax: [
      (xs) => from(xs).minmax(),
      (xs) => {
        let least = xs[0];
        let most = least;
        for (let at = 1; at < xs.length; at++) {
          if (xs[at] < least) least = xs[at];
          if (xs[at] > most) most = xs[at];
        }
        return [least, most];
      },
    ],
    sort: [(xs) => from(xs).sort(), (xs) => xs.toSorted((a, b) => a - b)],
  }),
  ...over(people, {
    groupBy: [
      (people) => from(people).groupBy((person) => person.country),
      (people) => toolkit.groupBy(people, (person) => person.country),
    ],
    maxBy: [
      (people) => from(people).maxBy((person) => person.score),
      (people) => toolkit.maxBy(people, (person) => person.score),
    ],
    minBy: [
      (people) => from(people).minBy(({ score }) => score),
      (people) => toolkit.minBy(people, ({ score }) => score),
    ],
    minmaxBy: [
      (people) => from(people).minmaxBy((one) => one.score),
      (people) => {
        let least = people[0];
        let most = least;
        for (let at = 1; at < people.length; at++) {
          if (people[at].score < least.score) least = people[at];
          if (people[at].score > most.score) most = people[at];
        }
        return [least, most];
      },
    ],
    sortBy: [
      (people) => from(people).sortBy((entry) => entry.score),
      (people) => people.toSorted((a, b) => a.score - b.score),
    ],
    "sortBy, string key": [
      (people) => from(people).sortBy((person) => person.name),
      (people) => people.toSorted((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0)),
    ],
  }),
];
