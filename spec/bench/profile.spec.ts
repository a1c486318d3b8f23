import { inspect } from "node:util";
import { expect } from "chai";
import { Enumerable, Enumerator, loop } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { profile } from "enumerant/bench";
import { progress } from "enumerant/io";
import { refusals, rejectionOf, thrower, thrownBy } from "../support/helpers.js";

describe("profile", () => {
  let now, readings, readingMs;
  const realNow = performance.now;
  const spend = (ms, value) => ((now += ms), value);
  const wait = async (ms, value) => (await null, spend(ms, value));
  const upTo = (count) => Enumerator.range(0, count).lazy();
  const shown = (keys) => (report) =>
    report.chains.map(({ steps }) =>
      steps.map((step) => [step.name, ...keys.map((key) => +step[key].toFixed(3))].join(" ")).join(", "),
    );
  const [counts, times] = [shown(["in", "out"]), shown(["ms"])];
  const shares = ({ chains: [{ steps }] }) => steps.map(({ ms }) => ms / steps.reduce((sum, step) => sum + step.ms, 0));

  beforeEach(() => {
    now = readings = readingMs = 0;
    performance.now = () => (readings++, (now += readingMs));
  });
  afterEach(() => (performance.now = realNow));

  class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } }) {
    *faces({ sides }) {
      for (let face = 1; face <= sides; face++) yield face;
    }
  }

  // prettier-ignore
  const COUNTS = [
    [(E) => E.range(0).lazy().map((n) => n * 2).select((n) => n % 3).first(4), "source 0 6, map 6 6, select 6 4, first 4 4"],
    [(E) => E.from([1, 2, 3]).select((n) => n > 1), "source 0 3, select 3 2"],
    [(E) => E.from([1, 2, 3]).join(), "source 0 3, join 3 1"],
    [(E) => E.from([1, 2, 3]).minmax(), "source 0 3, minmax 3 1"],
    [(E) => E.from([1, 2, 3]).eachSlice(2, () => {}), "source 0 3, eachSlice 3 2"],
    [(E) => E.from([1, 2]).map().withIndex(1, (n, at) => n + at), "source 0 2, map 2 2"],
    [(E) => E.from([1, 2]).lazy().take(0).toArray(), "source 0 0, take 0 0, toArray 0 0"],
    [(E) => E.from([1, 2]).lazy().flatMap((n) => [n, n, n]).peek(3), "source 0 2, flatMap 2 4"],
    [(E) => E.from("abc").peek(1), "source 0 2"],
    [(E) => E.from(function* () { yield* "abc"; }).peek(1), "source 0 2"],
    [(E) => E.fromEach((emit) => void emit(1)).count(), "source 0 1, count 1 1"],
    [(E) => E.zip([[1, 2], "ab", "cd"]).toArray(), "source 0 2, toArray 2 2"],
    [(E) => E.chain([1], [2, 3]).lazy().zip("ab").peek(2), "source 0 3, zip 3 3"],
    [(E) => E.mergeSorted([[1], [2, 3]]).count(), "source 0 3, count 3 1"],
    [(E) => E.from([1, 2]).through((input) => input.lazy().drop(1)).count(), "source 0 2, through 2 2, drop 2 1, count 1 1"],
  ];
  for (const [work, expected] of COUNTS) {
    it(`counts ${String(work).replace(/\s+/g, " ").slice(7)}, and gives its result`, async () => {
      for (const Class of [Enumerator, AsyncEnumerator]) {
        const report = await profile(() => work(Class));
        expect(counts(report)[0], Class.name).to.equal(expected);
        expect(String(report.result)).to.equal(String(await work(Class)));
      }
    });
  }

  it("sees the trait, for...of, for await and cursors in a loop", async () => {
    expect(counts(profile(() => new Dice().count({ sides: 4 }, (n) => n > 1)))).to.eql(["source 0 4, count 4 1"]);
    expect(counts(profile(() => [...upTo(3).reject((n) => n)]))).to.eql(["source 0 3, reject 3 1"]);
    const [left, right] = [upTo(3).map((n) => spend(1, n)), Enumerator.from([1, 2])];
    expect(counts(profile(() => loop(() => left.next() + right.next())))).to.eql(["source 0 3, map 3 3", "source 0 2"]);
    const report = await profile(async () => {
      for await (const _ of AsyncEnumerator.from("abc").lazy().drop(1));
    });
    expect(counts(report)).to.eql(["source 0 3, drop 3 2"]);
  });

  it("adds up the runs of a chain, keeps other chains apart, and puts the costliest first", () => {
    const report = profile(() => {
      for (let left = 3; left > 0; left--) upTo(left).count((n) => spend(1, n));
      upTo(1).count((n) => spend(10, n));
    });
    expect([report.chains.map(({ runs }) => runs), times(report)]).to.eql([
      [1, 3],
      ["source 0, count 10", "source 0, count 6"],
    ]);
  });

  it("gives each step its own time, and the consumer's to none", () => {
    function* slow() {
      for (let n = 0; n < 4; n++) yield spend(1, n);
    }
    const chain = () =>
      Enumerator.from(() => spend(100, slow()))
        .lazy()
        .map((n) => spend(2, n))
        .flatMap(slow)
        .select(() => spend(3, true));
    const expected = "source 104, map 8, flatMap 16, select 48";
    expect(times(profile(() => chain().sort((a, b) => a - b + spend(0, 0))))).to.eql([`${expected}, sort 0`]);
    expect(times(profile(() => Array.from(chain(), () => spend(1000))))).to.eql([expected]);
  });

  it("counts a chain inside a block towards that block's step, once", () => {
    const inner = (depth) => upTo(2).flatMap((n) => (depth ? inner(depth - 1) : [spend(1, n)]));
    const outer = () =>
      upTo(1)
        .map(() => inner(2).count())
        .flatMap(() => inner(0))
        .map((n) => spend(5, n));
    expect(times(profile(() => outer().toArray()))[0]).to.equal("source 0, map 8, flatMap 2, map 10, toArray 0");
    expect(times(profile(() => [...outer()]))[0]).to.equal("source 0, map 8, flatMap 2, map 10");
  });

  it("includes waits for a source, a block and a failure", async () => {
    async function* slow() {
      for (let n = 0; n < 3; n++) yield await wait(1, n);
    }
    const chain = AsyncEnumerator.from(slow)
      .lazy()
      .map((n) => wait(2, n))
      .flatMap(slow);
    const failing = async (n) => (await wait(4, n)) === 2 && thrower("no")();
    expect(times(await profile(() => chain.count()))[0]).to.equal("source 3, map 6, flatMap 9, count 0");
    expect(times(await profile(() => chain.each(failing).catch(() => {})))[0]).to.equal(
      "source 1, map 2, flatMap 3, each 12",
    );
  });

  it("shows a step that reads a chain of its own as a step of that chain", async () => {
    const start = (Class) =>
      Class.range(0, 4)
        .lazy()
        .select((n) => spend(1, n));
    const report = await profile(() =>
      start(AsyncEnumerator)
        .mapConcurrent(1, (n) => wait(5, n))
        .batch(2, 1000)
        .count(),
    );
    expect(counts(report)).to.eql(["source 0 4, select 4 3, mapConcurrent 3 3, batch 3 2, count 2 1"]);
    const output = { write() {} };
    expect(times(profile(() => progress(start(Enumerator), { output }).count()))).to.eql([
      "source 0, select 4, progress 0, count 0",
    ]);
  });

  it("keeps a chain whole through rescue and through, and blames the slow step", async () => {
    const stages = new Map([
      [
        Enumerator,
        function* (input) {
          yield* input;
        },
      ],
      [
        AsyncEnumerator,
        async function* (input) {
          while (await input.hasNext()) yield input.next();
        },
      ],
    ]);
    for (const [Class, stage] of stages) {
      const slow = Class.range(0, 4)
        .lazy()
        .map((n) => (spend(1, n) < 3 ? n : thrower("no")()));
      const timesOf = async (chain) => times(await profile(() => chain.rescue(() => {}).count()));
      expect(await timesOf(slow)).to.eql(["source 0, map 4, rescue 0, count 0"]);
      for (const each of [stage, (input) => (input.peek(), input)])
        expect(await timesOf(slow.through(each))).to.eql(["source 0, map 4, through 0, rescue 0, count 0"]);
    }
  });

  it("prints a table, with each share as a bar and the start of each block", () => {
    const cheap = (n) => n + "\u001b, a text that goes on for longer than it has room to";
    const report = profile(() =>
      upTo(4)
        .map(cheap)
        .map((n) => spend(1, n))
        .count((n) => spend(3, n)),
    );
    expect(inspect(report)).to.equal(String(report)).and.to.equal(`1 run, 16.0 ms
step    in  out    ms  share                     block
source        4               too cheap to tell
map      4    4               too cheap to tell  (n) => n + "\\u001b, a text that goes on…
map      4    4  4.00    25%  █████              (n) => spend(1, n)
count    4    1  12.0    75%  ███████████████    (n) => spend(3, n)`);
    expect(String(profile(() => upTo(3)))).to.match(/^No chain ran/);
  });

  describe("over a long input", () => {
    const SIZE = 300_000;
    const long = (first, second) => profile(() => upTo(SIZE).map(first).map(second).count());
    beforeEach(() => (readingMs = 50e-6));

    it("samples the clock, takes its cost off, and still counts exactly", () => {
      const report = long(
        (n) => spend(100e-6, n),
        (n) => spend(n % 64 ? 0 : 64 * 300e-6, n),
      );
      expect(readings).to.be.below(2 * SIZE);
      expect(counts(report)[0]).to.equal(`source 0 ${SIZE}, map ${SIZE} ${SIZE}, map ${SIZE} ${SIZE}, count ${SIZE} 1`);
      shares(report).forEach((share, at) => expect(share).to.be.closeTo([0, 0.25, 0.75, 0][at], 0.06));
    });

    it("finds a step that is slow now and then", () => {
      const report = long(
        (n) => spend(100e-6, n),
        (n) => spend(n % 20_000 ? 0 : 20, n),
      );
      expect(report.chains[0].steps[2].ms).to.be.within(260, 301);
    });

    it("times a method's last piece of work, and owns up to a slow moment that it missed", () => {
      let compared = 0;
      const sorted = profile(() =>
        upTo(SIZE / 5)
          .map((n) => n)
          .sort((a, b) => spend(compared++ ? 0 : 500, a - b)),
      );
      expect(sorted.chains[0].steps[2].ms).to.be.closeTo(500, 1);
      expect(
        String(
          long(
            (n) => n,
            (n) => spend(n === 200_000 ? 500 : 0, n),
          ),
        ),
      ).to.match(/A further 500 ms/);
    });
  });

  it("lets errors through, and stops recording after them", async () => {
    const failure = new Error("no");
    expect(thrownBy(() => profile(() => upTo(1).each(thrower(failure))))).to.equal(failure);
    expect(await rejectionOf(profile(() => AsyncEnumerator.from([1]).each(thrower(failure))))).to.equal(failure);
    readings = 0;
    expect([upTo(3).sum(), Enumerator.from([1]).next(), readings]).to.eql([3, 1, 0]);
  });

  it("keeps the order of effects, among other promises too", async () => {
    async function effects() {
      const log = [];
      const ticking = (async () => {
        for (let tick = 0; tick < 60; tick++) log.push(await tick);
      })();
      const thenable = (n) => ({ then: (resolve) => resolve(log.push(`then ${n}`)) });
      await AsyncEnumerator.from(async function* () {
        yield* [1, 2];
      })
        .lazy()
        .map(thenable)
        .each(async (n) => log.push(`each ${n}`));
      await ticking;
      return log;
    }
    expect((await profile(effects)).result).to.eql(await effects());
  });

  it("gives back to a cursor what a concurrent step had read ahead", async () => {
    const cursor = AsyncEnumerator.range(0, 9);
    const { result } = await profile(async () => [await cursor.rest().lazy().prefetch(3).first(), await cursor.next()]);
    expect(result).to.eql([0, 1]);
  });

  it("may nest, and each sees what ran meanwhile", () => {
    const run = () => upTo(2).count();
    const outer = profile(() => (run(), upTo(1).sum(), profile(run)));
    expect([counts(outer.result), counts(outer)[0]]).to.eql([["source 0 2, count 2 1"], "source 0 4, count 4 2"]);
  });

  refusals([
    [() => profile(5), TypeError, "profile: expected a function as the block, but got 5"],
    [() => profile(function* () {}), TypeError, /^profile: expected a plain or async function/],
  ]);
});
