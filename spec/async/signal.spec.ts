import { getEventListeners } from "node:events";
import { expect } from "chai";
import { AsyncEnumerator } from "enumerant/async";
import { refusals, rejectionOf, sleep, thrower } from "../support/helpers.js";
import { asAsync, counts, silentSource, tracked } from "../support/tracked.js";

const { from, fromEach, range, produce, chain, merge, product, zip } = AsyncEnumerator;
const reason = new Error("reason");
const never = () => new Promise(() => {});

describe("a signal", () => {
  let controller, signal;
  beforeEach(() => ({ signal } = controller = new AbortController()));
  afterEach(() => expect(getEventListeners(signal, "abort")).to.eql([]));
  const abortSoon = () => setTimeout(() => controller.abort(reason));

  const makers = {
    from: (source) => from(source, { signal }),
    chain: (source) => chain(source, { signal }),
    merge: (source) => merge(source, { signal }),
    product: (source) => product(source, { signal }),
    zip: (source) => zip([source], { signal }),
    "an argument of zip": (source) => from([1]).lazy().zip(from(source, { signal })),
    "a source of flatMap": (source) =>
      from([1])
        .lazy()
        .flatMap(() => from(source, { signal })),
    "the source of mapConcurrent": (source) => from(source, { signal }).lazy().mapConcurrent(2, String),
    "the source of batch": (source) => from(source, { signal }).lazy().batch(2, 5),
    "an earlier link of a chain": (source) => from([], { signal }).chain(source),
    "a later link of a chain": (source) => chain(source, from([], { signal })),
    "the source of rest": (source) => from(source, { signal }).rest(),
    mergeSorted: (source) => AsyncEnumerator.mergeSorted([source], { signal }),
    "the source of memoize": (source) => from(source, { signal }).memoize(),
  };
  for (const [name, make] of Object.entries(makers)) {
    it(`on ${name} rejects every pending method and step, and closes the source`, async () => {
      const source = silentSource();
      const e = make(source);
      abortSoon();
      expect(await Promise.all([e.toArray(), e.next(), e.peek()].map(rejectionOf))).to.eql([reason, reason, reason]);
      expect([source.closes, await rejectionOf(e.next())]).to.eql([source.opens, reason]);
    });
  }

  it("rejects while a block, a comparator or a producer is pending", async () => {
    const source = tracked();
    let comparisons = 0;
    const runs = [
      from(asAsync(source), { signal }).each(never),
      range(0, { signal }).find(never),
      range(0, { signal }).rest().find(never),
      range(0, { signal }).memoize().find(never),
      range(0, 9, 1, { signal }).sort(() => (comparisons++, sleep(5).then(() => 1))),
      produce(never, { signal }).next(),
      fromEach(never, { signal }).next(),
    ];
    abortSoon();
    expect(await Promise.all(runs.map(rejectionOf))).to.eql(runs.map(() => reason));
    const before = comparisons;
    await sleep(15);
    expect([counts(source), comparisons]).to.eql([{ pulls: 1, closes: 1 }, before]);
  });

  it("is heard even if an earlier listener stops the event", async () => {
    signal.addEventListener("abort", (event) => event.stopImmediatePropagation(), { once: true });
    const [source, unread] = [silentSource(), tracked()];
    from(unread[Symbol.iterator](), { signal });
    const pending = [from(source, { signal }).toArray(), from(source, { signal }).next()].map(rejectionOf);
    controller.abort(reason);
    expect([await Promise.all(pending), source.closes, unread.closes]).to.eql([[reason, reason], 2, 1]);
  });

  it("closes an idle cursor at once, and drops what it read ahead", async () => {
    const source = tracked();
    const e = from(source, { signal });
    await e.peek(1);
    controller.abort(reason);
    expect([source.closes, await rejectionOf(e.next())]).to.eql([1, reason]);
  });

  it("that is already aborted opens nothing, and closes a one-shot source", async () => {
    controller.abort(reason);
    const [source, oneShot] = [tracked(), tracked()];
    for (const e of [from(source, { signal }), from(oneShot[Symbol.iterator](), { signal })]) {
      expect([await rejectionOf(e.first()), await rejectionOf(e.next())]).to.eql([reason, reason]);
    }
    expect([source.opens, counts(oneShot)]).to.eql([0, { pulls: 0, closes: 1 }]);
  });

  it("gives its reason to a web stream's cancel and to the signals of mapConcurrent", async () => {
    const reasons = [];
    const web = () => new ReadableStream({ start: (to) => to.enqueue(1), cancel: (why) => void reasons.push(why) });
    const block = (_, __, inner) => (inner.addEventListener("abort", () => reasons.push(inner.reason)), never());
    from(web(), { signal });
    const runs = [
      from(web(), { signal }).toArray(),
      from(web(), { signal }).peek(1),
      from(web(), { signal }).memoize().toArray(),
      chain(web(), web(), { signal }).toArray(),
      merge(web(), web(), { signal }).toArray(),
      zip([web(), web()], { signal }).toArray(),
      from(web(), { signal }).tee(1)[0].toArray(),
      from(web(), { signal }).lazy().batch(2, Infinity).first(),
      from(web(), { signal }).lazy().mapConcurrent(2, block).first(),
    ];
    abortSoon();
    await Promise.all(runs.map(rejectionOf));
    expect(reasons).to.eql(Array(14).fill(reason));
  });

  it("gives its reason to a stream beside its own source, even if it had aborted before the run", async () => {
    const signal = AbortSignal.abort(new Error("early"));
    const reasons = [];
    const stream = new ReadableStream({ cancel: (why) => void reasons.push(why) });
    expect(await rejectionOf(from([], { signal }).chain(stream).toArray())).to.equal(signal.reason);
    expect(reasons).to.eql([signal.reason]);
  });

  it("has one listener however many runs it governs, and none once an unread stream is closed", async () => {
    const all = Array.from({ length: 20 }, () => from(ReadableStream.from([1]), { signal }));
    expect(getEventListeners(signal, "abort")).to.have.length(1);
    await Promise.all(all.map((e, at) => (at % 3 ? e.close() : e.lazy().map(String).close())));
  });

  it("is let go of when a run ends, stops, fails or is closed", async () => {
    const e = from(
      function* (n = 1) {
        yield* [n, 2];
      },
      { signal, size: 2 },
    );
    expect([await e.toArray(), await e.each(5).first(), await e.next(), e.size, `${e}`]).to.eql([
      [1, 2],
      5,
      1,
      2,
      "#<AsyncEnumerator: function>",
    ]);
    expect(getEventListeners(signal, "abort")).to.have.length(1);
    await e.close();
    const unopenable = from(thrower(reason), { signal });
    expect(await Promise.all([e.map(thrower(reason)), unopenable.next(), unopenable.first()].map(rejectionOf))).to.eql([
      reason,
      reason,
      reason,
    ]);
  });

  refusals([
    [
      () => from([], { signal: new AbortController() }),
      TypeError,
      "from: expected an AbortSignal as the signal, but got AbortController",
    ],
    [
      () => zip([], { signal: new EventTarget() }),
      TypeError,
      "zip: expected an AbortSignal as the signal, but got EventTarget",
    ],
  ]);
});
