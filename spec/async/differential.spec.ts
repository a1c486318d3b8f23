import { getEventListeners } from "node:events";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { mock } from "node:test";
import { expect } from "chai";
import { AsyncEnumerable, AsyncEnumerator } from "enumerant/async";
import fc from "fast-check";
import { rejectionOf, sleep } from "../support/helpers.js";
import { microtasks, silentSource } from "../support/tracked.js";

const { from, fromEach, chain, merge, zip } = AsyncEnumerator;
const [failure, cleanUp, thrown, reason] = ["failure", "clean-up", "thrown", "reason"].map((text) => new Error(text));

const turn = () => new Promise(setImmediate);
const outcomeOf = (promise) =>
  promise.then(
    (value) => ({ value }),
    (error) => ({ error }),
  );

/** One body, as an async generator and as a producer. It logs what it does, and waits with `pause`. */
function bodies({ length = 3, pause = turn, fails, cleanUpFails }) {
  const log = [];
  const before = async (n) => (await pause(), log.push(`making ${n}`));
  const end = () => (fails ? Promise.reject(failure) : "result");
  async function tidy() {
    await pause();
    log.push("finally");
    if (cleanUpFails) throw cleanUp;
  }
  return {
    log,
    async *generator() {
      try {
        for (let n = 0; n < length; n++) yield (await before(n), n);
        return await end();
      } finally {
        await tidy();
      }
    },
    async producer(emit) {
      try {
        for (let n = 0; n < length; n++) await emit((await before(n), n));
        return await end();
      } finally {
        await tidy();
      }
    },
  };
}

/** Each gives the body's values unchanged, and reads no further ahead than a generator would. */
const forms = {
  "a generator function": ({ generator }, options) => from(generator, options),
  "a generator object": ({ generator }, options) => from(generator(), options),
  fromEach: ({ producer }, options) => fromEach(producer, options),
  "a lazy chain": ({ generator }, options) =>
    from(generator, options)
      .lazy()
      .map(async (n) => n),
  "a lazy chain over fromEach": ({ producer }, options) => fromEach(producer, options).lazy().drop(0),
  flatMap: ({ generator }, options) => from([0], options).lazy().flatMap(generator),
  chain: ({ generator }, options) => chain([], generator, options),
  merge: ({ generator }, options) => merge(generator, options),
  zip: ({ producer }, options) =>
    zip([fromEach(producer)], options)
      .lazy()
      .map(([n]) => n),
  mapConcurrent: ({ generator }, options) =>
    from(generator, options)
      .lazy()
      .mapConcurrent(1, (n) => n),
  batch: ({ generator }, options) =>
    from(generator, options)
      .lazy()
      .batch(1, 1000)
      .map(([n]) => n),
  "the trait": ({ generator }, options) =>
    from(
      new (class extends AsyncEnumerable {
        iterate = generator;
      })(),
      options,
    ),
};

/** Each calls the block until that gives true. */
const consumers = {
  async "for await"(source, block) {
    for await (const value of source) if (await block(value)) break;
  },
  async "a method"(e, block) {
    await e.find(block);
  },
  async "the cursor"(e, block) {
    try {
      while ((await e.hasNext()) && !(await block(await e.next())));
    } catch (error) {
      await e.close().catch(() => {});
      throw error;
    }
    await e.close();
  },
};

const scripts = [true, false].flatMap((fails) =>
  [true, false].flatMap((cleanUpFails) =>
    [0, 2].flatMap((length) =>
      [() => {}, () => microtasks(3), turn].map((pause) => ({ fails, cleanUpFails, length, pause })),
    ),
  ),
);

