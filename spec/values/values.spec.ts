import { isDeepStrictEqual } from "node:util";
import { expect } from "chai";
import { Enumerator } from "enumerant";
import fc from "fast-check";
import { refusals, results } from "../support/helpers.js";

const { from, range } = Enumerator;

function cyclic(...items) {
  return (items.push(items), items);
}

const nested = (depth, leaf) => range(0, depth).inject(leaf, (inner) => [inner]);
const version = (n) => ({ n, compareTo: (other) => n - other.n });

describe("equality", () => {
  const object = {};
  results([
    [() => from([NaN, NaN, 0, -0, "0", 0n, null, undefined]).uniq(), [NaN, 0, "0", 0n, null, undefined]],
    [() => from([[NaN, 0], [NaN, -0], [object], [object], [{}]]).uniq().length, 3],
    [
      () =>
        from([new Date(1), new Date(1), [new Date(1)], [new Date(1)], [1], 1, new Date(NaN), new Date(NaN)]).uniq()
          .length,
      5,
    ],
    [() => from([[1], [1, 2], [[1]], 1]).count([1]), 1],
    [
      () => [
        from([[[1]]]).include([[2]]),
        from([[[1]]]).include([1]),
        from([[1]]).include([[1]]),
        from([1]).include(new Date(1)),
        from([new Date(1)]).include(1),
      ],
      Array(5).fill(false),
    ],
    [
      () => [
        from([undefined, 1]).count(undefined),
        from([1, undefined]).findIndex(undefined),
        from([Number]).include(Number),
      ],
      [1, 1, true],
    ],
    [
      () => from(["constructor", "__proto__", "constructor"]).tally(),
      new Map([
        ["constructor", 2],
        ["__proto__", 1],
      ]),
    ],
    [() => from([cyclic(1), cyclic(1), cyclic(2), [1, cyclic(1)]]).tally().size, 2],
    [() => from([nested(50_000, 1), nested(50_000, 1), nested(50_000, 2), nested(50_000, 2)]).uniq().length, 2],
    [
      () =>
        from([[1], [1]])
          .chunk((x) => x)
          .count(),
      1,
    ],
  ]);

  it("keeps the first key that it saw", () => {
    const [first, second] = [[1], [1]];
    const e = from([first, second]);
    const containers = [
      e.tally(),
      e.groupBy((x) => x),
      e.toSet(),
      e.toMap((x) => [x, x]),
      from([second]).tally(new Map([[first, 1]])),
    ];
    for (const container of containers) expect([container.size, container.has(first)]).to.eql([1, true]);
    expect(containers[3].get(first)).to.equal(second);
  });

  it("finds the same duplicates as comparing every pair", () => {
    const { key } = fc.letrec((tie) => ({
      key: fc.oneof(fc.constantFrom(0, 1, 0.5, "a", null), fc.array(tie("key"), { maxLength: 2 })),
    }));
    const holds = (keys) =>
      void expect(from(keys).uniq()).to.eql(
        keys.filter((one, at) => keys.findIndex((other) => isDeepStrictEqual(one, other)) === at),
      );
    fc.assert(fc.property(fc.array(key, { maxLength: 30, size: "max" }), holds), { seed: 3 });
  });

  it("looks at a tuple key a fixed number of times, however many there are", () => {
    let reads = 0;
    const counted = (items) => new Proxy(items, { get: (target, key) => (reads++, target[key]) });
    const shapes = [
      (n) => [n % 50, Math.floor(n / 50)],
      (n) => [`${n}`],
      (n) => [n + 0.5],
      (n) => [[[n]]],
      (n) => [new Date(n)],
    ];
    for (const shape of shapes) {
      reads = 0;
      expect(range(0, 2000).uniq((n) => counted(shape(n)))).to.have.length(2000);
      expect(reads).to.be.below(2000 * 20);
    }
  });
});

