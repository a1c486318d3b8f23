import { inspect } from "node:util";
import { expect } from "chai";
import { configure, Enumerator, enumFor, loop, StopIteration, values } from "enumerant";
import fc from "fast-check";
import { expectError, refusals, results, thrower, thrownBy } from "../support/helpers.js";
import { counts, naturals, tracked } from "../support/tracked.js";

const failure = new Error("failure");

function echoing(log) {
  return Enumerator.from(function* () {
    for (let n = 1; n <= 3; n++) log.push(yield n);
    return "done";
  });
}

describe("the cursor", () => {
  it("does not take a symbol for the end", () => {
    const symbols = [Symbol(), Symbol(), Symbol()];
    const e = Enumerator.from(new Set(symbols));
    expect([e.next(), e.peek(1), e.next(), e.next(), e.hasNext()]).to.eql(
      [0, 2, 1, 2].map((at) => symbols[at]).concat(false),
    );
  });

  it("opens nothing until it is used, and is left alone by passes", () => {
    const source = tracked([1, 2, 3]);
    const e = Enumerator.from(source);
    expect([String(e), e.size, source.opens]).to.eql([String(e), undefined, 0]);
    expect([e.next(), e.toArray(), [...e], e.next()]).to.eql([1, [1, 2, 3], [1, 2, 3], 2]);
    e.close();
  });

  it("throws the result again and again at the end, without pulling", () => {
    const source = tracked([], { result: "done" });
    const e = Enumerator.from(source);
    for (const step of ["next", "peek", "next", "nextValues", "peekValues"]) {
      const stop = thrownBy(() => e[step]());
      expectError(stop, StopIteration, "iteration reached an end");
      expect(stop.result).to.equal("done");
    }
    e.close();
    expect(thrownBy(() => e.next()).result).to.equal("done");
    expect(counts(source)).to.eql({ pulls: 1, closes: 0 });
  });

  for (const [kind, wrap] of [
    ["an array", (items) => items],
    [
      "a generator",
      (items) =>
        function* () {
          yield* items;
        },
    ],
  ]) {
    it(`sees each falsy value twice by peek and next, over ${kind}`, () => {
      const items = [undefined, null, 0, false, "", Symbol()];
      const e = Enumerator.from(wrap(items));
      for (const item of items) expect([e.hasNext(), e.peek(), e.peekOr(1), e.next()]).to.eql([true, item, item, item]);
      expect([e.hasNext(), e.peekOr("a"), e.nextOr("b"), e.nextIf(() => true)]).to.eql([false, "a", "b", undefined]);
      expect(Enumerator.from(wrap(items.toReversed())).nextOr(1)).to.equal(items.at(-1));
    });

    it(`acts as an index into the values under any mix of steps, over ${kind}`, () => {
      const step = fc.oneof(fc.constant(-1), fc.constant(-1), fc.nat(3), fc.constant(1500), fc.constant(-900));
      const items = Enumerator.range(0, 3000).toArray();
      const follows = (steps) => {
        const e = Enumerator.from(wrap(items));
        let at = 0;
        for (const ahead of steps) {
          if (ahead < 0) for (let n = ahead; n < 0; n++) expect(e.nextOr(undefined)).to.equal(items[at++]);
          else if (at + ahead < items.length) expect(e.peek(ahead)).to.equal(at + ahead);
          else expect(() => e.peek(ahead)).to.throw(StopIteration);
        }
      };
      fc.assert(fc.property(fc.array(step, { maxLength: 12 }), follows), {
        seed: 1,
        numRuns: 40,
        examples: [[[1500, -900, 2, -900]]],
      });
    });
  }

  it("follows an array that changes, but keeps a peeked value and stays ended", () => {
    const items = [1, 2];
    const e = Enumerator.from(items);
    expect([e.next(), e.peek()]).to.eql([1, 2]);
    items.splice(1, 1, "changed", 3);
    expect([e.next(), e.next(), e.hasNext()]).to.eql([2, 3, false]);
    items.push(4);
    expect(e.nextOr("end")).to.equal("end");
  });

  it("consumes by nextIf only what matches, and keeps the value if the predicate throws", () => {
    const e = Enumerator.from([1, 2]);
    expect(thrownBy(() => e.nextIf(thrower(failure)))).to.equal(failure);
    expect([e.nextIf((n) => n > 1), e.nextIf((n) => n === 1), e.next()]).to.eql([undefined, 1, 2]);
  });

  it("tells what was yielded", () => {
    const e = Enumerator.from(function* () {
      yield* [undefined, 1, [1, 2], values(1, 2), values(), values(undefined), values([3])];
    });
    const lists = [[], [1], [[1, 2]], [1, 2], [], [undefined], [[3]]];
    e.peek(4);
    for (const list of lists) expect([e.peekValues(), e.nextValues()]).to.eql([list, list]);
    expect(e.toArray()).to.eql([undefined, 1, [1, 2], [1, 2], undefined, undefined, [3]]);
    expect(Object.getPrototypeOf(e.toArray()[3])).to.equal(Array.prototype);
    expect(e.lazy().drop(3).nextValues()).to.eql([1, 2]);
    expect(
      e
        .lazy()
        .drop(3)
        .map((pair) => pair)
        .nextValues(),
    ).to.eql([[1, 2]]);
    expect(Enumerator.chain(e).select().nextValues()).to.eql([]);
    expect(Enumerator.from(new Set([undefined])).nextValues()).to.eql([undefined]);
    expect(Enumerator.from([undefined]).nextValues()).to.eql([undefined]);
    expect([Enumerator.zip([e, e]).nextValues(), Enumerator.product(e).nextValues()]).to.eql([
      [[undefined, undefined]],
      [[undefined]],
    ]);
    expect(e.memoize().lazy().drop(3).nextValues()).to.eql([1, 2]);
  });

  it("throws its source's error until rewind, after the values that it read ahead", () => {
    const source = tracked([1], { fails: failure });
    const e = Enumerator.from(source);
    expect(thrownBy(() => e.peek(1))).to.equal(failure);
    expect(e.next()).to.equal(1);
    for (const step of ["next", "peek", "hasNext", "nextOr"]) expect(thrownBy(() => e[step]())).to.equal(failure);
    expect(counts(source)).to.eql({ pulls: 2, closes: 0 });
    expect(e.rewind().next()).to.equal(1);
    e.close();
  });

  it("reports the end once a failed cursor is closed", () => {
    const e = Enumerator.from(thrower(failure));
    expect(thrownBy(() => e.next())).to.equal(failure);
    e.close();
    expect(thrownBy(() => e.next()))
      .to.be.instanceOf(StopIteration)
      .and.have.property("result", undefined);
  });

  it("closes the source when a lazy stage throws", () => {
    const source = tracked();
    const e = Enumerator.from(source).lazy().map(thrower(failure));
    expect([thrownBy(() => e.next()), thrownBy(() => e.next())]).to.eql([failure, failure]);
    expect(thrownBy(() => [...e])).to.equal(failure);
    expect(counts(source)).to.eql({ pulls: 2, closes: 2 });
  });

  it("does not take a source's own StopIteration for its end", () => {
    const stop = new StopIteration("inner");
    const e = Enumerator.from(tracked([], { fails: stop }));
    expect([thrownBy(() => e.hasNext()), thrownBy(() => e.toArray())]).to.eql([stop, stop]);
  });

  it("refuses to look further ahead than maxBuffer, and carries on", () => {
    configure({ maxBuffer: 3 });
    const e = Enumerator.from(naturals);
    expect(e.peek(2)).to.equal(3);
    expectError(
      thrownBy(() => e.peek(3)),
      RangeError,
      /^peek or memoize: cannot hold more than 3 elements/,
    );
    expect([e.next(), e.peek(2), Enumerator.range(0, 9).peek(8)]).to.eql([1, 4, 8]);
  });

  it("is left as it was by bad input", () => {
    const e = Enumerator.from([1, 2]);
    e.next();
    for (const bad of [() => e.peek(-1), () => e.nextIf(1), () => e.take(0.5), () => e.map(1)]) expect(bad).to.throw();
    expect(e.next()).to.equal(2);
  });

  refusals([
    [() => Enumerator.from([]).peek(-1), RangeError, "peek: expected a whole number, 0 or more, but got -1"],
    [() => Enumerator.from([]).peek("1"), TypeError, 'peek: expected a whole number, 0 or more, but got "1"'],
    [() => Enumerator.from([]).nextIf("a"), TypeError, 'nextIf: expected a function as the block, but got "a"'],
    [() => Enumerator.from([]).pipe(null), TypeError, "pipe: expected a function as the block, but got null"],
    [
      () => Enumerator.from({ next: () => 5 }).next(),
      TypeError,
      /^next: expected \{ value, done \} from the iterator .* but got 5$/,
    ],
    [
      () => Enumerator.from({ next: async () => ({}) }).next(),
      TypeError,
      /an async one needs enumerant\/async\), but got Promise$/,
    ],
    [
      () => Enumerator.from({ [Symbol.iterator]: () => 5 }).next(),
      TypeError,
      "each: expected an iterator from {}, but got 5",
    ],
  ]);
});

