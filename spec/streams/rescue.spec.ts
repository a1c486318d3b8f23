import { Readable } from "node:stream";
import { expect } from "chai";
import { Enumerator, Lazy, OneShotError, values } from "enumerant";
import { AsyncEnumerator, AsyncLazy } from "enumerant/async";
import { expectError, refusals, rejectionOf, thrower } from "../support/helpers.js";
import { asAsync, counts, microtasks, naturals, silentSource, tracked } from "../support/tracked.js";

const [failure, other] = [new Error("failure"), new Error("other")];
const failureOf = (action) => rejectionOf((async () => action())());
const failing = (items) => tracked(items, { fails: failure });

const forms = {
  sync: Enumerator.from,
  async: (source) => AsyncEnumerator.from(asAsync(source)),
  "over a callback producer": (source) =>
    Enumerator.fromEach((emit) => Enumerator.from(source).each((value) => emit(value))),
};

for (const [form, from] of Object.entries(forms)) {
  describe(`rescue, ${form}`, () => {
    it("goes on with the handler's source, or ends", async () => {
      const e = from(failing([1, 2])).rescue((error) => tracked([error], { result: "rescued" }));
      expect([await e.toArray(), await e.each(() => {}), e.size]).to.eql([[1, 2, failure], "rescued", undefined]);
      expect([await e.peek(2), await e.hasNext(3)]).to.eql([failure, false]);
      expect(
        await from(failing([1]))
          .rescue(() => {})
          .toArray(),
      ).to.eql([1]);
      expect(e.constructor).to.be.oneOf([Lazy, AsyncLazy]);
    });

    it("changes nothing if nothing throws, and stops an endless source", async () => {
      const source = tracked([1, 2], { result: "done" });
      expect(
        await from(source)
          .rescue(expect.fail)
          .each((n) => -n),
      ).to.equal("done");
      expect(source.fed).to.eql([undefined, -1, -2]);
      const endless = tracked();
      expect([await from(endless).rescue(expect.fail).first(2), counts(endless)]).to.eql([
        [1, 2],
        { pulls: 2, closes: 1 },
      ]);
    });

    it("closes what came before, quietly, and then calls the handler with the error, whatever it is", async () => {
      const source = tracked(naturals, { closeFails: other });
      const e = from(source).lazy().map(thrower(undefined));
      expect(await e.rescue((...args) => [args, source.closes]).toArray()).to.eql([[undefined], 1]);
    });

    it("catches a failure to open", async () => {
      expect(
        await from({ [Symbol.iterator]: thrower(failure) })
          .rescue(Array.of)
          .toArray(),
      ).to.eql([failure]);
    });

    it("catches no error of a later step, of closing, of the handler or of its source", async () => {
      const actions = [
        () => from(tracked()).rescue(expect.fail).map(thrower(other)).toArray(),
        () =>
          from(tracked())
            .rescue(expect.fail)
            .flatMap(() => tracked([], { fails: other }))
            .toArray(),
        () =>
          from(tracked(naturals, { closeFails: other }))
            .lazy()
            .take(5)
            .rescue(expect.fail)
            .first(),
        () => from(failing([])).rescue(thrower(other)).toArray(),
        () =>
          from(failing([]))
            .rescue(() => tracked([1], { fails: other }))
            .toArray(),
      ];
      // The producer's own `each` is what drops an error from closing.
      if (form === "over a callback producer") actions.splice(2, 1);
      for (const action of actions) expect(await failureOf(action)).to.equal(other);
    });

    it("closes the handler's source on an early stop", async () => {
      const spare = tracked();
      expect([
        await from(failing([0]))
          .rescue(() => spare)
          .first(2),
        counts(spare),
      ]).to.eql([[0, 1], { pulls: 1, closes: 1 }]);
    });

    it("resumes any number of times without growing", async () => {
      const resumed = (n) => from(failing(n % 2 ? [n] : [])).rescue(() => resumed(n + 1));
      expect(await resumed(0).find((n) => n > 10_000)).to.equal(10_001);
    });

    it("refuses an answer that is no source", async () => {
      const error = await failureOf(() =>
        from(failing([]))
          .rescue(() => 1)
          .toArray(),
      );
      expectError(error, TypeError, /^rescue: the result of the handler: expected .* but got 1$/);
    });

    refusals([[() => from([]).rescue([]), TypeError, "rescue: expected a function as the block, but got []"]]);
  });
}

