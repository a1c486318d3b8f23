import { expect } from "chai";
import { configure, Enumerator, values } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import fc from "fast-check";
import { expectError, results } from "../support/helpers.js";
import { counts, tracked } from "../support/tracked.js";
import { failureOf, twins, watched } from "../support/twins.js";

const isOdd = (n) => n % 2 === 1;
const add = (a, b) => a + b;

/** Park and Miller's generator. */
function seeded(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

for (const { name, Class, own } of twins) {
  // Not a bare array, which some methods answer without a run.
  const from = (items) => Class.from(() => items.values());
  const e = from([3, 1, 4, 1, 5]);
  const none = from([]);
  const all = (...answers) => Promise.all(answers);

  // prettier-ignore
  describe(`the everyday methods of ${name}`, () => {
    results([
      [() => all(e.chunks(2).toArray(), none.chunks(2).toArray()), [[[3, 1], [4, 1], [5]], []]],
      [() => all(e.windows(4).toArray(), e.windows(6).toArray()), [[[3, 1, 4, 1], [1, 4, 1, 5]], []]],
      [() => all(e.windows(6, "allow-partial").toArray(), none.windows(6, "allow-partial").toArray()), [[[3, 1, 4, 1, 5]], []]],
      [() => all(e.stepBy(1), e.stepBy(2), e.stepBy(9)), [[3, 1, 4, 1, 5], [3, 4, 5], [3]]],
      [() => all(e.takeUntil((n) => n > 3), e.takeUntil((_, i) => i === 0), e.takeUntil(() => false)), [[3, 1, 4], [3], [3, 1, 4, 1, 5]]],
      [() => all(e.dropLast(0), e.dropLast(2), e.dropLast(5), e.dropLast(Infinity)), [[3, 1, 4, 1, 5], [3, 1, 4], [], []]],
      [() => all(e.dedup(isOdd), e.dedup((_, i) => i >> 1)), [[3, 4, 1], [3, 4, 5]]],
      [() => from([undefined, undefined, NaN, NaN, 0, -0, [1], [1], new Date(1), new Date(1), {}, {}]).dedup(), [undefined, NaN, 0, [1], new Date(1), {}, {}]],
      [() => all(e.lazy().take(3).eager().intersperse([0]), from([1]).intersperse(0), none.intersperse(0)), [[3, [0], 1, [0], 4], [1], []]],
      [() => all(from([1, 2]).intersperse(undefined), from([1, 2]).intersperse(add)), [[1, undefined, 2], [1, add, 2]]],
      [() => all(e.last(), e.last(undefined), none.last(), none.last(2)), [5, 5, undefined, []]],
      [() => all(e.last(0), e.last(2), e.last(3), e.last(Infinity), from([[1], [2], [3]]).last(2)), [[], [1, 5], [4, 1, 5], [3, 1, 4, 1, 5], [[2], [3]]]],
      [() => all(from([[1, "a"], [2, undefined]]).unzip(), from([[], []]).unzip(), none.unzip()), [[[1, 2], ["a", undefined]], [], []]],
      [() => all(from([values(1, 2), values(3, 4)]).lazy().unzip(), Class.zip([[1], "a", [true]]).unzip()), [[[1, 3], [2, 4]], [[1], ["a"], [true]]]],
      [() => all(e.mean(), e.mean((n, i) => n * i), none.mean()), [2.8, 6.4, undefined]],
      [() => all(from(Array(10).fill(0.1)).mean(), from([1e100, 3, -1e100]).mean(), from([Infinity, 1]).mean()), [0.1, 1, Infinity]],
      [async () => [...(await e.tallyBy(isOdd))], [[true, 4], [false, 1]]],
      [async () => (await e.tallyBy((n) => [n, "x"])).get([1, "x"]), 2],
      [async () => [...(await e.injectBy(isOdd, String, (text, n, i) => `${text} ${n}@${i}`))], [[true, "true 3@0 1@1 1@3 5@4"], [false, "false 4@2"]]],
      [async () => [...(await e.injectBy((_, i) => i >> 2, () => undefined, (memo) => memo))], [[0, undefined], [1, undefined]]],
      [async () => (await e.injectBy((n) => [n], () => 0, add)).get([1]), 2],
      [async () => [(await e.sample(9)).sort(), await none.sample(2), (await e.sample(2)).length], [[1, 1, 3, 4, 5], [], 2]],

      [() => Class.range(1).windows(2).first(2), [[1, 2], [2, 3]]],
      [() => Class.range(1).lazy().stepBy(2).dropLast(1).dedup().intersperse(0).first(3), [1, 0, 3]],
      [() => Class.range(1).takeUntil((n) => n > 1), [1, 2]],
    ]);

    it("know their size", () => {
      const sizes = (lazy) =>
        [lazy.chunks(2), lazy.windows(2), lazy.windows(9), lazy.windows(9, "allow-partial"), lazy.stepBy(2), lazy.dropLast(2), lazy.intersperse(0)].map(({ size }) => size);
      expect(sizes(Class.range(0, 5).lazy())).to.eql([3, 4, 0, 1, 3, 3, 9]);
      expect(sizes(Class.from([]).lazy())).to.eql(Array(7).fill(0));
      expect(sizes(Class.range(0).lazy())).to.eql(Array(7).fill(Infinity));
    });

    it("make a first memo once for each key", async () => {
      const started = [];
      await e.injectBy(isOdd, (...args) => void started.push(args), () => undefined);
      expect(started).to.eql([[true], [false]]);
    });

    it("take no more than the match in takeUntil", async () => {
      const source = tracked();
      expect([await Class.from(own(source)).takeUntil((n) => n === 3), counts(source)]).to.eql([[1, 2, 3], { pulls: 3, closes: 1 }]);
    });

    const whole = {
      last: [], sample: [2], mean: [], tallyBy: [isOdd], injectBy: [isOdd, () => 0, add], unzip: [], stepBy: [2], dropLast: [1], dedup: [], intersperse: [0],
    };
    for (const [method, args] of Object.entries(whole)) {
      it(`refuse an endless source in ${method}, before it is opened`, async () => {
        const source = tracked();
        const error = await failureOf(() => Class.from(own(source), { size: Infinity })[method](...args));
        expectError(error, RangeError, new RegExp(`^${method}: the source's size is Infinity`));
        expect(source.opens).to.equal(0);
      });
    }

    const holding = {
      last: (rows) => rows.last(9), sample: (rows) => rows.sample(9), unzip: (rows) => rows.unzip(),
      dropLast: (rows) => rows.lazy().dropLast(9).first(), chunks: (rows) => rows.chunks(9).first(), windows: (rows) => rows.windows(9).first(),
      tallyBy: (rows) => rows.tallyBy(String), injectBy: (rows) => rows.injectBy(String, String, add),
    };
    for (const [method, run] of Object.entries(holding)) {
      it(`count what ${method} holds against maxBuffer, and close the source`, async () => {
        configure({ maxBuffer: 4 });
        const source = tracked();
        const error = await failureOf(() => run(Class.from(own(source)).lazy().map((n) => [n])));
        expectError(error, RangeError, new RegExp(`^${method}: .*4.*maxBuffer`));
        expect(counts(source)).to.eql({ pulls: 5, closes: 1 });
      });
    }

    for (const [items, run, Kind, message] of [
      [[[1, 2], [3], []], (rows) => rows.unzip(), TypeError, "unzip: expected arrays of the first one's length, 2, but got [3]"],
      [[[], [3], []], (rows) => rows.unzip(), TypeError, "unzip: expected arrays of the first one's length, 0, but got [3]"],
      [[[1, 2], "ab", []], (rows) => rows.unzip(), TypeError, 'unzip: expected an array as each element, but got "ab"'],
      [[1, "2", 3], (numbers) => numbers.mean(), TypeError, 'mean: expected numbers, or a block that gives them, but got "2"'],
      [[1, 2n, 3], (numbers) => numbers.mean(), TypeError, "mean: expected numbers, or a block that gives them, but got 2n"],
      [[1, 2], (numbers) => numbers.sample(1, { random: () => 1 }), RangeError, "sample({ random }): expected a number from 0 up to, but not including, 1, but got 1"],
      [[1, 2], (numbers) => numbers.sample(1, { random: () => NaN }), RangeError, /but got NaN$/],
    ]) {
      it(`close the source, and say ${message}`, async () => {
        const source = tracked(items);
        expectError(await failureOf(() => run(Class.from(own(source)))), Kind, message);
        expect(counts(source).closes).to.equal(1);
      });
    }

    for (const [action, Kind, message] of [
      [() => e.chunk(3), TypeError, "chunk: expected a function as the block (did you mean chunks(3)?), but got 3"],
      [() => e.lazy().chunk(2), TypeError, /did you mean chunks\(2\)/],
      [() => e.chunks(0), RangeError, "chunks: expected a whole number from 1 to 4294967295, but got 0"],
      [() => e.windows(2, "partial"), TypeError, 'windows: expected "only-full" or "allow-partial" after the width, but got "partial"'],
      [() => e.stepBy(0), RangeError, "stepBy: expected a whole number, 1 or more, but got 0"],
      [() => e.dropLast(-1), RangeError, "dropLast: expected a whole number, 0 or more, but got -1"],
      [() => e.last(isOdd), TypeError, "last: expected a whole number, 0 or more, but got function isOdd"],
      [() => e.takeUntil(), TypeError, "takeUntil: expected a function as the block, but got undefined"],
      [() => e.tallyBy("age"), TypeError, 'tallyBy: expected a function as the block, but got "age"'],
      [() => e.intersperse(), TypeError, "intersperse: expected an argument, but got none"],
      [() => e.injectBy("age", String, add), TypeError, 'injectBy: expected a function that gives the key, but got "age"'],
      [() => e.injectBy(isOdd, 0, add), TypeError, "injectBy: expected a function that makes each first memo, such as () => 0, but got 0"],
      [() => e.injectBy(isOdd, add), TypeError, "injectBy: expected a function as the block, but got undefined"],
      [() => e.sample(), TypeError, "sample: expected an argument, but got none"],
      [() => e.sample(1, { seed: 1 }), TypeError, "sample: expected options among { random }, but got {seed: 1}"],
      [() => e.sample(1, { random: 1 }), TypeError, "sample({ random }): expected a function as the block, but got 1"],
    ]) {
      it(`refuse ${String(action).slice(6)}`, async () => expectError(await failureOf(action), Kind, message));
    }
  });
}

describe("last and dropLast", () => {
  it("agree with slice, straight from an array and in a run", () => {
    const check = (items, count) => {
      const cut = Math.max(items.length - count, 0);
      for (const e of [Enumerator.from(items), Enumerator.from(() => items.values())])
        expect([e.dropLast(count), e.last(count), e.last()]).to.eql([
          items.slice(0, cut),
          items.slice(cut),
          items.at(-1),
        ]);
    };
    fc.assert(fc.property(fc.array(fc.option(fc.nat(), { nil: undefined })), fc.nat(12), check), { seed: 3 });
  });

  it("let go of what has passed", async () => {
    const source = watched(50);
    using ahead = Enumerator.from(source)
      .lazy()
      .dropLast(2)
      .map(({ index }) => index);
    expect(ahead.nextWhile((index) => index < 40)).to.have.length(40);
    expect(await source.held()).to.eql([41, 42]);
  });
});

describe("the functions of an async method", () => {
  it("are each awaited, by injectBy", async () => {
    const totals = await AsyncEnumerator.range(1, 5).injectBy(
      async (n) => isOdd(n),
      async (key) => (key ? 100 : 200),
      async (total, n) => total + n,
    );
    expect([...totals]).to.eql([
      [true, 104],
      [false, 206],
    ]);
  });
});

describe("sample", () => {
  /** Pearson's statistic, for outcomes that should all be as likely. */
  function unevenness(draws, outcomes, draw) {
    const tally = Enumerator.range(0, draws).tallyBy(draw);
    expect(tally.size).to.equal(outcomes);
    const expected = draws / outcomes;
    return Enumerator.from(tally.values()).sum((count) => (count - expected) ** 2 / expected);
  }

  // An even draw passes each bound 999 times in 1,000.
  for (const [size, count, outcomes, bound] of [
    [10, 1, 10, 27.9],
    [6, 2, 30, 58.3],
    [4, 9, 24, 49.7],
  ]) {
    it(`draws each ordering of ${count} from ${size} as often`, () => {
      const random = seeded(2024);
      const draw = () => Enumerator.range(0, size).sample(count, { random }).join();
      expect(unevenness(6000, outcomes, draw)).to.be.below(bound);
    });
  }

  it("repeats a draw for a seed, whatever the kind of source", async () => {
    const items = Enumerator.range(0, 100).toArray();
    const sources = [Enumerator.from(items), Enumerator.from(items.values()), AsyncEnumerator.from(items)];
    const [first, ...others] = await Promise.all(sources.map((e) => e.sample(5, { random: seeded(7) })));
    expect(others).to.eql([first, first]);
    expect(Enumerator.from(items).sample(5, { random: seeded(8) })).not.to.eql(first);
  });
});