describe("feed", () => {
  it("is delivered when the yield resumes, once", () => {
    const log = [];
    const e = echoing(log);
    e.next();
    e.feed(false);
    expect(log).to.eql([]);
    e.next();
    e.next();
    expect(log).to.eql([false, undefined]);
  });

  it("waits for the first yield, and passes through a lazy chain", () => {
    const log = [];
    const e = echoing(log)
      .lazy()
      .map((n) => -n);
    e.feed("early");
    expect([e.next(), log.length, e.next(), log]).to.eql([-1, 0, -2, ["early"]]);
  });

  it("is refused twice without a resume, keeping the first, over an array too", () => {
    const log = [];
    for (const e of [echoing(log), Enumerator.from([1, 2, 3])]) {
      e.next();
      e.feed(undefined);
      expectError(
        thrownBy(() => e.feed(2)),
        TypeError,
        "feed: a value is already waiting; call next() before feeding 2",
      );
      e.next();
      e.feed("again");
      e.next();
      e.feed("and again");
    }
    expect(log).to.eql([undefined, "again"]);
  });

  it("is what each sends back, and for...of through next(value)", () => {
    const log = [];
    expect(echoing(log).each((n, i) => n * 10 + i)).to.equal("done");
    const pass = echoing(log)[Symbol.iterator]();
    pass.next();
    pass.next("sent");
    echoing(log).forEach(() => "not sent");
    expect(log).to.eql([10, 21, 32, "sent", undefined, undefined, undefined]);
  });
});

