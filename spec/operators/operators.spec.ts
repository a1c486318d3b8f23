import { expect } from "chai";
import { ALONE, configure, Enumerator, loop } from "enumerant";
import { calls, lazyCalls } from "../support/calls.js";
import { expectError, refusals, results, runModule, thrower, thrownBy } from "../support/helpers.js";
import { counts, naturals, tracked } from "../support/tracked.js";

// The plain results are in answers.spec.ts, and what holds for every method is a law. This has the rest.

const { from, range } = Enumerator;
const e = from([1, 2, 3]);
const lazy = e.lazy();
const id = (x) => x;

function* returning() {
  yield 1;
  return "done";
}

describe("where JavaScript differs from Ruby", () => {
  const falsy = from([0, "", NaN, false, null, undefined]);
  results([
    [
      () => [falsy.select(id), falsy.filterMap(id), falsy.compact(), falsy.count(), falsy.any()],
      [[], [0, "", NaN], [0, "", NaN, false], 6, false],
    ],
    [() => from([new Set([1]), "ab", [[2]], null, from([3]), id]).flatMap(id), [1, "ab", [2], null, 3, id]],
    [
      () => from([null, 1, 1, undefined, 1, ALONE, ALONE, 0]).chunk(id).toArray(),
      [
        [1, [1, 1]],
        [1, [1]],
        [ALONE, [ALONE]],
        [ALONE, [ALONE]],
        [0, [0]],
      ],
    ],
    [
      () => [e.findIndex(9), e.forEach(id), e.join(), e.join(undefined), from([null, [1, 2]]).join("-")],
      [-1, undefined, "1,2,3", "1,2,3", "-1,2"],
    ],
    [
      () => [
        e.find({ ifNone: () => "none" }, () => false),
        e.find({}, () => false),
        from([undefined]).find({ ifNone: () => 1 }, () => true),
      ],
      ["none", undefined, undefined],
    ],
    [
      () => [
        e.take(Infinity),
        e.drop(Infinity),
        range(0).lazy().drop(Infinity).size,
        e.cycle(undefined).size,
        from([]).cycle().toArray(),
        range(0).cycle(0).size,
      ],
      [[1, 2, 3], [], 0, Infinity, [], 0],
    ],
    [
      () => [e.withIndex(undefined).next(), e.map().withIndex(-1, (_, i) => i)],
      [
        [1, 0],
        [-1, 0, 1],
      ],
    ],
    [() => e.eachSlice(2 ** 40).toArray(), [[1, 2, 3]]],
    [
      () =>
        e.map(function () {
          return this;
        }),
      Array(3).fill(undefined),
    ],
  ]);

  it("gives each slice, window and row as an array of its own", () => {
    for (const parts of [e.eachSlice(1).toArray(), e.eachCons(2).toArray(), e.zip(e)])
      expect(new Set(parts).size).to.equal(parts.length);
  });

  it("returns the receiver from a visit, and ends a blockless one with it", () => {
    const slices = e.eachSlice(2);
    expect([e.eachCons(2, id), e.eachEntry(id), e.reverseEach(id), loop(() => slices.next())]).to.satisfy((all) =>
      all.every((result) => result === e),
    );
  });
});

