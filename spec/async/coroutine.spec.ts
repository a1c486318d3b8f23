import { expect } from "chai";
import { configure } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { expectError, refusals, rejectionOf, results, sleep, thrower, thrownBy } from "../support/helpers.js";

const { fromEach } = AsyncEnumerator;
const failure = new Error("failure");

function counting(log, cleanUp = () => {}) {
  return fromEach(async (emit) => {
    try {
      for (let n = 1; n <= 1000; n++) {
        log.push(n);
        await emit(n);
      }
    } finally {
      await sleep(3);
      log.push("finally");
      cleanUp();
    }
  });
}

describe("the async coroutine", () => {
  results([
    [
      () =>
        fromEach(async (emit, ...args) => [await emit(1), await emit(2, 3), args])
          .each("a")
          .each("b", (x) => [x]),
      [[1], [[2, 3]], ["a", "b"]],
    ],
    [() => fromEach((emit) => [1, 2, 3].forEach((n) => emit(n))).toArray(), [1, 2, 3]],
    [
      () => fromEach((emit) => (emit(), emit(1, 2))).pipe((e) => Promise.all([e.nextValues(), e.nextValues()])),
      [[], [1, 2]],
    ],
    [() => fromEach((emit) => emit(1).catch(String).finally(String)).each(() => "fed"), "fed"],
    [() => fromEach((emit) => emit(1).finally(String)).each(() => "fed"), "fed"],
    [
      () =>
        fromEach(async (emit) => {
          const early = emit(1);
          await emit(2);
          return [`${early}`, await early];
        }).each((n) => -n),
      ["[object Promise]", -1],
    ],
    [
      () => [fromEach(function rows() {}, { size: 2 })].flatMap((e) => [e.size, `${e}`]),
      [2, "#<AsyncEnumerator: fromEach(function rows)>"],
    ],
  ]);

  it("is suspended in its second emit after two values, and unwinds before close resolves", async () => {
    const log = [];
    const e = counting(log);
    await sleep(0);
    expect([log.length, await e.next(), await e.next()]).to.eql([0, 1, 2]);
    await sleep(5);
    expect(log).to.eql([1, 2]);
    await e.close();
    expect(log).to.eql([1, 2, "finally"]);
  });

  it("gets what was fed", async () => {
    const e = fromEach(async (emit) => emit(await emit("ready")));
    await e.next();
    e.feed(false);
    expect(await e.next()).to.equal(false);
  });

  it("fails after the values that it had emitted", async () => {
    const e = fromEach((emit) => (emit(1), emit(2), thrower(failure)()));
    expect([await e.next(), await e.next(), await rejectionOf(e.next())]).to.eql([1, 2, failure]);
  });

  it("reports an error from its finally, unless a block's came first", async () => {
    const cleanUp = new Error("clean-up");
    const e = counting([], thrower(cleanUp));
    expect([await rejectionOf(e.first()), await rejectionOf(e.each(thrower(failure)))]).to.eql([cleanUp, failure]);
  });

  it("is not waited for when it is busy elsewhere, and unwinds at its next emit", async () => {
    let resume;
    let thrown;
    const e = fromEach(async (emit) => {
      await new Promise((resolve) => (resume = resolve));
      emit("not awaited");
      thrown = await rejectionOf(emit(1));
    });
    const pending = e.hasNext();
    await e.close();
    resume();
    await sleep(0);
    expect([await pending, thrown.message]).to.eql([
      false,
      "enumerant is stopping this producer; let this error through",
    ]);
  });

  it("overflows loudly, after what was queued, even if the producer swallows that", async () => {
    configure({ maxBuffer: 2 });
    let thrown;
    const e = fromEach((emit) => (emit(1), emit(2), (thrown = thrownBy(() => emit(3)))));
    expect([await e.next(), await e.next(), await rejectionOf(e.next())]).to.eql([1, 2, thrown]);
    expectError(thrown, RangeError, /^fromEach \(await each emit\): cannot hold more than 2 elements/);
  });

  it("refuses an emit after its producer has returned", async () => {
    let late;
    const e = fromEach((emit) => void (late = emit));
    await e.hasNext();
    expectError(
      thrownBy(late),
      TypeError,
      /^fromEach: emit was called after the producer had returned; return a promise/,
    );
  });

  refusals([
    [() => fromEach(5), TypeError, "fromEach: expected a function as the block, but got 5"],
    [
      () => fromEach(async function* () {}),
      TypeError,
      /^fromEach: expected a function that calls emit \(a generator goes to from\)/,
    ],
  ]);
});
