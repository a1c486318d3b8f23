import { expect } from "chai";
import { configure, descending, Enumerator, OneShotError } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import fc from "fast-check";
import { expectError, refusals, results, thrower } from "../support/helpers.js";
import { counts, naturals, silentSource, tracked } from "../support/tracked.js";
import { failureOf, steps, twins, watched } from "../support/twins.js";

const failure = new Error("failure");
const closeFailure = new Error("close failure");
const byLength = { by: (word) => word.length };
const downwards = { compare: (a, b) => b - a };
const closesOf = (sources) => sources.map((source) => counts(source).closes);

/** Sorted lists of `{ key }` objects, with many ties. */
const sortedLists = fc
  .array(fc.array(fc.nat(6), { maxLength: 6 }), { maxLength: 9 })
  .map((lists) => lists.map((keys, list) => keys.sort().map((key, at) => ({ key, list, at }))));

for (const { name, Class, own } of twins) {
  const merge = (sources, options?) => Class.mergeSorted(sources, options).toArray();
  const join = (sources, options?) => Class.joinSorted(sources, options).toArray();

  describe(`${name}.mergeSorted`, () => {
    results([
      [() => merge([]), []],
      [() => merge([[], [1, 10], [], [2, 9]]), [1, 2, 9, 10]],
      [() => merge(new Set(["ad", new Set("b"), () => ["c"], ["e"].values()])), [..."abcde"]],
      [
        () =>
          merge(
            [
              ["b", "ccc"],
              ["a", "dd"],
            ],
            byLength,
          ),
        ["b", "a", "dd", "ccc"],
      ],
      [
        () =>
          merge(
            [
              [3, 1],
              [4, 2],
            ],
            downwards,
          ),
        [4, 3, 2, 1],
      ],
      [() => merge([["ccc", "a"], ["bb"]], { ...byLength, ...downwards }), ["ccc", "bb", "a"]],
      [() => merge([["c", "a"], ["b"]], { by: descending }), ["c", "b", "a"]],
      [
        () =>
          merge([
            [[1, "b"]],
            [
              [1, "a"],
              [2, "a"],
            ],
          ]),
        [
          [1, "a"],
          [1, "b"],
          [2, "a"],
        ],
      ],
      [() => merge([[undefined], [null]], { by: () => 0 }), [undefined, null]],
      [() => Class.mergeSorted([naturals, naturals]).first(3), [1, 1, 2]],
      [
        () => [[1], naturals, Enumerator.range(1)].map((other) => Class.mergeSorted([[1, 2], other]).size),
        [3, undefined, Infinity],
      ],
    ]);

    it("is a stable sort of its sources, end to end", async () => {
      const property = fc.asyncProperty(sortedLists, async (lists) => {
        expect(await merge(lists.map(own), { by: ({ key }) => key })).to.eql(
          lists.flat().sort((a, b) => a.key - b.key),
        );
      });
      await fc.assert(property, { seed: 3, numRuns: 100 });
    });

    it("keeps one order, and ties by source, among numbers of every kind", () => {
      const ladder = [
        -Infinity,
        -(2n ** 60n),
        -1.5,
        -0,
        0n,
        0,
        Number.MIN_VALUE,
        1n,
        1,
        2 ** 53,
        2n ** 53n + 1n,
        Infinity,
      ];
      const inOrder = (list) => list.toSorted((a, b) => (a < b ? -1 : +(a > b)));
      return fc.assert(
        fc.asyncProperty(fc.array(fc.array(fc.constantFrom(...ladder)).map(inOrder)), async (lists) => {
          expect(await merge(lists)).to.eql(inOrder(lists.flat()));
        }),
      );
    });

    it("reads one element of each source ahead, and only when asked", async () => {
      const sources = [tracked([1, 2, 7]), tracked([3, 4])];
      const merged = Class.mergeSorted(sources.map(own));
      const pulls = () => sources.map((source) => source.pulls);
      expect(pulls()).to.eql([0, 0]);
      expect([await merged.next(), pulls()]).to.eql([1, [1, 1]]);
      expect([await steps(merged, 2), pulls()]).to.eql([
        [2, 3],
        [3, 1],
      ]);
      await merged.close();
    });

    it("asks for each key once, and compares about log k times for each element", async () => {
      const sources = Array.from({ length: 64 }, (_, start) => Enumerator.range(start, 1280, 64));
      let [keys, comparisons] = [0, 0];
      await merge(sources, { by: (n) => (keys++, n), compare: (a, b) => (comparisons++, a - b) });
      expect(keys).to.equal(1280);
      expect(comparisons).to.be.at.most(1280 * (Math.log2(64) + 1));
    });

    it("gives all that came before a source was out of order", async () => {
      const merged = Class.mergeSorted([
        [1, 9],
        [2, 5, 4],
      ]);
      expect(await steps(merged, 3)).to.eql([1, 2, 5]);
      expect(await failureOf(() => merged.next())).to.be.instanceOf(RangeError);
    });
  });

  describe(`${name}.joinSorted`, () => {
    results([
      [() => join([]), []],
      [() => join([[], []]), []],
      [
        () =>
          join([
            [1, 2],
            [2, 2],
          ]),
        [
          [1, [1], []],
          [2, [2], [2, 2]],
        ],
      ],
      [
        () => join([["a", "b"], [], ["c", "dd"]], byLength),
        [
          [1, ["a", "b"], [], ["c"]],
          [2, [], [], ["dd"]],
        ],
      ],
      [
        () => join([[2, 1], [1]], downwards),
        [
          [2, [2], []],
          [1, [1], [1]],
        ],
      ],
      [
        () => join([["a"], ["A"]], { compare: new Intl.Collator("en", { sensitivity: "base" }).compare }),
        [["a", ["a"], ["A"]]],
      ],
      [() => join([[[1, "a"]], [[1, "a"]]]), [[[1, "a"], [[1, "a"]], [[1, "a"]]]]],
      [
        () => Class.joinSorted([naturals, [2]]).first(2),
        [
          [1, [1], []],
          [2, [2], [2]],
        ],
      ],
    ]);

    it("has a row for each key, with each source's elements of that key", async () => {
      const property = fc.asyncProperty(sortedLists, async (lists) => {
        const keys = [...new Set(lists.flat().map(({ key }) => key))].sort();
        const rows = keys.map((key) => [key, ...lists.map((list) => list.filter((each) => each.key === key))]);
        expect(await join(lists.map(own), { by: ({ key }) => key })).to.eql(rows);
      });
      await fc.assert(property, { seed: 3, numRuns: 100 });
    });

    it("holds no more than maxBuffer for one key, however many keys there are", async () => {
      configure({ maxBuffer: 4 });
      expect(await Class.joinSorted([naturals, naturals]).lazy().take(50).count()).to.equal(50);
      const error = await failureOf(() => Class.joinSorted([naturals], { by: () => 0 }).first());
      expectError(error, RangeError, /^joinSorted: cannot hold more than 4/);
    });
  });

  for (const method of ["mergeSorted", "joinSorted"]) {
    describe(`the sources of ${name}.${method}`, () => {
      const over = (sources, options?) => Class[method](sources.map(own), options);

      it("are each closed once at an early stop, unless they have ended", async () => {
        for (const stop of [(e) => e.first(2), async (e) => (await e.peek(1), e.close())]) {
          const sources = [tracked(), tracked([]), tracked()];
          await stop(over(sources));
          expect(closesOf(sources)).to.eql([1, 0, 1]);
        }
      });

      it("are closed when one fails, at its first element or a later one, and its error is the one reported", async () => {
        for (const items of [[], [1, 2]]) {
          const sources = [
            tracked(naturals, { closeFails: closeFailure }),
            tracked(items, { fails: failure }),
            tracked(),
          ];
          expect(await failureOf(() => over(sources).toArray())).to.equal(failure);
          expect(closesOf(sources)).to.eql([1, 0, 1]);
        }
      });

      it("are closed when by or compare throws", async () => {
        for (const option of ["by", "compare"]) {
          const sources = [tracked(), tracked()];
          expect(await failureOf(() => over(sources, { [option]: thrower(failure) }).next())).to.equal(failure);
          expect(closesOf(sources)).to.eql([1, 1]);
        }
      });

      it("are closed when one cannot be opened, those after it too if they are open already", async () => {
        const [before, after] = [tracked(), tracked()];
        const open = Class.from(after[Symbol.iterator]());
        await open.peek();
        expect(await failureOf(() => Class[method]([before, thrower(failure), open]).first())).to.equal(failure);
        expect(closesOf([before, after])).to.eql([1, 1]);
      });

      it("are all closed although closing one fails", async () => {
        const sources = [tracked(), tracked(naturals, { closeFails: closeFailure }), tracked()];
        expect(await failureOf(() => over(sources).first())).to.equal(closeFailure);
        expect(closesOf(sources)).to.eql([1, 1, 1]);
      });

      it("are closed when one is out of order, which the error names with both keys", async () => {
        const sources = [tracked(["dddd"]), tracked(["a", "ccc", "bb"])];
        const error = await failureOf(() => over(sources, byLength).toArray());
        expectError(
          error,
          RangeError,
          new RegExp(`^${method}: source 1 is out of order, with 2 after 3; sort it first`),
        );
        expect(closesOf(sources)).to.eql([1, 1]);
        expect(await failureOf(() => over([[2, 1]]).toArray())).to.be.instanceOf(RangeError);
      });

      it("must have keys that can be ordered", async () => {
        const slips = [
          [[[1], ["a"]]],
          [[[1], [NaN]]],
          [[[{}], [{}]]],
          [[[1], [2]], { by: (n) => n.missing }],
          [[[1], [2]], { compare: (a, b) => a > b }],
          [[[1], [2]], { compare: () => NaN }],
        ];
        for (const [sources, options] of slips) {
          expectError(await failureOf(() => over(sources, options).toArray()), TypeError, new RegExp(`^${method}: `));
        }
      });

      it("are replayed by each pass if they can be, and one-shot ones carry on from their cursor", async () => {
        const replayable = over([[1, 3], [2]]);
        expect([await replayable.count(), await replayable.count()]).to.eql([3, 3]);
        const started = Class.from([0, 1, 3].values());
        expect([await started.next(), await started.peek()]).to.eql([0, 1]);
        const once = Class[method]([started, [2]]);
        expect(await once.toArray()).to.eql(await replayable.toArray());
        expect(await failureOf(() => once.toArray())).to.be.instanceOf(OneShotError);
      });

      it("are not held behind the cursor", async () => {
        const source = watched(50);
        const e = over([source, []], { by: ({ index }) => index });
        await (async () => void (await steps(e, 20)))();
        expect(Math.min(...(await source.held()))).to.be.at.least(19);
        await e.close();
      });

      refusals([
        [
          () => Class[method](),
          TypeError,
          `${method}: expected a list of sources, as in ${method}([a, b]), but got undefined`,
        ],
        [() => Class[method]("ab"), TypeError, /expected a list of sources/],
        [() => Class[method]([1, 2]), TypeError, new RegExp(`^${method}: expected an .*iterable.*, but got 1$`)],
        [() => Class[method]([[1]], [[2]]), TypeError, /expected options among \{ by, compare/],
        [() => Class[method]([[1]], (n) => n), TypeError, /expected options among \{ by, compare/],
        [() => Class[method]([[1]], { key: String }), TypeError, /expected options among \{ by, compare/],
        [() => Class[method]([[1]], { by: "id" }), TypeError, /\(\{ by \}\): expected a function/],
        [() => Class[method]([[1]], { compare: (n) => n }), TypeError, /two parameters .*use by\)/],
        [() => Class[method]([[1]], { compare: 1 }), TypeError, /\(\{ compare \}\): expected a function/],
      ]);
    });
  }
}

for (const { name, Class } of twins) {
  it(`${name}.zip too closes the one-shot sources after one that cannot be opened`, async () => {
    const after = tracked();
    expect(await failureOf(() => Class.zip([thrower(failure), after[Symbol.iterator]()]).first())).to.equal(failure);
    expect(counts(after)).to.eql({ pulls: 0, closes: 1 });
  });
}

describe("sorted async sources", () => {
  const waiting = { by: async (word) => word.length, compare: async (a, b) => b - a };

  results([
    [() => AsyncEnumerator.mergeSorted([["ccc", "a"], ["bb"], ["d"]], waiting).toArray(), ["ccc", "bb", "a", "d"]],
    [
      () => AsyncEnumerator.joinSorted([["bb", "a"], ["c"]], waiting).toArray(),
      [
        [2, ["bb"], []],
        [1, ["a"], ["c"]],
      ],
    ],
  ]);

  for (const method of ["mergeSorted", "joinSorted"]) {
    it(`are closed by an abort while ${method} waits for one`, async () => {
      const [ready, silent, controller] = [tracked(), silentSource(), new AbortController()];
      const pending = AsyncEnumerator[method]([ready, silent], { signal: controller.signal }).first();
      await new Promise(setImmediate);
      controller.abort(failure);
      expect(await failureOf(() => pending)).to.equal(failure);
      await new Promise(setImmediate);
      expect([ready.closes, silent.closes]).to.eql([1, 1]);
    });
  }
});
