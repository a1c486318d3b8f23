import { expect } from "chai";
import { Cursor, Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";

function* letters() {
  yield* "abcde";
}

const cursors = {
  "a string": () => new Cursor("abcde"),
  "an array": () => new Cursor([..."abcde"]),
  "a generator": () => new Cursor(letters),
  "a lazy chain": () =>
    Enumerator.from("a-b-c-d-e")
      .lazy()
      .reject((c) => c === "-"),
  "an async generator": () =>
    AsyncEnumerator.from(async function* () {
      yield* letters();
    }),
};

describe("offset", () => {
  for (const [name, make] of Object.entries(cursors)) {
    it(`counts what was consumed of ${name}`, async () => {
      const e = make();
      let start;
      const steps = [
        [() => e.peek(2), 0],
        [() => e.next(), 1],
        [() => (start = e.mark()), 1],
        [() => e.nextWhile((c) => c < "d"), 3],
        [() => e.nextIf((c) => c === "z"), 3],
        [() => e.putBack("w", "x", "y", "z"), -1],
        [() => e.nextValues(), 0],
        [() => start.reset(), 1],
        [() => start.release(), 1],
        [() => e.nextWhile(() => true), 5],
        [() => e.nextOr("end"), 5],
        [() => e.rewind(), 0],
        [() => e.next(), 1],
        [() => e.next(), 2],
        [() => e.hasNext(), 2],
        [() => e.next(), 3],
        [() => e.close(), 3],
      ];
      for (const [step, offset] of steps) {
        await step();
        expect(e.offset(), String(step)).to.equal(offset);
      }
    });
  }

  it("is moved by rest(), and not by a pass", () => {
    const e = Enumerator.from(letters());
    e.rest().first(2);
    expect([e.offset(), e.toArray(), e.offset()]).to.eql([2, ["c", "d", "e"], 2]);
  });

  it("counts what a block takes from its own cursor", () => {
    const e = Enumerator.from("abcd")
      .lazy()
      .map((c) => (c === "a" ? c + e.next() : c));
    expect([e.next(), e.offset(), e.next(), e.offset()]).to.eql(["ab", 2, "c", 3]);
  });

  it("does not count async calls that are still waiting", async () => {
    const e = cursors["an async generator"]();
    const calls = [e.next(), e.next()];
    expect(e.offset()).to.equal(0);
    await Promise.all(calls);
    expect(e.offset()).to.equal(2);
  });
});

describe("offset, where a block's own step is given a value that was put back meanwhile", () => {
  it("counts that value once", () => {
    const e = Enumerator.from("abc")
      .lazy()
      .select((c) => {
        if (c === "a") expect(e.next()).to.equal("x");
        if (c === "b") e.putBack("x");
        return c !== "b";
      });
    expect([e.next(), e.offset(), e.next(), e.offset()]).to.eql(["a", 1, "c", 2]);
  });
});
