import { getEventListeners } from "node:events";
import { stat } from "node:fs/promises";
import { Readable } from "node:stream";
import { expect } from "chai";
import { configure } from "enumerant";
import { AsyncEnumerator, asyncLoop } from "enumerant/async";
import fc from "fast-check";
import { refusals, rejectionOf, rejections, results, sleep, thrower } from "../support/helpers.js";
import { asAsync, counts, microtasks, naturals, silentSource, tracked } from "../support/tracked.js";
import { never, useFakeClock, wait } from "./clock.js";

const { from, range } = AsyncEnumerator;
const failure = new Error("failure");
const METHODS = ["mapConcurrent", "mapUnordered", "flatMapConcurrent"];

/** A block that takes as long as its number says, and then fails if that is negative. */
function worker() {
  const work = { started: [], finished: [], signals: [] };
  work.block = async (ms, _, signal) => {
    work.started.push(ms);
    work.signals.push(signal);
    await wait(Math.abs(ms));
    work.finished.push(ms);
    if (ms < 0) throw new Error(`failed${ms}`);
    return ms;
  };
  work.aborted = () => work.signals.filter(({ aborted }) => aborted).length;
  return work;
}

describe("ahead", () => {
  const { timeline, tick } = useFakeClock();

  it("keeps the others busy behind a slow element", async () => {
    const run = (limit) => timeline(from([100, 10, 11, 12, 13]).lazy().mapConcurrent(limit, worker().block));
    expect(await run({ limit: 2, ahead: 4 })).to.equal("100@100 10@100 11@100 12@100 13@113 end@113");
    expect(await run({ limit: 2 })).to.equal("100@213 10@213 11@224 12@225 13@237 end@237");
  });

  for (const name of METHODS) {
    it(`bounds what ${name} runs, and what it holds for a consumer that has paused`, async () => {
      let [running, most] = [0, 0];
      const block = async (n) => ((most = Math.max(most, ++running)), await wait(1), running--, n);
      const source = tracked();
      await using e = from(source).lazy()[name]({ limit: 2, ahead: 7 }, block);
      void e.next();
      await tick(100);
      expect([most, source.pulls]).to.eql([2, name === "flatMapConcurrent" ? 8 : 7]);
    });
  }
});

describe("drain", () => {
  const { settle, timeline, tick, now } = useFakeClock();
  const drain = { limit: 3, drain: true };

  it("delivers in order up to the earliest element that failed, and reports that one", async () => {
    const run = (list) => timeline(from(list).lazy().mapConcurrent(drain, worker().block));
    expect(await run([20, -10, 30, 1])).to.equal("20@20 failed-10@30");
    expect(await run([10, -30, -5, 1])).to.equal("10@40 failed-30@60");
  });

  for (const name of METHODS) {
    if (name !== "mapConcurrent") {
      it(`${name} delivers all that finishes, and reports the first failure`, async () => {
        const e = from([-30, -10, 20, 1]).lazy()[name](drain, worker().block);
        expect(await timeline(e)).to.equal("20@20 failed-10@30");
      });
    }

    it(`${name} starts nothing after a failure, and closes the source without waiting`, async () => {
      const [source, work] = [tracked([-10, 20, 30, 1]), worker()];
      const outcome = rejectionOf(from(source).lazy()[name](drain, work.block).toArray());
      await tick(10);
      expect(source.closes).to.equal(1);
      await settle(outcome);
      expect([now(), work.started, work.finished, work.aborted()]).to.eql([30, [-10, 20, 30], [-10, 20, 30], 0]);
    });

    it(`${name} loses no result when the source fails`, async () => {
      const e = from(tracked([10, 20], { fails: failure }))
        .lazy()
        [name](drain, worker().block);
      expect(await timeline(e, () => wait(50))).to.equal("10@10 20@60 failure@110");
    });

    it(`${name} lets its blocks finish before any early stop settles`, async () => {
      const stops = [
        (e) => e.first(),
        (e) => e.next().then(() => e.close()),
        (e) => rejectionOf(e.forEach(thrower(failure))),
        (e) => e.mapConcurrent(1, String).first(),
        async (e) => {
          const pass = e[Symbol.asyncIterator]();
          await pass.next();
          await rejectionOf(pass.throw(failure));
        },
      ];
      for (const stop of stops) {
        const [start, work] = [now(), worker()];
        await settle(
          stop(
            from(tracked([10, -20, 30, 1]))
              .lazy()
              [name](drain, work.block),
          ),
        );
        expect([now() - start, work.finished, work.aborted()]).to.eql([30, [10, -20, 30], 0]);
      }
    });

    it(`${name} still yields to the enumerator's own signal, before a drain and during one`, async () => {
      const moments = { running: [never, never], failing: [never, thrower(failure)], stopping: [() => 1, never] };
      for (const blocks of Object.values(moments)) {
        const [controller, signals, reason] = [new AbortController(), [], new Error("reason")];
        const e = from(blocks, { signal: controller.signal }).lazy();
        const block = (work, _, signal) => (signals.push(signal), wait(1).then(work));
        const outcome = rejectionOf(e[name](drain, block).first());
        await tick(5);
        controller.abort(reason);
        expect([await outcome, ...signals.map((signal) => signal.reason)]).to.eql([reason, reason, reason]);
        await tick(0);
        expect(getEventListeners(controller.signal, "abort")).to.eql([]);
      }
    });

    refusals([
      [
        () => from([]).lazy()[name]({}, String),
        TypeError,
        `${name}({ limit }): expected a whole number, 1 or more, but got undefined`,
      ],
      [
        () => from([]).lazy()[name]({ limit: 3, ahead: 2 }, String),
        RangeError,
        `${name}({ ahead }): expected a whole number, 3 or more, but got 2`,
      ],
      [
        () => from([]).lazy()[name]({ limit: 1, drain: 1 }, String),
        TypeError,
        `${name}: expected true or false as drain, but got 1`,
      ],
      [
        () => from([]).lazy()[name]({ concurrency: 1 }, String),
        TypeError,
        /expected options among \{ limit, ahead, drain \}/,
      ],
    ]);
  }

  async function* twice(ms) {
    for (const part of "ab")
      yield await wait(Math.abs(ms), part + ms).then((text) => (ms < 0 ? thrower(failure)() : text));
  }

  it("reads the running sources of flatMapConcurrent to their end after a failure", async () => {
    expect(await timeline(from([10, -5, 7, 1]).lazy().flatMapConcurrent(drain, twice))).to.equal(
      "a7@7 a10@10 b7@14 b10@20 failure@20",
    );
  });

  it("waits for their pulls under way after an early stop, and then closes them", async () => {
    const source = tracked();
    const block = (ms) =>
      from(source)
        .lazy()
        .tap(() => wait(ms));
    await settle(from([10, 30]).lazy().flatMapConcurrent(drain, block).first());
    expect([now(), counts(source)]).to.eql([30, { pulls: 2, closes: 2 }]);
  });
});

