import { expect } from "chai";
import { Enumerator, Lazy } from "enumerant";
import * as f from "enumerant/facets";
import {
  expectError,
  refusals,
  rejectionOf,
  rejections,
  results,
  sleep,
  thrower,
  thrownBy,
} from "../support/helpers.js";
import { counts, tracked } from "../support/tracked.js";

const { from, range } = Enumerator;
const id = (x) => x;
const map = (object) => new Map(Object.entries(object));
const gather = (run) => {
  const seen = [];
  run((...args) => seen.push(args));
  return seen;
};

describe("Facets: filtering", () => {
  results([
    [() => f.uniqBy(["Oak", "elm", "OAK"], (tree) => tree.toLowerCase()), ["Oak", "elm"]],
    [
      () => [f.purge([0, null, false, undefined]), f.purge([7, [8], 9, null], [8], 9)],
      [
        [0, false],
        [7, null],
      ],
    ],
    [() => [f.purge(["a", "bb", "ccc"], 1, 3, (s) => s.length), f.purge(["a", "bb"], (s) => s[1])], [["bb"], ["bb"]]],
    [() => [f.squeeze("bookkeeper").join(""), f.squeeze("bookkeeper", "k", "e").join("")], ["bokeper", "bookeper"]],
    [
      () => [f.squeeze([undefined, [1], [1]]), f.squeeze([5, 6, 5], 5)],
      [
        [undefined, [1]],
        [5, 6, 5],
      ],
    ],
    [
      () => [1, 3, 9, range(2, 4), (times) => times < 3].map((times) => f.occur("banana", times).join("")),
      ["b", "a", "", "an", "bn"],
    ],
    [() => f.occur([[1], [1], [2]], 2), [[1]]],
    [
      () =>
        f
          .defer(range(5))
          .select((n) => n % 5 === 0)
          .take(2)
          .pipe((e) => [e instanceof Lazy, e.force()]),
      [true, [5, 10]],
    ],
    [() => f.defer(range(1), (emit, n) => n % 3 === 0 && (emit(n), emit(-n))).first(3), [3, -3, 6]],
    [
      () => [f.filterInto("ab", (out, c) => out.push(c, c)), f.filterInto("aba", new Set("z"), (out, c) => out.add(c))],
      [[..."aabb"], new Set("zab")],
    ],
  ]);
  refusals([
    [() => f.occur([], "2"), TypeError, 'occur: expected a count, a range or a block, but got "2"'],
    [() => f.occur([], -1), RangeError, /^occur: expected a whole number/],
  ]);
});

describe("Facets: grouping", () => {
  results([
    [() => f.cluster([9, 7, 4, 6, 1], (n) => n % 2), [[9, 7], [4, 6], [1]]],
    [() => f.cluster([1, 2], () => null), [[1, 2]]],
    [
      () => [f.organizeBy(["pear", "fig", "plum"], (s) => s.length), f.organizeBy([], id)],
      [[["fig"], ["pear", "plum"]], []],
    ],
    [
      () => [f.modulate("abcdef", 3), f.modulate("ab", 1), f.modulate([], 2)],
      [
        [
          ["a", "d"],
          ["b", "e"],
          ["c", "f"],
        ],
        [["a", "b"]],
        [[], []],
      ],
    ],
    [
      () => gather((see) => f.eachBy("abcde", (x, y, z) => see(x, y, z))),
      [
        ["a", "b", "c"],
        ["d", "e", undefined],
      ],
    ],
    [() => gather((see) => see(f.eachBy("abc", 2, (slice) => see(slice)))), [[["a", "b"]], [["c"]], ["abc"]]],
    [
      () => [f.pair("abc").toArray(), f.pair(["a", undefined, "c"], "-").toArray(), f.pair(range(0)).next()],
      [
        [
          ["a", "b"],
          ["c", undefined],
        ],
        [
          ["a", undefined],
          ["c", "-"],
        ],
        [0, 1],
      ],
    ],
    [
      () => [undefined, 2, range(0, 2)].map((index) => f.unassociate([["k", 5, 6], "x"], index).toArray()),
      [
        ["k", [5, 6], "x", undefined],
        ["k", 6, "x", undefined],
        ["k", ["k", 5], "x", undefined],
      ],
    ],
  ]);
  refusals([
    [() => f.modulate("abc", 2), RangeError, "modulate: expected a count that divides the 3 elements, but got 2"],
    [() => f.modulate("abc", 0), RangeError, /^modulate: expected a whole number, 1 or more/],
    [
      () => f.eachBy("abc", () => {}),
      TypeError,
      /^eachBy: expected a width, or a block with a parameter for each element/,
    ],
    [() => f.eachBy("abc", 0, id), RangeError, /^eachBy: expected a whole number/],
    [() => f.unassociate([], 0.5), RangeError, "unassociate: expected an integer or a range, but got 0.5"],
    [() => f.organizeBy([1, "a"], id), TypeError, /^organizeBy: cannot compare/],
  ]);
});

