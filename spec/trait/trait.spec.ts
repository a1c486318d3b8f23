import { expect } from "chai";
import { configure, Enumerable, Enumerator, enumeratorCache } from "enumerant";
import { collectGarbage, refusals, results } from "../support/helpers.js";

class Shifted extends Enumerable {
  *iterate(by = 0, ...more) {
    for (const n of [1, 2, 3]) yield more.length ? [n + by, ...more] : n + by;
  }
}
const shifted = new Shifted();

/** Gives one element: the arguments of its iterator. */
function echoClass(settings, Base = Enumerable) {
  return class Echo extends Base.argsFor("echo", settings) {
    *echo(...args) {
      yield args;
    }
  };
}
const Echo = echoClass({ fixed: ["> "], using: { pause: 1, verbose: true } });
const echo = new Echo();
const echoed = (pause, verbose = true) => ["> ", { pause, verbose }];
const id = (x) => x;

describe("positional forwarding", () => {
  results([
    [
      () => [shifted.toArray(4), shifted.select(4, (n) => n > 5), shifted.take(2, 4), shifted.each(4).max()],
      [[5, 6, 7], [6, 7], [5, 6], 7],
    ],
    [() => [shifted.take(1, 4, "a", id), shifted.map(4, id, ([, fn]) => fn)[0]], [[[5, "a", id]], id]],
    [
      () => [
        shifted.find(4, { ifNone: () => "none" }, (n) => n > 7),
        shifted.find(4, (n) => n > 5),
        shifted.find(0, {}, id),
      ],
      ["none", 6, [1, {}]],
    ],
    [() => [shifted.first(2), shifted.sum(4), [...shifted]], [[1, 2], 10, [1, 2, 3]]],
    [() => shifted.map(4).withIndex(1, (n, i) => n * i), [5, 12, 21]],
    [() => shifted.each(4).each("a").first(), [5, "a"]],
    [
      () =>
        [shifted.each(4, id), shifted.eachWithIndex(id), shifted.eachSlice(2, 4, id)].map(
          (result) => result === shifted,
        ),
      [true, true, true],
    ],
    [
      () => [shifted.cycle(1, id), shifted.eachWithObject("memo", id), shifted.pipe((self, n) => self.first(n), 1)],
      [undefined, "memo", [1]],
    ],
    [() => shifted.each() === shifted.each(), false],
    [() => Enumerator.zip([shifted, shifted.each(1)]).first(), [1, 2]],
  ]);
  refusals([
    [
      () => new (class Bare extends Enumerable {})().map(id),
      TypeError,
      'map: expected an object with a method "iterate" that returns an iterable, but got Bare',
    ],
    [
      () => new (class Bare extends Enumerable {})().lazy(),
      TypeError,
      /^lazy: expected an object with a method "iterate"/,
    ],
    [
      () => [...new (class Bare extends Enumerable {})()],
      TypeError,
      /^each: expected an object with a method "iterate"/,
    ],
    [() => shifted.take(-1, 4), RangeError, /^take: expected a whole number/],
    [() => shifted.pipe(1), TypeError, "pipe: expected a function as the block, but got 1"],
  ]);
});

