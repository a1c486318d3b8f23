import { expect } from "chai";
import { configure, descending, Enumerator, StopIteration } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import fc from "fast-check";
import { expectError, rejectionOf, results, thrower, thrownBy } from "../support/helpers.js";
import { counts, microtasks, silentSource, tracked } from "../support/tracked.js";
import { failureOf, steps, twins } from "../support/twins.js";

const failure = new Error("failure");
const id = (x) => x;
const length = (word) => word.length;
const listsOfLists = fc.array(fc.array(fc.nat(4), { maxLength: 5 }), { maxLength: 4 });
const forAll = (...args) => fc.assert(fc.asyncProperty(...args), { seed: 9, numRuns: 60 });

/** Every row of `width` places below `size`, in order. */
function allRows(size, width) {
  let rows = [[]];
  while (width-- > 0) rows = rows.flatMap((row) => Array.from({ length: size }, (_, place) => [...row, place]));
  return rows;
}

const FITS = {
  combinations: (row) => row.every((place, at) => at === 0 || row[at - 1] < place),
  permutations: (row) => new Set(row).size === row.length,
};

for (const { name, Class, own } of twins) {
  /** The elements, which a pass and the cursor must agree on, as must the size if there is one. */
  async function elementsOf(e) {
    const elements = await e.toArray();
    expect(await steps(e)).to.eql(elements);
    expect(e.size).to.be.oneOf([undefined, elements.length]);
    return elements;
  }

  // prettier-ignore
  describe(`the lockstep methods of ${name}`, () => {
    results([
      [() => Class.interleave(Class.range(1), "ab").first(6), [1, "a", 2, "b", 3, 4]],
      [() => [Class.interleave([1], [2, 3]).size, Class.interleave([1].values(), Class.range(0)).size, Class.concat([1], [2]).size], [3, Infinity, 2]],
      [() => [Class.zipKeyed({ a: [1], b: [2, 3] }).size, Class.zipKeyed({ a: [1], b: [2, 3] }, { mode: "longest" }).size], [1, 2]],
      [() => /: (.*)>/.exec(Class.zipKeyed({ a: [1], b: "x" }))[1], 'zipKeyed({a: [1], b: "x"})'],
      [() => Class.zipKeyed({ n: Class.range(1), letter: "ab" }).map(({ n, letter }) => letter + n), ["a1", "b2"]],
      [() => Class.joinBy([[[1], undefined, NaN, new Date(1)], [new Date(1), NaN, undefined, [1]]]).map(([, a, b]) => [a.length, b.length]), Array(4).fill([1, 1])],
      [() => Class.joinBy([["bb", "a"], [1, 3]], { by: [length, id] }).toArray(), [[2, ["bb"], []], [1, ["a"], [1]], [3, [], [3]]]],
      [() => Class.joinSorted([["a", "bb"], [1, 3]], { by: [length, id] }).toArray(), [[1, ["a"], [1]], [2, ["bb"], []], [3, [], [3]]]],
      [() => Class.mergeSorted([["bb", "a"], [3, 2]], { by: [length, id], compare: (a, b) => b - a }).toArray(), [3, "bb", 2, "a"]],
    ]);

    it("interleave takes one from each source that is left", () =>
      forAll(listsOfLists, async (lists) => {
        const expected = [0, 1, 2, 3, 4].flatMap((at) => lists.flatMap((list) => list.slice(at, at + 1)));
        const sources = lists.map((list) => tracked(list));
        expect(await elementsOf(Class.interleave(...lists))).to.eql(expected);
        expect(await Class.interleave(...sources.map(own)).toArray()).to.eql(expected);
        expect(sources.map(counts)).to.eql(lists.map((list) => ({ pulls: list.length + 1, closes: 0 })));
      }));

    it("interleave pulls no more than it gives, and closes all its sources", async () => {
      const sources = [tracked(), tracked(), tracked()];
      expect(await Class.interleave(...sources.map(own)).first(2)).to.eql([1, 1]);
      expect(sources.map(counts)).to.eql([1, 1, 0].map((pulls) => ({ pulls, closes: 1 })));
    });

    it("joinBy groups each source by key, in the order first seen", () =>
      forAll(listsOfLists, async (lists) => {
        const keys = [...new Set(lists.flat().map((n) => n % 3))];
        const expected = keys.map((key) => [[key], ...lists.map((list) => list.filter((n) => n % 3 === key))]);
        expect(await elementsOf(Class.joinBy(lists, { by: (n) => [n % 3] }))).to.eql(expected);
      }));

    for (const [method, make] of Object.entries({
      interleave: (sources) => Class.interleave(...sources),
      joinBy: (sources) => Class.joinBy(sources),
    })) {
      it(`${method} opens nothing before it is read, and closes the other sources when one fails`, async () => {
        const sources = [tracked([], { fails: failure }), tracked(), tracked()];
        const e = make(sources.map(own));
        expect(sources.map(({ opens }) => opens)).to.eql([0, 0, 0]);
        expect(await failureOf(() => e.toArray())).to.equal(failure);
        expect(sources.map((source) => counts(source).closes)).to.eql([0, 1, 1]);
      });
    }

    it("joinBy closes its sources when `by` throws", async () => {
      const sources = [tracked(), tracked()];
      expect(await failureOf(() => Class.joinBy(sources.map(own), { by: thrower(failure) }).first())).to.equal(failure);
      expect(sources.map(counts)).to.eql([{ pulls: 1, closes: 1 }, { pulls: 0, closes: 1 }]);
    });

    it("count what they hold against maxBuffer, unless the sources are known to end", async () => {
      configure({ maxBuffer: 4 });
      expect(await Class.joinBy([[1, 1, 1], [1, 1, 1]]).count()).to.equal(1);
      expect(await Class.combinations([1, 2, 3, 4, 5, 6], 5).count()).to.equal(6);
      for (const [method, make] of Object.entries({
        joinBy: (source) => Class.joinBy([source]),
        combinations: (source) => Class.combinations(source, 2),
        permutations: (source) => Class.permutations(source),
      })) {
        const source = tracked();
        expectError(await failureOf(() => make(own(source)).count()), RangeError, new RegExp(`^${method}: .*maxBuffer`));
        expect(counts(source)).to.eql({ pulls: 5, closes: 1 });
      }
    });

    for (const method of ["joinSorted", "joinBy"]) {
      const keysOf = (by) => Class[method]([[3, 1], [3]], { by }).map(([key]) => key);

      it(`${method} gives a key without its descending`, async () => {
        expect(await keysOf(descending)).to.eql([3, 1]);
        expect(await keysOf([descending, descending])).to.eql([3, 1]);
        expect(await keysOf((n) => descending(descending(-n)))).to.eql([-3, -1]);
        expect(await keysOf((n) => ["a", descending(n)])).to.eql([["a", 3], ["a", 1]]);
        expect(await keysOf((n) => descending([[n, descending("a")]]))).to.eql([[[3, "a"]], [[1, "a"]]]);
      });

      it(`${method} gives any other key as it is, a cyclic one too`, async () => {
        const key = [[1], new Date(1)];
        key.push(key);
        expect((await keysOf(() => key))[0]).to.equal(key);
      });
    }

    it("name a descending key that is out of order, and the key of a source that is too short", async () => {
      const unsorted = Class.mergeSorted([[1, 3]], { by: (n) => [descending(n)] });
      expectError(await failureOf(() => unsorted.toArray()), RangeError, /out of order, with \[3\] after \[1\] under a descending key;/);
      const uneven = Class.zipKeyed({ a: [1], b: [] }, { mode: "strict" });
      expectError(await failureOf(() => uneven.toArray()), TypeError, /^zipKeyed: source "b" ended before source "a"/);
    });

    for (const [action, Kind, message] of [
      [() => Class.zipKeyed(new Map([["a", [1]]])), TypeError, "zipKeyed: expected an object of sources, as in zipKeyed({ a, b }), but got Map"],
      [() => Class.zipKeyed(new Set([[1]])), TypeError, /^zipKeyed: expected an object of sources.*, but got Set$/],
      [() => Class.zipKeyed([[1]].values()), TypeError, /^zipKeyed: expected an object of sources/],
      [() => Class.zipKeyed(Promise.resolve({ a: [1] })), TypeError, /\(await the promise first\), but got Promise$/],
      [() => Class.zipKeyed({ a: 1 }), TypeError, /^zipKeyed\({ a }\): expected an .*iterable.*, but got 1$/],
      [() => Class.concat([1], 2), TypeError, /^concat: expected an .*iterable/],
      [() => Class.interleave([1], 2), TypeError, /^interleave: expected an .*iterable/],
      [() => Class.joinBy([[1], Class.range(0)]), RangeError, /^joinBy: the source's size is Infinity/],
      [() => Class.joinBy([[1]], { compare: id }), TypeError, /^joinBy: expected options among { by/],
      [() => Class.joinBy([[1], [2]], { by: [id] }), TypeError, "joinBy({ by }): expected one function, or an array of 2, with one for each source, but got [function id]"],
      [() => Class.mergeSorted([[1]], { by: [id, id] }), TypeError, /^mergeSorted\({ by }\): expected one function, or an array of 1/],
      [() => Class.joinSorted([[1], [2]], { by: [id, "id"] }), TypeError, 'joinSorted({ by }): expected a function as the block, but got "id"'],
      [() => Class.combinations([1]), TypeError, "combinations: expected a whole number, 0 or more, but got undefined"],
      [() => Class.combinations([1], 1, id), TypeError, "combinations: expected only a source and a count, but got function id"],
      [() => Class.permutations([1], -1), RangeError, "permutations: expected a whole number, 0 or more, but got -1"],
      [() => Class.permutations(Class.range(0)), RangeError, /^permutations: the source's size is Infinity/],
      [() => Class.unfold(id), TypeError, "unfold: expected a function as the block, but got undefined"],
    ]) {
      it(`refuse ${String(action).slice(6)} at the call`, () => expectError(thrownBy(action), Kind, message));
    }
  });

  // prettier-ignore
  describe(`the combinatorics of ${name}`, () => {
    for (const [method, fits] of Object.entries(FITS)) {
      it(`${method} gives the rows that a search of all rows finds, in that order`, async () => {
        for (let size = 0; size <= 5; size++) {
          // Equal elements count apart.
          const pool = [..."abcad".slice(0, size)];
          for (let width = 0; width <= Math.min(size + 1, 5); width++) {
            const expected = allRows(size, width).filter(fits).map((row) => row.map((place) => pool[place]));
            const rows = Class[method](pool, width);
            expect([await elementsOf(rows), rows.size], `${width} of ${size}`).to.eql([expected, expected.length]);
            expect(await Class[method](pool.values(), width).map((row) => row.splice(0))).to.eql(expected);
            if (width === size && method === "permutations") expect(await elementsOf(Class[method](pool))).to.eql(expected);
          }
        }
      });

      it(`${method} reads only as far as a row needs`, async () => {
        const source = tracked();
        expect(await Class[method](own(source), 3).first(2)).to.eql([[1, 2, 3], [1, 2, 4]]);
        expect(await Class[method](own(source), 0).toArray()).to.eql([[]]);
        expect(counts(source)).to.eql({ pulls: 4, closes: 1 });
      });
    }

    results([
      [async () => (await Class.permutations(Class.range(0, 40)).first(2)).map((row) => row.slice(-3)), [[37, 38, 39], [37, 39, 38]]],
      [() => [Class.permutations(Class.range(0, 18)).size, Class.combinations(Class.range(0, 56), 28).size], [6402373705728000, 7648690600760440]],
      [() => [Class.combinations(Class.range(0, 1e9), 1e9 - 1).size, Class.permutations(Class.range(0, 1e6)).size], [1e9, Infinity]],
      [() => [0, 2].flatMap((count) => [Class.range(0), [1].values()].map((source) => Class.combinations(source, count).size)), [1, 1, Infinity, undefined]],
      [() => [Class.combinations([1], 2), Class.permutations([1])].map((e) => /: (.*)>/.exec(e)[1]), ["combinations([1], 2)", "permutations([1])"]],
    ]);
  });

  it(`${name} closes the iterators of an inner zip that it never began`, async () => {
    const runs = [(inner, last) => Class.interleave([1], inner, last), (inner, last) => Class.zip([[], inner, last])];
    for (const run of runs) {
      const sources = [tracked(), tracked(), tracked()];
      const [a, b, c] = sources.map((source) => source[Symbol.iterator]());
      await run(Class.zip([a, b]), c).first();
      expect(sources.map(counts)).to.eql(sources.map(() => ({ pulls: 0, closes: 1 })));
    }
  });

  // prettier-ignore
  describe(`${name}.unfold`, () => {
    const countdown = (n) => (n > 0 ? [`${n}`, n - 1] : undefined);

    results([
      [() => elementsOf(Class.unfold(3, countdown)), ["3", "2", "1"]],
      [() => [Class.unfold(3, countdown).size, Class.unfold(3, countdown, { size: 3 }).size], [undefined, 3]],
      [() => Class.unfold(undefined, (state) => [state, state === undefined ? null : undefined]).first(3), [undefined, null, undefined]],
      [() => Class.unfold(0, countdown).toArray(), []],
    ]);

    it("calls its block with the state alone, and only for a value that is asked for", async () => {
      const seen = [];
      await Class.unfold(1, (...args) => (seen.push(args), [0, args[0] * 2])).first(2);
      expect(seen).to.eql([[1], [2]]);
    });

    it("ends on nothing but undefined", async () => {
      for (const answer of [null, false, [], [1], "ab"]) {
        const error = await failureOf(() => Class.unfold(0, () => answer).first());
        expectError(error, TypeError, /^unfold: expected \[value, nextState\] from the block, or undefined to end/);
      }
      const stop = new StopIteration();
      expect(await failureOf(() => Class.unfold(0, thrower(stop)).toArray())).to.equal(stop);
    });

    it("refuses a block that steps its own cursor, which would repeat a state", async () => {
      const e = Class.unfold(0, (n) => (n === 0 ? e.peek() : [n, n + 1]));
      expectError(await failureOf(() => e.next()), TypeError, /already running/);
    });
  });
}

describe("the async lockstep methods", () => {
  const A = AsyncEnumerator;
  const later = (block) => async (value) => block(value);

  // prettier-ignore
  results([
    [() => A.unfold(Promise.resolve(1), async (n) => [Promise.resolve(n), Promise.resolve(n + 1)]).lazy().map((n) => n * 10).first(2), [10, 20]],
    [() => A.joinBy([["a"], [1]], { by: [later(length), later(id)] }).toArray(), [[1, ["a"], [1]]]],
    [() => A.joinSorted([["a"], [1]], { by: [later(length), later(id)], concurrent: true }).toArray(), [[1, ["a"], [1]]]],
    [() => A.zipKeyed({ a: [1, 2], b: "x" }, { mode: "longest", concurrent: true }).map(Object.values), [[1, "x"], [2, undefined]]],
  ]);

  it("ask all the sources of a concurrent zipKeyed at once", async () => {
    const sources = { a: silentSource(), b: silentSource() };
    const rows = A.zipKeyed(sources, { concurrent: true });
    const pending = rows.hasNext();
    await microtasks(50);
    expect([sources.a.pulls, sources.b.pulls]).to.eql([1, 1]);
    await Promise.all([rows.close(), pending]);
  });

  for (const [method, make] of Object.entries({
    concat: (source, options) => A.concat(source, options),
    interleave: (source, options) => A.interleave(source, options),
    zipKeyed: (source, options) => A.zipKeyed({ source }, options),
    joinBy: (source, options) => A.joinBy([source], options),
    combinations: (source, options) => A.combinations(source, 2, options),
    permutations: (source, options) => A.permutations(source, options),
  })) {
    it(`close the source of ${method} when its signal aborts`, async () => {
      const [source, controller] = [silentSource(), new AbortController()];
      const pending = make(source, { signal: controller.signal }).toArray();
      await microtasks(50);
      controller.abort(failure);
      expect([await rejectionOf(pending), source.closes]).to.eql([failure, 1]);
    });
  }

  it("stop an unfold that waits for its block when its signal aborts", async () => {
    const controller = new AbortController();
    const pending = A.unfold(0, () => new Promise(() => {}), { signal: controller.signal }).first();
    controller.abort(failure);
    expect(await rejectionOf(pending)).to.equal(failure);
  });
});

describe("the static methods", () => {
  it("are the same on both twins, but for merge", () => {
    const namesOf = (Class) => Object.getOwnPropertyNames(Class).sort();
    expect(namesOf(AsyncEnumerator)).to.eql([...namesOf(Enumerator), "merge"].sort());
  });
});
