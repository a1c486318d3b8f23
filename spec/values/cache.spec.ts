import { runInNewContext as foreign } from "node:vm";
import { expect } from "chai";
import { Enumerable, enumeratorCache } from "enumerant";

function collection(cache = enumeratorCache(), fixed = []) {
  class Rows extends Enumerable.argsFor("rows", { fixed, using: { ids: [] }, cache }) {
    rows(...args) {
      return [args.pop().ids, ...args].flat();
    }
  }
  return new Rows();
}

describe("enumeratorCache and arguments that change", () => {
  const wrapped = (inner) => (object, method, fixed, options, create) =>
    inner(object, method, fixed, options, () => create());

  it("never answers with what an earlier caller changed, inside another cache too", () => {
    for (const rows of [collection(), collection(wrapped(enumeratorCache()))]) {
      const ids = [1];
      rows.toArray({ ids });
      ids.push(2);
      expect([rows.toArray({ ids: [1] }), rows.toArray({ ids }), rows.toArray({ ids: [1] })]).to.eql([
        [1],
        [1, 2],
        [1],
      ]);
    }
  });

  it("keeps a later caller's changes from an enumerator that is shared", () => {
    const rows = collection();
    const ids = [1];
    const shared = rows.each({ ids: [1] });
    expect(rows.each({ ids })).to.equal(shared);
    ids.push(2);
    expect(shared.toArray()).to.eql([1]);
  });

  it("does the same for fixed arguments", () => {
    const first = [1];
    const rows = collection(undefined, [first]);
    rows.toArray();
    first.push(2);
    rows.enumArgs.fixed = [[1]];
    expect(rows.toArray()).to.eql([1]);
  });

  it("hands on the caller's own objects while nobody else asks", () => {
    const rows = collection();
    const ids = {};
    for (const found of [rows.first({ ids }), rows.first({ ids })]) expect(found).to.equal(ids);
  });

  it("copies dates, holes, symbols and cycles faithfully", () => {
    const make = () => {
      const ids = { at: new Date(1), list: Array(2), [Symbol.for("tag")]: 1, Kind: Map };
      return Object.assign(ids, { self: ids });
    };
    const rows = collection();
    rows.first({ ids: make() });
    const copy = rows.first({ ids: make() });
    expect([copy, copy.self === copy, 0 in copy.list]).to.eql([make(), true, false]);
  });

  it("tells apart options that differ in any way", () => {
    class List extends Array {}
    const key = Symbol();
    const all = [
      ...[
        0,
        -0,
        [],
        [undefined],
        Array(1),
        Object.assign([], { a: 1 }),
        new List(),
        new List(),
        new Date(0),
        new Date(1),
      ],
      ...[{}, Object.create(null), { a: undefined }, Object.defineProperty({}, "a", {}), { [key]: 1 }, { [key]: 2 }],
    ];
    const rows = collection();
    const enumerators = () => all.map((ids) => rows.each({ ids }));
    expect(new Set([...enumerators(), ...enumerators()]).size).to.equal(all.length);
  });

  it("takes the data of another realm by value", () => {
    const rows = collection();
    expect(rows.each({ ids: foreign("[{ at: new Date(1) }]") })).to.equal(rows.each({ ids: [{ at: new Date(1) }] }));
  });
});