describe("named forwarding", () => {
  const memoAndArgs = (memo, args) => [memo, args];
  results([
    [() => [echo.first(), [...echo][0], echo.toArray(undefined)[0]], Array(3).fill(echoed(1))],
    [
      () => [false, 0, null, undefined].map((verbose) => echo.first({ verbose })),
      [echoed(1, false), echoed(1, 0), echoed(1, null), echoed(1)],
    ],
    [
      () => [echo.first({ pause: 2, other: 3, constructor: 4 }), echo.first({}), echo.first(1, { other: 3 })],
      [echoed(2), echoed(1), [echoed(1)]],
    ],
    [() => echo.inject({ pause: 2 }, { pause: 3 }, memoAndArgs), [{ pause: 2 }, echoed(3)]],
    [() => echo.inject({ pause: 2 }, memoAndArgs), echoed(2)],
    [
      () => [{}, { pause: 2, total: 0 }].map((memo) => echo.inject(memo, memoAndArgs)),
      [
        [{}, echoed(1)],
        [{ pause: 2, total: 0 }, echoed(1)],
      ],
    ],
    [() => echo.inject(0, { other: 1 }, memoAndArgs), [0, echoed(1)]],
    [
      () => [echo.inject([], { pause: 2 }, "+"), echo.inject([], "+", { pause: 2 }), echo.inject({ pause: 2 }, "+")],
      Array(3).fill(echoed(2)),
    ],
    [
      () => [
        echo.reduce({ pause: 2 }, memoAndArgs, 0),
        echo.reduce(memoAndArgs, 0, { pause: 2 }),
        echo.reduce(memoAndArgs, id),
      ],
      [
        [0, echoed(2)],
        [0, echoed(2)],
        [id, echoed(1)],
      ],
    ],
    [
      () => [echo.count({ pause: 2 }), echo.count({ other: 2 }), echo.count({}, id), echo.include({ pause: 2 })],
      [1, 0, 1, false],
    ],
    [() => echo.reduce({ pause: 2 }, memoAndArgs, "start"), ["start", echoed(2)]],
    [() => echo.sum([], { pause: 2 }, id), echoed(2)],
    [() => echo.count(null), 0],
    [() => echo.find({ pause: 2 }, { ifNone: () => "none" }, ([, { pause }]) => pause !== 2), "none"],
    [() => echo.eachWithObject({ pause: 2 }, (args, memo) => (memo.args = args)), { pause: 2, args: echoed(1) }],
    [
      () => [
        echo.find({ pause: 2 }, { ifNone: () => 0 }, id),
        echo.find({ ifNone: () => 0 }, { pause: 2 }, id),
        echo.find({ ifNone: () => 0 }, () => false),
      ],
      [echoed(2), echoed(2), 0],
    ],
    [
      () => [echo.zip({ next: () => ({ value: 7 }) }), echo.chain({ next: () => ({ value: 7 }) }).first(2)],
      [[[echoed(1), 7]], [echoed(1), 7]],
    ],
    [
      () => [
        echo.zip([7], {}),
        echo.chain({ [Symbol.iterator]: () => [7].values() }, {}).count(),
        echo.chain({ [Symbol.iterator]: () => [7].values() }).count(),
      ],
      [[[echoed(1), 7]], 2, 2],
    ],
    [() => echo.each({ pause: 2 }).each("more").first(), [...echoed(2), "more"]],
    [
      () => [new (echoClass())().first(), String(echo.each({ pause: 2 }))],
      [[{}], '#<Enumerator: Echo:echo("> ", {pause: 2, verbose: true})>'],
    ],
  ]);

  class Paused extends Enumerable.argsFor("pauses", { using: { pause: 1 } }) {
    pauses({ pause }) {
      return [pause];
    }
  }
  const tooLate = /^argsFor: expected options only in the first call of a chain, .* but got \{pause: 2\}$/;
  refusals([
    [() => new Paused().lazy().map(id).force({ pause: 2 }), TypeError, tooLate],
    [() => new Paused().each({ pause: 3 }).toArray({ pause: 2 }), TypeError, tooLate],
    [() => new Paused().eachSlice(2).each({ pause: 2 }, id), TypeError, tooLate],
  ]);

  it("appends an object like the options if the method has a parameter for it", () => {
    class Pair extends Enumerable.argsFor("pair", { using: { pause: 1 } }) {
      pair(options, other) {
        return [options, other];
      }
    }
    expect(new Pair().each().toArray({ pause: 2 })).to.eql([{ pause: 1 }, { pause: 2 }]);
  });

  it("gives each pass options of its own, and is not changed by what was passed in", () => {
    const using = { pause: 1 };
    const given = { pause: 2 };
    const collection = new (echoClass({ using }))();
    const e = collection.each(given);
    using.pause = given.pause = e.first()[0].pause = "changed";
    expect([e.first(), collection.first()]).to.eql([[{ pause: 2 }], [{ pause: 1 }]]);
  });

  it("is inherited, and replaced for a subclass alone", () => {
    class Heir extends Echo {}
    class Slow extends Echo.argsFor("echo", { using: { pause: 5 } }) {}
    class Bare extends Echo.argsFor("echo", { fixed: [] }) {}
    class Other extends Echo.argsFor("other") {
      other(...args) {
        return [args];
      }
    }
    expect([Heir, Slow, Bare, Other, Echo].map((Class) => new Class().first({ verbose: true }))).to.eql([
      echoed(1),
      ["> ", { pause: 5 }],
      [{}],
      [{}],
      echoed(1),
    ]);
    expect(new Slow()).to.be.instanceOf(Echo);
  });

  it("has one accessor, which changes one instance and shows nowhere", () => {
    const mine = Object.freeze(new Echo());
    mine.enumArgs.using.pause = 7;
    mine.enumArgs.fixed[0] = "! ";
    expect([mine.first(), new Echo().first()]).to.eql([["! ", { pause: 7, verbose: true }], echoed(1)]);
    Object.assign(mine.enumArgs, { using: { speed: 1 }, fixed: [], cache: enumeratorCache() });
    expect([mine.first({ speed: 2 }), mine.each() === mine.each(), echo.each() === echo.each()]).to.eql([
      [{ speed: 2 }],
      true,
      false,
    ]);
    const keys = [];
    for (const key in mine) keys.push(key);
    expect([keys, JSON.stringify(mine)]).to.eql([[], "{}"]);

    const Renamed = echoClass({ accessor: "settings", using: { a: 1 } });
    const renamed = new (Renamed.argsFor("echo", { using: { b: 2 } }))();
    expect([renamed.settings.using, "enumArgs" in renamed]).to.eql([{ b: 2 }, false]);
  });

  refusals([
    [() => echo.toArray(5), TypeError, "toArray: expected options among { pause, verbose }, but got 5"],
    [
      () => echo.select("odd"),
      TypeError,
      'select: expected options among { pause, verbose } or a block, but got "odd"',
    ],
    [() => echo.select([], id), TypeError, "select: expected options among { pause, verbose }, but got []"],
    [() => new (Enumerable.argsFor("pages"))().first(), TypeError, /^first: expected an object with a method "pages"/],
    [() => echoClass({ using: [] }), TypeError, "argsFor: expected a plain object of defaults as using, but got []"],
    [() => echoClass({ using: null }), TypeError, /as using, but got null$/],
    [() => (new Echo().enumArgs.using = new Map()), TypeError, /as using, but got Map$/],
    [() => echoClass({ fixed: "a" }), TypeError, 'argsFor: expected an array as fixed, but got "a"'],
    [
      () => echoClass({ cache: true }),
      TypeError,
      "argsFor: expected a function such as enumeratorCache() as cache, but got true",
    ],
    [() => echoClass({ accessor: 1 }), TypeError, "argsFor: expected a name as accessor, but got 1"],
    [
      () => echoClass({ accessor: "map" }),
      TypeError,
      'argsFor: expected an accessor whose name is not taken, but got "map"',
    ],
    [
      () => echoClass({ defaults: {} }),
      TypeError,
      /^argsFor: expected options among \{ fixed, using, accessor, cache \}/,
    ],
    [() => Enumerable.argsFor(), TypeError, "argsFor: expected the name of the iterator method, but got undefined"],
    ...["each", "select", "pipe", "enumArgs", Symbol.iterator].map((name) => [
      () => Enumerable.argsFor(name),
      TypeError,
      /^argsFor: expected an iterator method whose name is not one of the trait's/,
    ]),
  ]);
});