describe("rescue", () => {
  const { from } = AsyncEnumerator;

  it("keeps the values of a yield, and leaves a sync promise alone", () => {
    const promise = Promise.resolve();
    const e = Enumerator.from(failing([values(1, 2)])).rescue(() => [promise]);
    expect([e.nextValues(), e.next() === promise]).to.eql([[1, 2], true]);
  });

  it("carries on from the cursor of a one-shot source, its own or the handler's", () => {
    const [first, second] = [failing([1, 2]), failing([3, 4])].map((source) =>
      Enumerator.from(source[Symbol.iterator]()),
    );
    const spare = second.rescue(() => [5]);
    expect([first.next(), spare.next(), first.rescue(() => spare).toArray()]).to.eql([1, 3, [2, 4, 5]]);
  });

  it("reads no further after a block before it has closed the cursor", async () => {
    for (const make of [Enumerator.from, from]) {
      const source = tracked([1, 2, 3]);
      const e = make(source)
        .lazy()
        .select((n) => (n === 1 && void e.close(), n === 3))
        .rescue(expect.fail);
      expect([await e.hasNext(), counts(source)]).to.eql([false, { pulls: 1, closes: 1 }]);
    }
  });

  it("catches no refusal to read a one-shot source again", async () => {
    for (const make of [Enumerator.from, from]) {
      const e = make([1, 2].values()).rescue(expect.fail);
      expect(await e.toArray()).to.eql([1, 2]);
      for (const read of [() => e.toArray(), () => e.hasNext()])
        expect(await failureOf(read)).to.be.instanceOf(OneShotError);
    }
  });

  it("catches no refusal of a block that steps its own cursor", async () => {
    for (const { range } of [Enumerator, AsyncEnumerator]) {
      const e = range(1, 6)
        .lazy()
        .map((n) => (n === 3 ? e.peekOr(0) : n))
        .rescue(expect.fail);
      expectError(await failureOf(() => e.nextWhile(() => true)), TypeError, /already running/);
    }
  });

  it("stops an endless callback producer that the handler gives", () => {
    const endless = Enumerator.fromEach((emit) => {
      for (let n = 1; ; n++) emit(n);
    });
    const e = Enumerator.from(failing([0])).rescue(() => endless);
    for (const chain of [
      e,
      e.chain([9]),
      Enumerator.from([1])
        .lazy()
        .flatMap(() => e),
      e.rescue(expect.fail),
    ])
      expect(chain.first(3)).to.eql([0, 1, 2]);
  });

  it("stacks as deep as it allows", () => {
    let e = Enumerator.from(failing([1]));
    expect(() => {
      for (;;) e = e.rescue(thrower(other));
    }).to.throw(RangeError, /^rescue: enumerators are nested more than/);
    expect([e.first(), ...e.take(1)]).to.eql([1, 1]);
    expect(() => e.toArray()).to.throw(other);
  });

  it("catches a rejected element and a timeout, and awaits the handler", async () => {
    const rejected = from(() => [1, Promise.reject(failure)]);
    expect(await rejected.rescue(async (error) => [error]).toArray()).to.eql([1, failure]);
    expect(
      await from(silentSource())
        .lazy()
        .timeout(0)
        .rescue(({ name }) => [name])
        .toArray(),
    ).to.eql(["TimeoutError"]);
  });

  it("catches no abort of its own signal, early or late, at the top of a run or inside one", async () => {
    for (const isEarly of [true, false]) {
      for (const place of [
        (e) => e,
        (e) =>
          from([1])
            .lazy()
            .flatMap(() => e),
      ]) {
        const controller = new AbortController();
        const { signal } = controller;
        // As `fetch` does, the source itself rejects with the reason.
        const source = () => [
          new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason))),
        ];
        if (isEarly) controller.abort(failure);
        const outcome = rejectionOf(place(from(source, { signal }).rescue(expect.fail)).toArray());
        await microtasks(50);
        controller.abort(failure);
        expect(await outcome).to.equal(failure);
      }
    }
  });

  it("closes a stream that the handler gives after a close", async () => {
    let give;
    const stream = Readable.from([1]);
    const e = from(failing([])).rescue(() => new Promise((resolve) => (give = resolve)));
    const pending = e.hasNext();
    await microtasks(50);
    await e.close();
    give(stream);
    await new Promise((resolve) => stream.on("close", resolve));
    expect(await pending).to.equal(false);
  });
});
