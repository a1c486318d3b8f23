import { expect } from "chai";
import { Enumerator, enumFor, Lazy, StopIteration } from "enumerant";
import fc from "fast-check";
import { refusals, results, thrower, thrownBy } from "../support/helpers.js";
import { counts, naturals, tracked } from "../support/tracked.js";

const { from, range, produce, chain, product, zip } = Enumerator;
const failure = new Error("failure");
const SOURCE = "expected an iterable, an iterator or a generator function";

class Doubled extends Array {
  *[Symbol.iterator]() {
    for (let at = 0; at < this.length; at++) yield* [this[at], this[at]];
  }
}

describe("from", () => {
  results([
    [
      () =>
        [
          [1],
          new Set([1]),
          new Map([[1, 2]]),
          new Uint8Array(1),
          Object.assign({ length: 1 }, { [Symbol.iterator]: [].values }),
        ].map((source) => from(source).size),
      [1, 1, 1, 1, 1],
    ],
    [() => ["ab", naturals, naturals(), Doubled.of(1)].map((source) => from(source).size), Array(4).fill(undefined)],
    [() => from(Doubled.of(1)).toArray(), [1, 1]],
    [() => from("a😀").toArray(), ["a", "😀"]],
    [() => from(() => ({ next: () => ({ value: 1 }) })).first(2), [1, 1]],
    [
      () => [
        from([], { size: 7 }).size,
        from(naturals, { size: () => Infinity }).size,
        from([], { size() {} }).size,
        from([], {}).size,
      ],
      [7, Infinity, undefined, 0],
    ],
    [() => from(from([1]).eachSlice(1), { size: 6 }).eachSlice(2).size, 3],
    [
      () =>
        from(
          function* (...args) {
            yield args;
          },
          { size: 1 },
        )
          .lazy()
          .zip([0])
          .each(1)
          .each(2)
          .pipe((e) => [e.size, e.next()]),
      [undefined, [[1, 2], 0]],
    ],
    [
      () =>
        from(function* (n) {
          return yield n;
        }).each(5, (n) => n + 1),
      6,
    ],
    [
      () =>
        from(function* (n) {
          yield n;
        })
          .map()
          .each(5)
          .withIndex(1, (n, i) => n + i),
      [6],
    ],
    [() => from([]).pipe((e) => e.each() === e), true],
    [
      () =>
        new Lazy([1]).pipe((lazy) => [
          lazy instanceof Enumerator,
          lazy.lazy() === lazy,
          lazy.eager() instanceof Lazy,
          lazy.rest() instanceof Lazy,
        ]),
      [true, true, false, true],
    ],
    [() => [Object.keys(from([1])), JSON.stringify(from([1])), from([1]).map.name], [[], "{}", "map"]],
  ]);

  refusals([
    [() => from(5), TypeError, `from: ${SOURCE}, but got 5`],
    [() => from(null), TypeError, `from: ${SOURCE}, but got null`],
    [() => from({ a: 1 }), TypeError, `from: ${SOURCE}, but got {a: 1}`],
    [() => from(Promise.resolve([])), TypeError, `from: ${SOURCE} (await the promise first), but got Promise`],
    [() => from(async () => []), TypeError, `from: ${SOURCE} (await the promise first), but got async function`],
    [
      () => from(async function* () {}),
      TypeError,
      /\(for an async iterable, use AsyncEnumerator from enumerant\/async\), but got async generator function$/,
    ],
    [() => from((async function* () {})()), TypeError, /use AsyncEnumerator .* but got AsyncGenerator$/],
    [() => from(() => 5).next(), TypeError, `the result of the source function: ${SOURCE}, but got 5`],
    [
      () =>
        from(function make() {
          return make;
        }).next(),
      TypeError,
      "the result of make: expected an iterable, but got function make",
    ],
    [() => from([], { size: -1 }), RangeError, "from({ size }): expected a whole number, 0 or more, but got -1"],
    [() => from([], { size: () => "1" }).size, TypeError, 'size: expected a whole number, 0 or more, but got "1"'],
    [
      () => from([], { size: 1, length: 1 }),
      TypeError,
      "from: expected options among { size, once }, but got {size: 1, length: 1}",
    ],
    [() => from([], 5), TypeError, "from: expected options among { size, once }, but got 5"],
    [() => from([1]).each(5), TypeError, "each: expected only a block (this source takes no arguments), but got 5"],
    [() => from([1]).each(5, () => {}), TypeError, /^each: expected only a block/],
    [
      () => enumFor({}, "pages"),
      TypeError,
      'enumFor: expected an object with a method "pages" that returns an iterable, but got {}',
    ],
    [
      () => enumFor("abc", "toUpperCase").each(() => enumFor({ m() {} }, "m").next()),
      TypeError,
      `the result of m: ${SOURCE}, but got undefined`,
    ],
  ]);
});