describe("a lazy chain", () => {
  results([
    [() => from(returning).lazy().map(id).flatMap(id).eachSlice(2).take(5).each(id), "done"],
    [() => from(returning).lazy().take(1).each(id), undefined],
    [() => from(returning).eachSlice(1).lazy().take(1).each(id), undefined],
    [
      () => [lazy.scan((a, b) => a + b).force(), lazy.scan(10, "-").force(), lazy.scan("+").size, lazy.tap(id).size],
      [[1, 3, 6], [9, 7, 4], 3, 3],
    ],
    [
      () => lazy.transform((emit, n, i) => n > 1 && (emit(n, i), emit())).force(),
      [[2, 1], undefined, [3, 2], undefined],
    ],
    [() => lazy.flatMap(() => naturals()).pipe((flat) => [flat.next(), flat.next(), flat.first(2)]), [1, 2, [1, 2]]],
    [() => range(1).lazy().groupBy().first(2), [1, 2]],
    [
      () =>
        range(1)
          .map()
          .pipe((waiting) => [waiting.next(), waiting.next()]),
      [1, 2],
    ],
    [() => e.minBy(0).pipe((waiting) => [waiting.toArray(), loop(() => waiting.next())]), [[], []]],
  ]);

  it("does not open its source for take(0), whatever follows", () => {
    const source = tracked();
    const none = from(source).lazy().take(0);
    expect([none.map(id).toArray(), none.hasNext(), source.opens]).to.eql([[], false, 0]);
  });

  it("closes an inner source of flatMap before the outer, when it stops early", () => {
    const closed = [];
    const named = (name) =>
      function* () {
        try {
          yield* naturals();
        } finally {
          closed.push(name);
        }
      };
    from(named("outer")).lazy().flatMap(named("inner")).first(2);
    expect(closed).to.eql(["inner", "outer"]);
  });

  it("finishes what follows a take, and closes the source first", () => {
    const source = tracked();
    const slices = from(source)
      .lazy()
      .take(3)
      .flatMap((n) => [n, n])
      .eachSlice(4)
      .map((slice) => [slice, source.closes]);
    expect([slices.force(), counts(source)]).to.eql([
      [
        [[1, 1, 2, 2], 0],
        [[3, 3], 1],
      ],
      { pulls: 3, closes: 1 },
    ]);
  });

  it("takes 20,000 stages", () => {
    const long = range(0, 10_000).inject(lazy, (chain) => chain.map((n) => n + 1).flatMap((n) => [n]));
    expect([long.next(), long.sum(), long.rewind().size]).to.eql([10_001, 30_006, undefined]);
  });

  for (const [way, read] of Object.entries({
    "a method": (chain) => chain.first(2),
    "a cursor": (chain) => [chain.next(), chain.next(), chain.close()].slice(0, 2),
    "for...of": ([first, second]) => [first, second],
    "a block that throws": (chain) => thrownBy(() => chain.forEach((n) => thrower([n, n])())),
  })) {
    it(`takes a flatMap that recurses 5,000 deep, and closes every level when ${way} stops it`, () => {
      let open = 0;
      function* twice(n) {
        open++;
        try {
          yield* [n, n];
        } finally {
          open--;
        }
      }
      const walk = (depth) =>
        from(twice(depth))
          .lazy()
          .flatMap((n) => (n < 5000 ? walk(n + 1) : [n]))
          .map(id);
      expect([read(walk(1)), open]).to.eql([[5000, 5000], 0]);
    });
  }

  it("takes enumerators nested 1,000 deep, and refuses more", () => {
    const nesters = [
      (chain) => chain.chain([]).map(id),
      (chain) => lazy.zip(chain).map((row) => row[1]),
      (chain) => chain.memoize(),
    ];
    for (const start of [lazy, Enumerator.fromEach((emit) => [1, 2, 3].map((n) => emit(n))).lazy()]) {
      for (const nest of nesters) {
        const most = start !== lazy && nest === nesters[0] ? 500 : 1000;
        const deep = range(0, most).inject(start, nest);
        expect([deep.sum(), deep.next(), deep.size ?? 3]).to.eql([6, 1, 3]);
        expectError(
          thrownBy(() => nest(deep)),
          RangeError,
          new RegExp(`^\\w+: enumerators are nested more than ${most} deep; collect one with toArray\\(\\) first$`),
        );
      }
    }
  });
});

