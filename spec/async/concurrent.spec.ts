import { stat } from "node:fs/promises";
import { mock } from "node:test";
import { expect } from "chai";
import { configure } from "enumerant";
import { AsyncEnumerator, asyncLoop } from "enumerant/async";
import fc from "fast-check";
import { eventually, refusals, rejectionOf, rejections, results, sleep, thrower } from "../support/helpers.js";
import { asAsync, counts, microtasks, naturals, silentSource, tracked } from "../support/tracked.js";

const { from, range, merge, chain } = AsyncEnumerator;
const failure = new Error("failure");
const never = () => new Promise(() => {});
const timers = () => process.getActiveResourcesInfo().filter((name) => name === "Timeout").length;

describe("merge", () => {
  results([
    [() => merge().toArray(), []],
    [
      () =>
        merge(
          from([1])
            .lazy()
            .tap(() => sleep(5)),
          [2, 3],
        ).toArray(),
      [2, 3, 1],
    ],
    [
      () => [merge([1], [2, 3]).size, merge([1], naturals).size, merge(naturals, range(0)).size],
      [3, undefined, Infinity],
    ],
    [() => `${merge([1], [2]).lazy().batch(1, 1)}`, "#<AsyncLazy: merge([1], [2]):lazy:batch>"],
  ]);

  it("keeps each source's order, loses nothing, and starves none", async () => {
    const holds = async (lengths, pause) => {
      const lists = lengths.map((length, id) => Array.from({ length }, (_, at) => [id, at]));
      const merged = await merge(...lists.map((list, id) => asAsync(tracked(list), () => (id * pause) % 5))).toArray();
      expect(lists.map((_, id) => merged.filter(([from]) => from === id))).to.eql(lists);
    };
    await fc.assert(fc.asyncProperty(fc.array(fc.nat(6), { maxLength: 4 }), fc.nat(4), holds), { seed: 8 });
    expect(await merge(range(0), ["other"]).first(3)).to.include("other");
  });

  it("lets timers and I/O through beside a source that is always ready", async () => {
    const waits = { timer: () => sleep(2), file: () => stat(".") };
    for (const [name, wait] of Object.entries(waits)) {
      for (const ready of [range(0), asAsync(tracked())]) {
        const waiting = from([name]).lazy().tap(wait);
        expect(await merge(ready, waiting).lazy().take(3e6).include(name)).to.equal(true);
      }
    }
  });

  it("reads one ahead in each source at most, and closes all on an early stop", async () => {
    const [busy, silent] = [tracked(), silentSource()];
    expect(await merge(silent, asAsync(busy)).first(3)).to.eql([1, 2, 3]);
    expect([counts(busy), silent.pulls, silent.closes]).to.eql([{ pulls: 3, closes: 1 }, 1, 1]);
  });

  it("closes the others when one fails to open, read or close", async () => {
    for (const faulty of [
      thrower(failure),
      tracked([], { fails: failure }),
      asAsync(tracked([], { fails: failure })),
      tracked(naturals, { closeFails: failure }),
    ]) {
      const others = [silentSource(), silentSource()];
      expect(await rejectionOf(merge(others[0], faulty, others[1]).first())).to.equal(failure);
      for (const other of others) expect(other.closes).to.equal(other.opens);
    }
  });

  it("drops a failure that comes after the consumer has left", async () => {
    const late = { next: () => sleep(2).then(thrower(failure)) };
    expect(await merge(asAsync(tracked([1], { fails: failure })), late).first()).to.equal(1);
    await sleep(10);
  });

  refusals([
    [() => merge([], 5), TypeError, /^merge: expected an async or sync iterable/],
    [() => merge([]).feed(1), TypeError, /^feed: this source runs ahead/],
  ]);
});