describe("range", () => {
  results([
    [() => range(0, 1, 0.1).toArray(), [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => n * 0.1)],
    [
      () => [
        range(1, 1.3, 0.1).size,
        range(0, 0.9, 0.3).size,
        range(5, 5).size,
        range(5, 0).size,
        range(0, 5, -1).size,
      ],
      [3, 4, 0, 0, 0],
    ],
    [
      () => [range(0).size, range(0, -Infinity, -2).size, range(0, -Infinity).size, range(0n).size],
      [Infinity, Infinity, 0, Infinity],
    ],
    [
      () => [range(1n, 6n, 2n).toArray(), range(4n, 0n, -2n).toArray()],
      [
        [1n, 3n, 5n],
        [4n, 2n],
      ],
    ],
    [() => from([0, 1, 2.5, 3n, 4, "2", NaN]).grep(range(1, 4, 2)), [1, 2.5, 3n]],
    [() => from([0, 1, 4, 5]).grep(range(4, 0, -1)), [1, 4]],
  ]);

  it("refuses to repeat a number, where the step is lost in rounding", () => {
    const cure = "range: expected bigints for so small a step";
    for (const range of [Enumerator.range(2 ** 53 - 2, 2 ** 53 + 4), Enumerator.range(1e16, 0, -0.5)]) {
      expect(() => range.first(5)).to.throw(RangeError, cure);
      expect(() => range.peek(4)).to.throw(RangeError, cure);
    }
    expect(Enumerator.range(2 ** 53 - 2).first(3)).to.eql([2 ** 53 - 2, 2 ** 53 - 1, 2 ** 53]);
    expect(Enumerator.range(1e16, 1e16 + 4, 2).toArray()).to.eql([1e16, 1e16 + 2]);
  });

  it("has exactly the values that come before its end", () => {
    const tenths = fc.integer({ min: -40, max: 40 }).map((n) => n / 10);
    const holds = (start, end, step) => {
      const wanted = range(0)
        .lazy()
        .map((at) => start + at * step)
        .takeWhile((n) => (step > 0 ? n < end : n > end));
      expect(range(start, end, step).toArray()).to.eql(wanted.force());
    };
    fc.assert(fc.property(tenths, tenths, tenths.filter(Boolean), holds), { seed: 2, numRuns: 500 });
  });

  refusals([
    [() => range("1"), TypeError, 'range: expected a finite number or a bigint as the start, but got "1"'],
    [() => range(Infinity), RangeError, /as the start, but got Infinity$/],
    [() => range(0, 5n), TypeError, "range: expected a number as the end, like the start, but got 5n"],
    [() => range(0n, 5n, 1), TypeError, "range: expected a bigint as the step, like the start, but got 1"],
    [() => range(0, NaN), RangeError, "range: expected a number as the end, but got NaN"],
    [() => range(0n, 5n, 0n), RangeError, "range: expected a finite step other than 0, but got 0n"],
    [() => range(0, 5, Infinity), RangeError, /a finite step/],
    [() => range(0, 5, -Infinity), RangeError, /a finite step/],
  ]);
});

describe("produce", () => {
  results([
    [
      () =>
        produce(3, (n) => n - 1 || thrower(new StopIteration("done"))()).pipe((e) => [
          e.toArray(),
          e.each(() => {}),
          e.size,
        ]),
      [[3, 2, 1], "done", undefined],
    ],
    [() => produce(undefined, (x) => [x]).first(2), [undefined, [undefined]]],
    [() => produce((x) => [x]).first(), [undefined]],
    [() => produce(1, thrower(failure)).first(), 1],
    [() => thrownBy(() => produce(1, thrower(failure)).first(2)), failure],
  ]);
  refusals([
    [() => produce(1), TypeError, "produce: expected a function as the block, but got 1"],
    [() => produce(1, 2, Number), TypeError, "produce: expected only an initial value before the block, but got 2"],
  ]);
});

describe("chain and product", () => {
  results([
    [
      () => [chain().size, chain([1], [2, 3]).size, chain([1], naturals).size, chain(range(0), naturals).size],
      [0, 3, undefined, Infinity],
    ],
    [() => chain(chain([1], [2]), chain(), [3]).toArray(), [1, 2, 3]],
    [
      () =>
        from([1])
          .lazy()
          .chain(naturals)
          .map((n) => -n)
          .first(3),
      [-1, -1, -2],
    ],
    [() => [product().toArray(), product(naturals, []).toArray()], [[[]], []]],
    [
      () => [
        product([1, 2], [1, 2, 3]).size,
        product(naturals, []).size,
        product(naturals, [1]).size,
        product(range(0), [1]).size,
      ],
      [6, 0, undefined, Infinity],
    ],
    [
      () => product([1, 2].values(), "ab"[Symbol.iterator](), [true]).map((row) => row.join("")),
      ["1atrue", "1btrue", "2atrue", "2btrue"],
    ],
    [
      () => product([1], naturals).first(2),
      [
        [1, 1],
        [1, 2],
      ],
    ],
  ]);

  it("opens a later source only when it gets there, and closes the one that is open", () => {
    const [first, second, third] = [tracked([1]), tracked(), tracked()];
    expect(chain(first, second, third).first(2)).to.eql([1, 1]);
    expect([first.closes, second.closes, third.opens]).to.eql([0, 1, 0]);
  });

  it("takes a chain that was built in a loop", () => {
    let e = from([]);
    for (let n = 0; n < 10_000; n++) e = e.chain([n]);
    expect([e.count(), e.size, e.rewind().next(), String(e).length < 200]).to.eql([10_000, 10_000, 0, true]);
  });

  refusals([
    [() => chain([], 5), TypeError, `chain: ${SOURCE}, but got 5`],
    [() => from([]).chain(5), TypeError, `chain: ${SOURCE}, but got 5`],
    [() => product(5), TypeError, `product: ${SOURCE}, but got 5`],
  ]);
});

