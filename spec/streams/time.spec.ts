import { mock } from "node:test";
import { expect } from "chai";
import { configure, values } from "enumerant";
import { AsyncEnumerator, asyncLoop } from "enumerant/async";
import fc from "fast-check";
import { expectError, refusals, rejectionOf, rejections } from "../support/helpers.js";
import { asAsync, counts, microtasks, naturals, silentSource, tracked } from "../support/tracked.js";
import { never, useFakeClock, wait } from "./clock.js";

const { chain, from, range } = AsyncEnumerator;
const failure = new Error("failure");

/** Gives each number that many milliseconds after it is asked for. */
const delays = (list) =>
  from(list)
    .lazy()
    .tap((ms) => (ms ? wait(ms) : undefined));

describe("timeout", () => {
  const { settle, timeline, tick } = useFakeClock();

  it("gives each value its own time, from when it is asked for", async () => {
    expect(await timeline(delays([9, 9, 9]).timeout(10), () => wait(100))).to.equal("9@9 9@118 9@227 end@327");
  });

  it("closes a silent source, with the error as the reason, and rejects", async () => {
    let reason;
    const stream = new ReadableStream({ start: (it) => it.enqueue("a"), cancel: (why) => void (reason = why) });
    expect(await timeline(from(stream).lazy().timeout(50))).to.equal("a@0 TimeoutError@50");
    expectError(reason, Error, "timeout: no value came within 50 ms");
  });

  it("does not wait for a block or a generator that is stuck", async () => {
    const source = tracked();
    expect(await timeline(from(source).lazy().map(never).timeout(5))).to.equal("TimeoutError@5");
    expect(counts(source)).to.eql({ pulls: 1, closes: 1 });
    const stuck = from(async function* () {
      yield await never();
    });
    expect(await timeline(stuck.lazy().timeout(5))).to.equal("TimeoutError@10");
  });

  it("leaves a late value with the cursor that it reads through rest()", async () => {
    const replies = delays([30]);
    expect((await rejectionOf(settle(replies.rest().timeout(10).first()))).name).to.equal("TimeoutError");
    expect(await settle(replies.next())).to.equal(30);
  });

  it("leaves no timer after a close, an abort or a failure, and starts none for Infinity", async () => {
    const controller = new AbortController();
    const [closed, aborted, patient] = [5, 5, Infinity].map((ms) =>
      from(silentSource(), { signal: controller.signal }).lazy().timeout(ms),
    );
    const pending = [closed.hasNext(), rejectionOf(aborted.next()), rejectionOf(patient.next())];
    await tick(1);
    await closed.close();
    controller.abort(failure);
    expect(await Promise.all(pending)).to.eql([false, failure, failure]);
    expect(
      await timeline(
        from(tracked([1], { fails: failure }))
          .lazy()
          .timeout(5),
      ),
    ).to.equal("1@1 failure@1");
  });

  refusals([
    [() => from([]).lazy().timeout(), TypeError, /^timeout: expected milliseconds from 0 to 2147483647, or Infinity/],
    [
      () =>
        from([])
          .lazy()
          .timeout(2 ** 31),
      RangeError,
      /^timeout: expected milliseconds/,
    ],
  ]);
});

describe("timeout, where no timer can fire", () => {
  let now;
  beforeEach(() => void ((now = 0), mock.method(performance, "now", () => now)));
  afterEach(() => mock.restoreAll());

  it("rejects in place of a late value or a late end", async () => {
    const busy = (count) =>
      range(0, count)
        .lazy()
        .select((n) => (now++, n === 50));
    for (const count of [20, 60])
      expect((await rejectionOf(busy(count).timeout(10).first())).name).to.equal("TimeoutError");
    expect(await busy(60).timeout(51).toArray()).to.eql([50]);
  });

  it("leaves the late value with a cursor", async () => {
    const slow = range(1)
      .lazy()
      .tap(() => (now += 20));
    await rejectionOf(slow.rest().timeout(10).first());
    expect(await slow.next()).to.equal(1);
  });
});

describe("throttle", () => {
  const { settle, timeline, tick, now } = useFakeClock();

  it("delays what is over the rate, and not the end", async () => {
    expect(await timeline(range(1, 7).lazy().throttle(2, 100))).to.equal("1@0 2@0 3@100 4@100 5@200 6@200 end@200");
  });

  it("counts over any stretch, and saves nothing up during a pause", async () => {
    expect(await timeline(delays([0, 90, 0, 0, 1000, 0, 0]).throttle(2, 100))).to.equal(
      "0@0 90@90 0@100 0@190 1000@1190 0@1190 0@1290 end@1290",
    );
  });

  it("passes each value at the first moment that the rate allows", async () => {
    const holds = async (pauses, count, perMs) => {
      const start = now();
      const times = await settle(delays(pauses).throttle(count, perMs).map(now).toArray());
      const earliest = (pause, at) =>
        Math.max((times[at - 1] ?? start) + pause, (times[at - count] ?? -Infinity) + perMs);
      expect(times).to.eql(pauses.map(earliest));
    };
    const inputs = [fc.array(fc.nat(30), { maxLength: 12 }), fc.integer({ min: 1, max: 4 }), fc.nat(50)];
    await fc.assert(fc.asyncProperty(...inputs, holds), { seed: 1, numRuns: 50 });
  });

  it("holds one value, which a close gives back to a rest()", async () => {
    const source = tracked();
    await using numbers = from(source).lazy();
    const slow = numbers.rest().throttle(1, 100);
    const pending = [slow.next(), slow.hasNext()];
    await tick(50);
    await slow.close();
    expect([await Promise.all(pending), source.pulls, await numbers.next()]).to.eql([[1, false], 2, 2]);
  });

  refusals([
    [() => from([]).lazy().throttle(0, 1), RangeError, "throttle: expected a whole number, 1 or more, but got 0"],
    [() => from([]).lazy().throttle(1), TypeError, /^throttle: expected milliseconds from 0 to 2147483647, but/],
    [() => from([]).lazy().throttle(1, Infinity), RangeError, /^throttle: expected milliseconds/],
  ]);
});

