import { expect } from "chai";
import { configure, Cursor, StopIteration, values } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { expectError, refusals, thrower, thrownBy } from "../support/helpers.js";
import { counts, naturals, tracked } from "../support/tracked.js";
import { failureOf, steps, twins, watched } from "../support/twins.js";

const failure = new Error("failure");
const DEAD_MARK = /^reset: this mark was released, or its cursor closed or rewound/;

const cursors = [
  ["Cursor", (source) => new Cursor(source)],
  ...twins.flatMap(({ name, Class, own }) => [
    [name, (source) => Class.from(source?.opens === undefined ? source : own(source))],
    [
      `a lazy chain on ${name}`,
      (source) =>
        Class.from(source)
          .lazy()
          .select(() => true),
    ],
  ]),
];

for (const [name, cursorOver] of cursors) {
  describe(`the stepping tools of ${name}`, () => {
    // Arrays and strings have readers of their own.
    const sources = {
      "a string": () => "abcde",
      "an array": () => [..."abcde"],
      "an iterator": () => [..."abcde"].values(),
    };

    for (const [kind, letters] of Object.entries(sources)) {
      describe(`over ${kind}`, () => {
        let e;
        const text = async (count?) => (await steps(e, count)).join("");
        beforeEach(() => void (e = cursorOver(letters())));

        it("look ahead without moving, and past the end without an exception", async () => {
          await e.next();
          expect([await e.hasNext(3), await e.hasNext(4), await e.hasNext(1e9)]).to.eql([true, false, false]);
          expect([await e.peekOr("-"), await e.peekOr("-", 3), await e.peekOr("-", 4)]).to.eql(["b", "e", "-"]);
          expect(await text()).to.equal("bcde");
        });

        it("come to the end straight after the last value", async () => {
          expect([await text(5), await e.nextOr("end")]).to.eql(["abcde", "end"]);
        });

        it("take a run with nextWhile, and leave the value that ends it", async () => {
          expect(await e.nextWhile(() => false)).to.eql([]);
          expect(await e.nextWhile((letter) => letter < "c")).to.eql(["a", "b"]);
          expect(await e.nextWhile((_, index) => index < 1)).to.eql(["c"]);
          expect([await e.nextWhile(() => true), await e.nextWhile(() => true)]).to.eql([["d", "e"], []]);
        });

        it("consume nothing when the predicate of nextWhile throws", async () => {
          expect(await failureOf(() => e.nextWhile((letter) => letter < "c" || thrower(failure)()))).to.equal(failure);
          expect(await text()).to.equal("abcde");
        });

        it("put values back in order, before the start, before lookahead and after the end", async () => {
          e.putBack("0");
          expect(await text(3)).to.equal("0ab");
          await e.peek(1);
          e.putBack("3", "4");
          e.putBack();
          e.putBack("1", "2");
          expect([await e.peek(3), await e.peek(4), await text()]).to.eql(["4", "c", "1234cde"]);
          e.putBack(undefined);
          expect(await steps(e)).to.eql([undefined]);
        });

        it("go back to a mark any number of times, from the end too", async () => {
          await text(2);
          const mark = e.mark();
          for (const expected of ["c", "cde", "", "cd"]) {
            expect(await text(expected.length)).to.equal(expected);
            mark.reset();
          }
          await text();
          expect(await failureOf(() => e.next())).to.be.instanceOf(StopIteration);
          mark.reset();
          mark.release();
          expect(await text()).to.equal("cde");
        });

        it("nest marks, which are reset and released in any order", async () => {
          const [outer, twin] = [e.mark(), e.mark()];
          await text(2);
          const inner = e.mark();
          await text(2);
          twin.release();
          twin.release();
          outer.reset();
          expect(await text(1)).to.equal("a");
          inner.reset();
          outer.release();
          expect(await text()).to.equal("cde");
          inner.reset();
          expect(await text()).to.equal("cde");
        });

        it("give after a reset what they would have given at the mark", async () => {
          e.putBack("x");
          const mark = e.mark();
          await text(2);
          e.putBack("y");
          mark.reset();
          expect(await text()).to.equal("xabcde");
        });
      });
    }

    it("read no further than they must, and nothing twice", async () => {
      const source = tracked();
      const e = cursorOver(source);
      const mark = e.mark();
      e.putBack(0);
      expect([await e.hasNext(), source.opens]).to.eql([true, 0]);
      expect([await e.hasNext(2), source.pulls]).to.eql([true, 2]);
      expect([await e.nextWhile((n) => n < 4), source.pulls]).to.eql([[0, 1, 2, 3], 4]);
      mark.reset();
      expect(await steps(e, 4)).to.eql([1, 2, 3, 4]);
      await e.close();
      expect(counts(source)).to.eql({ pulls: 4, closes: 1 });
    });

    it("keep a source's error in its place", async () => {
      const source = tracked([1, 2], { fails: failure });
      const e = cursorOver(source);
      const mark = e.mark();
      for (const look of [() => e.hasNext(2), () => e.peekOr(0, 5), () => e.nextWhile(() => true)]) {
        expect(await failureOf(look)).to.equal(failure);
        expect(await steps(e, 2)).to.eql([1, 2]);
        expect(await failureOf(() => e.next())).to.equal(failure);
        mark.reset();
      }
      expect(counts(source)).to.eql({ pulls: 3, closes: 0 });
    });

    it("drop what was put back, and end every mark, at rewind and close", async () => {
      for (const [method, left] of Object.entries({ rewind: [1, 2], close: [] })) {
        const e = cursorOver([1, 2]);
        const mark = e.mark();
        e.putBack(await e.next(), 9);
        await e[method]();
        const later = e.mark();
        expectError(thrownBy(mark.reset), TypeError, DEAD_MARK);
        mark.release();
        expect(await steps(e)).to.eql(left);
        later.reset();
        expect(await steps(e)).to.eql(left);
      }
    });

    it("release a mark at the end of a using block, and stay where they are", async () => {
      const e = cursorOver("ab");
      let escaped;
      {
        using mark = e.mark();
        escaped = mark;
        await e.next();
      }
      expectError(thrownBy(escaped.reset), TypeError, DEAD_MARK);
      expect(await e.next()).to.equal("b");
    });

    it("hold values only from the oldest live mark on", async () => {
      const source = watched(20);
      const e = cursorOver(source);
      const skip = async (count) => void (await steps(e, count));
      await skip(2);
      const older = e.mark();
      await skip(2);
      const newer = e.mark();
      await skip(2);
      expect(await source.held()).to.eql([2, 3, 4, 5]);
      older.release();
      expect(await source.held()).to.eql([4, 5]);
      newer.release();
      // The source itself may hold the value that it gave last.
      expect(await source.held()).not.to.include(4);
    });

    it("hold no more than maxBuffer, and lose nothing at that limit", async () => {
      configure({ maxBuffer: 5 });
      const e = cursorOver(naturals);
      expectError(await failureOf(() => e.nextWhile(() => true)), RangeError, /^nextWhile: cannot hold more than 5/);
      expect(await steps(e, 6)).to.eql([1, 2, 3, 4, 5, 6]);
      expectError(await failureOf(() => e.hasNext(9)), RangeError, /cannot hold more than 5/);
      const mark = e.mark();
      expectError(await failureOf(() => steps(e)), RangeError, /^mark: cannot hold more than 5 elements; release/);
      mark.reset();
      mark.release();
      expect(await steps(e, 7)).to.eql([7, 8, 9, 10, 11, 12, 13]);
    });

    it("go on for ever under marks that overlap and are released", async () => {
      configure({ maxBuffer: 5 });
      const e = cursorOver(naturals);
      for (let n = 1, older = e.mark(); n < 3000; n++) {
        await steps(e, 3);
        older.reset();
        expect(await e.next()).to.equal(n);
        const newer = e.mark();
        older.release();
        older = newer;
      }
    });

    it("refuse bad arguments, and do not move", async () => {
      const e = cursorOver("ab");
      const rows = [
        [() => e.hasNext(-1), RangeError, "hasNext: expected a whole number, 0 or more, but got -1"],
        [() => e.hasNext("1"), TypeError, 'hasNext: expected a whole number, 0 or more, but got "1"'],
        [() => e.peekOr("", 0.5), RangeError, "peekOr: expected a whole number, 0 or more, but got 0.5"],
        [() => e.nextWhile(/a/), TypeError, "nextWhile: expected a function as the block, but got /a/"],
      ];
      for (const [action, Kind, message] of rows) expectError(await failureOf(action), Kind, message);
      expect(await e.next()).to.equal("a");
    });
  });
}

