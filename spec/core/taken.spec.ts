import { Readable } from "node:stream";
import { expect } from "chai";
import { Enumerable, Enumerator, loop, OneShotError, StopIteration } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { expectError, thrower, thrownBy } from "../support/helpers.js";
import { counts, tracked } from "../support/tracked.js";
import { failureOf, twins } from "../support/twins.js";

for (const { name, Class } of twins) {
  describe(`${name}: a step that a running pass would miss`, () => {
    const sources = {
      "an iterator": () => Class.from(["ab", "c"].values()),
      "once: true": () => Class.from(["ab", "c"], { once: true }),
      "a lazy chain": () => Class.from(["ab", "c"].values()).lazy().map(String),
      "a branch of tee": () => Class.from(["ab", "c"]).tee(1)[0],
    };
    for (const [kind, make] of Object.entries(sources)) {
      it(`is refused, over ${kind}`, async () => {
        const e = make();
        using start = e.mark();
        const steps = {
          putBack: () => e.putBack("b"),
          mark: () => e.mark(),
          feed: () => e.feed(1),
          reset: start.reset,
        };
        const seen = [];
        for await (const word of e) {
          seen.push(word);
          for (const [step, take] of Object.entries(steps))
            expectError(thrownBy(take), OneShotError, new RegExp(`^${step}: .* use rest\\(\\)`));
          expect(await failureOf(() => e.peek())).to.be.instanceOf(OneShotError);
        }
        expect(seen).to.eql(["ab", "c"]);
      });

      it(`is refused in a method's block, over ${kind}`, async () => {
        for (const run of [(e, block) => e.each(block), (e, block) => e.lazy().map(block).toArray()]) {
          const e = make();
          expect(await failureOf(() => run(e, () => e.putBack("b")))).to.be.instanceOf(OneShotError);
        }
      });

      it(`works once the pass is over, however it ended, over ${kind}`, async () => {
        const passes = [
          (e) => e.toArray(),
          (e) => e.first(),
          (e) => failureOf(() => e.each(thrower(new Error("failure")))),
          async (e) => {
            for await (const _ of e) break;
          },
          (e) => (e[Symbol.iterator] ?? e[Symbol.asyncIterator]).call(e).return(),
        ];
        for (const pass of passes) {
          const e = make();
          await pass(e);
          e.putBack("b");
          expect(await e.next()).to.equal("b");
        }
      });

      it(`comes next in a pass over rest(), over ${kind}`, async () => {
        const e = make();
        const seen = [];
        for await (const word of e.rest()) if (seen.push(word) === 1) e.putBack("b");
        expect(seen).to.eql(["ab", "b", "c"]);
      });
    }

    const routes = {
      flatMap: (e) =>
        Class.from([1])
          .lazy()
          .flatMap(() => e),
      "a function": (e) => Class.from(() => e),
      rescue: (e) => Class.from(thrower(new Error("failure"))).rescue(() => e),
      through: (e) => Class.from([]).through(() => e),
      "a cursor that has read to the end": async (e) => (await e.hasNext(9), e),
    };
    for (const [route, reach] of Object.entries(routes)) {
      it(`is refused while a pass reads through ${route}, and no longer`, async () => {
        const passes = [
          (outer, block) => outer.each(block),
          async (outer, block) => {
            for await (const _ of outer) block();
          },
        ];
        for (const make of Object.values(sources)) {
          for (const pass of passes) {
            const e = make();
            const refusals = [];
            await pass(await reach(e), () => void refusals.push(thrownBy(() => e.putBack("b")).name));
            expect(refusals).to.eql(["OneShotError", "OneShotError"]);
            e.putBack("b");
            expect(await e.next()).to.equal("b");
          }
        }
      });
    }

    it("is allowed while only a chain's cursor has the source", async () => {
      const e = sources["an iterator"]();
      await e.lazy().map(String).next();
      e.putBack("b");
      expect(await e.next()).to.equal("b");
    });

    it("is allowed where the source can still be handed over", async () => {
      const e = sources["an iterator"]();
      await e.peek();
      const chain = e.lazy().map(String);
      chain.putBack("z");
      expect(await chain.toArray()).to.eql(["z", "ab", "c"]);
    });
  });
}

