import { getEventListeners } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { expect } from "chai";
import { Enumerator, Lazy, loop, OneShotError, values } from "enumerant";
import { AsyncEnumerator, AsyncLazy } from "enumerant/async";
import { refusals, rejectionOf, thrower } from "../support/helpers.js";
import { asAsync, counts, microtasks, naturals, silentSource, tracked } from "../support/tracked.js";

const [failure, closeFailure] = [new Error("failure"), new Error("close failure")];

const forms = {
  sync: {
    from: Enumerator.from,
    classes: [Enumerator, Lazy],
    *totals(input) {
      let total = 0;
      for (const n of input) yield (total += n);
      yield "flushed";
      return total;
    },
    *byCursor(input) {
      while (input.hasNext()) yield [input.next(), input.peekOr("end")];
    },
  },
  async: {
    from: (source) => AsyncEnumerator.from(source.opens === undefined ? source : asAsync(source)),
    classes: [AsyncEnumerator, AsyncLazy],
    async *totals(input) {
      let total = 0;
      for await (const n of input) yield (total += n);
      yield "flushed";
      return total;
    },
    async *byCursor(input) {
      while (await input.hasNext()) yield [await input.next(), await input.peekOr("end")];
    },
  },
};

const failureOf = (action) => rejectionOf((async () => action())());

for (const [form, { from, classes, totals, byCursor }] of Object.entries(forms)) {
  describe(`through, ${form}`, () => {
    it("runs the stage afresh for each run, with a last flush and its own result", async () => {
      const e = from([1, 2]).through(totals);
      expect([await e.toArray(), await e.each(() => {}), await e.next(), e.size]).to.eql([
        [1, 3, "flushed"],
        3,
        1,
        undefined,
      ]);
      expect(await from([1, 2]).through(byCursor).toArray()).to.eql([
        [1, 2],
        [2, "end"],
      ]);
    });

    it("gives a Lazy, and the stage an eager enumerator, whichever the receiver is", async () => {
      for (const receiver of [from([1]), from([1]).lazy()]) {
        const e = receiver.through((input) => [input.constructor]);
        expect([await e.first(), e.constructor]).to.eql(classes);
      }
      expect(`${from([1]).through(totals)}`).to.match(/: \[1\]:through>$/);
    });

    it("does nothing before it is read", async () => {
      expect(await from(tracked()).through(expect.fail).take(0).toArray()).to.eql([]);
    });

    it("has a one-shot input, whose pass carries on from its cursor", async () => {
      const afterHeader = (input) => (input.next(), input);
      expect(await from([1, 2, 3]).through(afterHeader).toArray()).to.eql([2, 3]);
      const twice = from([1]).through((input) => input.chain(input));
      expect(await failureOf(() => twice.toArray())).to.be.instanceOf(OneShotError);
    });

    it("refuses a putBack on its input while a pass over that runs", async () => {
      const inside = (input) => input.lazy().map((n) => input.putBack(n));
      expect(await failureOf(() => from([1, 2]).through(inside).toArray())).to.be.instanceOf(OneShotError);
    });

    it("refuses to read its input once the run has closed", async () => {
      const reads = [(input) => input.toArray(), (input) => input.rest().toArray(), (input) => input.hasNext()];
      const stages = [() => [0], (input) => [input.next()], (input) => input.rest().lazy().take(1)];
      for (const read of reads) {
        for (const stage of stages) {
          let kept;
          await from([1, 2, 3])
            .through((input) => stage((kept = input)))
            .first();
          expect(await failureOf(() => read(kept))).to.be.instanceOf(OneShotError);
        }
      }
    });

    it("carries on from its own cursor over a one-shot source", async () => {
      const e = from([1, 2, 3].values()).through(totals);
      expect([await e.next(), await e.peek(), await e.toArray()]).to.eql([1, 3, [3, 6, "flushed"]]);
    });

    it("refuses a stage that gives the same generator to a second run", async () => {
      const same = totals([1]);
      const e = from([]).through(() => same);
      await e.toArray();
      expect(await failureOf(() => e.toArray())).to.be.instanceOf(OneShotError);
    });

    it("closes the source once on every way out, whatever the stage does with it", async () => {
      const stages = [totals, byCursor, (input) => input, (input) => input.rest(), (input) => input.lazy().map(String)];
      const stops = [
        (e) => e.first(),
        async (e) => (await e.next(), e.close()),
        async (e) => (await e.next(), e.rewind().close()),
        (e) => failureOf(() => e.forEach(thrower(failure))),
        (e) => from([1]).flatMap(() => e.take(1)),
        (e) => from([1]).zip(e),
      ];
      for (const stage of stages) {
        for (const stop of stops) {
          const source = tracked();
          await stop(from(source).through(stage));
          expect([source.opens, counts(source).closes]).to.eql([1, 1]);
        }
      }
    });

    it("closes it when the stage ends, throws or gives no source, even if it was never read", async () => {
      const stages = [
        [() => [], []],
        [thrower(failure), failure],
        [() => ({ [Symbol.iterator]: thrower(failure) }), failure],
        [() => 5, /^through: the result of the stage: expected .* but got 5$/],
      ];
      for (const [stage, expected] of stages) {
        for (const read of [(e) => e.toArray(), (e) => e.nextOr([])]) {
          const source = tracked();
          const outcome = await (async () => read(from(source[Symbol.iterator]()).through(stage)))().catch(
            (error) => error,
          );
          if (expected instanceof RegExp) expect(outcome.message).to.match(expected);
          else expect(outcome).to.eql(expected);
          expect(counts(source)).to.eql({ pulls: 0, closes: 1 });
        }
      }
    });

    it("reports an error from closing, unless another came first", async () => {
      for (const stage of [totals, byCursor]) {
        const e = from(tracked(naturals, { closeFails: closeFailure })).through(stage);
        expect([await failureOf(() => e.first()), await failureOf(() => e.forEach(thrower(failure)))]).to.eql([
          closeFailure,
          failure,
        ]);
      }
    });

    it("lets the stage see the values of a yield and the source's result, and sends it the feeds", async () => {
      const source = tracked([values(1, 2), 3], { result: "done" });
      const e = from(source).through((input) => input);
      expect(await e.nextValues()).to.eql([1, 2]);
      e.feed("reply");
      expect([await e.next(), (await failureOf(() => e.next())).result, source.fed[1]]).to.eql([3, "done", "reply"]);
    });

    it("stacks as deep as it allows, and refuses more", async () => {
      const pass =
        form === "sync"
          ? function* (input) {
              yield* input;
            }
          : async function* (input) {
              yield* input;
            };
      let e = from(tracked());
      expect(() => {
        for (;;) e = e.through(pass);
      }).to.throw(RangeError, /^through: enumerators are nested more than/);
      expect(await e.first(2)).to.eql([1, 2]);
    });

    refusals([[() => from([]).through(), TypeError, "through: expected a function as the block, but got undefined"]]);
  });
}