describe("zip", () => {
  results([
    [() => zip([]).toArray(), []],
    [
      () => zip(new Set([[1, 2], "ab", naturals]), { mode: "shortest" }).toArray(),
      [
        [1, "a", 1],
        [2, "b", 2],
      ],
    ],
    [
      () => zip([[1], [1, 2], []], { mode: "longest" }).toArray(),
      [
        [1, 1, undefined],
        [undefined, 2, undefined],
      ],
    ],
    [() => zip([[], [0], []], { mode: "longest", padding: naturals() }).toArray(), [[1, 0, 3]]],
    [() => zip([[1], [2], [3]], { mode: "strict" }).toArray(), [[1, 2, 3]]],
    [() => ["shortest", "longest", "strict"].map((mode) => zip([[1], [1, 2]], { mode }).size), [1, 2, undefined]],
    [
      () => ["shortest", "longest", "strict"].map((mode) => zip([[], naturals, range(0)], { mode }).size),
      [0, Infinity, undefined],
    ],
    [() => [zip([]).size, zip([[1], naturals]).size, zip([[1], [2]], { mode: "strict" }).size], [0, undefined, 1]],
    [() => from([1]).zip(naturals, function* () {}), [[1, 1, undefined]]],
    [() => from([1]).zip(() => "a"), [[1, "a"]]],
    [() => from([1]).zip([2], () => "a"), undefined],
    [() => from([1]).zip(([n]) => [n]), undefined],
  ]);

  it("closes the others when one ends, without pulling them again", () => {
    const [before, after] = [tracked(), tracked()];
    expect(zip([before, [1], after]).toArray()).to.eql([[1, 1, 1]]);
    expect([counts(before), counts(after)]).to.eql([
      { pulls: 2, closes: 1 },
      { pulls: 1, closes: 1 },
    ]);
  });

  it("does not pull a source again once it has ended", () => {
    const short = tracked([1]);
    expect(from([1, 2, 3]).zip(short)).to.eql([
      [1, 1],
      [2, undefined],
      [3, undefined],
    ]);
    expect(counts(short)).to.eql({ pulls: 2, closes: 0 });
  });

  it("closes every other source when one fails to open, read or close", () => {
    for (const faulty of [
      thrower(failure),
      tracked([], { fails: failure }),
      tracked(naturals, { closeFails: failure }),
    ]) {
      const others = [tracked(), tracked()];
      expect(thrownBy(() => zip([others[0], faulty, others[1]]).first())).to.equal(failure);
      for (const other of others) expect(other.closes).to.equal(other.opens);
    }
  });

  refusals([
    [
      () => zip([[1], tracked()], { mode: "strict" }).toArray(),
      TypeError,
      'zip: source 0 ended before source 1; "strict" needs equal lengths',
    ],
    [
      () => zip([tracked(), tracked(), [1]], { mode: "strict" }).toArray(),
      TypeError,
      /^zip: source 2 ended before source 0;/,
    ],
    [
      () => from([1]).zip([2], () => naturals()),
      TypeError,
      "zip: expected the last function to be the block (wrap a source in Enumerator.from), but got Generator",
    ],
    [() => zip("ab"), TypeError, 'zip: expected a list of sources, as in zip([a, b]), but got "ab"'],
    [() => zip([1, 2]), TypeError, `zip: ${SOURCE}, but got 1`],
    [() => zip([[1]], [2]), TypeError, "zip: expected options among { mode, padding }, but got [2]"],
    [
      () => zip([], { mode: "widest" }),
      TypeError,
      'zip: expected one of "shortest", "longest", "strict" as the mode, but got "widest"',
    ],
    [
      () => zip([], { padding: 0 }),
      TypeError,
      "zip: expected a list with a value for each source as the padding, but got 0",
    ],
    [() => from([]).lazy().zip([], 5), TypeError, `zip: ${SOURCE}, but got 5`],
  ]);
});
