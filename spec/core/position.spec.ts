import { expect } from "chai";
import { Enumerable, Enumerator, OneShotError } from "enumerant";
import { failureOf, steps, twins } from "../support/twins.js";
import { counts, tracked } from "../support/tracked.js";

function* upTo(count) {
  for (let n = 1; n <= count; n++) yield n;
}

for (const { name, Class, own } of twins) {
  describe(`${name}: a source with one position`, () => {
    const makers = {
      "rest()": (e) => e.rest(),
      "a chain on rest()": (e) => e.rest().lazy().map(Number),
      "a function that gives rest()": (e) => () => e.rest(),
      "a generator object": () => [2, 3].values(),
      "once: true": () => Class.from([2, 3], { once: true }),
      "a branch of tee": (e) => e.rest().tee(1)[0],
    };
    for (const [kind, make] of Object.entries(makers)) {
      it(`gives every row of a product, as ${kind}`, async () => {
        const rows = async (arrange) => {
          const e = Class.from([1, 2, 3]);
          await e.next();
          return (await Class.product(...arrange(make(e))).toArray()).map((row) => row.join(""));
        };
        expect(await rows((source) => ["ab", source])).to.eql(["a2", "a3", "b2", "b3"]);
        expect(await rows((source) => [source, "ab"])).to.eql(["2a", "2b", "3a", "3b"]);
        expect(await rows((source) => ["ab", source, "c"])).to.eql(["a2c", "a3c", "b2c", "b3c"]);
      });

      it(`is cycled from what it gave the first time, as ${kind}`, async () => {
        const e = Class.from([1, 2, 3]);
        await e.next();
        expect(await Class.from(make(e)).cycle(2).toArray()).to.eql([2, 3, 2, 3]);
      });
    }

    it("can be put behind a value again and again, at no cost in depth", async () => {
      const source = tracked(() => upTo(Infinity));
      const { [Symbol.iterator]: iterate, [Symbol.asyncIterator]: iterateAsync } = own(source);
      let s = Class.from((iterate ?? iterateAsync)());
      for (let round = 0; round < 6000; round++) {
        s = Class.chain([await s.next()], s);
        await steps(s, 2);
      }
      expect(await s.next()).to.equal(12_001);
      await s.close();
      expect(counts(source)).to.eql({ pulls: 12_001, closes: 1 });
    });

    it("refuses nesting that would overflow the stack, at the call", async () => {
      const nest = () => {
        for (let e = Class.from([1]); ;) e = Class.zip([e]);
      };
      expect((await failureOf(nest)).message).to.match(/^zip: enumerators are nested more than 1000 deep; collect/);
    });
  });
}

describe("mixin and the position of its base", () => {
  it("refuses a second pass over a stored generator", () => {
    class Stored {
      #rows = upTo(2);
      [Symbol.iterator]() {
        return this.#rows;
      }
    }
    const rows = new (Enumerable.mixin(Stored))();
    expect(rows.toArray()).to.eql([1, 2]);
    for (const again of [() => rows.toArray(), () => rows.each().next(), () => rows.lazy().first()])
      expect(again).to.throw(OneShotError);
  });

  it("gives what spread gives, where a subclass has an iterator of its own", () => {
    class Doubled extends Enumerable.mixin(Set) {
      *[Symbol.iterator]() {
        for (const n of super[Symbol.iterator]()) yield* [n, n];
      }
    }
    class Sorted extends Enumerable.mixin(Set) {
      [Symbol.iterator]() {
        return this.sort().values();
      }
    }
    const [doubled, sorted] = [new Doubled([2, 1]), new Sorted([2, 1])];
    expect([doubled.toArray(), doubled.count(), doubled.each().size]).to.eql([[2, 2, 1, 1], 4, undefined]);
    expect([sorted.toArray(), [...sorted], Enumerator.from(doubled).count()]).to.eql([[1, 2], [1, 2], 4]);
  });
});