describe("beside an async generator under for await", () => {
  const ways = {
    "the end, or a throwing source": () => false,
    "an early stop at the first value": () => true,
    "an early stop at the last": async (n) => n === 1,
    "a throwing block": (n) => {
      if (n === 1) throw thrown;
    },
    "a rejecting block": () => Promise.reject(thrown),
  };

  /** What had happened by the time that the consumer settled. */
  async function observe(script, make, consume, way) {
    const body = bodies(script);
    const outcome = await outcomeOf(consume(make(body, {}), (n) => (body.log.push(`got ${n}`), way(n))));
    return [outcome, ...body.log];
  }

  for (const [form, make] of Object.entries(forms)) {
    for (const [consumer, consume] of Object.entries(consumers)) {
      it(`${form}, read by ${consumer}, does the same on every way out`, async () => {
        for (const [name, way] of Object.entries(ways)) {
          for (const script of scripts) {
            const native = await observe(script, (body) => body.generator(), consumers["for await"], way);
            expect(await observe(script, make, consume, way), `${name}, ${JSON.stringify(script)}`).to.eql(native);
          }
        }
      });

      it(`${form}, read by ${consumer}, does the same on an abort at any moment`, async () => {
        const natively = async (generator, block, signal) => {
          signal.throwIfAborted();
          for await (const value of generator) {
            signal.throwIfAborted();
            await block(value);
            signal.throwIfAborted();
          }
        };
        // The moments are the body's pauses and the block's calls, in turn; 0 is before the first pull.
        async function abortAt(moment, read) {
          const controller = new AbortController();
          let count = 0;
          const tick = () => count++ === moment && controller.abort(reason);
          const body = bodies({ pause: async () => (await turn(), tick()) });
          const start = read(body, controller.signal);
          tick();
          const outcome = await outcomeOf(start((n) => void (body.log.push(`got ${n}`), tick())));
          // We do not wait for a body that is busy.
          for (let turns = 0; turns < 4; turns++) await turn();
          return [outcome, body.log, getEventListeners(controller.signal, "abort")];
        }
        for (let moment = 0; moment <= 6; moment++) {
          const ours = await abortAt(moment, (body, signal) => consume.bind(null, make(body, { signal })));
          const native = await abortAt(moment, (body, signal) => (block) => natively(body.generator(), block, signal));
          expect(ours, `moment ${moment}`).to.eql(native);
          expect(ours[0]).to.eql({ error: reason });
        }
      });
    }
  }
});

describe("a pass", () => {
  it("answers next, return and throw as an async generator does, in turn or overlapping", async () => {
    const call = fc.constantFrom(["next"], ["next"], ["next"], ["return", Promise.resolve(7)], ["throw", thrown]);
    const script = fc.record({ length: fc.nat(3), fails: fc.boolean(), cleanUpFails: fc.boolean(), wait: fc.nat(3) });
    async function observe(calls, { wait, ...script }, overlaps, make) {
      const body = bodies({ ...script, pause: () => microtasks(wait) });
      const pass = make(body)[Symbol.asyncIterator]();
      const outcomes = [];
      const pending = [];
      for (const [name, argument] of [...calls, ["return"]]) {
        pending.push(outcomeOf(pass[name](argument)).then((outcome) => outcomes.push([name, outcome])));
        if (!overlaps) await pending.at(-1);
      }
      await Promise.all(pending);
      return [outcomes, body.log];
    }
    async function* relay(source) {
      const iterator = { next: () => source.next().then((step) => (last = step)), return: () => source.return() };
      let last;
      for await (const value of { [Symbol.asyncIterator]: () => iterator }) yield value;
      return last.value;
    }
    const form = fc.constantFrom("a generator function", "a generator object", "fromEach", "a lazy chain");
    const agrees = async (calls, script, overlaps, form) =>
      void expect(await observe(calls, script, overlaps, forms[form])).to.eql(
        await observe(calls, script, overlaps, (body) => relay(body.generator())),
      );
    await fc.assert(fc.asyncProperty(fc.array(call, { maxLength: 7 }), script, fc.boolean(), form, agrees), {
      seed: 13,
      numRuns: 400,
    });
  });

  it("lets the error of a destroyed stream through yield*", async () => {
    const body = bodies({});
    const stream = Readable.from(
      (async function* () {
        yield* from(body.generator);
      })(),
    );
    stream.once("data", () => stream.destroy(thrown));
    expect([await rejectionOf(pipeline(stream, async (all) => all.toArray())), stream.errored]).to.eql([
      thrown,
      thrown,
    ]);
    if (!stream.closed) await new Promise((resolve) => stream.on("close", resolve));
    expect(body.log.at(-1)).to.equal("finally");
  });

  it("stops even while its source is silent, where a generator would hang", async () => {
    for (const stop of ["return", "throw", Symbol.asyncDispose]) {
      const source = silentSource();
      const pass = from(source)[Symbol.asyncIterator]();
      const pending = pass.next();
      await outcomeOf(pass[stop]());
      expect([await pending, source.closes]).to.eql([{ value: undefined, done: true }, 1]);
    }
  });

  it("hands the reason for a stop on to a web stream, read or not", async () => {
    for (const isRead of [true, false]) {
      const reasons = [];
      const source = new ReadableStream({ pull: (to) => to.enqueue(1), cancel: (why) => void reasons.push(why) });
      const reader = ReadableStream.from(from(source).lazy().map(String)).getReader();
      if (isRead) await reader.read();
      await reader.cancel(reason);
      expect(reasons).to.eql([reason]);
    }
  });
});