describe("a call with only a block", () => {
  class Shelf extends Enumerable.argsFor("items", { using: { skip: 0 } }) {
    opened = 0;
    items(options) {
      this.opened++;
      const items = [1, 2, 3].slice(options.skip++);
      return this.wrap?.(items) ?? items;
    }
  }
  const shelves = () =>
    [undefined, (items) => new Set(items), (items) => items.values()].map((wrap) =>
      Object.assign(new Shelf(), { wrap }),
    );

  it("calls the iterator method once, with options of its own", () => {
    const options = { skip: 1 };
    for (const shelf of shelves())
      expect([shelf.map(options, id), shelf.map(id), shelf.each(id), shelf.opened]).to.eql([
        [2, 3],
        [1, 2, 3],
        shelf,
        3,
      ]);
    expect(options).to.eql({ skip: 1 });
  });

  it("does not call it if the call is refused, or deferred", () => {
    const shelf = new Shelf();
    expect(() => shelf.select(async () => true)).to.throw(TypeError, "select: expected a synchronous predicate");
    expect(() => shelf.max((key) => key)).to.throw(TypeError, "max: expected a comparator");
    expect(() => shelf.eachSlice(id)).to.throw(TypeError, "eachSlice:");
    const chunks = shelf.chunk(() => 0);
    expect(shelf.opened).to.equal(0);
    expect([chunks.toArray(), chunks.toArray()]).to.eql([[[0, [1, 2, 3]]], [[0, [1, 2, 3]]]]);
  });

  it("holds no more than maxBuffer, as any other call", () => {
    configure({ maxBuffer: 2 });
    for (const shelf of shelves()) {
      expect(shelf.map({ skip: 1 }, id)).to.eql([2, 3]);
      expect(() => shelf.map(id)).to.throw(RangeError, "map: cannot hold more than 2");
    }
  });
});