for (const { name, Class } of twins) {
  describe(`the stepping tools of ${name}, beside its passes`, () => {
    it("show rest() what was put back, and take back what rest() read", async () => {
      const e = Class.from([1, 2, 3]);
      e.putBack(0);
      const mark = e.mark();
      expect(await e.rest().toArray()).to.eql([0, 1, 2, 3]);
      mark.reset();
      expect(await steps(e)).to.eql([0, 1, 2, 3]);
    });

    it("give what was put back to a pass only where the source is one-shot", async () => {
      const [replayable, oneShot] = [Class.from([1, 2]), Class.from([1, 2].values())];
      for (const e of [replayable, oneShot]) e.putBack(-(await e.next()));
      expect([await replayable.toArray(), await oneShot.toArray()]).to.eql([
        [1, 2],
        [-1, 2],
      ]);
    });

    it("give a pass over a one-shot source what was put back before the first read, or after the last", async () => {
      const [unread, ended] = [Class.from([1].values()), Class.from([1].values())];
      await steps(ended);
      for (const e of [unread, ended]) e.putBack(0);
      expect([await unread.toArray(), await ended.toArray()]).to.eql([[0, 1], [0]]);
    });

    it("hold all of a source of known size, whatever maxBuffer is", async () => {
      configure({ maxBuffer: 2 });
      const e = Class.from([1, 2, 3]);
      e.mark();
      expect([await steps(e), await Class.from([1, 2, 3]).tee()[0].count()]).to.eql([[1, 2, 3], 3]);
    });

    it("replay how many values each yield had", async () => {
      const e = Class.from(function* () {
        yield;
        yield values(1, 2);
        yield [1, 2];
      });
      const mark = e.mark();
      await steps(e);
      mark.reset();
      expect([await e.nextValues(), await e.nextValues(), await e.nextValues()]).to.eql([[], [1, 2], [[1, 2]]]);
    });
  });
}

describe("a promise among the stepping tools", () => {
  it("is awaited as the verdict of an async nextWhile", async () => {
    expect(await AsyncEnumerator.from([1, 2, 3]).nextWhile(async (n) => n < 3)).to.eql([1, 2]);
  });

  it("does not reorder calls that overlap", async () => {
    const e = AsyncEnumerator.from([1, 2, 3, 4]);
    const run = e.nextWhile((n) => n < 3);
    const mark = e.mark();
    e.putBack(0);
    const before = [e.next(), e.next()];
    mark.reset();
    expect(await Promise.all([run, ...before, e.next()])).to.eql([[1, 2], 0, 3, 3]);
  });

  refusals([
    [() => new Cursor([1]).nextWhile(async () => false), TypeError, /^nextWhile: expected a synchronous predicate/],
  ]);
});
