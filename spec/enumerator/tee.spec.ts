import { expect } from "chai";
import { configure, Enumerator, Lazy, OneShotError } from "enumerant";
import { AsyncEnumerator, AsyncLazy } from "enumerant/async";
import { expectError, refusals, results } from "../support/helpers.js";
import { asAsync, counts, naturals, silentSource, tracked } from "../support/tracked.js";
import { failureOf, steps, twins, watched } from "../support/twins.js";

const failure = new Error("failure");

for (const { name, Class, own } of twins) {
  describe(`${name}#tee`, () => {
    const tee = (source, count?) => Class.from(own(source)).tee(count);
    const isLazy = (e) => e instanceof Lazy || e instanceof AsyncLazy;

    results([
      [() => [undefined, 1, 3].map((count) => tee([], count).length), [2, 1, 3]],
      [() => [...tee([]), ...Class.from([]).lazy().tee()].map(isLazy), [false, false, true, true]],
      [
        () =>
          Class.from([1, 2])
            .tee()
            .map((branch) => branch.size),
        [2, 2],
      ],
      [
        () => Class.zip(tee([1, 2], 3)).toArray(),
        [
          [1, 1, 1],
          [2, 2, 2],
        ],
      ],
      [() => Class.chain(...tee([1, 2])).toArray(), [1, 2, 1, 2]],
      [() => Class.mergeSorted(tee([1, 2]).flatMap((branch) => branch.tee())).toArray(), [1, 1, 1, 1, 2, 2, 2, 2]],
    ]);

    it("reads its source once, as far as the first reader has come", async () => {
      const source = tracked([1, 2, 3, 4]);
      const [left, right] = tee(source);
      expect(source.opens).to.equal(0);
      expect([await steps(left, 2), await right.next(), source.pulls]).to.eql([[1, 2], 1, 2]);
      expect([await right.toArray(), await left.toArray()]).to.eql([
        [2, 3, 4],
        [3, 4],
      ]);
      expect([source.opens, counts(source)]).to.eql([1, { pulls: 5, closes: 0 }]);
    });

    it("starts afresh on a source that can, and carries on from the cursor of one that cannot", async () => {
      for (const [source, expected] of [
        [
          [1, 2],
          [1, 2],
        ],
        [[1, 2].values(), [2]],
      ]) {
        const e = Class.from(source);
        await e.next();
        await e.peek();
        for (const branch of e.tee()) expect(await branch.toArray()).to.eql(expected);
      }
    });

    it("gives one-shot readers", async () => {
      const [left, right] = tee([1]);
      await left.toArray();
      expect(await failureOf(() => left.toArray())).to.be.instanceOf(OneShotError);
      expect(await right.next()).to.equal(1);
      expect(await failureOf(() => right.rewind())).to.be.instanceOf(OneShotError);
      await right.close();
    });

    it("shows each reader the source's error in its place, and its result", async () => {
      const source = tracked([1, 2], { fails: failure });
      for (const branch of tee(source)) {
        expect(await steps(branch, 2)).to.eql([1, 2]);
        expect(await failureOf(() => branch.next())).to.equal(failure);
      }
      expect(counts(source)).to.eql({ pulls: 3, closes: 0 });
      for (const branch of tee(tracked([], { result: "done" })))
        expect((await failureOf(() => branch.next())).result).to.equal("done");
    });

    it("closes its source once, with the last reader, however each stops", async () => {
      const source = tracked();
      const [stopped, failed, unread, stepped] = tee(source, 4);
      await stopped.first(2);
      await failureOf(() => failed.forEach(() => expect.fail()));
      await unread.close();
      await unread.close();
      expect([await steps(stepped, 3), source.closes]).to.eql([[1, 2, 3], 0]);
      await stepped.close();
      expect(counts(source)).to.eql({ pulls: 3, closes: 1 });
    });

    it("closes a one-shot source that no reader has read, and reports a failure to close", async () => {
      const source = tracked(naturals, { closeFails: failure });
      const [left, right] = Class.from(source[Symbol.iterator]()).tee();
      await left.close();
      expect(await failureOf(() => right.close())).to.equal(failure);
      expect(counts(source)).to.eql({ pulls: 0, closes: 1 });
    });

    it("leaves alone what was put back into the source's cursor after the readers took over", async () => {
      const e = Class.from([1, 2].values());
      const [only] = e.tee(1);
      await only.next();
      e.putBack(0);
      await only.close();
      expect(await e.next()).to.equal(0);
    });

    it("holds only the gap between the open readers", async () => {
      const source = watched(20);
      const [first, middle, last] = tee(source, 3);
      const skip = async (branch, count) => void (await steps(branch, count));
      await skip(first, 6);
      await skip(middle, 4);
      await skip(last, 2);
      expect(await source.held()).to.eql([2, 3, 4, 5]);
      await last.close();
      expect(await source.held()).to.eql([4, 5]);
      await Promise.all([first.close(), middle.close()]);
    });

    it("refuses a gap over maxBuffer to the reader in front, and the one behind loses nothing", async () => {
      configure({ maxBuffer: 3 });
      const [ahead, behind] = tee(tracked());
      for (let n = 1; n <= 10; n++) expect([await ahead.next(), await behind.next()]).to.eql([n, n]);
      expectError(
        await failureOf(() => steps(ahead)),
        RangeError,
        /^tee: cannot hold more than 3 elements; read in step/,
      );
      expect(await steps(behind, 5)).to.eql([11, 12, 13, 14, 15]);
      await behind.close();
    });

    refusals([
      [() => tee([], -1), RangeError, /^tee: expected a whole number/],
      [() => tee([], 1.5), RangeError, /^tee: expected a whole number/],
      [() => tee([], Infinity), RangeError, /^tee: expected a whole number/],
      [() => tee([], 1e10), RangeError, /^tee: expected 1000000 readers at most/],
      [() => tee([], "2"), TypeError, /^tee: expected a whole number/],
      [() => tee([1])[0].feed(1), TypeError, /^feed: this source runs ahead/],
    ]);
  });
}

describe("the readers of a tee", () => {
  it("may be stepped from each other's blocks", () => {
    const [left, right] = Enumerator.from([1, 2, 3]).tee();
    right.next();
    expect(left.map((n) => [n, right.nextOr(0)])).to.eql([
      [1, 2],
      [2, 3],
      [3, 0],
    ]);
  });

  it("share each pull when they wait at once", async () => {
    const source = tracked([1, 2, 3]);
    const [left, right] = AsyncEnumerator.from(asAsync(source, () => 3)).tee();
    expect(await Promise.all([left.sum(), right.toArray()])).to.eql([6, [1, 2, 3]]);
    expect(counts(source)).to.eql({ pulls: 4, closes: 0 });
  });

  it("can each be closed while they wait", async () => {
    const source = silentSource();
    const branches = AsyncEnumerator.from(source).tee();
    const pending = branches.map((branch) => branch.nextOr("closed"));
    await new Promise(setImmediate);
    await branches[0].close();
    expect([await pending[0], source.closes]).to.eql(["closed", 0]);
    await branches[1].close();
    expect([await pending[1], source.pulls, source.closes]).to.eql(["closed", 1, 1]);
  });
});