describe("closing", () => {
  it("waits for the clean-up that a rewind began", async () => {
    const body = bodies({ pause: () => sleep(3) });
    const e = from(body.generator);
    await e.next();
    await e.rewind().close();
    expect(body.log).to.eql(["making 0", "finally"]);
  });

  it("reports the failed clean-up of a rewind once, to the close or the step that comes next", async () => {
    for (const between of [() => {}, (e) => e.rewind(), () => sleep(10)]) {
      for (const method of ["close", "next"]) {
        const e = from(bodies({ cleanUpFails: true }).generator);
        await e.next();
        await between(e.rewind());
        expect(await rejectionOf(e[method]())).to.equal(cleanUp);
        await e.close();
      }
    }
  });

  it("waits for the clean-up of a generator that was being read ahead, and reports its error", async () => {
    const stops = [(e) => e.lazy().mapConcurrent(4, Number).first(), (e) => Promise.all([e.hasNext(2), e.close()])];
    for (const stop of stops) {
      const e = from(async function* () {
        try {
          for (;;) yield await microtasks(20);
        } finally {
          await sleep(5).then(() => Promise.reject(cleanUp));
        }
      });
      expect(await rejectionOf(stop(e))).to.equal(cleanUp);
    }
  });

  it("destroys a stream that a flatMap block gives too late", async () => {
    const controller = new AbortController();
    const stream = Readable.from([1]);
    const block = async () => (controller.abort(reason), await turn(), stream);
    expect(await rejectionOf(from([1], { signal: controller.signal }).flatMap(block))).to.equal(reason);
    await turn();
    await turn();
    expect(stream.destroyed).to.equal(true);
  });

  for (const way of ["close", "abort"]) {
    it(`by ${way} during a pull settles under fake timers, and so do the pending calls, in order`, async () => {
      const controller = new AbortController();
      const busy = async function* () {
        yield await new Promise(() => {});
      };
      const e = from(busy, { signal: controller.signal });
      const order = [];
      const note = (promise, at) => outcomeOf(promise).then(() => order.push(at));
      mock.timers.enable();
      try {
        const pending = [e.peek(), e.nextIf(Boolean), e.next(), e.hasNext()].map(note);
        pending.push(way === "close" ? e.close() : controller.abort(reason), note(e.next(), 4));
        await Promise.all(pending);
      } finally {
        mock.timers.reset();
      }
      expect(order).to.eql([0, 1, 2, 3, 4]);
    });
  }
});