describe("limits", () => {
  const collectors = {
    toArray: [],
    join: [],
    map: [id],
    select: [id],
    flatMap: [id],
    drop: [1],
    dropWhile: [() => false],
    uniq: [],
    zip: [[]],
    sort: [],
    sortBy: [id],
    toSet: [],
    tally: [],
    toMap: [(n) => [n, n]],
    groupBy: [() => 0],
    partition: [id],
    reverseEach: [id],
    take: [Infinity],
    first: [Infinity],
    sum: ["", String],
  };
  for (const [name, args] of Object.entries(collectors)) {
    it(`${name} refuses an endless source at once, and one of unknown size at maxBuffer`, () => {
      configure({ maxBuffer: 5 });
      const source = tracked();
      expectError(
        thrownBy(() => from(source, { size: Infinity })[name](...args)),
        RangeError,
        `${name}: the source's size is Infinity; use lazy() and stop with first(n) or take(n)`,
      );
      expect(source.opens).to.equal(0);
      expectError(
        thrownBy(() => from(source)[name](...args)),
        RangeError,
        `${name}: cannot hold more than 5 elements; if the source is endless, use lazy() and stop with first(n) or take(n), or raise configure({ maxBuffer })`,
      );
      expect(counts(source)).to.eql({ pulls: name === "drop" ? 7 : 6, closes: 1 });
      expect(from(() => range(1, 6))[name](...args)).to.not.equal(undefined);
      expect(range(1, 50)[name](...args)).to.not.equal(undefined);
    });
  }

  it("holds every stage that buffers to maxBuffer", () => {
    configure({ maxBuffer: 5 });
    const endless = from(naturals).lazy();
    const buffering = [
      endless.chunk(() => 0),
      endless.sliceBefore(0),
      endless.eachSlice(9),
      endless.eachCons(9),
      endless.cycle(),
      endless.uniq(),
      endless.memoize(),
      Enumerator.product([0], naturals()),
    ];
    for (const chain of [...buffering, endless.transform((emit) => loop(emit))])
      expect(() => chain.find(() => false)).to.throw(RangeError, "cannot hold more than 5");
    expect(() => endless.min(9)).to.throw(RangeError, "cannot hold more than 5");
    expect(() => from([1]).flatMap(naturals)).to.throw(RangeError, "cannot hold more than 5");
    expect([
      endless.take(99).max(2),
      endless.take(99).cycle(1).count(),
      endless.take(99).sum(),
      endless.take(99).tally.name,
    ]).to.eql([[99, 98], 99, 4950, "tally"]);
  });

  it("refuses an endless source where no block could end the run", () => {
    for (const name of ["count", "sum", "min", "max", "minmax"])
      expect(() => range(0)[name]()).to.throw(RangeError, `${name}: the source's size is Infinity`);
    expect(() => range(0).max(2)).to.throw(RangeError, "Infinity");
    expect(() => range(0).map().withIndex(id)).to.throw(RangeError, "map: the source's size is Infinity");
    expect(range(0).min(0)).to.eql([]);
  });

  it("lets a block end a run over an endless source", () => {
    const enough = new Error("enough");
    const stopping = (n, _) => (n > 2 ? thrower(enough)() : n);
    for (const name of ["count", "sum", "min", "maxBy", "minmaxBy"])
      expect(() => range(0)[name](stopping), name).to.throw(enough);
    expect(() => range(0).maxBy(2, stopping)).to.throw(enough);
  });

  it("holds exactly maxBuffer elements, and no more", () => {
    configure({ maxBuffer: 3 });
    const upTo = (last) => from(() => range(1, last + 1));
    const holders = [
      (count) => upTo(count).uniq(),
      (count) => upTo(count).min(count),
      (count) =>
        from([0])
          .lazy()
          .transform((emit) => upTo(count).forEach((n) => emit(n)))
          .count(),
    ];
    expect(holders.map((hold) => hold(3))).to.eql([[1, 2, 3], [1, 2, 3], 3]);
    for (const hold of holders) expect(() => hold(4)).to.throw(RangeError, "cannot hold more than 3");
  });

  it("ranks the values of max(n) as it goes, rather than keeping them all", () => {
    let comparisons = 0;
    let comparisonsBeforeTheEnd;
    const source = function* () {
      yield* range(0, 5000);
      comparisonsBeforeTheEnd = comparisons;
    };
    expect(from(source).max(2, (a, b) => (comparisons++, a - b))).to.eql([4999, 4998]);
    expect(comparisonsBeforeTheEnd).to.be.above(comparisons / 2);
  });

  it("ends a forgotten lazy() in a RangeError under the default limit, not in a crash", async function () {
    this.timeout(120_000);
    const output = await runModule(`
      import { Enumerator } from "enumerant";
      const endless = Enumerator.from(function* () { for (let n = 0; ; ) yield n++; });
      for (const forget of [() => endless.map((n) => n / 2), () => endless.toSet()]) {
        try { forget(); } catch (error) { console.log(String(error)); }
      }`);
    expect(output).to.match(
      /^RangeError: map: cannot hold more than 50000000 .*maxBuffer \}\)\nRangeError: toSet: cannot hold more than 16777215 .*take\(n\)\n$/,
    );
  });

  refusals([
    [
      () => configure({ maxBuffer: 0 }),
      RangeError,
      "configure({ maxBuffer }): expected a whole number, 1 or more, but got 0",
    ],
    [() => configure({ compile: "no" }), TypeError, 'configure: expected true or false as compile, but got "no"'],
    [
      () => configure({ limit: 1 }),
      TypeError,
      "configure: expected options among { maxBuffer, compile }, but got {limit: 1}",
    ],
  ]);
});

