import { expect } from "chai";
import { configure, Enumerator, OneShotError, StopIteration, values } from "enumerant";
import * as asyncEntry from "enumerant/async";
import { asyncEnumFor, AsyncEnumerable, AsyncEnumerator, AsyncLazy, asyncLoop } from "enumerant/async";
import fc from "fast-check";
import {
  eventually,
  expectError,
  refusals,
  rejectionOf,
  rejections,
  results,
  sleep,
  thrower,
} from "../support/helpers.js";
import { asAsync, counts, microtasks, naturals, silentSource, tracked } from "../support/tracked.js";

const { from, range, produce, chain, product, zip } = AsyncEnumerator;
const failure = new Error("failure");
const SOURCE = "expected an async or sync iterable, an iterator, a stream or a generator function";

async function* letters() {
  yield* "abc";
  return "done";
}

describe("the async cursor", () => {
  it("answers any calls that overlap as the sync cursor answers them in turn", async () => {
    const isOdd = (n) => n % 2 === 1;
    const step = fc.constantFrom(
      ["next"],
      ["next"],
      ["peek"],
      ["peek", 2],
      ["hasNext"],
      ["nextOr", "or"],
      ["peekOr", "or"],
      ["nextIf", isOdd],
      ["nextValues"],
      ["peekValues"],
      ["rewind"],
    );
    const outcome = async (e, [name, ...args]) => {
      try {
        const answer = await e[name](...args);
        return answer === e ? "itself" : answer;
      } catch (error) {
        return error instanceof StopIteration ? ["stop", error.result] : error;
      }
    };
    const agrees = async (steps, fails, isLazy, pause) => {
      const [source, twin] = [0, 1].map(() =>
        tracked([1, 2, values(3, 4), 5], { result: "done", fails: fails && failure }),
      );
      const cursors = [Enumerator.from(source), from(asAsync(twin, () => pause))].map((e) =>
        isLazy ? e.lazy().drop(1) : e,
      );
      const [wanted, got] = await Promise.all(cursors.map((e) => Promise.all(steps.map((each) => outcome(e, each)))));
      for (const e of cursors) await e.close();
      expect([got, counts(twin)]).to.eql([wanted, counts(source)]);
    };
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 12, size: "max" }), fc.boolean(), fc.boolean(), fc.nat(3), agrees),
      { seed: 6, numRuns: 300 },
    );
  });

  it("delivers a feed in its turn, and refuses two in a row", async () => {
    const source = tracked([1, 2, 3]);
    const e = from(asAsync(source));
    const first = e.next();
    e.feed("a");
    expect(() => e.feed("b")).to.throw(TypeError, "feed: a value is already waiting");
    const second = e.next();
    e.feed(false);
    expect([await first, await second]).to.eql([1, 2]);
    expect(() => e.feed("b")).to.throw(TypeError, "feed: a value is already waiting");
    expect([await e.next(), await e.hasNext(), source.fed]).to.eql([3, false, [undefined, "a", false, undefined]]);
  });

  for (const [way, derive] of Object.entries({
    itself: (e) => e,
    "a lazy chain": (e) => e.lazy().map(String),
    "a zip": (e) => zip([[1], e]),
    "a chain": (e) => chain([], e),
  })) {
    it(`closes a source whose pull is pending, as ${way}, and ends what waits`, async () => {
      const source = silentSource();
      const e = derive(from(source));
      const waiting = [rejectionOf(e.next()), e.nextOr("end"), e.nextIf(() => true)];
      e.rewind();
      await sleep(0);
      await Promise.all([e.close(), e[Symbol.asyncDispose]()]);
      const [stop, ...others] = await Promise.all(waiting);
      expect([stop instanceof StopIteration, others, source.closes, await e.hasNext()]).to.eql([
        true,
        ["end", undefined],
        1,
        false,
      ]);
    });
  }

  it("does not hang on closing an async generator that is busy, which unwinds when it can", async () => {
    const log = [];
    let resume;
    const e = from(async function* () {
      try {
        yield await new Promise((resolve) => (resume = resolve));
      } finally {
        log.push("finally");
      }
    });
    const pending = e.hasNext();
    await e.close();
    expect([await pending, log]).to.eql([false, []]);
    resume();
    await sleep(0);
    expect([log, await e.hasNext()]).to.eql([["finally"], false]);
  });

  it("calls no later block, and takes nothing, once it is closed during a block or a predicate", async () => {
    const seen = [];
    const answers = [];
    const waits = () => new Promise((resolve) => answers.push(resolve));
    const e = from([1, 2])
      .lazy()
      .map(waits)
      .tap((value) => seen.push(value));
    const judged = from([1, 2]);
    const pending = [e.nextOr("end"), judged.nextIf(waits)];
    await eventually(() => answers.length === 2);
    await Promise.all([e.close(), judged.close()]);
    for (const answer of answers) answer(true);
    await sleep(10);
    expect([await Promise.all(pending), seen, await judged.hasNext(), await judged.rewind().next()]).to.eql([
      ["end", undefined],
      [],
      false,
      1,
    ]);
  });

  it("keeps the value when nextIf's predicate rejects", async () => {
    const e = from([1]);
    expect([await rejectionOf(e.nextIf(() => Promise.reject(failure))), await e.next()]).to.eql([failure, 1]);
  });

  it("reports an error from closing once: to close, or to the step after rewind", async () => {
    const e = from(asAsync(tracked(naturals, { closeFails: failure })));
    await e.next();
    expect(await rejectionOf(e.rewind().next())).to.equal(failure);
    expect(await e.rewind().next()).to.equal(1);
    expect([await rejectionOf(e.close()), await e.close()]).to.eql([failure, undefined]);
  });

  it("closes the source when a stage or a promised element rejects", async () => {
    const source = tracked(function* () {
      yield Promise.reject(failure);
    });
    expect([await rejectionOf(from(source).toArray()), await rejectionOf(from(source).next())]).to.eql([
      failure,
      failure,
    ]);
    expect(counts(source)).to.eql({ pulls: 2, closes: 2 });
  });

  it("is a standard async iterable, which closes on break and takes what is sent", async () => {
    const source = tracked([1, 2, 3], { result: "done" });
    const e = from(asAsync(source));
    for await (const _ of e) break;
    expect(counts(source)).to.eql({ pulls: 1, closes: 1 });
    const pass = e[Symbol.asyncIterator]()[Symbol.asyncIterator]();
    const steps = await Promise.all([pass.next("too early"), pass.next(), pass.next("sent"), pass.next()]);
    expect(steps).to.eql([...[1, 2, 3].map((value) => ({ value, done: false })), { value: "done", done: true }]);
    expect([source.fed.slice(-3), await pass.return(7)]).to.eql([
      [undefined, "sent", undefined],
      { value: 7, done: true },
    ]);
  });

  it("carries on from the cursor once over a one-shot source, and replays with memoize", async () => {
    const e = from(letters());
    expect([await e.next(), await e.peek(), await e.toArray()]).to.eql(["a", "b", ["b", "c"]]);
    for (const again of [e.toArray(), e.next()]) expect(await rejectionOf(again)).to.be.instanceOf(OneShotError);
    expect(() => e.rewind()).to.throw(OneShotError);
    const memo = from(letters()).memoize();
    expect(await Promise.all([memo.join(""), memo.first(2), memo.each(() => {})])).to.eql(["abc", ["a", "b"], "done"]);
    await memo.close();
    expect(await memo.count()).to.equal(3);
  });

  it("lets go of a memoized source when it is closed, even during a pull", async () => {
    const source = silentSource();
    const memo = from(source).memoize();
    const reading = rejectionOf(memo.first());
    await sleep(0);
    await memo.close();
    expect([(await reading) instanceof OneShotError, source.closes]).to.eql([true, 1]);
  });

  it("refuses to look further ahead than maxBuffer", async () => {
    configure({ maxBuffer: 2 });
    const e = from(naturals);
    expectError(await rejectionOf(e.peek(2)), RangeError, /^peek or memoize: cannot hold more than 2/);
    expect(await e.next()).to.equal(1);
  });

  it("gives asyncEnumFor its arguments each time, and awaits its object's rewind", async () => {
    const log = [];
    const object = {
      async *m(...args) {
        yield log.push(args);
      },
      rewind: () => microtasks(9).then(() => log.push("rewind")),
    };
    const e = asyncEnumFor(object, "m", 1);
    await e.next();
    await e.rewind().next();
    expect(log).to.eql([[1], "rewind", [1]]);
  });
});