describe("rewind and close", () => {
  it("closes at the end of a using block", () => {
    const source = tracked();
    {
      using e = Enumerator.from(source);
      e.next();
    }
    expect(counts(source)).to.eql({ pulls: 1, closes: 1 });
  });

  it("runs the generator's finally once, and drops lookahead and feed", () => {
    const source = tracked();
    const e = Enumerator.from(source);
    e.peek(2);
    e.feed("lost");
    expect(e.rewind().rewind()).to.equal(e);
    expect(counts(source)).to.eql({ pulls: 3, closes: 1 });
    expect([e.next(), e.next()]).to.eql([1, 2]);
    expect(source.fed).not.to.include("lost");
    e.peek();
    e[Symbol.dispose]();
    e.close();
    expect([e.hasNext(), source.closes, e.first()]).to.eql([false, 2, 1]);
  });

  it("passes on an error from closing, and is closed all the same", () => {
    const e = Enumerator.from(tracked(naturals, { closeFails: failure }));
    expect(thrownBy(() => e.first())).to.equal(failure);
    e.next();
    expect([thrownBy(() => e.close()), e.hasNext()]).to.eql([failure, false]);
  });

  it("gives enumFor the same arguments each time, and rewinds its object", () => {
    const calls = [];
    const object = {
      *m(...args) {
        calls.push(args);
        yield this;
      },
      rewind: () => calls.push("rewind"),
    };
    const e = enumFor(object, "m", 1, { step: 2 });
    e.toArray();
    e.each("more").toArray();
    expect(e.rewind().next()).to.equal(object);
    e.lazy().chain([]).rewind();
    expect(calls).to.eql([[1, { step: 2 }], [1, { step: 2 }, "more"], "rewind", [1, { step: 2 }], "rewind"]);
  });
});