describe("bad input", () => {
  for (const call of [...calls, ...lazyCalls].filter(
    ({ name, own }) => !own.length && name !== "each" && name !== "eager",
  )) {
    it(`to ${call.label} is refused at the call, by name, on a lazy chain too`, () => {
      const source = tracked();
      const error = thrownBy(() => from(source).lazy()[call.name](null, null, null));
      expectError(error, TypeError, new RegExp(`^${call.name}: expected .*, but got null$`));
      expect(source.opens).to.equal(0);
    });
  }

  for (const name of ["take", "drop", "first", "min", "max", "minBy", "maxBy", "cycle", "eachSlice", "eachCons"]) {
    it(`as the count of ${name} is refused at the call`, () => {
      const least = name.startsWith("each") ? 1 : 0;
      for (const count of [least - 1, 1.5, NaN])
        expectError(
          thrownBy(() => lazy[name](count)),
          RangeError,
          `${name}: expected a whole number, ${least} or more, but got ${count}`,
        );
      for (const count of ["1", null])
        expect(() => lazy[name](count)).to.throw(TypeError, `${name}: expected a whole number`);
    });
  }

  refusals([
    [() => e.take(), TypeError, "take: expected an argument, but got none"],
    [() => e.first(null), TypeError, "first: expected a whole number, 0 or more, but got null"],
    [() => e.map(undefined), TypeError, "map: expected a function as the block, but got undefined"],
    [() => e.map(id, id), TypeError, "map: expected no arguments before the block, but got function id"],
    [() => e.take(1, id), TypeError, "take: expected at most 1 argument, but got function id"],
    [() => e.stepBy(1, (x) => x), TypeError, "stepBy: expected at most 1 argument, but got a function as argument 2"],
    [() => e.reduce(id, 1, 2), TypeError, "reduce: expected at most 2 arguments, but got the number 2 as argument 3"],
    [() => e.includes(1, 1), TypeError, "includes: expected at most 1 argument, but got the number 1 as argument 2"],
    [() => e.compact(0), TypeError, "compact: expected no arguments, but got the number 0 as argument 1"],
    [() => e.lazy(3), TypeError, "lazy: expected no arguments, but got the number 3 as argument 1"],
    [() => e.reduce(0, id), TypeError, "reduce: expected a function as the block, but got 0"],
    [() => lazy.map(), TypeError, "map: expected a function as the block, but got undefined"],
    [() => e.sliceBefore(), TypeError, "sliceBefore: expected a function as the block, but got undefined"],
    [() => e.count(1, id), TypeError, "count: expected a value or a block, not both, but got 1"],
    [
      () => e.inject(),
      TypeError,
      'inject: expected a block, an operator such as "+" or a method\'s name, but got undefined',
    ],
    [() => e.inject(0, "+", id), TypeError, 'inject: expected only an initial value before the block, but got "+"'],
    [() => e.find({ ifNone: 1 }, id), TypeError, "find({ ifNone }): expected a function as the block, but got 1"],
    [() => e.find(1), TypeError, "find: expected options among { ifNone }, but got 1"],
    [() => e.withIndex(0.5), RangeError, "withIndex: expected an integer offset or a block, but got 0.5"],
    [() => e.join(1), TypeError, "join: expected a string as the separator, but got 1"],
    [() => e.tally({}), TypeError, "tally: expected a Map to count into, but got {}"],
    [() => e.tally(new Map([[1, "x"]])), TypeError, 'tally: expected numbers as the Map\'s values, but got "x"'],
    [() => from(["ab"]).toMap(), TypeError, 'toMap: expected a [key, value] pair, but got "ab"'],
    [() => from([[1]]).toMap(), TypeError, "toMap: expected a [key, value] pair, but got [1]"],
    [
      () => lazy.transform((emit) => emit(emit)).first()(1),
      TypeError,
      "transform: emit was called after its block had returned; call it inside the block",
    ],
  ]);
});