describe("flatMapConcurrent", () => {
  const flat = (source, limit, block) => from(source).lazy().flatMapConcurrent(limit, block);

  results([
    [() => flat([], 2, String).toArray(), []],
    [() => flat(["ab", 1, [], [[2]], new Set([3]), undefined], 1, (it) => it).toArray(), ["ab", 1, [2], 3, undefined]],
    [() => flat([1, 2], 1, async (n, index) => Readable.from([n, index])).toArray(), [1, 0, 2, 1]],
    [() => flat(tracked([1], { result: "done" }), 2, (n) => [n]).pipe((e) => asyncLoop(() => e.next())), "done"],
    [() => [flat([1], 1, String).size, flat(range(0), 1, String).size], [undefined, undefined]],
  ]);

  it("keeps each source's order and loses nothing, with no more than the limit open", async () => {
    const holds = async (lengths, limit, extra, pause) => {
      let [open, most] = [0, 0];
      const lists = lengths.map((length, id) => Array.from({ length }, (_, at) => [id, at]));
      async function* read(list, id) {
        most = Math.max(most, ++open);
        yield* asAsync(tracked(list), () => (id * pause) % 7);
        open--;
      }
      const got = await flat(lists, { limit, ahead: limit + extra }, read)
        .eager()
        .map((it) => microtasks(pause).then(() => it));
      expect([lists.map((_, id) => got.filter(([from]) => from === id)), most <= limit]).to.eql([lists, true]);
    };
    const inputs = [fc.array(fc.nat(4)), fc.integer({ min: 1, max: 4 }), fc.nat(2), fc.nat(30)];
    await fc.assert(fc.asyncProperty(...inputs, holds), { seed: 2 });
  });

  it("holds one value for each source, and on an early stop closes all and aborts their signals", async () => {
    const [outer, busy, silent, signals] = [tracked(), tracked(), silentSource(), []];
    const e = flat(outer, 3, (n, _, signal) => (signals.push(signal), n === 1 ? silent : busy));
    await e.next();
    await microtasks(100);
    await e.close();
    expect([counts(outer), counts(busy), silent.closes]).to.eql([{ pulls: 3, closes: 1 }, { pulls: 2, closes: 2 }, 1]);
    expect(signals.map(({ aborted }) => aborted)).to.eql([true, true, true]);
  });

  it("closes the others when one fails to be made, opened or read", async () => {
    const faults = [
      thrower(failure),
      () => Promise.reject(failure),
      () => ({ [Symbol.asyncIterator]: thrower(failure) }),
      () => tracked([], { fails: failure }),
      () =>
        tracked(function* () {
          yield Promise.reject(failure);
        }),
    ];
    for (const fault of faults) {
      const silent = silentSource();
      expect(await rejectionOf(flat(tracked(), 2, (n) => (n === 1 ? silent : fault())).first())).to.equal(failure);
      expect(silent.closes).to.equal(1);
    }
  });

  it("closes a stream that a block gives after the stop", async () => {
    let give;
    const stream = Readable.from([1]);
    await flat(
      [new Promise((resolve) => resolve()), 1],
      2,
      (n) => n ?? new Promise((resolve) => (give = resolve)),
    ).first();
    give(stream);
    await new Promise((resolve) => stream.on("close", resolve));
  });

  it("lets timers and I/O through beside a source that is always ready", async () => {
    for (const pause of [() => sleep(2), () => stat(".")]) {
      const late = () => pause().then(() => "late");
      const waitingIn = {
        "a source": flat([range(0), from([0]).lazy().map(late)], 2, (it) => it),
        "a block": flat([() => range(0), late], 2, (make) => make()),
        "the outer source": flat(
          from([() => [range(0)], () => late().then(Array.of)])
            .lazy()
            .map((make) => make()),
          2,
          ([it]) => it,
        ),
        "one of endless short ones": flat(range(0), 2, (n) => (n ? [n] : late())),
      };
      for (const [name, e] of Object.entries(waitingIn)) expect(await e.take(3e6).include("late"), name).to.equal(true);
    }
  });

  rejections([
    [
      () => (configure({ maxBuffer: 3 }), flat(naturals, Infinity, never).first()),
      RangeError,
      /^flatMapConcurrent: cannot hold more than 3/,
    ],
    [
      () => (
        configure({ maxBuffer: 3 }),
        flat([1], { limit: 1, ahead: Infinity }, naturals).forEach(() => microtasks(99))
      ),
      RangeError,
      /^flatMapConcurrent: cannot hold more than 3/,
    ],
  ]);
});