for (const name of ["mapConcurrent", "mapUnordered"]) {
  describe(name, () => {
    it("maps every element, with no more than the limit running or waiting", async () => {
      const holds = async (pauses, limit, readerPause) => {
        let held = 0;
        let most = 0;
        const block = (pause, index) => (
          (most = Math.max(most, ++held)),
          pause ? microtasks(pause * 5).then(() => index) : index
        );
        const mapped = from(pauses).lazy()[name](limit, block);
        const got = await mapped.eager().map(async (index) => (await microtasks(readerPause), held--, index));
        expect(name === "mapConcurrent" ? got : got.sort((a, b) => a - b)).to.eql([...pauses.keys()]);
        expect([most <= limit, mapped.size]).to.eql([true, pauses.length]);
      };
      await fc.assert(fc.asyncProperty(fc.array(fc.nat(4)), fc.integer({ min: 1, max: 4 }), fc.nat(9), holds), {
        seed: 9,
      });
    });

    it("overlaps its blocks, and orders their results as its name says", async () => {
      let release;
      const waiting = new Promise((resolve) => (release = resolve));
      const block = (n) => (n === 1 ? waiting.then(() => n) : (setTimeout(release), n));
      expect(await from([1, 2]).lazy()[name](Infinity, block).toArray()).to.eql(
        name === "mapConcurrent" ? [1, 2] : [2, 1],
      );
    });

    it("stops pulling at the limit, and aborts its blocks when it is closed", async () => {
      const source = tracked();
      const signals = [];
      const e = from(source)
        .lazy()
        [name](2, (_, __, signal) => (signals.push(signal), never()));
      const pending = e.hasNext();
      await sleep(5);
      expect([source.pulls, signals.map(({ aborted }) => aborted)]).to.eql([2, [false, false]]);
      await e.close();
      expect([await pending, source.closes, signals.map(({ aborted }) => aborted)]).to.eql([false, 1, [true, true]]);
    });

    it("aborts nothing when it runs to its end, and passes on the result", async () => {
      const e = from(tracked([1, 2], { result: "done" }))
        .lazy()
        [name](2, (_, __, signal) => signal);
      expect([(await e.toArray()).some(({ aborted }) => aborted), await asyncLoop(() => e.next())]).to.eql([
        false,
        "done",
      ]);
    });

    it("rejects once when the source and two blocks all fail, and aborts with that error", async () => {
      const signals = [];
      const block = (n, _, signal) => (signals.push(signal), sleep(n).then(thrower(new Error("late"))));
      expect(
        await rejectionOf(
          from(tracked([1, 2], { fails: failure }))
            .lazy()
            [name](3, block)
            .toArray(),
        ),
      ).to.equal(failure);
      await sleep(10);
      expect(signals.map(({ reason }) => reason)).to.eql([failure, failure]);
    });

    it("closes the source as soon as a block fails, though nobody is asking", async () => {
      for (const fail of [thrower(failure), () => sleep(1).then(thrower(failure))]) {
        const source = tracked();
        const e = from(source)
          .lazy()
          [name](3, (n) => (n === 1 ? n : n === 2 ? fail() : never()));
        expect(await e.next()).to.equal(1);
        await eventually(() => source.closes === 1);
        expect(await rejectionOf(e.next())).to.equal(failure);
      }
    });

    rejections([
      [
        () => (configure({ maxBuffer: 3 }), from(naturals).lazy()[name](Infinity, never).first()),
        RangeError,
        new RegExp(`^${name}: cannot hold more than 3`),
      ],
    ]);
    refusals([
      [() => from([]).lazy()[name](0, String), RangeError, `${name}: expected a whole number, 1 or more, but got 0`],
      [() => from([]).lazy()[name](2), TypeError, `${name}: expected a function as the block, but got undefined`],
    ]);
  });
}

describe("batch", () => {
  afterEach(() => mock.restoreAll());

  results([
    [() => range(0, 5).lazy().batch(2, Infinity).toArray(), [[0, 1], [2, 3], [4]]],
    [() => range(0, 2).lazy().batch(1, 0).toArray(), [[0], [1]]],
    [
      () =>
        from([])
          .lazy()
          .batch(2, 5)
          .pipe(async (e) => [await e.toArray(), e.size]),
      [[], undefined],
    ],
    [
      async () =>
        (
          await range(0)
            .lazy()
            .batch(2 ** 40, 2)
            .first()
        )[0],
      0,
    ],
  ]);

  it("gives a short slice when the time runs out, and keeps the pull that was pending", async () => {
    // With the clock stopped only the timer ends a slice, so a pause of the process cannot cut one short.
    mock.method(performance, "now", () => 0);
    let resume;
    const e = chain([1, 2], [new Promise((resolve) => (resume = resolve)), 4, 5])
      .lazy()
      .batch(3, 50);
    expect(await e.next()).to.eql([1, 2]);
    resume(3);
    expect([await e.next(), await e.hasNext()]).to.eql([[3, 4, 5], false]);
  });

  it("pulls only for a slice that is asked for, and leaves no timer", async () => {
    const source = tracked();
    const full = from(source).lazy().batch(2, 60_000);
    const waiting = chain([1], silentSource()).lazy().batch(2, 60_000);
    await sleep(0);
    const before = timers();
    const pending = waiting.hasNext();
    await full.next();
    await microtasks(50);
    expect([source.pulls, timers()]).to.eql([2, before + 1]);
    await Promise.all([full.close(), waiting.close()]);
    expect([await pending, timers()]).to.eql([false, before]);
  });

  it("gives what it had gathered before its source's error", async () => {
    const e = from(tracked([1], { fails: failure }))
      .lazy()
      .batch(2, 60_000);
    expect([await e.next(), await rejectionOf(e.next())]).to.eql([[1], failure]);
  });

  rejections([
    [
      () => (configure({ maxBuffer: 3 }), from(naturals).lazy().batch(9, 60_000).count()),
      RangeError,
      /^batch: cannot hold more than 3/,
    ],
  ]);
  refusals([
    [() => from([]).lazy().batch(0, 1), RangeError, "batch: expected a whole number, 1 or more, but got 0"],
    [
      () => from([]).lazy().batch(1),
      TypeError,
      "batch: expected milliseconds from 0 to 2147483647, or Infinity, but got undefined",
    ],
    ...[-1, NaN, 2 ** 31].map((ms) => [
      () => from([]).lazy().batch(1, ms),
      RangeError,
      /^batch: expected milliseconds/,
    ]),
  ]);
});