describe("a bare iterator that is handed out twice", () => {
  function bareOver(items, wrap = (step) => step) {
    const iterator = items.values();
    return { next: () => wrap(iterator.next()) };
  }
  class Stored {
    constructor(bare) {
      this.bare = bare;
    }
    [Symbol.iterator]() {
      return this.bare;
    }
  }
  const givers = {
    "a function": (bare) => Enumerator.from(() => bare),
    "an iterable": (bare) => Enumerator.from(new Stored(bare)),
    "a function that gives an iterable": (bare) => Enumerator.from(() => new Stored(bare)),
    "a collection": (bare) => Object.assign(new (class extends Enumerable {})(), { iterate: () => bare }),
    "the base of a mixin": (bare) => new (Enumerable.mixin(Stored))(bare),
  };

  for (const [kind, give] of Object.entries(givers)) {
    it(`does not pass for an empty one, from ${kind}`, () => {
      const e = give(bareOver([1, 2]));
      expect(e.toArray()).to.eql([1, 2]);
      for (const again of [() => e.toArray(), () => [...e.each()], () => e.lazy().next()])
        expect(again).to.throw(OneShotError, /^the iterator of /);
    });

    it(`does not lose a peeked value to a pass, from ${kind}`, () => {
      const given = give(bareOver([1, 2]));
      const e = given instanceof Enumerator ? given : given.each();
      e.peek();
      expect(() => e.toArray()).to.throw(OneShotError, /have it make a new iterator/);
    });

    it(`may always have been empty, from ${kind}`, () => {
      const e = give(bareOver([]));
      expect([e.toArray(), e.toArray()]).to.eql([[], []]);
    });
  }

  it("does not pass for an empty one if it is async", async () => {
    const bare = bareOver([1, 2], (step) => Promise.resolve(step));
    const e = AsyncEnumerator.from(() => bare);
    expect(await e.toArray()).to.eql([1, 2]);
    expect(await failureOf(() => e.toArray())).to.be.instanceOf(OneShotError);
  });

  function resettable() {
    let at, end;
    const bare = { next: () => (at < end ? { value: { id: at++ } } : { done: true }) };
    return (count) => (([at, end] = [0, count]), bare);
  }

  it("may be empty for other arguments or options", () => {
    const byPosition = Object.assign(new (class extends Enumerable {})(), { iterate: resettable() });
    expect([byPosition.toArray(1), byPosition.toArray(0)]).to.eql([[{ id: 0 }], []]);
    const reset = resettable();
    class Named extends Enumerable.argsFor("ids", { using: { count: 1 } }) {
      ids = ({ count }) => reset(count);
    }
    const named = new Named();
    expect([named.count(), named.count({ count: 0 })]).to.eql([1, 0]);
  });

  it("may be empty if it resets itself in Symbol.iterator", () => {
    const rows = [1];
    const cursor = {
      next: () => ({ value: rows[cursor.at], done: cursor.at++ >= rows.length }),
      [Symbol.iterator]: () => Object.assign(cursor, { at: 0 }),
    };
    const e = Enumerator.from(() => cursor);
    expect([e.toArray(), rows.pop(), e.toArray()]).to.eql([[1], 1, []]);
  });

  it("may be reset after a peek", () => {
    const reset = resettable();
    const e = Enumerator.from(() => reset(2));
    expect([e.peek(), e.count()]).to.eql([{ id: 0 }, 2]);
  });

  it("is trusted with once: false, which the error names", () => {
    const spent = bareOver([1]);
    const distrusted = Enumerator.from(() => spent);
    expect(() => [distrusted.toArray(), distrusted.toArray()]).to.throw(OneShotError, "{ once: false }");
    const bare = bareOver([1]);
    const e = Enumerator.from(() => bare, { once: false });
    expect([e.toArray(), e.toArray()]).to.eql([[1], []]);
  });
});

describe("a pass that is left before its first step", () => {
  const leaving = {
    "Readable.from": (e) => new Promise((resolve) => Readable.from(e).destroy().on("close", resolve)),
    "return, twice": (e) => ((pass) => [pass.return(), pass.return()])(e[Symbol.iterator]()),
    using(e) {
      using _ = e[Symbol.iterator]();
    },
  };
  for (const [way, leave] of Object.entries(leaving)) {
    it(`closes a one-shot source once, and opens no other: ${way}`, async () => {
      const [bare, zipped, peeked, replayable] = [tracked(), tracked(), tracked(), tracked()];
      const begun = Enumerator.from(peeked[Symbol.iterator]());
      begun.peek();
      await leave(Enumerator.from(bare[Symbol.iterator]()));
      await leave(Enumerator.zip([replayable, zipped[Symbol.iterator]()]).lazy().map(String));
      await leave(begun);
      expect([bare, zipped, peeked].map(counts)).to.eql([0, 0, 1].map((pulls) => ({ pulls, closes: 1 })));
      expect(replayable.opens).to.equal(0);
    });
  }

  it("leaves a memoized source and a cursor's run alone", () => {
    const e = Enumerator.from([1, 2].values());
    const memo = e.rest().memoize();
    memo.next();
    for (const each of [e.rest(), memo]) each[Symbol.iterator]().return();
    expect(memo.toArray()).to.eql([1, 2]);
  });
});

describe("a StopIteration that was made inside a loop", () => {
  it("gets a stack when a cursor throws it again outside", () => {
    const ended = Enumerator.from([]);
    const makers = [(lazy) => lazy, (lazy) => lazy.memoize()];
    for (const make of makers) {
      const e = make(
        Enumerator.range(0)
          .lazy()
          .map(() => ended.next()),
      );
      loop(() => e.next());
      const stop = thrownBy(function laterStep() {
        e.next();
      });
      expect(stop).to.be.instanceOf(StopIteration);
      expect(stop.stack).to.match(/^StopIteration: iteration reached an end\n[^]*laterStep/);
    }
  });
});