describe("a pass as a standard iterator", () => {
  it("opens at its first next, gives the result, and stays done", () => {
    const source = tracked([1], { result: "done" });
    const pass = Enumerator.from(source)[Symbol.iterator]();
    expect([source.opens, pass[Symbol.iterator]() === pass]).to.eql([0, true]);
    expect([pass.next(), pass.next(), pass.next()]).to.eql([
      { value: 1, done: false },
      { value: "done", done: true },
      { value: undefined, done: true },
    ]);
    expect({}.isPrototypeOf.call(Object.getPrototypeOf(Object.getPrototypeOf([].values())), pass)).to.equal(true);
  });

  it("is done after return or an error", () => {
    const source = tracked([], { fails: failure });
    const [returned, failed] = [0, 1].map(() => Enumerator.from(source)[Symbol.iterator]());
    expect([returned.return(7), returned.next().done]).to.eql([{ value: 7, done: true }, true]);
    expect([thrownBy(() => failed.next()), failed.next().done, source.opens]).to.eql([failure, true, 1]);
  });
});

describe("rest and memoize", () => {
  it("never gives a reply to a later yield than the one it answers", () => {
    const log = [];
    const e = echoing(log);
    e.peek(1);
    const pass = e.rest()[Symbol.iterator]();
    expect([pass.next().value, pass.next("too late for 1").value, e.next()]).to.eql([1, 2, 3]);
    expect(log).to.eql([undefined, undefined]);
  });

  it("delivers a waiting feed through a pass that replies nothing", () => {
    const log = [];
    const e = echoing(log);
    e.next();
    e.feed("x");
    expect([e.rest().first(), log]).to.eql([2, ["x"]]);
  });

  it("refuses by name to be nested too deep", () => {
    const nestRests = () => Enumerator.range(0, 1001).inject(Enumerator.from([1]), (e) => e.rest());
    expect(nestRests).to.throw(RangeError, /^rest: enumerators are nested/);
  });

  it("reads on from the cursor, and leaves it open", () => {
    const source = tracked([1, 2, 3, 4, 5], { result: "done" });
    const e = Enumerator.from(source);
    const rest = e.rest();
    e.peek();
    expect([rest.take(2), e.next(), source.closes]).to.eql([[1, 2], 3, 0]);
    expect([rest.each((n) => -n), source.fed.slice(-2), e.hasNext()]).to.eql(["done", [-4, -5], false]);
    e.rewind();
    expect(rest.toArray()).to.eql([1, 2, 3, 4, 5]);
  });

  it("reads a source once, as far as needed, for any number of readers", () => {
    const source = tracked([1, 2, 3], { result: "done" });
    const memo = Enumerator.from(source).memoize();
    expect([memo.first(2), source.pulls, memo.size]).to.eql([[1, 2], 2, undefined]);
    expect(Enumerator.zip([memo, memo.lazy().drop(1)]).toArray()).to.eql([
      [1, 2],
      [2, 3],
    ]);
    memo.close();
    expect([memo.each(() => {}), memo.size, memo.rewind().next(), source.opens]).to.eql(["done", 3, 1, 1]);
  });

  it("replays a failure, and lets go of the source when it is closed", () => {
    const failing = Enumerator.from(tracked([1], { fails: failure })).memoize();
    expect([
      thrownBy(() => failing.toArray()),
      failing.first(),
      thrownBy(() => failing.toArray()),
      failing.size,
    ]).to.eql([failure, 1, failure, undefined]);

    const source = tracked();
    const memo = Enumerator.from(source).memoize();
    memo.close();
    memo.first(2);
    memo.close();
    expect([source.closes, memo.first(2)]).to.eql([1, [1, 2]]);
    expect(() => memo.first(3)).to.throw(/^the closed source of memoize\(\) can be read only once/);
  });
});