describe("throttle under fake timers and a clock that stands still", () => {
  const { timeline } = useFakeClock(["setTimeout", "clearTimeout"]);

  it("goes by the timers", async () => {
    performance.now = () => 0;
    const events = await timeline(range(1, 4).lazy().throttle(1, 100)).finally(() => delete performance.now);
    expect(events).to.equal("1@0 2@100 3@200 end@200");
  });

  it("waits again after a timer that fired early", async () => {
    const readings = [0, 0, 99.5];
    performance.now = () => readings.shift() ?? 101.5;
    const events = await timeline(range(1, 3).lazy().throttle(1, 100)).finally(() => delete performance.now);
    expect(events).to.equal("1@0 2@102 end@102");
  });
});

describe("prefetch", () => {
  const { timeline, tick } = useFakeClock();

  it("reads while the consumer works", async () => {
    expect(await timeline(delays([10, 10, 10]).prefetch(1), () => wait(10))).to.equal("10@10 10@20 10@30 end@40");
  });

  it("stays that many values ahead, from the first pull on", async () => {
    for (const count of [0, 1, 5]) {
      const source = tracked();
      await using e = from(asAsync(source)).lazy().prefetch(count);
      const pulls = async () => (await tick(0), source.pulls);
      expect([await pulls(), await e.next(), await pulls(), await e.next(), await pulls()]).to.eql([
        0,
        1,
        1 + count,
        2,
        2 + count,
      ]);
    }
  });

  it("keeps an error in its place, and drops one that is never reached", async () => {
    const e = from(tracked([1, 2], { fails: failure }))
      .lazy()
      .prefetch(9);
    expect(await timeline(e, () => wait(1))).to.equal("1@0 2@1 failure@2");
    expect(await e.first(2)).to.eql([1, 2]);
  });

  it("gives back to a rest() what it had read ahead", async () => {
    await using numbers = range(1).lazy();
    const ahead = numbers.rest().prefetch(3);
    await ahead.next();
    await tick(0);
    await ahead.close();
    expect(await numbers.rest().first(5)).to.eql([2, 3, 4, 5, 6]);
  });

  it("gives it back through the steps that only time their values, at whatever moment it stops", async () => {
    const steps = [(e) => e.timeout(100), (e) => e.throttle(3, 100), (e) => e.timeout(100).throttle(9, 100)];
    for (const step of steps) {
      for (let pause = 0; pause < 40; pause++) {
        await using numbers = range(1).lazy();
        await step(numbers.rest())
          .prefetch(3)
          .find(() => microtasks(pause).then(() => true));
        expect(await numbers.rest().first(6), `${step} ${pause}`).to.eql([2, 3, 4, 5, 6, 7]);
      }
    }
  });

  it("gives it back when the stop comes before a failure that it holds", async () => {
    await using numbers = from([1, 2, 3, never()]).lazy();
    await numbers
      .rest()
      .timeout(10)
      .prefetch(5)
      .find(() => tick(20).then(() => true));
    expect(await numbers.rest().first(2)).to.eql([2, 3]);
  });

  rejections([
    [
      () => (
        configure({ maxBuffer: 3 }),
        from(naturals)
          .lazy()
          .prefetch(Infinity)
          .forEach(() => tick(0))
      ),
      RangeError,
      /^prefetch: cannot hold more than 3/,
    ],
  ]);
  refusals([
    [() => from([]).lazy().prefetch(-1), RangeError, "prefetch: expected a whole number, 0 or more, but got -1"],
    [() => from([]).lazy().prefetch(1).feed(1), TypeError, /^feed: this source runs ahead/],
  ]);
});

describe("a step that only times its values", () => {
  const steps = {
    timeout: (lazy) => lazy.timeout(60_000),
    throttle: (lazy) => lazy.throttle(9, 60_000),
    prefetch: (lazy) => lazy.prefetch(2),
  };

  for (const [name, step] of Object.entries(steps)) {
    it(`${name} keeps the size, the result and the values of a yield, and opens nothing before it is read`, async () => {
      const source = tracked([values(1, 2)], { result: "done" });
      const e = step(from(source, { size: 1 }).lazy());
      expect([e.size, source.opens, `${e}`.endsWith(`:lazy:${name}>`)]).to.eql([1, 0, true]);
      expect([await e.nextValues(), await asyncLoop(() => e.next())]).to.eql([[1, 2], "done"]);
    });

    it(`${name} closes its source once on an early stop`, async () => {
      const source = tracked();
      expect([await step(chain([0], source).lazy()).first(2), counts(source).closes]).to.eql([[0, 1], 1]);
    });

    if (name === "prefetch") continue;
    it(`${name} pulls only when it is pulled, and hands on a feed`, async () => {
      const source = tracked();
      await using e = step(from(source).lazy());
      await e.next();
      e.feed("reply");
      await e.next();
      expect(source.fed).to.eql([undefined, "reply"]);
    });
  }
});