describe("the cache", () => {
  const cachedClass = (settings) => echoClass({ using: { a: 0, b: 0 }, cache: enumeratorCache(settings) });

  it("is asked with the object, the method, the arguments and a way to create", () => {
    const asked = [];
    const cache = (...args) => (asked.push(args), args[4]());
    const collection = new (echoClass({ fixed: [1], using: { a: 0 }, cache }))();
    expect(collection.first({ a: 2 })).to.eql([1, { a: 2 }]);
    expect(asked[0].slice(0, 4)).to.eql([collection, "echo", [1], { a: 2 }]);
  });

  it("compares options by value in any key order, for each object apart", () => {
    const Cached = cachedClass();
    const [one, other] = [new Cached(), new Cached()];
    const options = () => ({ a: { x: [1, new Date(1)], y: 2 }, b: 1 });
    const given = options();
    const e = one.each(given);
    given.a.x[1].setTime(2);
    expect(one.each({ b: 1, a: { y: 2, x: [1, new Date(1)] } })).to.equal(e);
    for (const different of [
      other.each(options()),
      one.each(given),
      one.each({ ...options(), a: ["x", [1, new Date(1)], "y", 2] }),
    ])
      expect(different).not.to.equal(e);
    const cyclic = {};
    cyclic.a = cyclic;
    expect(one.each(cyclic)).to.equal(one.each(cyclic));
  });

  it("drops the least recently used, across objects", () => {
    const Cached = cachedClass({ max: 2 });
    const [one, other] = [new Cached(), new Cached()];
    const [first, second] = [one.each({ a: 1 }), one.each({ a: 2 })];
    one.each({ a: 1 });
    other.each();
    expect([one.each({ a: 1 }) === first, one.each({ a: 2 }) === second]).to.eql([true, false]);
  });

  it("keeps no object alive", async () => {
    const Cached = cachedClass();
    const reference = ((collection) => (
      collection.each({ a: collection }).next(),
      collection.enumArgs,
      new WeakRef(collection)
    ))(new Cached());
    await collectGarbage();
    expect([reference.deref(), new Cached().count()]).to.eql([undefined, 1]);
  });

  refusals([
    [
      () => enumeratorCache({ max: 0 }),
      RangeError,
      "enumeratorCache({ max }): expected a whole number, 1 or more, but got 0",
    ],
    [() => enumeratorCache(5), TypeError, "enumeratorCache: expected options among { max }, but got 5"],
    [
      () => new (echoClass({ cache: () => [] }))().first(),
      TypeError,
      "first: expected the cache to return an enumerator, such as the one from create(), but got []",
    ],
  ]);
});

describe("mixin and instanceof", () => {
  class Unit {
    static kind = "unit";
    constructor(name) {
      this.name = name;
    }
    each() {
      return "mine";
    }
  }
  class Squad extends Enumerable.mixin(Unit) {
    *iterate(times = 1) {
      while (times--) yield this.name;
    }
  }
  class Scores extends Enumerable.mixin(Set) {}
  class Own {
    static argsFor = "mine";
    *[Symbol.iterator]() {}
    iterate() {
      return ["mine"];
    }
  }

  results([
    [
      () => [new Squad("a").toArray(2), new Squad("a").each(), [...new Squad("a")], Squad.kind],
      [["a", "a"], "mine", ["a"], "unit"],
    ],
    [() => [new Scores([3, 9]).max(), [...new Scores([3]).entries()]], [9, [[3, 3]]]],
    [() => [new (Enumerable.mixin(Own))().first(), Enumerable.mixin(Own).argsFor], ["mine", "mine"]],
    [() => new (echoClass({ using: { a: 1 } }, Enumerable.mixin(Unit)))("a").first({ a: 2 }), [{ a: 2 }]],
    [() => ["select" in Unit.prototype, "select" in Set.prototype, "select" in Array.prototype], [false, false, false]],
    [
      () =>
        [shifted, echo, new Squad(), new Scores(), Enumerator.from([]), Enumerator.from([]).lazy()].map(
          (x) => x instanceof Enumerable,
        ),
      Array(6).fill(true),
    ],
    [() => [[], null, 5, new Unit()].map((x) => x instanceof Enumerable), Array(4).fill(false)],
    [
      () => [
        echo instanceof Shifted,
        Enumerator.from([]) instanceof Shifted,
        shifted instanceof Shifted,
        new Squad() instanceof Unit,
      ],
      [false, false, true, true],
    ],
  ]);
  refusals([
    [() => Enumerable.mixin({}), TypeError, "mixin: expected a class, but got {}"],
    [() => Enumerable.mixin(() => {}), TypeError, "mixin: expected a class, but got function"],
  ]);
});
