import { expect } from "chai";
import { Enumerable, Enumerator, OneShotError } from "enumerant";
import { expectError, thrownBy } from "../support/helpers.js";
import { counts, tracked } from "../support/tracked.js";

function* letters() {
  yield* "abc";
}

describe("a one-shot source", () => {
  const makers = {
    "a generator object": letters,
    "a bare iterator": () => tracked("abc")[Symbol.iterator](),
    "an array iterator": () => [..."abc"].values(),
  };
  const chains = {
    itself: (e) => e,
    "a lazy chain": (e) => e.lazy().map((x) => x),
    "a chain": (e) => e.chain([]),
    "an alias": Enumerator.from,
  };

  for (const [kind, make] of Object.entries(makers)) {
    for (const [way, derive] of Object.entries(chains)) {
      it(`carries on from the cursor once, as ${way} over ${kind}`, () => {
        const e = derive(Enumerator.from(make())).rewind();
        expect([e.next(), e.peek(), e.toArray()]).to.eql(["a", "b", ["b", "c"]]);
        for (const again of [() => e.toArray(), () => [...e], () => e.next(), () => e.rewind()])
          expect(again).to.throw(OneShotError);
      });
    }
  }

  it("names the cures", () => {
    const e = Enumerator.from(letters());
    e.first();
    const cures =
      "can be read only once, and has been; pass the function that makes it, call memoize() first to replay it, or use rest() to read on from the cursor";
    expectError(
      thrownBy(() => e.first()),
      OneShotError,
      `Generator ${cures}`,
    );
    expectError(
      thrownBy(() => e.rewind()),
      OneShotError,
      `rewind: Generator ${cures}`,
    );
    expect(String(new OneShotError())).to.equal(`OneShotError: the source ${cures}`);
  });

  it("hands peeked values to whatever reads it next", () => {
    const readers = [
      (e) => [...e],
      (e) => e.lazy().force(),
      (e) => e.memoize().toArray(),
      (e) => e.map().each((x) => x),
      (e) => Enumerator.chain(e).toArray(),
      (e) => Enumerator.zip([e]).flatMap((row) => row),
    ];
    for (const read of readers) {
      for (const derive of Object.values(chains).slice(0, 3)) {
        const e = derive(Enumerator.from(letters()));
        e.peek(1);
        expect(read(e.eager?.() ?? e)).to.eql(["a", "b", "c"]);
      }
    }
  });

  it("reads on from the source past values that were put back before its first step", () => {
    const e = Enumerator.from(letters());
    e.putBack("y", "z");
    expect([e.peek(2), e.toArray()]).to.eql(["a", [..."yzabc"]]);
  });

  it("keeps its cursor when rewind is refused, and is closed by the pass that takes over", () => {
    const source = tracked();
    const e = Enumerator.from(source[Symbol.iterator]());
    e.next();
    expect(() => e.rewind()).to.throw(OneShotError);
    expect([e.next(), e.first(), counts(source)]).to.eql([2, 3, { pulls: 3, closes: 1 }]);
  });

  it("is closed by close even if it was never read, and is then not silently empty", () => {
    for (const prepare of [
      (e) => e,
      (e) => e.lazy().zip([]),
      (e) => Enumerator.from([1]).lazy().zip(e),
      (e) => (e.peek(), e),
    ]) {
      const source = tracked();
      const e = prepare(Enumerator.from(source[Symbol.iterator]()));
      e.close();
      e.close();
      expect(source.closes).to.equal(1);
      expect(() => e.toArray()).to.throw(OneShotError);
    }
  });

  it("is found out behind a function, an iterable or a collection that returns the same generator", () => {
    const stored = [letters(), letters(), letters()];
    const Stored = class extends Enumerable {
      iterate() {
        return stored[2];
      }
    };
    for (const e of [
      Enumerator.from(() => stored[0]),
      Enumerator.from({ [Symbol.iterator]: () => stored[1] }),
      new Stored(),
    ]) {
      expect(e.toArray()).to.have.length(3);
      expectError(
        thrownBy(() => e.toArray()),
        OneShotError,
        /^the iterator of .* can be read only once/,
      );
    }
  });

  it("is not mistaken for a collection that has a next method, or for one that resets itself", () => {
    const paged = Enumerator.from({ next() {}, [Symbol.iterator]: letters });
    expect([paged.next(), paged.count(), paged.count(), paged.next(), paged.rewind().next()]).to.eql([
      "a",
      3,
      3,
      "b",
      "a",
    ]);

    let left;
    const countdown = { next: () => ({ value: left, done: left-- === 0 }) };
    const resetting = Enumerator.from(() => ((left = 2), countdown));
    const kept = Enumerator.from("ab");
    const keeping = Enumerator.from(() => kept);
    expect([resetting.count(), resetting.count(), keeping.count(), keeping.count()]).to.eql([2, 2, 2, 2]);
  });
});