describe("making an async enumerator", () => {
  class Jobs extends AsyncEnumerable.mixin(Set) {}
  class Queue extends AsyncEnumerable.mixin(
    class {
      [Symbol.asyncIterator]() {
        return letters();
      }
    },
  ) {}
  class Bare extends AsyncEnumerable {}
  const stopAt3 = async (n) => (n < 3 ? n + 1 : Promise.reject(new StopIteration("done")));

  results([
    [() => [asyncEntry.StopIteration, asyncEntry.OneShotError], [StopIteration, OneShotError]],
    [() => from([Promise.resolve(1), 2]).toArray(), [1, 2]],
    [() => from({ next: async () => ({ value: 7 }) }).first(2), [7, 7]],
    [
      () =>
        from(
          Enumerator.from([1])
            .lazy()
            .map((n) => [Promise.resolve(n)]),
        ).map(([n]) => n instanceof Promise),
      [true],
    ],
    [() => [from(Enumerator.range(0, 3)).size, from(letters, { size: 3 }).size, from(letters).size], [3, 3, undefined]],
    [() => from(Enumerator.fromEach((emit) => emit(1))).toArray(), [1]],
    [
      () => [
        `${from(Enumerator.from([1]))
          .lazy()
          .eager()}`,
        `${new AsyncLazy(letters)}`,
      ],
      ["#<AsyncEnumerator: [1]:lazy:eager>", "#<AsyncLazy: function letters>"],
    ],
    [() => Promise.all([range(0, 5, 2).toArray(), range(1n).first()]), [[0, 2, 4], 1n]],
    [
      () =>
        Promise.all([produce(Promise.resolve(1), stopAt3).toArray(), produce((n = 0) => stopAt3(n)).each(() => {})]),
      [[1, 2, 3], "done"],
    ],
    [() => chain([1], { [Symbol.asyncIterator]: letters }).join(""), "1abc"],
    [
      () =>
        Promise.all([chain({ [Symbol.iterator]: naturals }).first(), chain({ next: () => ({ value: 7 }) }).first()]),
      [1, 7],
    ],
    [() => product([1, 2], letters()).map((row) => row.join("")), ["1a", "1b", "1c", "2a", "2b", "2c"]],
    [
      () => zip([letters, [Promise.resolve(1)]], { mode: "longest", padding: [0, 0] }).toArray(),
      [
        ["a", 1],
        ["b", 0],
        ["c", 0],
      ],
    ],
    [
      () =>
        from([1])
          .flatMap(async (n) => [letters(), Promise.resolve(n)])
          .then((all) => all.length),
      2,
    ],
    [() => from([letters(), "de", 1]).flatMap((x) => x), ["a", "b", "c", "de", 1]],
    [() => from(letters).pipe(async (e) => [await e.rest().take(2), await e.next()]), [["a", "b"], "c"]],
    [() => from(letters).pipe((e) => asyncLoop(() => e.next())), "done"],
    [() => from([1]).find({ ifNone: async () => "none" }, async () => false), "none"],
    [() => Promise.all([new Jobs([1]).toArray(), new Queue().join("")]), [[1], "abc"]],
    [
      () => [new Jobs(), from([]), from([]).lazy(), Enumerator.from([])].map((x) => x instanceof AsyncEnumerable),
      [true, true, true, false],
    ],
    [() => [new Bare() instanceof Bare, new Jobs() instanceof Bare], [true, false]],
  ]);

  refusals([
    [() => from(5), TypeError, `from: ${SOURCE}, but got 5`],
    [
      () => from(Promise.resolve([])),
      TypeError,
      `from: ${SOURCE} (await the promise first, or use an async generator function), but got Promise`,
    ],
    [() => from(async () => []), TypeError, /await the promise first/],
    [() => chain([], 5), TypeError, `chain: ${SOURCE}, but got 5`],
    [() => range(0, { size: 1 }), TypeError, "range: expected options among { signal }, but got {size: 1}"],
    [() => from([]).lazy().take(-1), RangeError, /^take: expected a whole number/],
    [() => from([]).eachSlice(0), RangeError, /^eachSlice: expected a whole number/],
    [() => from([]).each(5), TypeError, /^each: expected only a block/],
    [() => asyncEnumFor({}, "pages"), TypeError, /^asyncEnumFor: expected an object with a method "pages"/],
    [() => new Bare().lazy(), TypeError, /^lazy: expected an object with a method "iterate"/],
  ]);

  rejections([
    [() => from([]).take(-1), RangeError, /^take: expected a whole number/],
    [() => from([]).map(5), TypeError, "map: expected a function as the block, but got 5"],
    [() => from([]).eachSlice(0, String), RangeError, /^eachSlice: expected a whole number/],
    [() => from([]).each(5, String), TypeError, /^each: expected only a block/],
    [() => from([]).peek(-1), RangeError, /^peek: expected a whole number/],
    [() => from([]).nextIf(5), TypeError, /^nextIf: expected a function/],
    [() => range(0).toArray(), RangeError, /^toArray: the source's size is Infinity/],
    [() => from(() => 5).next(), TypeError, /^the result of the source function: expected an async or sync iterable/],
    [() => from([2, 1]).sort(async () => true), TypeError, /^sort: expected a negative, zero or positive number/],
    [() => new Bare().first(), TypeError, /^first: expected an object with a method "iterate"/],
    [() => asyncLoop(5), TypeError, /^asyncLoop: expected a function/],
    [() => asyncLoop(async function* () {}), TypeError, /^asyncLoop: expected a plain function/],
    [() => asyncLoop(thrower(failure)), Error, "failure"],
    [() => produce(1, thrower(failure)).first(2), Error, "failure"],
  ]);
});
