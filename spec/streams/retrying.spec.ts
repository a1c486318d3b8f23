import { getEventListeners } from "node:events";
import { Readable } from "node:stream";
import { mock } from "node:test";
import { expect } from "chai";
import { AsyncEnumerator, retrying } from "enumerant/async";
import { expectError, refusals, rejectionOf, thrower } from "../support/helpers.js";
import { microtasks } from "../support/tracked.js";
import { never, useFakeClock, wait } from "./clock.js";

const { from, range } = AsyncEnumerator;
const [failure, reason] = [new Error("failure"), new Error("reason")];

describe("retrying", () => {
  const { settle, tick, timeline, now } = useFakeClock();
  afterEach(() => mock.restoreAll());

  /** A block whose tries do these things in turn, and the last one ever after. It notes each call. */
  function scripted(...tries) {
    const calls = [];
    const block = (value, index, signal) => {
      calls.push({ value, index, signal, time: now() });
      return (tries[calls.length - 1] ?? tries.at(-1))(signal);
    };
    return Object.assign(block, { all: (key) => calls.map((call) => call[key]) });
  }
  const fails = thrower(failure);

  it("calls again after a throw or a rejection, with a fresh signal, and aborts none", async () => {
    const block = scripted(
      fails,
      () => Promise.reject(failure),
      () => "done",
    );
    expect(await settle(from(["a"]).map(retrying(block)))).to.eql(["done"]);
    expect([block.all("value"), block.all("index")]).to.eql([
      ["a", "a", "a"],
      [0, 0, 0],
    ]);
    expect([...new Set(block.all("signal"))].map(({ aborted }) => aborted)).to.eql([false, false, false]);
  });

  it("gives the last error unchanged, whatever it is, without a last wait", async () => {
    const block = scripted(fails, thrower(undefined));
    expect(await rejectionOf(settle(retrying(block, { tries: 2, delayMs: () => 7 })()))).to.equal(undefined);
    expect(now()).to.equal(7);
  });

  for (const [random, times] of [
    [0, [0, 100, 300, 700]],
    [1, [0, 50, 150, 350]],
  ]) {
    it(`doubles its wait, to ${times} at one end of the jitter`, async () => {
      mock.method(Math, "random", () => random);
      const block = scripted(fails);
      await rejectionOf(settle(retrying(block, { tries: 4 })()));
      expect(block.all("time")).to.eql(times);
    });
  }

  it("keeps its wait within what a timer takes, however many tries there are", async () => {
    mock.method(Math, "random", () => 0);
    for (const [delayMs, expected] of [
      [0, 0],
      [2 ** 31 - 1, 1099 * (2 ** 31 - 1)],
    ]) {
      await rejectionOf(settle(retrying(fails, { tries: 1100, delayMs })()));
      // The fake clock adds a millisecond to a timer of 0 that another has started.
      expect(now()).to.be.closeTo(expected, 1100);
    }
  });

  it("asks delayMs for each wait, and refuses an answer that is no time", async () => {
    const delayMs = mock.fn((_, tried) => (tried < 3 ? tried * 10 : NaN));
    const error = await rejectionOf(settle(retrying(fails, { tries: Infinity, delayMs })()));
    expect([now(), delayMs.mock.calls.map((call) => call.arguments)]).to.eql([30, [1, 2, 3].map((n) => [failure, n])]);
    expectError(error, RangeError, /^retrying: the result of delayMs: expected milliseconds .* but got NaN$/);
    expect(error.cause).to.equal(failure);
  });

  it("gives up on an error that when refuses, even by a promise", async () => {
    for (const when of [(error) => error === failure, async (error) => error === failure]) {
      const block = scripted(fails, thrower(reason), () => "too far");
      expect(await rejectionOf(settle(retrying(block, { when })()))).to.equal(reason);
    }
  });

  it("aborts a try that takes too long, though it heeds no signal, and ignores what it does later", async () => {
    const block = scripted(() => wait(15).then(fails), never);
    const error = await rejectionOf(settle(retrying(block, { tries: 2, delayMs: () => 1, timeoutMs: 10 })()));
    expect([now(), error.name, error.message]).to.eql([21, "TimeoutError", "retrying: a try took longer than 10 ms"]);
    expect(block.all("signal").map((signal) => signal.reason.name)).to.eql(["TimeoutError", "TimeoutError"]);
  });

  const uses = {
    map: (lazy, block) => lazy.map(block),
    "a block that hands on its promise": (lazy, block) => lazy.filterMap((value, index) => block(value, index)),
    "map before other steps": (lazy, block) => lazy.map(block).prefetch(1).timeout(9000),
    mapConcurrent: (lazy, block) => lazy.mapConcurrent(2, block),
    mapUnordered: (lazy, block) => lazy.mapUnordered(2, block),
    flatMapConcurrent: (lazy, block) => lazy.flatMapConcurrent(2, block),
  };
  const stops = {
    "an abort": (_, controller) => controller.abort(reason),
    "a close": (e) => e.close(),
  };

  for (const [name, use] of Object.entries(uses)) {
    it(`in ${name}, ends at a stop of the run, in a try or a wait, and leaves no timer`, async () => {
      for (const stop of Object.values(stops)) {
        for (const work of [never, fails]) {
          const [controller, block] = [new AbortController(), scripted(work)];
          const e = use(from([1], { signal: controller.signal }).lazy(), retrying(block, { timeoutMs: 5000 }));
          const pending = e.hasNext().catch((error) => error);
          await tick(10);
          await stop(e, controller);
          expect(await pending).to.equal(controller.signal.aborted && reason);
          expect(block.all("signal").map(({ aborted }) => aborted)).to.eql([
            work === never || /Concurrent|Unordered/.test(name),
          ]);
        }
      }
    });
  }

  it("aborts the signals of tries that have returned, however far the run is ahead", async () => {
    const block = scripted(fails, () => "done");
    const e = range(0, 999)
      .lazy()
      .mapConcurrent({ limit: 2, ahead: 200 }, retrying(block, { delayMs: 5 }));
    await settle(e.first());
    expect(block.all("signal").map(({ aborted }) => aborted)).to.eql(Array(201).fill(true));
  });

  it("aborts the signal of a try whose source is being read", async () => {
    const block = scripted(() => [never()]);
    const error = await rejectionOf(settle(from([1]).lazy().flatMapConcurrent(2, retrying(block)).timeout(10).first()));
    expect(block.all("signal")[0].reason).to.equal(error);
  });

  it("lets go of the signals of old tries", async () => {
    let oldest;
    const block = (n, _, signal) => ((oldest ??= new WeakRef(signal)), n);
    await using e = range(0).lazy().mapConcurrent(1, retrying(block));
    await e.nextWhile((n) => n < 200);
    await tick(0);
    globalThis.gc();
    expect(oldest.deref()).to.equal(undefined);
  });

  it("closes a stream that a try gives after its time, or after a stop", async () => {
    for (const timeoutMs of [5, Infinity]) {
      const stream = Readable.from([1]);
      const e = from([1])
        .lazy()
        .flatMap(retrying(() => wait(20, stream), { tries: 1, timeoutMs }));
      await rejectionOf(settle(e.timeout(10).first()));
      await tick(20);
      await microtasks(50);
      expect(stream.destroyed).to.equal(true);
    }
  });

  for (const name of ["mapConcurrent", "mapUnordered", "flatMapConcurrent"]) {
    const draining = (blocks, options) => {
      const block = retrying((work, ...rest) => work(0, ...rest), { tries: Infinity, delayMs: () => 100, ...options });
      return from(blocks)
        .lazy()
        [name]({ limit: 4, drain: true }, async (...args) => await block(...args));
    };

    it(`in a draining ${name}, lets a try finish after a stop, but ends a wait and starts no other`, async () => {
      const [waiting, trying] = [scripted(fails), scripted(() => wait(30).then(fails))];
      expect([await settle(draining([() => wait(10, "a"), waiting, trying]).first()), now()]).to.eql(["a", 30]);
      expect([waiting.all("time"), trying.all("time"), trying.all("signal")[0].aborted]).to.eql([[0], [0], false]);
    });

    it(`in a draining ${name}, goes on after a failure only for the elements before it`, async () => {
      const [before, after] = [scripted(fails, fails, () => "a"), scripted(fails)];
      const e = draining([before, () => wait(10).then(thrower(reason)), after], { when: (error) => error === failure });
      expect([await timeline(e), after.all("time")]).to.eql(["a@200 reason@200", [0]]);
    });
  }

  it("ends when its own try aborts the run of an eager map", async () => {
    const controller = new AbortController();
    const block = scripted(() => (controller.abort(reason), fails()));
    expect(await rejectionOf(from([1], { signal: controller.signal }).map(retrying(block)))).to.equal(reason);
    await tick(0);
    expect(block.all("time")).to.eql([0]);
  });

  it("takes a signal in a direct call, and leaves no listener on it", async () => {
    const { signal } = new AbortController();
    expect(await Promise.all([retrying(String)(1, 0, signal), ...[2].map(retrying(String))])).to.eql(["1", "2"]);
    expect(getEventListeners(signal, "abort")).to.eql([]);
    expect(await rejectionOf(retrying(expect.fail)(1, 0, AbortSignal.abort(reason)))).to.equal(reason);
  });

  refusals([
    [() => retrying(), TypeError, "retrying: expected a function as the block, but got undefined"],
    [
      () => retrying(String, 3),
      TypeError,
      "retrying: expected options among { tries, delayMs, timeoutMs, when }, but got 3",
    ],
    [
      () => retrying(String, { tries: 0 }),
      RangeError,
      "retrying({ tries }): expected a whole number, 1 or more, but got 0",
    ],
    [() => retrying(String, { delayMs: -1 }), RangeError, /^retrying\(\{ delayMs \}\): expected milliseconds/],
    [() => retrying(String, { timeoutMs: "1" }), TypeError, /^retrying\(\{ timeoutMs \}\): expected milliseconds/],
    [() => retrying(String, { when: true }), TypeError, /^retrying\(\{ when \}\): expected a function/],
  ]);
});