describe("loop", () => {
  it("returns the result of the StopIteration that ends it, from nested loops too", () => {
    const inner = [];
    const outer = echoing([]);
    expect(
      loop(() => {
        outer.next();
        const e = echoing([]);
        inner.push(loop(() => e.next()));
      }),
    ).to.equal("done");
    expect(inner).to.eql(["done", "done", "done"]);
  });

  it("captures no stack trace for the end, while an uncaught one shows where it was thrown", () => {
    const e = Enumerator.from([]);
    const inside = loop(() => {
      throw new StopIteration(thrownBy(() => e.next()));
    });
    expect([inside instanceof StopIteration, inside instanceof Error, inside.stack, String(inside)]).to.eql([
      true,
      true,
      undefined,
      "StopIteration: iteration reached an end",
    ]);
    expect(thrownBy(() => loop(thrower(failure)))).to.equal(failure);
    expect(thrownBy(() => e.next()).stack).to.match(/^StopIteration: iteration reached an end\n[^]*cursor\.spec/);
  });

  refusals([
    [() => loop(5), TypeError, "loop: expected a function as the block, but got 5"],
    [() => loop(function* rows() {}), TypeError, "loop: expected a plain function as the block, but got function rows"],
    [
      () => loop(async () => Enumerator.from([]).next()),
      TypeError,
      "loop: expected a synchronous block (enumerant/async has asyncLoop), but got Promise",
    ],
  ]);
});

describe("a description", () => {
  class Shelf {
    *books() {}
  }
  const cyclic = [];
  cyclic.push(cyclic);
  results([
    [() => inspect(Enumerator.from([1, "a"]).map().withIndex(1)), '#<Enumerator: [1, "a"]:map:withIndex(1)>'],
    [
      () => `${Enumerator.range(0, 7).toArray().values().next().value}${Enumerator.from([0, 1, 2, 3, 4, 5, 6])}`,
      "0#<Enumerator: [0, 1, 2, 3, 4, 5, ...]>",
    ],
    [() => `${Enumerator.range(1).lazy().zip([2n]).eager()}`, "#<Enumerator: range(1, Infinity):lazy:zip([2n]):eager>"],
    [() => `${Enumerator.range(1n, 5n, 2n).rest().memoize()}`, "#<Enumerator: range(1n, 5n, 2n):rest:memoize>"],
    [
      () => `${Enumerator.from(Enumerator.from(naturals)).chain(new Set())}`,
      "#<Enumerator: chain(function naturals, Set)>",
    ],
    [
      () => `${enumFor(new Shelf(), "books", { at: new Date(0) }, /a/)}`,
      "#<Enumerator: Shelf:books({at: Date(1970-01-01T00:00:00.000Z)}, /a/)>",
    ],
    [
      () => `${Enumerator.zip([Enumerator.fromEach(() => {}), Enumerator.product()])}`,
      "#<Enumerator: zip(fromEach(function), product())>",
    ],
    [
      () => `${Enumerator.from([cyclic, { a: { b: 1 } }, new (class {})()])}`,
      "#<Enumerator: [[[...]], {a: {...}}, object]>",
    ],
    [() => `${Enumerator.from("x".repeat(61))}`, `#<Enumerator: "${"x".repeat(60)}...">`],
    [
      () => `${Enumerator.range(0, 20).inject(Enumerator.from([]).lazy(), (e) => e.compact())}`,
      `#<Lazy: ...${":compact".repeat(17)}>`,
    ],
  ]);
});
