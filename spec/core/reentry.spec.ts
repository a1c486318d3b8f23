import { expect } from "chai";
import { Cursor, Enumerator, values } from "enumerant";
import { expectError, thrownBy } from "../support/helpers.js";
import { forceFastPath } from "../support/settings.js";
import { counts, tracked } from "../support/tracked.js";

const { from } = Enumerator;
const RUNNING = /already running/;

for (const isGenerated of [false, true]) {
  describe(`re-entry ${isGenerated ? "in a generated loop" : "on the plain driver"}`, () => {
    beforeEach(() => forceFastPath(isGenerated));

    it("keeps the order when a block looks ahead", () => {
      const e = from("pqrs")
        .lazy()
        .map((x) => (e.hasNext(), x));
      expect([e.next(), e.next(), e.next(), e.next(), e.hasNext()]).to.eql([..."pqrs", false]);
    });

    it("lets a block take or peek at the following element", () => {
      const words = from(["-o", "out", "in"])
        .lazy()
        .map((word) => (word === "-o" ? [word, words.next()] : word));
      const peeking = from("ab")
        .lazy()
        .map((x) => x + peeking.peekOr("."));
      expect([words.rest().force(), peeking.rest().force()]).to.eql([
        [["-o", "out"], "in"],
        ["ab.", "b."],
      ]);
    });

    it("gives one order when a select takes an element before a flatMap", () => {
      const taken = [];
      const e = from([1, 2, 3])
        .lazy()
        .select((n) => n !== 1 || taken.push(e.next()))
        .flatMap((n) => [n, -n]);
      expect([e.rest().force(), taken]).to.eql([[1, -1, -2, 3, -3], [2]]);
    });

    it("refuses a look ahead that would give a later block the wrong index", () => {
      const e = from("ab")
        .lazy()
        .tap(() => e.hasNext())
        .map((x, index) => x + index);
      expect(() => e.next()).to.throw(TypeError, RUNNING);
    });

    it("keeps the order when blocks look ahead within one another, and the innermost catches an error", () => {
      const e = from(tracked([1, 2, 3], { fails: new Error("failure") }))
        .lazy()
        .tap((n) => (n < 3 ? e.hasNext() : expect(() => e.hasNext()).to.throw("failure")));
      expect([e.next(), e.next(), e.next()]).to.eql([1, 2, 3]);
      expect(() => e.next()).to.throw("failure");
    });

    it("refuses a generator that steps its own cursor, pass or memoize, and runs its finally", () => {
      const ways = [
        (source) =>
          (
            (e) => () =>
              e.next()
          )(new Cursor(source)),
        (source) =>
          (
            (e) => () =>
              e.peek()
          )(from(source).lazy().map(String)),
        (source) =>
          (
            (pass) => () =>
              pass.next()
          )(from(source)[Symbol.iterator]()),
        (source) =>
          (
            (memo) => () =>
              memo.toArray()
          )(from(source).memoize()),
      ];
      for (const way of ways) {
        let cleanups = 0;
        const step = way(function* () {
          try {
            yield step();
          } finally {
            cleanups++;
          }
        });
        expectError(thrownBy(step), TypeError, RUNNING);
        expect(cleanups).to.equal(1);
      }
    });

    for (const [name, next] of Object.entries({ close: "end", rewind: 1 })) {
      it(`lets a generator ${name} its own cursor: the step returns, and the finally runs once`, () => {
        const log = [];
        const e = from(function* () {
          try {
            yield 1;
            e[name]();
            log.push("still running");
            yield 2;
            yield 3;
          } finally {
            log.push("finally");
          }
        });
        expect([e.next(), e.next(), log]).to.eql([1, 2, ["still running", "finally"]]);
        expect([e.nextOr("end"), log.length]).to.eql([next, 2]);
      });

      it(`lets a block ${name} its own cursor, and reads no further in that run`, () => {
        const source = tracked();
        const e = from(source)
          .lazy()
          .tap((n) => n === 2 && e[name]());
        expect([e.next(), e.next(), counts(source)]).to.eql([1, 2, { pulls: 2, closes: 1 }]);
        expect(e.nextOr("end")).to.equal(next);
        e.close();
      });
    }
  });
}

describe("a step that is under way", () => {
  it("carries out a rewind that was asked for before it failed", () => {
    let runs = 0;
    const e = Enumerator.from(function* () {
      yield ++runs;
      e.rewind();
      throw new RangeError("failed");
    });
    expect(e.next()).to.equal(1);
    expect(() => e.next()).to.throw(RangeError, "failed");
    expect(e.next()).to.equal(2);
  });

  it("refuses a step, and defers a close, from the function that opens its source", () => {
    const stepping = Enumerator.from(() => [stepping.next()]);
    expect(() => stepping.next()).to.throw(TypeError, "already running");
    const closing = Enumerator.from(() => (closing.close(), [1, 2]));
    expect([closing.next(), closing.hasNext()]).to.eql([1, false]);
  });

  it("refuses to give its one-shot source to a pass", () => {
    const e = Enumerator.from(
      (function* () {
        yield 1;
        yield e.toArray();
      })(),
    );
    e.next();
    expect(() => e.next()).to.throw(TypeError, "this cursor is already running");
  });

  it("keeps what is put back or marked meanwhile, and the arity of its own value", () => {
    const marks = [];
    const e = Enumerator.from(function* () {
      yield 1;
      e.putBack("back");
      yield 2;
      yield 3;
      marks.push(e.mark());
      yield values(4, 5);
      yield 6;
    });
    expect([e.next(), e.peek(), e.next(), e.next(), e.next(), e.nextValues()]).to.eql([
      1,
      "back",
      "back",
      2,
      3,
      [4, 5],
    ]);
    expect(e.nextValues()).to.eql([6]);
    marks[0].reset();
    expect(e.next()).to.equal(6);
  });
});
