import { deepStrictEqual } from "node:assert";
import { expect } from "chai";
import { Enumerable, Enumerator, values } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { expectError } from "../support/helpers.js";
import { tracked } from "../support/tracked.js";
import { failureOf, twins } from "../support/twins.js";

for (const { name, Class } of twins) {
  describe(`${name}: optional arguments`, () => {
    const e = Class.from([2, 3, 1]);
    const negated = (n) => -n;

    it("takes undefined for a count as no count", async () => {
      const answers = [
        ...["first", "min", "max"].map((method) => e[method](undefined)),
        ...["minBy", "maxBy"].map((method) => e[method](undefined, negated)),
        e.max(undefined, (a, b) => b - a),
        e.cycle(undefined).first(4),
      ];
      expect(await Promise.all(answers)).to.eql([2, 1, 3, 3, 1, 1, [2, 3, 1, 2]]);
    });

    it("tells the block of product from a source, as zip does", async () => {
      const rows = [];
      expect(await Class.product("a", [1, 2], (row, index) => rows.push([...row, index].join("")))).to.equal(undefined);
      expect(rows).to.eql(["a10", "a21"]);
      for (const last of [
        () => [1],
        function* () {
          yield 1;
        },
      ])
        expect(await Class.product("a", last).toArray()).to.eql([["a", 1]]);
    });

    it("takes a size last in produce", async () => {
      const sized = [Class.produce(1, negated, { size: 2 }), Class.produce(() => 1, { size: () => Infinity })];
      expect([...sized, Class.produce({ size: 3 }, negated)].map(({ size }) => size)).to.eql([2, Infinity, undefined]);
      expect(await sized[0].first(3)).to.eql([1, -1, 1]);
      expectError(await failureOf(() => Class.produce(1, negated, { sise: 2 })), TypeError, /^produce: .*\{ size/);
    });

    it("hands the arguments of toArray and force to the source", async () => {
      const echo = Class.from((...args) => args);
      expect([await echo.toArray(1, 2), await echo.each(1).lazy().map(negated).force(2)]).to.eql([
        [1, 2],
        [-1, -2],
      ]);
      expect(await echo.toArray(negated)).to.eql([negated]);
      expectError(await failureOf(() => e.toArray(1)), TypeError, /^toArray: expected no arguments \(this source/);
    });

    it('reads the padding of zip only in "longest"', async () => {
      for (const [mode, opens] of Object.entries({ shortest: 0, strict: 0, longest: 1 })) {
        const padding = tracked();
        expect(await Class.zip([[1], [2]], { mode, padding }).toArray()).to.eql([[1, 2]]);
        expect(padding).to.include({ opens, pulls: 2 * opens, closes: opens });
      }
    });
  });
}

describe("values(...)", () => {
  const several = () => values(1, 2);
  function* yielding() {
    yield several();
  }
  const sources = {
    "a generator": () => Enumerator.from(yielding),
    "an emit": () => Enumerator.fromEach((emit) => emit(several())),
    "an async emit": () => AsyncEnumerator.fromEach((emit) => emit(several())),
    "an async generator": () =>
      AsyncEnumerator.from(async function* () {
        yield several();
      }),
    produce: () => Enumerator.produce(several).lazy().take(1),
    flatMap: () => Enumerator.from([0]).lazy().flatMap(yielding),
    transform: () =>
      Enumerator.from([0])
        .lazy()
        .transform((emit) => emit(several())),
    "a collection": () =>
      new (Enumerable.mixin(
        class {
          [Symbol.iterator]() {
            return yielding();
          }
        },
      ))().each(),
  };
  for (const [kind, make] of Object.entries(sources)) {
    it(`arrives as a plain array from ${kind}`, async () => {
      const iterated = [];
      for await (const value of make()) iterated.push(value);
      const found = [await make().first(), await make().next(), (await make().toArray())[0], ...iterated];
      deepStrictEqual(found, Array(4).fill([1, 2]));
    });
  }
});