describe("order", () => {
  results([
    [
      () => [from([10, 9, 1]).sort(), from(["b", "a"]).min(), from([]).min(), from([]).minmax()],
      [[1, 9, 10], "a", undefined, [undefined, undefined]],
    ],
    [() => from([2, 1n, Infinity, Infinity, 1.5]).sort(), [1n, 1.5, 2, Infinity, Infinity]],
    [() => from(["a", "B", "é"]).sort(), ["B", "a", "é"]],
    [() => from([new Date(2), new Date(1), new Date(1)]).max(), new Date(2)],
    [
      () => from([[1, [2], 1], [1, [2], 0], [1], [0, 9], [1, []]]).sort(),
      [[0, 9], [1], [1, []], [1, [2], 0], [1, [2], 1]],
    ],
    [() => from([version(2), version(1)]).min().n, 1],
    [() => [from([cyclic(1), cyclic(1)]).sort().length, from([2, 1]).minBy((n) => nested(50_000, n))], [2, 1]],
    [() => from([1, undefined, 2]).sort((a = 0, b = 0) => a - b), [undefined, 1, 2]],
    [() => from([2n, 1n]).sort((a, b) => a - b), [1n, 2n]],
    [
      () =>
        from(["b1", "a1", "b2", "a2"]).pipe((e) => [
          e.sortBy(([c]) => c),
          e.maxBy(3, ([c]) => c),
          e.minmaxBy(([c]) => c),
        ]),
      [
        ["a1", "a2", "b1", "b2"],
        ["b1", "b2", "a1"],
        ["a1", "b1"],
      ],
    ],
  ]);

  it("gives by min(n) and max(n) the ends of a stable sort, on long input too", () => {
    const holds = (keys, count) => {
      const e = from(keys).withIndex();
      const key = ([n]) => n;
      expect(e.minBy(count, key)).to.eql(
        e
          .toArray()
          .sort((a, b) => a[0] - b[0])
          .slice(0, count),
      );
      expect(e.max(count, (a, b) => a[0] - b[0])).to.eql(
        e
          .toArray()
          .sort((a, b) => b[0] - a[0])
          .slice(0, count),
      );
    };
    fc.assert(fc.property(fc.array(fc.nat(40), { maxLength: 300, size: "max" }), fc.nat(12), holds), {
      seed: 5,
      numRuns: 40,
    });
  });

  refusals([
    [() => from([1, NaN]).min(), TypeError, "min: cannot compare NaN with 1; pass a comparator, or keys of one kind"],
    [() => from([1, "2"]).sort(), TypeError, /^sort: cannot compare "2" with 1;/],
    [() => from(["1", 2]).max(), TypeError, /^max: cannot compare 2 with "1";/],
    [() => from([1, undefined]).sort(), TypeError, /cannot compare undefined with 1/],
    [() => from([null, null]).max(), TypeError, /cannot compare null with null/],
    [() => from([new Date(1), 1]).max(), TypeError, /cannot compare 1 with Date/],
    [() => from([1, new Date(1)]).max(), TypeError, /cannot compare Date.* with 1/],
    [() => from([[1], 1]).minBy((x) => x), TypeError, /^minBy: cannot compare 1 with \[1\]/],
    [() => from([5, version(1)]).min(), TypeError, /cannot compare \{n: 1/],
    [
      () => from([1, 2]).sort((a, b) => a > b),
      TypeError,
      "sort: expected a negative, zero or positive number from the comparison, but got true",
    ],
    [() => from([1, 2]).max(() => NaN), TypeError, /^max: .* but got NaN$/],
    [() => from([version(1), version(undefined)]).max(), TypeError, /from the comparison, but got NaN$/],
  ]);
});

describe("patterns", () => {
  const sticky = Object.assign(/a/g, { lastIndex: 5 });
  class Empty {}
  function Old() {}
  Old.prototype.method = () => {};
  function Heir() {}
  Heir.prototype = Object.create(Old.prototype);
  const heir = new Heir();
  const mixed = from([1, "a", false, 2n, null, undefined, Symbol.iterator, heir, Old]);
  results([
    [() => [from(["a", "a", ["a"]]).grep(sticky), sticky.lastIndex], [["a", "a"], 5]],
    [() => from([[1], [2], ["b"], "c", 3]).grep(new Set([[1], ["b"], "c"])), [[1], ["b"], "c"]],
    [
      () => [Number, String, Boolean, BigInt, Symbol, Empty, Old, Heir, Function].map((type) => mixed.grep(type)),
      [[1], ["a"], [false], [2n], [Symbol.iterator], [], [heir], [heir], [Old]],
    ],
    [() => [mixed.grep(Object), from([new TypeError(), new Error()]).grepV(TypeError).length], [[heir, Old], 1]],
    [
      () =>
        from([1, 2, 3]).grep(function (n, i) {
          return n > 1 && i < 2;
        }),
      [2],
    ],
    [() => from(["a", "b"]).grep("b", (letter, i) => letter + i), ["b1"]],
    [
      () => [
        from([0, ""]).any(Boolean),
        from([0]).any(String),
        from([undefined]).all(undefined),
        from([1]).any(from([1])),
      ],
      [false, true, true, false],
    ],
  ]);
});

describe("arithmetic", () => {
  const start = [0];
  results([
    [
      () => [from(Array(10).fill(0.1)).sum(), from([1, 1e100, 1, -1e100]).sum(), from([]).sum(), from([1]).sum(2)],
      [1, 2, 0, 3],
    ],
    [
      () => [from([Infinity, 1]).sum(), from([Infinity, -Infinity]).sum(), from([1e308, 1e308]).sum()],
      [Infinity, NaN, Infinity],
    ],
    [() => [from([1n, 2n]).sum(), from([]).sum(0n), from(["a"]).sum(""), from([]).sum("")], [3n, 0n, "a", ""]],
    [() => [from([[1], [[2]]]).sum(start), start], [[0, 1, [2]], [0]]],
    [
      () => [
        from([2, 3]).inject(0, "*"),
        from([7, 2]).inject("/"),
        from([7n, 2n]).inject("-"),
        from([[1], [2]]).inject("+"),
      ],
      [0, 3.5, 5n, [1, 2]],
    ],
    [
      () => [
        from([1]).inject(undefined, (memo, n, i) => [memo, n, i]),
        from([1, 2]).reduce((...args) => args),
        from([]).reduce(Number, undefined),
      ],
      [[undefined, 1, 0], [1, 2, 1], undefined],
    ],
  ]);
  refusals([
    [() => from(["a"]).sum(), TypeError, 'sum: cannot compute 0 + "a"; use values of one kind, the initial value too'],
    [() => from([1, 2n]).sum(), TypeError, /cannot compute 1 \+ 2n/],
    [() => from([2n]).sum(0), TypeError, /cannot compute 0 \+ 2n/],
    [() => from([1n, 2]).sum(), TypeError, /cannot compute 1n \+ 2/],
    [() => from([1]).sum([]), TypeError, /cannot compute \[\] \+ 1/],
    [() => from([{}]).sum([]), TypeError, /cannot compute \[\] \+ \{\}/],
    [() => from([[1]]).sum(""), TypeError, /cannot compute "" \+ \[1\]/],
    [() => from([undefined]).sum(), TypeError, /cannot compute 0 \+ undefined/],
    [
      () => from([]).sum(null),
      TypeError,
      "sum: expected a number, bigint, string or array as the initial value, but got null",
    ],
    [() => from([1, "2"]).inject("+"), TypeError, /^inject: cannot compute 1 \+ "2"/],
    [() => from(["1", "2"]).inject("*"), TypeError, /cannot compute "1" \* "2"/],
    [() => from([[1], [2]]).inject("-"), TypeError, /cannot compute \[1\] - \[2\]/],
    [() => from([[1], 2]).inject("+"), TypeError, /cannot compute \[1\] \+ 2/],
    [
      () => from([1, 2]).inject("plus"),
      TypeError,
      'inject: expected +, -, * or /, or the name of a method of 1, but got "plus"',
    ],
    [() => from([]).reduce(Number), TypeError, "reduce: the source is empty; pass an initial value, or use inject"],
  ]);
});