describe("Facets: mapping", () => {
  class Money {
    constructor(...args) {
      this.args = args;
    }
  }
  results([
    [() => [f.compactMap(["a", "bc"], (s) => s[1]), f.compactMap([false, null])], [["c"], [false]]],
    [() => f.mapWithIndex("ab", (c, i) => c + i), ["a0", "b1"]],
    [() => f.mapTo([5], Money), [new Money(5)]],
    [
      () => f.mapWith("ab", [1], range(7), (row, i) => [...row, i]),
      [
        ["a", 1, 7, 0],
        ["b", undefined, 8, 1],
      ],
    ],
    [
      () => [
        f.sum([4, 5]),
        f.sum([["a"], ["b"]]),
        f.sum("ab"),
        f.sum([1n]),
        f.sum([]),
        f.sum([], 8),
        f.sum([4, 5], 20),
      ],
      [9, ["a", "b"], "ab", 1n, undefined, 8, 29],
    ],
    [() => [f.sum([2.9, 3.9], 0.5, Math.trunc), f.sum(["ab"], (s) => s.length)], [5.5, 2]],
  ]);
  refusals([
    [() => f.mapTo([], () => {}), TypeError, "mapTo: expected a class, but got function"],
    [() => f.sum([null]), TypeError, "sum: expected numbers, bigints, strings or arrays, but got null"],
    [() => f.sum([1, "a"]), TypeError, /^sum: cannot compute 1 \+ "a"/],
    [() => f.sum(range(0)), RangeError, /^sum: the source's size is Infinity/],
  ]);
});

describe("Facets: maps", () => {
  results([
    [
      () => [
        f.graph("ab", (c) => [c, c + c]),
        f.mash("a", (c) => map({ [c]: 1, z: 2 })),
        f.graph([3], (n) => range(n, 9)),
      ],
      [map({ a: "aa", b: "bb" }), map({ a: 1 }), new Map([[3, 9]])],
    ],
    [() => f.keyBy(["fig", "fir", "oak"], (s) => s[0]), map({ f: "fir", o: "oak" })],
    [
      () => [f.valueBy("ab", (_, i) => i), f.valueBy("a"), f.valueBy("a", undefined)],
      [map({ a: 0, b: 1 }), map({ a: true }), map({ a: undefined })],
    ],
    [
      () => f.mapBy(map({ ann: "x", bob: "y", cy: "x" }), ([name, team]) => [team, name.length - 3]),
      map({ x: [0, -1], y: [0] }),
    ],
    [
      () => [f.mapBy(["fig", "fir"], (s) => s[0]), f.mapBy(["fig"], (s) => [s[0]])],
      [map({ f: ["fig", "fir"] }), map({ f: ["fig"] })],
    ],
    [() => f.frequency("noon!"), map({ n: 2, o: 2, "!": 1 })],
    [
      () => [f.hinge("a", (into, c) => into.set(c, 1)), f.hinge("a", map({ z: 0 }), (into, c) => into.set(c, 1))],
      [map({ a: 1 }), map({ z: 0, a: 1 })],
    ],
    [
      () =>
        ["assoc", "auto"].map((way) =>
          f
            .hashify([
              ["x", 7],
              ["y", 8],
            ])
            [way](),
        ),
      Array(2).fill(map({ x: 7, y: 8 })),
    ],
    [
      () => ["concat", "auto"].map((way) => f.hashify([["x", 7, 8], ["y"], ["x", 9]])[way]()),
      Array(2).fill(map({ x: [7, 8, 9], y: [] })),
    ],
    [
      () => ["splat", "auto"].map((way) => f.hashify(["x", ["y", 7], "z"])[way]()),
      Array(2).fill(map({ x: ["y", 7], z: undefined })),
    ],
  ]);
  refusals([
    [() => f.graph([1], id), TypeError, "graph: expected a [key, value] pair, but got 1"],
    [() => f.hinge([], {}, id), TypeError, "hinge: expected a Map to fill, but got {}"],
    [() => f.hashify([1]).assoc(), TypeError, "hashify().assoc: expected a [key, value] pair, but got 1"],
    [
      () => f.hashify([1]).concat(),
      TypeError,
      "hashify().concat: expected arrays as the elements (or use splat), but got 1",
    ],
  ]);
});

describe("Facets: nesting", () => {
  const [lamp, desk] = [
    { name: "lamp", tags: ["new", "sale"] },
    { name: "desk", tags: new Set(["sale"]), price: () => 90 },
  ];
  const shops = [{ stock: [lamp, [desk]] }, { stock: [desk] }];
  results([
    [
      () => [
        f.accumulate(shops, "stock"),
        f.accumulate(shops, "stock", "name"),
        f.accumulate(shops, "stock", "tags"),
        f.accumulate(shops),
      ],
      [[lamp, desk], ["lamp", "desk"], ["new", "sale"], shops],
    ],
    [
      () => [
        f.accumulateAll(shops, "stock", "tags"),
        f.accumulateAll([desk, desk], "price"),
        f.accumulate(["ab"], "length"),
      ],
      [["new", "sale", "sale", "sale"], [90, 90], [2]],
    ],
    [() => f.expand(["ab", range(4, 6), [new Set([map({ k: 1 })])]]), ["ab", [4, 5], [[[["k", 1]]]]]],
    [() => f.visit(["ab", range(4, 6)], (leaf, i) => `${leaf}@${i}`), ["ab@0", ["4@0", "5@1"]]],
    [
      () =>
        [false, true].map((skip) =>
          f.visit([[1], new Set([2]), map({})], { type: [Array, Map], skip }, (leaf) => typeof leaf),
        ),
      [
        [["number"], "object", []],
        [["number"], new Set([2]), []],
      ],
    ],
    [
      () => gather((see) => see(f.recursively([1, [2], new Set()]).each(see))),
      [[1, 0], [2, 0], [new Set(), 2], [undefined]],
    ],
    [() => f.recursively(new Set([1, new Set([2]), [3]])).map((leaf) => typeof leaf), ["number", ["number"], "object"]],
    [
      () =>
        [from([1, [2, 3]]), () => [1, [2, 3]], [1, [2, 3]].values()].map((source) =>
          f.recursively(source).select((n) => n > 2),
        ),
      Array(3).fill([[3]]),
    ],
  ]);

  const walkers = {
    expand: f.expand,
    visit: (source) => f.visit(source, id),
    recursively: (source) => f.recursively(source).map(id),
    accumulate: (source) => f.accumulate([{ source }], "source"),
  };
  for (const [name, walk] of Object.entries(walkers)) {
    it(`${name} takes nesting 10,000 deep and a shared branch, and refuses a cycle`, () => {
      let result = walk(range(0, 10_000).inject(["leaf"], (inner) => [inner]));
      let depth = 0;
      for (; Array.isArray(result); depth++) [result] = result;
      expect([result, depth]).to.eql(["leaf", name === "accumulate" ? 1 : 10_001]);
      const branch = [1];
      expect(walk([branch, branch]).flat()).to.include(1);
      branch.push([branch]);
      expectError(
        thrownBy(() => walk(branch)),
        TypeError,
        new RegExp(`^${name}: .* contains itself; break the cycle first$`),
      );
    });
  }
  refusals([
    [
      () => f.accumulate(shops, "stock", "price"),
      TypeError,
      /^accumulate: expected elements that have "price", but got \{name: "lamp"/,
    ],
    [() => f.accumulateAll([null], "a"), TypeError, 'accumulateAll: expected elements that have "a", but got null'],
    [
      () => f.visit([], { type: "Array" }, id),
      TypeError,
      'visit: expected a class or a list of classes as the type, but got "Array"',
    ],
    [() => f.recursively([]).map(), TypeError, /^recursively\(\)\.map: expected a function/],
    [() => f.expand([range(0)]), RangeError, /^expand: the source's size is Infinity/],
  ]);
});

describe("Facets: searching", () => {
  results([
    [
      () => [f.only([undefined]), f.only("z"), ["", [null], "ab"].map((source) => f.isOnly(source))],
      [undefined, "z", [false, true, false]],
    ],
    [() => [f.exclude([[1]], [1]), f.exclude([[1]], [2])], [false, true]],
    [
      () => [7, String, /z/, range(5, 8), 8, Date].map((pattern) => f.incase([7, "z"], pattern)),
      [true, true, true, true, false, false],
    ],
    [
      () => [f.findYield([4, 9], (n) => n > 5 && -n), f.findYield([0], id), f.mapDetect([0], "none", id)],
      [-9, undefined, "none"],
    ],
  ]);

  it("stops early and closes the source", () => {
    const stoppers = [
      (s) => thrownBy(() => f.only(s)),
      f.isOnly,
      (s) => f.exclude(s, 2),
      (s) => f.incase(s, 2),
      (s) => f.findYield(s, (n) => n > 1),
      (s) => f.defer(s, (emit, n) => emit(n)).first(2),
    ];
    for (const stop of stoppers) {
      const source = tracked();
      stop(source);
      expect(counts(source)).to.eql({ pulls: 2, closes: 1 });
    }
  });
  refusals([
    [
      () => f.only([]),
      RangeError,
      "only: expected exactly one element, but got none; use first() where that can happen",
    ],
    [
      () => f.only([1, 2, 3]),
      RangeError,
      /^only: expected exactly one element, but got more than one \(1, 2, \.\.\.\)/,
    ],
  ]);
});

describe("Facets: sending", () => {
  const trees = ["oak", "elm", "olive"];
  results([
    [
      () => ["+", "-", "*", "/", "%", "**", "&", "|", "^", "<<", ">>"].flatMap((op) => f.mapSend([6], op, 2)),
      [8, 4, 12, 3, 0, 36, 2, 6, 4, 24, 1],
    ],
    [
      () =>
        ["<", "<=", ">", ">=", "==", "!="].map((op) =>
          f
            .mapSend([[1], [2], [3]], op, [2])
            .map(Number)
            .join(""),
        ),
      ["100", "110", "001", "011", "010", "101"],
    ],
    [
      () => [f.mapSend([[1], [1, 2, 3]], "<=>", [1]), f.mapSend(trees, "slice", 1, 2)],
      [
        [0, 1],
        ["a", "l", "l"],
      ],
    ],
    [
      () => [f.apply([4, 5, 6], "+"), f.apply([9, 2], "-"), f.apply(trees, "concat"), f.apply([], "*")],
      [15, 7, "oakelmolive", undefined],
    ],
    [
      () => [
        f.ewise([4, 5], "-", 1),
        f.elementwise([4, 5, 6], "-", new Set([1, 3])),
        f.ewise(["a"], "+", "bc"),
        f.ewise([" a"], "trim"),
      ],
      [[3, 4], [3, 2], ["abc"], ["a"]],
    ],
    [
      () => [f.every(trees).at(-1), f.every([4, 5])["*"](2)],
      [
        ["k", "m", "e"],
        [8, 10],
      ],
    ],
    [() => [trees.slice()].map((list) => [f.everyInPlace(list).charAt(0) === list, list]), [[true, ["o", "e", "o"]]]],
    [
      () => [
        f.per(trees, "select").startsWith("o"),
        f.per([4, 5]).map["+"](1),
        f.per([4, 5]).inject["*"](),
        f.per(trees, "sort").localeCompare(),
      ],
      [["oak", "olive"], [5, 6], 20, ["elm", "oak", "olive"]],
    ],
    [() => f.threadedMapSend([new Blob(["a"])], "text"), ["a"]],
  ]);

  it("gives proxies that are not mistaken for promises", async () => {
    for (const proxy of [f.every(trees), f.per(trees), f.per(trees, "map"), f.everyInPlace([])]) {
      expect([(await proxy) === proxy, JSON.stringify(proxy), proxy[Symbol.iterator]]).to.eql([true, "{}", undefined]);
    }
  });

  it("overlaps threaded calls, keeps their order, and rejects once", async () => {
    const log = [];
    expect(
      await f.threadedMap([9, 1], async (ms, i) => (log.push("start"), await sleep(ms), log.push("end"), i)),
    ).to.eql([0, 1]);
    expect(log).to.eql(["start", "start", "end", "end"]);
    expect(await rejectionOf(f.threadedMap([1, 2], (n) => thrower(n)()))).to.equal(1);
  });

  refusals([
    [
      () => f.mapSend([], "+++", 1),
      TypeError,
      /^mapSend: expected a method's name or one of \+ - \* .*, but got "\+\+\+"$/,
    ],
    [() => f.mapSend([], 5), TypeError, "mapSend: expected an operator or a method's name, but got 5"],
    [() => f.mapSend([], "+"), TypeError, "mapSend: expected one operand for +, but got 0"],
    [() => f.ewise([1], "+", ["a"]), TypeError, /^ewise: cannot compute 1 \+ "a"/],
    [() => f.every(["a", 1]).trim(), TypeError, 'every: expected elements with a method "trim", but got 1'],
    [() => f.everyInPlace(new Set()), TypeError, "everyInPlace: expected an array, but got Set"],
    ...["take", "grep", "toString"].map((name) => [
      () => f.per([], name),
      TypeError,
      `per: expected the name of a collection method that needs only a block, but got "${name}"`,
    ]),
  ]);
  rejections([
    [() => f.threadedMap([], 5), TypeError, /^threadedMap: expected a function/],
    [() => f.threadedMapSend([1], "run"), TypeError, /^threadedMapSend: expected elements with a method "run"/],
  ]);
});

describe("every Facets function", () => {
  const withBlock =
    "cluster compactMap defer eachBy filterInto findYield hinge keyBy mapBy mapDetect mapWith mapWithIndex organizeBy purge threadedMap uniqBy valueBy visit";
  const needs = {
    ...Object.fromEntries(withBlock.split(" ").map((name) => [name, [(x) => x]])),
    ...Object.fromEntries(["mapSend", "ewise", "elementwise", "threadedMapSend"].map((name) => [name, ["+", 1]])),
    graph: [(n) => [n, n]],
    mash: [(n) => [n, n]],
    apply: ["*"],
    exclude: [2],
    incase: [2],
    mapTo: [Date],
    modulate: [1],
    occur: [1],
  };
  const read = {
    every: (proxy) => proxy.toFixed(),
    per: (proxy) => proxy.map.toFixed(),
    hashify: (ways) => ways.splat(),
    recursively: (ways) => ways.map(id),
    eachBy: () => {},
  };

  for (const [name, fn] of Object.entries(f).filter(([name]) => name !== "everyInPlace")) {
    const args = needs[name] ?? [];
    const finish = read[name] ?? ((result) => (result instanceof Enumerator ? result.toArray() : result));

    it(`${name} takes any source, fits pipe, and names itself when given none`, async () => {
      const wanted = await finish(fn([1], ...args));
      for (const source of [
        new Set([1]),
        [1].values(),
        function* () {
          yield 1;
        },
        tracked([1]),
      ])
        expect(await finish(fn(source, ...args))).to.eql(wanted);
      expect(
        await finish(
          from([1])
            .lazy()
            .pipe(fn, ...args),
        ),
      ).to.eql(wanted);
      expectError(
        await rejectionOf((async () => fn(5, ...args))()),
        TypeError,
        new RegExp(`^${name}: expected an iterable`),
      );
    });
  }
});

describe("Facets: further arguments", () => {
  results([
    [
      () => f.ewise([2, 3].values(), "*", [10, 100], 5),
      [
        [20, 300],
        [10, 15],
      ],
    ],
    [() => [f.elementwise(["a"], "concat", "b", ["c"]), f.ewise(range(1), "+", [10])], [[["ab"], ["ac"]], [11]]],
    [
      () => ["inject", "reduce", "sum"].map((name) => f.per([4, 5], name, 100)["+"](...(name === "sum" ? [1] : []))),
      [109, 109, 111],
    ],
    [() => [f.per([4, 9, 5], "max", 2)["-"](), f.per([4, 9, 5], "minBy", 1)["%"](3)], [[9, 5], [9]]],
    [() => f.per(["oak", "elm"], "grep", /e/).toUpperCase(), ["ELM"]],
    [() => f.per([1], "find", { ifNone: () => "none" })[">"](1), "none"],
    [() => f.per([{ into: (list) => list.push(1) }], "eachWithObject", []).into(), [1]],
    [
      () => f.recursively([1, [2, new Set([3])], "ab"], Array, Set, String).map((leaf) => leaf + leaf),
      [2, [4, [6]], "abab"],
    ],
    [() => f.recursively([[1], new Set([2])], Set).map((leaf) => typeof leaf), ["object", ["number"]]],
    [() => gather((see) => see(f.pair("abc", "-", see))), [[["a", "b"], 0], [["c", "-"], 1], ["abc"]]],
    [() => gather((see) => f.pair("a", see)), [[["a", undefined], 0]]],
    [
      () => gather((see) => f.unassociate([["k", 5, 6]], see)),
      [
        ["k", 0],
        [[5, 6], 1],
      ],
    ],
    [() => gather((see) => see(f.unassociate([["k", 5]], -1, see))), [["k", 0], [5, 1], [[["k", 5]]]]],
    [() => [[[1]].map(f.only), ["aa"].map(f.frequency)], [[1], [map({ a: 2 })]]],
  ]);
  refusals([
    [() => f.per([1], "select", 2)[">"](1), TypeError, /^per: /],
    [
      () => f.per([1], "take", 2),
      TypeError,
      'per: expected the name of a collection method that takes a block, but got "take"',
    ],
    [() => f.recursively([], id), TypeError, /^recursively: expected classes to look into .*, but got function id$/],
    [() => f.recursively([], "Set"), TypeError, /^recursively: expected classes/],
    [() => f.apply([4], "+", 100), TypeError, /^apply: expected nothing after the operator .*, but got 100$/],
    [() => f.valueBy([1], 5, id), TypeError, /^valueBy: expected no block \(give a value or a block, not both\)/],
    [() => f.mapBy([1], (n) => [n, 2, 3]), TypeError, /^mapBy: expected a key, .* but got \[1, 2, 3\]$/],
    [() => f.mapBy([1], () => []), TypeError, /^mapBy: expected a key, .* but got \[\]$/],
    [() => f.keyBy([], 1, id), TypeError, "keyBy: expected only a block after the source, but got 1"],
  ]);

  for (const name of ["only", "isOnly", "frequency", "hashify", "expand", "every"]) {
    it(`${name} refuses a block rather than ignoring it`, () =>
      expect(() => f[name]([1], id)).to.throw(TypeError, `${name}: expected no block (`));
  }
  for (const name of ["filterInto", "hinge", "findYield", "eachBy", "visit", "pair", "unassociate"]) {
    it(`${name} refuses a second argument before its block`, () =>
      expect(() => f[name]([1], 1, 2, id)).to.throw(TypeError, `${name}: expected at most one argument between`));
  }
});

describe("Facets: mistakes", () => {
  const late = async () => false;
  for (const name of ["occur", "incase", "findYield", "mapDetect", "purge", "uniqBy", "cluster"]) {
    it(`${name} refuses an async block`, () =>
      expect(() => f[name]([1], late)).to.throw(TypeError, `${name}: expected a block that is not async`));
  }
  refusals([
    [() => f.recursively([1]).select(late), TypeError, /^recursively\(\)\.select: expected a block that is not async/],
    [() => f.per([{ late }], "select").late(), TypeError, /^per: expected an answer from late .*, but got Promise$/],
  ]);
  results([[() => Promise.all(f.every([{ late }]).late()), [false]]]);

  const collectors = {
    ...Object.fromEntries(
      "squeeze purge compactMap frequency hashify expand accumulate sum".split(" ").map((name) => [name, []]),
    ),
    ...Object.fromEntries(
      "uniqBy cluster organizeBy mapWith mapWithIndex graph keyBy valueBy mapBy visit occur"
        .split(" ")
        .map((name) => [name, [id]]),
    ),
    modulate: [2],
    mapTo: [Date],
    apply: ["+"],
    mapSend: ["+", 1],
    ewise: ["+", range(0)],
  };
  it("advises what can be done about an endless source", () => {
    const endless = range(0).lazy();
    const advice = (name) => `${name}: the source's size is Infinity; pass a part of it that ends, such as take(n)`;
    for (const [name, args] of Object.entries(collectors))
      expectError(
        thrownBy(() => f[name](endless, ...args)),
        RangeError,
        advice(name),
      );
    expectError(
      thrownBy(() => f.every(endless).toFixed()),
      RangeError,
      advice("every"),
    );
    expect([f.squeeze(endless.take(2)), f.per(endless, "find")[">"](1)]).to.eql([[0, 1], 2]);
  });

  it("gives Maps in which a tuple can be looked up", () => {
    const maps = [
      f.frequency([[0, 1]]),
      f.graph([1], (n) => [[0, n], 1]),
      f.keyBy([1], (n) => [0, n]),
      f.valueBy([[0, 1]], 1),
      f.hinge([1], (into, n) => into.set([0, n], 0).set([0, n], 1)),
      f.mapBy([1], (n) => [[0, n], 1]),
      ...["assoc", "concat"].map((way) => f.hashify([[[0, 1], 1]])[way]()),
      f.hashify([[0, 1], 1]).splat(),
    ];
    expect(maps.flatMap((each) => each.get([0, 1]))).to.eql(Array(9).fill(1));
  });
});
