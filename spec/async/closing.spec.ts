import { getEventListeners } from "node:events";
import { Readable } from "node:stream";
import { expect } from "chai";
import { AsyncEnumerator } from "enumerant/async";
import { eventually, rejectionOf, sleep } from "../support/helpers.js";
import { asAsync, tracked } from "../support/tracked.js";

const { chain, from, merge, mergeSorted, zip } = AsyncEnumerator;
const failure = new Error("failure");

function endless(options = {}) {
  return new ReadableStream({ pull: (to) => to.enqueue(Uint8Array.of(1)), ...options });
}

describe("closing a web stream", () => {
  const pairs = {
    "a cloned Response"() {
      const response = new Response(endless());
      return [response.clone().body, response.body];
    },
    "a tee": () => endless().tee(),
    "a tee of bytes": () => endless({ type: "bytes" }).tee().reverse(),
  };
  for (const [name, make] of Object.entries(pairs)) {
    it(`does not wait for the other branch of ${name}, which can still be read`, async () => {
      const [one, other] = make();
      expect([await from(one).first(), await from(other).first(3)].flat()).to.eql(Array(4).fill(Uint8Array.of(1)));
      const [unread] = make();
      await from(unread).close();
      expect(await unread.getReader().read()).to.eql({ value: undefined, done: true });
    });
  }

  it("waits for the cancel of any other, and reports its error", async () => {
    const stream = endless({ cancel: () => sleep(5).then(() => Promise.reject(failure)) });
    expect(await rejectionOf(from(stream).first())).to.equal(failure);
  });
});

describe("a pass that is left before its first step", () => {
  const ways = {
    return: (e) => e[Symbol.asyncIterator]().return(),
    throw: (e) => rejectionOf(e[Symbol.asyncIterator]().throw(failure)),
    "a destroyed Node stream": (e) => Readable.from(e).destroy(),
    "a cancelled web stream": (e) => ReadableStream.from(e).cancel(),
  };
  const makers = {
    itself: (iterator, options) => from(iterator, options),
    "a chain": (iterator, options) => chain([1], iterator, options).lazy().map(String),
    "a cursor that has peeked": (iterator, options) => from(iterator, options).pipe((e) => e.peek().then(() => e)),
  };
  for (const [name, leave] of Object.entries(ways)) {
    it(`by ${name} closes a one-shot source once, and lets go of the signal`, async () => {
      for (const make of Object.values(makers)) {
        const source = tracked();
        const { signal } = new AbortController();
        const e = await make(asAsync(source)[Symbol.asyncIterator](), { signal });
        await leave(e);
        await eventually(() => source.closes);
        expect(getEventListeners(signal, "abort")).to.eql([]);
        await e.close();
        expect(source.closes).to.equal(1);
      }
    });
  }

  it("does not open a source that can start again", async () => {
    const source = tracked();
    await ways.return(from(source));
    expect(source.opens).to.equal(0);
  });
});

describe("closing several sources", () => {
  /** Neither finishes closing until both have begun to, as when each reads one branch of a web stream. */
  const entangled = () => endless().tee().map((branch) => branch.values()); // prettier-ignore

  const stepAndClose = (e) => e.next().then(() => e.close());

  const ways = {
    "a cursor that has read neither": (sources) => zip(sources).close(),
    "a pass that has read neither": (sources) => zip(sources)[Symbol.asyncIterator]().return(),
    "a zip that stops early": (sources) => zip(sources).first(),
    "the method zip, stopped early": ([one, other]) => from(one).lazy().zip(other).first(),
    "a zip whose block throws": (sources) => rejectionOf(zip(sources).each(() => Promise.reject(failure))),
    "a zip whose shortest source ends": (sources) => zip([...sources, [1]]).toArray(),
    "a cursor over the method zip": ([one, other]) => stepAndClose(from(one).lazy().zip(other)),
    mergeSorted: (sources) => mergeSorted(sources, { by: () => 0 }).first(),
    merge: (sources) => merge(...sources).first(2),
    "a cursor that has read one": (sources) => stepAndClose(chain(...sources)),
  };
  for (const [name, close] of Object.entries(ways)) {
    it(`tells them all before it waits, for ${name}`, async () => {
      const sources = entangled();
      await close(sources);
      for (const source of sources) expect(await source.next()).to.have.property("done", true);
    });
  }
});
