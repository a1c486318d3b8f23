import { once } from "node:events";
import * as http from "node:http";
import { expect } from "chai";
import { AsyncEnumerator, asyncLines, retrying } from "enumerant/async";
import { listening, stop } from "../async/sources.js";
import { rejectionOf } from "../support/helpers.js";
import { microtasks, naturals, tracked } from "../support/tracked.js";

const { from } = AsyncEnumerator;
const failure = new Error("failure");

describe("responses that stay open", () => {
  let server, url, closings;
  const urls = (count, options?) => from(Array(count).fill(url), options).lazy();
  const get = (url, _, signal) => fetch(url, { signal });
  const linesOf = async (...args) => asyncLines((await get(...args)).body);
  /** A connection that is left open makes this wait until the test's time is up. */
  const allClosed = () => Promise.all(closings);

  beforeEach(async () => {
    closings = [];
    server = http.createServer((_, response) => {
      closings.push(once(response, "close"));
      response.write("a\nb\n");
    });
    url = `http://127.0.0.1:${(await listening(server)).port}`;
  });
  afterEach(() => stop(server).finally(server.closeAllConnections()));

  const chains = {
    "lines in flatMapConcurrent": () => urls(3).flatMapConcurrent(2, linesOf),
    "a bare body": () => urls(3).flatMapConcurrent(2, async (...args) => (await get(...args)).body),
    "a generator": () =>
      urls(3).flatMapConcurrent(2, async function* (...args) {
        yield* (await get(...args)).body;
      }),
    "a Node response": () =>
      urls(3).flatMapConcurrent(2, async (url, _, signal) => (await once(http.get(url, { signal }), "response"))[0]),
    "flatMap after mapConcurrent": () =>
      urls(3)
        .mapConcurrent(2, linesOf)
        .flatMap((lines) => lines),
    "flatMapConcurrent after mapConcurrent": () =>
      urls(5)
        .mapConcurrent(2, linesOf)
        .flatMapConcurrent(2, (lines) => lines),
    "through after mapConcurrent": () =>
      urls(3)
        .mapConcurrent(2, get)
        .through(async function* (input) {
          for await (const { body } of input) yield* body;
        }),
    "retrying in mapConcurrent": () => urls(9).mapConcurrent(3, retrying(get)).drop(4),
    "retrying in flatMapConcurrent": () => urls(3).flatMapConcurrent(2, retrying(linesOf)),
    "a timeout after flatMapConcurrent": () => urls(3).flatMapConcurrent(2, linesOf).timeout(60_000),
  };
  const stops = [
    (e) => e.first(),
    (e) => e.take(1).toArray(),
    async (e) => (await e.next(), e.close()),
    async (e) => {
      for await (const _ of e) break;
    },
  ];

  for (const [name, chain] of Object.entries(chains)) {
    it(`an early stop of ${name} closes them, and does not fail with its own abort`, async () => {
      for (const stop of stops) await stop(chain());
      await allClosed();
    });
  }

  it("an early stop does not fail with an error that it never reached", async () => {
    let fail;
    const late = new Promise((_, reject) => (fail = reject));
    const e = urls(2).flatMapConcurrent(2, (url, index, signal) => (index ? late : linesOf(url, index, signal)));
    expect(await e.find(() => (fail(failure), microtasks(50).then(() => true)))).to.equal("a");
  });

  it("an early stop still reports another source's failure to close", async () => {
    const e = urls(2).flatMapConcurrent(2, (url, index, signal) =>
      index ? tracked(naturals, { closeFails: failure }) : linesOf(url, index, signal),
    );
    expect(await rejectionOf(e.find((value) => value === "a"))).to.equal(failure);
  });

  it("a close after an abort does not repeat it", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const e = asyncLines((await get(url, 0, signal)).body, { signal });
    await e.next();
    controller.abort(failure);
    await e.close();
    await allClosed();
  });
});
