import { expect } from "chai";
import { descending, Enumerator } from "enumerant";
import fc from "fast-check";
import { refusals, results } from "../support/helpers.js";

const { from, range } = Enumerator;

class Amount {
  constructor(n) {
    this.n = n;
  }
  valueOf() {
    return this.n;
  }
}
class Tip extends Amount {}
/** As in Temporal, `valueOf` throws. */
class Day extends Amount {
  static compare = (a, b) => a.n - b.n;
  valueOf() {
    throw new TypeError("use compare");
  }
}
class Rank extends Day {
  compareTo(other) {
    return other.n - this.n;
  }
}
class Thing {}
const sortedAs = (Class, list) => from(list).sortBy((n) => new Class(n));

describe("the order of further kinds", () => {
  results([
    [() => from([true, false, true]).sort(), [false, true, true]],
    [() => from([null, 2, null, 1]).sortBy((v) => [v === null, v]), [1, 2, null, null]],
    [() => from([2, 1]).sortBy((n) => [undefined, [null], n]), [1, 2]],
    [
      () => [Amount, Day, Rank].map((Class) => sortedAs(Class, [2, 3, 1])),
      [
        [1, 2, 3],
        [1, 2, 3],
        [3, 2, 1],
      ],
    ],
    [() => sortedAs(Amount, [2n, 1]), [1, 2n]],
    [
      () =>
        from([new Amount(2), new Tip(1), new Amount(3)])
          .minmax()
          .map(Number),
      [1, 3],
    ],
    [() => from(["b1", "a1", "a2"]).sortBy(([city, name]) => [city, descending(name)]), ["a2", "a1", "b1"]],
    [() => from(["a1", "b1", "a2"]).sortBy(([letter]) => descending([letter])), ["b1", "a1", "a2"]],
    [() => [from([1, 2]).minBy(descending), from([2, 1]).sortBy((n) => descending(descending(n)))], [2, [1, 2]]],
    [() => from([null, 1, null, 2]).sortBy((v) => [v === null, descending(v)]), [2, 1, null, null]],
    [() => descending("a").compareTo(descending("b")), 1],
  ]);
  refusals([
    [() => from([true, 1]).sort(), TypeError, /^sort: cannot compare 1 with true/],
    [() => from([[null], [undefined]]).sort(), TypeError, /cannot compare undefined with null/],
    [() => from([[null], [1]]).sort(), TypeError, /cannot compare 1 with null/],
    [
      () => sortedAs(Thing, [1, 2]),
      TypeError,
      /^sortBy: cannot compare Thing with Thing; they have no compareTo, static compare or numeric valueOf/,
    ],
    [() => sortedAs(Amount, ["a", "b"]), TypeError, /no compareTo, static compare or numeric valueOf/],
    [() => sortedAs(Amount, [1, NaN]), TypeError, /cannot compare Amount with Amount/],
    [() => sortedAs(Day, [1, NaN]), TypeError, /from the comparison, but got NaN$/],
    [() => from([new Tip(1), new Day(2)]).max(), TypeError, /cannot compare Day with Tip; pass a comparator/],
    [() => from([descending(1), 2]).max(), TypeError, /^max: cannot compare 2 with /],
    [() => from([descending(1), descending("a")]).max(), TypeError, /^max: cannot compare 1 with "a"/],
    [() => descending(1).compareTo(1), TypeError, /^descending: expected another descending key/],
  ]);
});

describe("sorting keys of one kind", () => {
  const byKey = ([a], [b]) => (a < b ? -1 : +(a > b));
  const arrangements = [(keys) => keys, (keys) => from(keys).sort(), (keys) => from(new Set(keys)).sort().reverse()];
  const kinds = {
    integers: fc.integer({ min: -99, max: 99 }),
    "the largest integers of 32 bits": fc.constantFrom(2 ** 31 - 1, -(2 ** 31), 0),
    "integers just past 32 bits": fc.constantFrom(2 ** 31, 2 ** 32, -(2 ** 31) - 1, 1),
    "integers and minus zero": fc.constantFrom(0, -0, 1),
    floats: fc.double({ noNaN: true }),
    zeros: fc.constantFrom(0, -0, 1, -Infinity),
    strings: fc.string({ maxLength: 2 }),
    tuples: fc.tuple(fc.nat(9)),
  };
  for (const [name, key] of Object.entries(kinds)) {
    it(`gives for ${name} what Array's stable sort gives, in both directions`, () => {
      const holds = (given, arrange) => {
        const keys = arrange(given);
        const rows = keys.map((key, at) => [key, at]);
        const rising = rows.toSorted(byKey);
        const falling = rows.toSorted((a, b) => byKey(b, a));
        expect([from(rows).sortBy(([key]) => key), from(rows).maxBy(Infinity, ([key]) => key)]).to.eql([
          rising,
          falling,
        ]);
        expect([from(keys).sort(), from(keys).max(Infinity)]).to.eql(
          [rising, falling].map((list) => list.map(([key]) => key)),
        );
      };
      const lists = fc.array(key, { maxLength: 400, size: "max" });
      fc.assert(fc.property(lists, fc.constantFrom(...arrangements), holds), { seed: 11, numRuns: 30 });
    });
  }

  it("refuses one NaN or one stranger among many", () => {
    for (const odd of [NaN, "7", undefined])
      expect(() => range(0, 500).chain([odd]).sort()).to.throw(TypeError, "sort: cannot compare");
    expect(() => from("abc").chain([1]).sort()).to.throw(TypeError, "sort: cannot compare");
  });
});