describe("through, over a callback producer or into one", () => {
  it("reads the first, and stops the second", () => {
    const counting = Enumerator.fromEach((emit) => [1, 2].forEach((n) => emit(n)));
    expect(counting.through(forms.sync.totals).toArray()).to.eql([1, 3, "flushed"]);
    const pushing = (input) => Enumerator.fromEach((emit) => loop(() => emit(input.next())));
    expect(Enumerator.from(tracked()).through(pushing).first(2)).to.eql([1, 2]);
  });
});

describe("through, with an async generator that is stuck", () => {
  const { from } = AsyncEnumerator;
  const reason = new Error("reason");
  const stops = {
    "a close": (e) => e.close(),
    "an abort": (_, controller) => controller.abort(reason),
  };

  for (const [name, stop] of Object.entries(stops)) {
    it(`closes the socket that it awaits at ${name}, runs its finally, and drops its flush`, async () => {
      const [socket, controller, log] = [new PassThrough(), new AbortController(), []];
      const e = from(socket, { signal: controller.signal }).through(async function* (input) {
        try {
          for await (const chunk of input) log.push(chunk);
          yield log.push("the end");
        } catch (error) {
          log.push(error);
        } finally {
          log.push("finally");
        }
      });
      const pending = e.hasNext().catch((error) => error);
      await microtasks(50);
      await stop(e, controller);
      expect(await pending).to.equal(controller.signal.aborted && reason);
      expect([socket.destroyed, log]).to.eql([true, [controller.signal.reason ?? "the end", "finally"]]);
    });

    it(`closes its input at ${name} while it awaits something else, and pulls no more`, async () => {
      let resume;
      const [source, controller] = [tracked(), new AbortController()];
      const e = from(asAsync(source), { signal: controller.signal }).through(async function* (input) {
        await input.next();
        await new Promise((resolve) => (resume = resolve));
        yield await input.nextOr("end");
      });
      const pending = e.hasNext().catch(() => {});
      await microtasks(50);
      await Promise.all([stop(e, controller), pending]);
      resume();
      await microtasks(50);
      expect(counts(source)).to.eql({ pulls: 1, closes: 1 });
    });
  }

  it("aborts the blocks that it has started over its input", async () => {
    let signal;
    const controller = new AbortController();
    const e = from([1], { signal: controller.signal }).through(async function* (input) {
      yield* input
        .lazy()
        .mapConcurrent({ limit: 1, drain: true }, (_, __, given) => new Promise(() => (signal = given)));
    });
    const outcome = rejectionOf(e.toArray());
    await microtasks(50);
    controller.abort(reason);
    expect([await outcome, signal.reason]).to.eql([reason, reason]);
  });

  it("leaves no listener on the signal, though it drops its pass", async () => {
    const { signal } = new AbortController();
    const e = from(tracked(), { signal }).through(async function* (input) {
      yield (await input[Symbol.asyncIterator]().next()).value;
    });
    expect([await e.toArray(), getEventListeners(signal, "abort")]).to.eql([[1], []]);
  });

  it("ends a Node stream over its input, which may have no listener for an error", async () => {
    let middle;
    const e = from(tracked()).through((input) =>
      (middle = Readable.from(input)).pipe(new PassThrough({ objectMode: true })),
    );
    expect(await e.first()).to.equal(1);
    await finished(middle.unpipe().resume());
  });

  it("closes a silent source behind a Node stream that the stage makes", async () => {
    const source = silentSource();
    const e = from(source).through((input) => Readable.from(input));
    const pending = e.hasNext();
    await new Promise(setImmediate);
    await e.close();
    expect([await pending, source.closes]).to.eql([false, 1]);
  });
});
