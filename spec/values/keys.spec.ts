import { deepStrictEqual } from "node:assert";
import { expect } from "chai";
import { Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import fc from "fast-check";
import { results } from "../support/helpers.js";

const { from, range } = Enumerator;

describe("a Map or Set that a method gives", () => {
  results([
    [
      () =>
        from([
          [0, 1],
          [0, 1],
        ])
          .tally()
          .get([0, 1]),
      2,
    ],
    [
      () =>
        from([1, 2])
          .groupBy(() => new Date(5))
          .get(new Date(5)),
      [1, 2],
    ],
    [
      () =>
        from(["a"])
          .toMap((s) => [[s, [NaN]], 1])
          .get(["a", [NaN]]),
      1,
    ],
    [() => from([1]).toSet().add([2]).add([2]).size, 2],
    [() => from([]).tally().set([2], 1).set([2], 3).get([2]), 3],
    [async () => (await AsyncEnumerator.from([[1]]).toSet()).has([1]), true],
  ]);

  it("is deep-equal to a plain one, and can be cloned", () => {
    for (const key of [1, [1]]) {
      const [map, set] = [from([key]).tally(), from([key]).toSet()];
      deepStrictEqual([map, set], [new Map([[key, 1]]), new Set([key])]);
      deepStrictEqual(structuredClone([map, set]), [map, set]);
    }
  });

  it("keeps the native look-ups while its keys are plain", () => {
    const map = from("ab").tally().set("c", 1);
    for (const name of ["get", "has", "delete"]) expect(map[name]).to.equal(Map.prototype[name]);
  });

  it("still finds a key that was changed, by identity", () => {
    const key = [1];
    const set = from([key]).toSet();
    key.push(2);
    expect([set.has([1]), set.delete(key), set.size]).to.eql([false, true, 0]);
  });

  it("acts as a Map keyed by each key's text", () => {
    const key = fc.oneof(fc.nat(2), fc.array(fc.constantFrom(0, "a", 0.5), { maxLength: 2 }));
    const step = fc.tuple(fc.constantFrom("set", "set", "set", "get", "has", "delete", "delete", "clear"), key);
    const holds = (steps) => {
      const [map, model] = [from([]).toMap(), new Map()];
      steps.forEach(([name, key], at) => {
        const answers = [map[name](structuredClone(key), at), model[name](JSON.stringify(key), at)];
        if (name !== "set") expect(answers[0]).to.equal(answers[1]);
      });
      expect([...map].map(([key, value]) => [JSON.stringify(key), value])).to.eql([...model]);
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 60, size: "max" }), holds), { seed: 7 });
  });

  it("stays right as many keys come and go", () => {
    const set = from([["first"]]).toSet();
    for (const n of range(0, 200)) expect(set.add([n]).delete([n])).to.equal(true);
    expect([set.has(["first"]), set.has([7]), set.size]).to.eql([true, false, 1]);
  });
});

describe("tally(map)", () => {
  it("reads a key that it holds a fixed number of times, however many batches follow", () => {
    let reads = 0;
    const counts = new Map([[new Proxy(["old"], { get: (key, name) => (reads++, key[name]) }), 1]]);
    range(0, 2000).eachSlice(10, (batch) => from(batch.map((n) => [n % 1000])).tally(counts));
    expect(reads).to.be.below(20);
    expect([counts.size, counts.get([7]), counts.get(["old"])]).to.eql([1001, 2, 1]);
  });

  it("sees what was changed between two calls, in a frozen Map and a subclass too", () => {
    for (const counts of [new Map(), Object.freeze(new Map()), new (class extends Map {})()]) {
      from([[1], [2]])
        .tally(counts)
        .set([3], 5)
        .delete([...counts.keys()][0]);
      expect([...from([[1], [2], [3]]).tally(counts)]).to.eql([
        [[2], 2],
        [[3], 6],
        [[1], 1],
      ]);
    }
  });

  it("leaves in place a method that the Map has of its own", () => {
    const written = [];
    const counts = new Map();
    counts.set = (key, count) => (written.push(count), Map.prototype.set.call(counts, key, count));
    from([[1], [1]]).tally(counts);
    expect(written).to.eql([1, 2]);
  });
});

describe("a Set as a pattern", () => {
  const proxied = (set) =>
    new Proxy(set, { get: (_, name) => (typeof set[name] === "function" ? set[name].bind(set) : set[name]) });
  const unseen = (seen, keys) =>
    from(keys)
      .lazy()
      .grepV(seen)
      .tap((key) => seen.add(key))
      .force();

  it("follows the tuples that are added during the run", () => {
    for (const seen of [new Set(), from([]).toSet(), proxied(new Set())])
      expect([unseen(seen, [[1], [2], [1], [2], [3]]), seen.size]).to.eql([[[1], [2], [3]], 3]);
  });

  it("follows a window whose size never changes, as for numbers", () => {
    const numbers = range(0, 300).map((n) => (n * n) % 11);
    const through = (keys) => {
      const recent = new Set([-1, -2, -3]);
      const slide = (key) => recent.add(key).delete(recent.values().next().value);
      return from(keys).lazy().grepV(recent).tap(slide).force();
    };
    expect(through(numbers.map((n) => [n])).flat()).to.eql(through(numbers));
  });

  it("reads each member a fixed number of times", () => {
    let reads = 0;
    const keys = range(0, 2000).map((n) => new Proxy([n], { get: (key, name) => (reads++, key[name]) }));
    expect(unseen(new Set(), keys)).to.have.length(2000);
    expect(reads).to.be.below(2000 * 20);
  });
});
