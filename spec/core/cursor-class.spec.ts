import { expect } from "chai";
import * as main from "enumerant";
import { Cursor, loop, OneShotError, StopIteration } from "enumerant/cursor";
import { methodsOf } from "../support/calls.js";
import { refusals, results, thrownBy } from "../support/helpers.js";
import { counts, tracked } from "../support/tracked.js";

const { Enumerator } = main;

function* totals() {
  let total = 0;
  while (total < 10) total += (yield total) ?? 1;
  return "full";
}

describe("the class Cursor", () => {
  it("is one class in both entries, and the parent of Enumerator and Lazy", () => {
    expect([main.Cursor, main.loop, main.StopIteration]).to.have.ordered.members([Cursor, loop, StopIteration]);
    expect(Enumerator.from([])).to.be.instanceOf(Cursor);
    expect(Enumerator.from([]).lazy()).to.be.instanceOf(Cursor);
    expect(new Cursor([])).not.to.be.instanceOf(Enumerator);
  });

  it("has the steps and nothing else", () => {
    expect(methodsOf(Cursor).join(" ")).to.equal(
      "close feed hasNext mark next nextIf nextOr nextValues nextWhile offset peek peekOr peekValues putBack rewind size",
    );
  });

  it("keeps its place when it is frozen, before its first step or after", () => {
    const [before, after] = [Object.freeze(new Cursor([1, 2, 3])), Enumerator.from([1, 2, 3])];
    expect([before.next(), after.next()]).to.eql([1, 1]);
    for (const e of [before, Object.freeze(after)]) {
      expect([e.peek(), e.next(), e.next(), e.hasNext(), e.rewind().next()]).to.eql([2, 2, 3, false, 1]);
    }
  });

  it("steps, feeds and rewinds a generator, and carries its result", () => {
    const cursor = new Cursor(totals);
    expect([cursor.next(), cursor.peek(), cursor.next()]).to.eql([0, 1, 1]);
    cursor.feed(20);
    expect(thrownBy(() => cursor.next()))
      .to.be.instanceOf(StopIteration)
      .with.property("result", "full");
    expect([cursor.rewind().next(), loop(() => cursor.next())]).to.eql([0, "full"]);
  });

  it("closes once at the end of a using block", () => {
    const source = tracked();
    {
      using cursor = new Cursor(source);
      cursor.next();
    }
    expect(counts(source)).to.eql({ pulls: 1, closes: 1 });
  });

  results([
    [
      () => ["a😀", new Set("ab"), ["a", "b"].values(), () => "ab"].map((it) => new Cursor(it).peek(1)),
      ["😀", "b", "b", "b"],
    ],
    [
      () => [new Cursor([1, 2]).size, new Cursor(totals).size, new Cursor(totals, { size: 10 }).size],
      [2, undefined, 10],
    ],
    [() => ((cursor) => [cursor.next(), [...cursor], cursor.next()])(new Cursor([1, 2])), [1, [1, 2], 2]],
    [() => ((cursor) => [cursor.next(), cursor.peek(), [...cursor]])(new Cursor([1, 2].values())), [1, 2, [2]]],
    [() => Enumerator.from(new Cursor([1, 2])).sum(), 3],
  ]);

  refusals([
    [() => new Cursor(5), TypeError, /^Cursor: expected an iterable, an iterator or a generator function, but got 5/],
    [() => new Cursor(async function* () {}), TypeError, /^Cursor: .*use AsyncEnumerator/],
    [() => new Cursor([], { sise: 1 }), TypeError, /^Cursor: expected options among \{ size, once \}/],
    [() => new Cursor([], { size: -1 }), RangeError, /^Cursor\(\{ size \}\): expected a whole number/],
    [() => new Cursor([], { once: 1 }), TypeError, "Cursor: expected true or false as once, but got 1"],
    [() => ((cursor) => (cursor.next(), cursor.rewind()))(new Cursor([1], { once: true })), OneShotError, /^rewind: /],
  ]);
});
