import { expect } from "chai";
import { Cursor, Enumerator, values } from "enumerant";
import fc from "fast-check";

const symbol = Symbol();
const yields = fc.constantFrom([1], [2], ["a"], [symbol], [[1, 2]], [], [undefined], [1, 2]);
const peeks = fc.array(fc.constantFrom(undefined, undefined, 0, 0, 1), { minLength: 12, maxLength: 12 });

describe("a run of plain steps", () => {
  it("gives way to any other kind of yield, and loses none", () => {
    const holds = (lists, aheads) => {
      function* yielding() {
        for (const list of lists) yield list.length ? values(...list) : undefined;
      }
      const emitting = Enumerator.fromEach((emit) => lists.forEach((list) => emit(...list)));
      for (const e of [new Cursor(yielding), emitting]) {
        const given = lists.map((_, at) => {
          if (aheads[at] !== undefined) e.hasNext(aheads[at]);
          return e.nextValues();
        });
        expect([given, e.hasNext(), e.offset()]).to.eql([lists, false, lists.length]);
      }
    };
    fc.assert(fc.property(fc.array(yields, { maxLength: 12 }), peeks, holds), { seed: 1, numRuns: 200 });
  });

  it("follows an array that shrinks, grows, or holds undefined", () => {
    const items = [1, 2, undefined, 4, 5, 6];
    const [shrunk, grown] = [new Cursor(items), new Cursor(items)];
    expect([shrunk.next(), shrunk.next(), shrunk.next(), shrunk.next()]).to.eql([1, 2, undefined, 4]);
    items.length = 4;
    expect([shrunk.hasNext(), grown.next()]).to.eql([false, 1]);
    items.push(7);
    expect(grown.nextWhile(() => true)).to.eql([2, undefined, 4, 7]);
  });

  it("does not read past the end of an array", () => {
    const withDefault = new Proxy([1, 2], {
      get: (items, key) => items[key] ?? (typeof key === "string" ? 0 : undefined),
    });
    const e = new Cursor(withDefault);
    expect([e.next(), e.next(), e.hasNext()]).to.eql([1, 2, false]);
  });
});

describe("many values that were put back", () => {
  it("can each be looked at, before and after a mark's reset", () => {
    const numbers = Enumerator.range(0, 300).toArray();
    const e = new Cursor([300]);
    const ahead = () => Enumerator.range(0, 301).map((at) => e.peekOr("end", at));
    e.putBack(...numbers);
    using start = e.mark();
    e.nextWhile((n) => n < 100);
    e.putBack("x");
    expect(ahead().slice(0, 203)).to.eql(["x", ...numbers.slice(100), 300, "end"]);
    start.reset();
    expect(ahead()).to.eql([...numbers, 300]);
  });
});
