import { expect } from "chai";
import { deleteIf, Enumerable, Enumerator, keepIf } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { expectError, thrownBy } from "../support/helpers.js";
import { tracked } from "../support/tracked.js";
import { failureOf } from "../support/twins.js";

const { from } = Enumerator;
const Listed = Enumerable.mixin(Set);
const rows = [{ n: 3 }, { n: 9 }, { n: 2 }];

describe("a block for a key, given as a comparator", () => {
  for (const name of ["min", "max", "minmax"]) {
    it(`is refused by ${name}, which names the cure`, async () => {
      for (const receiver of [from(rows), from(rows).lazy(), new Listed(rows), AsyncEnumerator.from(rows), from([])]) {
        for (const block of [(row) => row.n, ({ n, m }) => n + m]) {
          for (const count of name === "minmax" ? [[]] : [[], [2]]) {
            const error = await failureOf(() => receiver[name](...count, block));
            expectError(error, TypeError, new RegExp(`^${name}: .*use ${name}By`));
          }
        }
      }
    });
  }

  it("is not suspected in a comparator whose parameters do not count", () => {
    const comparators = [
      (...pair) => pair[0].n - pair[1].n,
      (a, b = a) => a.n - b.n,
      (a, ...[b]) => a.n - b.n,
      ((_, a, b) => a.n - b.n).bind(undefined, 0),
    ];
    expect(comparators.map((comparator) => from(rows).max(comparator).n)).to.eql([9, 9, 9, 9]);
  });
});

describe("an async function as the predicate of a sync method", () => {
  const late = async () => false;
  const ADVICE = /expected a synchronous predicate \(for an async one, use AsyncEnumerator/;
  const names =
    `select filter findAll reject takeWhile dropWhile partition all any none one every some count find detect
    findIndex grep grepV sliceBefore sliceAfter sliceWhen chunkWhile`.split(/\s+/);

  for (const name of names) {
    it(`is refused by ${name} before anything is read`, () => {
      const source = tracked([1, 2]);
      for (const receiver of [from(source), from(source).lazy(), new Listed([1])])
        expectError(
          thrownBy(() => receiver[name](late)),
          TypeError,
          new RegExp(`^${name}: ${ADVICE.source}`),
        );
      expect(source.opens).to.equal(0);
    });
  }

  it("is refused by the steps, which leave the cursor where it was", () => {
    const e = from([1]);
    for (const name of ["nextIf", "nextWhile"]) expect(() => e[name](late)).to.throw(TypeError, ADVICE);
    expect(e.next()).to.equal(1);
  });

  it("is refused where the block comes later, and by the functions that change a collection", () => {
    const list = [1, 2];
    const calls = [
      ...["each", "withIndex", "eachWithIndex"].map((name) => () => from(list).select()[name](late)),
      () => from(list).reject().withIndex(1, late),
      () => from(list).select().withObject([], late),
      () => from(list).select().withIndex().each(late),
      () => from(list).find({ ifNone: Number }, late),
      () => deleteIf(list, late),
      () => keepIf(list, late),
      () => deleteIf(list).withIndex(late),
    ];
    for (const call of calls) expect(call, String(call)).to.throw(TypeError, ADVICE);
    expect(list).to.eql([1, 2]);
  });

  it("is welcome where its promise is the value", async () =>
    expect(await Promise.all([...from([1]).map(late), ...from([1]).grep(Number, late)])).to.eql([false, false]));
});
