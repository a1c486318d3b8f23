import { expect } from "chai";
import { ALONE, configure, Enumerator, loop, values } from "enumerant";
import fc from "fast-check";
import { forgetShapes, MOST_SHAPES, tree } from "../../dist/internals.js";
import { setThresholds } from "../support/settings.js";
import { calls, lazyCalls } from "../support/calls.js";
import { collectGarbage, runModule } from "../support/helpers.js";
import { tracked } from "../support/tracked.js";

const { from, range } = Enumerator;
const [VARIANTS, ROOT, RUN] = ["variants", "root", "run"];
const shapesIn = (shape) => [
  shape,
  ...Object.keys(shape).flatMap((id) => (id >= 0 ? shapesIn(shape[id]) : [])),
  ...[...(shape[VARIANTS]?.values() ?? [])].flatMap(shapesIn),
];
const loops = () => shapesIn(tree[ROOT]).flatMap((shape) => shape[RUN] ?? []);
const loopCount = () => loops().length;

class Backwards extends Array {
  *[Symbol.iterator]() {
    for (let at = this.length; at-- > 0;) yield this[at];
  }
}

/** Each gives a source of the items, and may give what to do to it after each call of a block. */
const sources = {
  array: (items) => [items],
  sparse: (items) => [items.concat(Array(2), [4])],
  growing: (items) => [items, () => items.length < 12 && items.push(2)],
  shrinking: (items) => [items, () => items.pop()],
  fractions: (items) => [items.map((item) => item + 0.5)],
  "fractions with an at of their own": (items) => [
    Object.assign(
      items.map((item) => item / 2),
      { at: () => 9 },
    ),
  ],
  "array-like": (items) => [{ ...items, length: items.length + 0.5, [Symbol.iterator]: Array.prototype.values }],
  subclass: (items) => [Backwards.from(items)],
  set: (items) => [new Set(items)],
  iterator: (items) => [new Map(items.entries()).values()],
  map: (items) => [
    from(new Map(items.entries()))
      .lazy()
      .map(([, item]) => item),
  ],
  typed: (items) => [Uint8Array.from(items)],
  text: (items) => [
    from(`${items.join("")}😀`)
      .lazy()
      .map((digit) => +digit || digit.length),
  ],
  zip: (items) => [
    Enumerator.zip([items, [...items, 1].reverse()])
      .lazy()
      .map(([a, b]) => Math.max(a, b)),
  ],
  chain: (items) => [Enumerator.chain(items, [], [3, 1])],
  "zip with fractions": (items) => [
    Enumerator.zip([items, items.map((item) => item + 0.5)])
      .lazy()
      .map(([a, b]) => a + b),
  ],
  "chain with fractions": (items) => [Enumerator.chain(items, [0.5, 2], [3, 1])],
  made: (items) => [() => items],
  range: (items) => [range(1, items.length)],
  iterable: (items, log) => {
    const source = tracked(items, { result: "done" });
    log.push(source);
    return [source];
  },
  generator: (items, log) => [
    function* () {
      try {
        for (const item of items) log.push(["resumed", yield item > 6 ? values(item, 0) : item]);
        if (items.length === 5) throw new Error("source failed");
        return "done";
      } finally {
        log.push("finally");
      }
    },
  ],
};

const all = [...calls, ...lazyCalls];
const steps = all.filter((call) => call.on(from([]).lazy()) instanceof Enumerator && call.name !== "eager");

/** All that a program does: what its blocks and its source see, and its result or error. */
const observe = ({ kind, items, chain, last, throwsAt, byCursor }, compile) => {
  configure({ compile });
  const log = [];
  const [source, disturb] = sources[kind]([...items], log);
  let asked = 0;
  const watch =
    (block) =>
    (...args) => {
      log.push(args.map((arg) => (typeof arg === "function" ? "emit" : arg)));
      disturb?.();
      if (asked++ === throwsAt) throw new Error("block failed");
      return block(...args) ?? asked;
    };
  try {
    const result = last.on(
      chain ? chain.reduce((lazy, call) => call.on(lazy, watch), from(source).lazy()) : from(source),
      watch,
    );
    if (!(result instanceof Enumerator)) log.push(result);
    else if (!byCursor) log.push(result.toArray());
    else log.push(String(loop(() => result.feed(log.push(result.nextValues())))));
  } catch (error) {
    log.push(error.message);
  }
  return log.map((entry) => (entry?.fed ? [entry.fed, entry.closes, entry.misuses] : entry));
};

describe("the fast path", () => {
  beforeEach(() => {
    configure({ compile: true });
    setThresholds({ lookUp: 16, compile: 20_000, site: 48 });
    forgetShapes();
  });

  const agrees = (program) => {
    setThresholds({ lookUp: program.warmUp, compile: 0, site: program.site ?? 48 });
    expect(observe(program, true)).to.eql(observe(program, false));
  };

  it("does all that the plain driver does, from the start or from partway", () => {
    const programs = fc.record({
      kind: fc.constantFrom(...Object.keys(sources)),
      items: fc.array(fc.integer({ min: 1, max: 7 }), { maxLength: 9, size: "max" }),
      chain: fc.array(fc.constantFrom(...steps), { maxLength: 4 }),
      last: fc.constantFrom(...all),
      throwsAt: fc.nat(40),
      warmUp: fc.nat(2),
      byCursor: fc.boolean(),
    });
    fc.assert(fc.property(programs, agrees), { seed: 11, numRuns: 3000 });
    expect(loopCount()).to.be.above(100);
    const atOwnSite = (program) => agrees({ ...program, site: 0 });
    fc.assert(fc.property(programs, atOwnSite), { seed: 12, numRuns: 1000 });
  });

  it("does so for every method over every kind of source, lazy and eager", () => {
    const eager = lazyCalls.filter(({ name }) => name === "eager");
    for (const kind in sources)
      for (const last of all)
        for (const chain of calls.includes(last) ? [[], eager] : [[]])
          for (const items of [[], [1, 3, 2, 4, 4, 7, 5, 6]]) agrees({ kind, items, chain, last, warmUp: 0 });
  });

  it("does so for a method straight on a short array, whose loop the next call finds without a look-up", () => {
    for (const last of calls)
      for (const kind of ["array", "sparse", "growing", "shrinking"])
        for (const items of [[2, 1], [], [1, 3, 2, 4, 4, 7, 5, 6]])
          for (const throwsAt of [-1, 1]) agrees({ kind, items, last, throwsAt, warmUp: 0 });

    configure({ compile: true });
    forgetShapes();
    expect([from([1, 2]).map((n) => -n), loopCount()]).to.eql([[-1, -2], 0]);
    expect(() => from([1]).select(async () => false)).to.throw(TypeError, "a synchronous predicate");
    expect(() => from([1]).map(String, 2)).to.throw(TypeError, "map: expected");
    expect(() => from([1], { size: Infinity }).map(String)).to.throw(RangeError, "map:");
  });

  it("does so for links over a short array, whatever comes before and after each", () => {
    const [select, toArray] = ["select", "toArray"].map((wanted) => calls.find(({ name }) => name === wanted));
    const programs = [
      ...steps.flatMap((step) => [[step], [step, select], [select, step]]).map((chain) => [chain, toArray]),
      ...all.map((last) => [[select], last]),
    ];
    for (const [chain, last] of programs)
      for (const kind of ["array", "sparse", "growing", "shrinking"])
        for (const items of [[2, 5], [], [1, 3, 2, 4, 4, 7, 5, 6]])
          for (const throwsAt of [-1, 9]) agrees({ kind, items, chain, last, throwsAt, warmUp: 0 });
  });

  it("gives links a loop for each call site, however short the array", () => {
    setThresholds({ compile: 0 });
    const lazy = from([1, 2]).lazy();
    lazy.map(Number).sum();
    const before = loopCount();
    for (let round = 0; round < 2; round++)
      expect([lazy.map((n) => n * 2).sum(), lazy.map((number) => -number).sum()]).to.eql([6, -3]);
    expect(loopCount() - before).to.equal(2);
  });

  for (const compile of [true, false]) {
    const where = compile ? "in a loop" : "in the plain driver";

    it(`keeps apart chains of links that differ only in their methods, at any length, ${where}`, () => {
      configure({ compile });
      const names = "map collect select filter findAll reject filterMap tap withIndex takeWhile dropWhile".split(" ");
      const block = (n, index) => (n + index) % 5;
      const lazy = from([3, 1, 4, 1, 5, 9, 2, 6]).lazy();
      const aliased = from(lazy, { size: 8 }).lazy();
      setThresholds({ compile: 0 });
      const chains = fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 12, size: "max" });
      const agreesWithCalls = (chain) => {
        const [links, made] = [lazy, aliased].map((start) =>
          chain.reduce((before, name) => before[name](block), start),
        );
        expect([links.toArray(), links.sum(), links.size]).to.eql([made.toArray(), made.sum(), made.size]);
        expect(String(links)).to.equal(`#<Lazy: [3, 1, 4, 1, 5, 9, ...]:lazy:${chain.join(":")}>`);
      };
      fc.assert(fc.property(chains, agreesWithCalls), { seed: 13, numRuns: 400 });
    });

    it(`keeps the checks of a hot last call on links, ${where}`, () => {
      configure({ compile });
      setThresholds({ compile: 0 });
      const links = Object.freeze(from([1, 2, 3, 4]).lazy().select(Boolean));
      const join = (a, b) => `${a}${b}`;
      for (let round = 0; round < 3; round++) {
        expect([links.inject(join), links.inject(0, join), links.inject(0, "+")]).to.eql(["1234", "01234", 10]);
        expect([links.reduce(join, 0), links.count(), links.count(2), links.any(Boolean)]).to.eql([
          "01234",
          4,
          1,
          true,
        ]);
        expect([links.sum(Number), links.sum("", String), links.first(), links.first(1)]).to.eql([10, "1234", 1, [1]]);
        expect([links.eachEntry(join), links.each()]).to.have.ordered.members([links, links]);
        expect([links.toArray(), links.force(), links.next()]).to.eql([[1, 2, 3, 4], [1, 2, 3, 4], round + 1]);
      }
      expect([links.find().each((n) => n > 2), links.minBy(2).each((n) => -n)]).to.eql([3, [4, 3]]);
      expect([links.first(0), links.findIndex(3), links.eachCons(2, join) === links]).to.eql([[], 2, true]);
      expect(() => links.inject()).to.throw(TypeError, "inject: expected a block");
      expect(() => links.any(async () => true)).to.throw(TypeError, "a synchronous predicate");
      expect(() => links.reject(async () => true)).to.throw(TypeError, "a synchronous predicate");
      configure({ maxBuffer: 3 });
      expect(() => links.force()).to.throw(RangeError, "force: cannot hold more than 3");
    });
  }

  it("does so for a long array, which a loop reads several elements at a time", () => {
    const items = [1, 3, 2, 4, 4, 7, 5, 6, 2];
    for (const last of calls)
      for (const kind of ["array", "sparse", "growing", "shrinking"])
        for (let length = 5; length <= items.length; length++)
          agrees({ kind, items: items.slice(0, length), last, warmUp: 0, site: 0 });
  });

  it("keeps apart the forms of a hot method on a short array", () => {
    setThresholds({ compile: 0 });
    const e = from([1, 2, 3]);
    const join = (a, b) => `${a}${b}`;
    const forms = [
      [() => e.sum(), 6],
      [() => e.sum((n) => n * 2), 12],
      [() => e.sum(10), 16],
      [() => e.inject(join), "123"],
      [() => e.inject("*"), 6],
      [() => e.inject(0, "-"), -6],
      [() => e.inject(undefined, join), "undefined123"],
      [() => e.reduce(join), "123"],
      [() => e.reduce(join, 0), "0123"],
      [() => e.eachWithObject([], (n, list) => list.unshift(n)), [3, 2, 1]],
      [() => e.eachEntry(join) === e, true],
      [() => e.cycle(2, join), undefined],
      [() => e.count((n) => n > 1), 2],
      [() => e.count(2), 1],
      [() => e.max(), 3],
      [() => e.max(2), [3, 2]],
      [() => e.max((a, b) => b - a), 1],
      [() => e.map().withIndex(1, join), ["11", "22", "33"]],
      [() => e.map(join), ["10", "21", "32"]],
      [() => e.zip([4]).at(0), [1, 4]],
      [() => e.zip().at(0), [1]],
    ];
    for (let round = 0; round < 3; round++)
      for (const [call, expected] of forms) expect(call(), String(call)).to.eql(expected);
    expect(() => e.inject(0, 1)).to.throw(TypeError, "inject: expected a block, an operator");
    expect(() => e.reduce(0, join)).to.throw(TypeError, "reduce: expected a function as the block");
    expect(() => e.eachWithObject(join, 0)).to.throw(TypeError, "eachWithObject: expected a function as the block");
    expect(() => from([]).reduce(join)).to.throw(TypeError, "reduce: the source is empty");
  });

  for (const compile of [true, false])
    it(`counts from withIndex's offset only for the block, ${compile ? "in a loop" : "in the plain driver"}`, () => {
      setThresholds({ lookUp: 0, compile: 0 });
      configure({ compile, maxBuffer: 3 });
      const e = from(() => [..."abc"].values());
      for (const offset of [1000, 0, -5]) {
        const place = (_, index) => index - offset;
        const isSecond = (_, index) => index === offset + 1;
        expect(e.map().withIndex(offset, place)).to.eql([0, 1, 2]);
        expect(e.findIndex().withIndex(offset, isSecond)).to.equal(1);
        expect(e.minmaxBy().withIndex(offset, place)).to.eql(["a", "c"]);
        expect(e.dropWhile().withIndex(offset, (_, index) => index === offset)).to.eql(["b", "c"]);
        expect(e.partition().withIndex(offset, isSecond)).to.eql([["b"], ["a", "c"]]);
        expect([...e.groupBy().withIndex(offset, place).keys()]).to.eql([0, 1, 2]);
        expect(() => e.chain("d").partition().withIndex(offset, isSecond)).to.throw(RangeError, "more than 3");
      }
    });

  it("sends a source no reply to a value that came as one of several", () => {
    setThresholds({ lookUp: 0, compile: 0 });
    const spreaders = [
      (lazy) => lazy.transform((emit, n) => emit(n)),
      (lazy) => lazy.chunk((n) => (n === 2 ? ALONE : n)),
    ];
    for (const spread of spreaders) {
      const replies = [];
      const source = from(function* () {
        for (const n of [1, 2, 3]) replies.push(yield n);
      });
      spread(source.lazy()).each(() => "reply");
      expect(replies).to.eql([undefined, undefined, undefined]);
    }
    expect(loopCount()).to.equal(2);
  });

  it("goes on working once an enumerator has been frozen deeply", async () => {
    const program = `
      import { Enumerator } from "enumerant";
      const freeze = (object) => {
        if (Object(object) !== object || Object.isFrozen(object)) return;
        Object.freeze(object);
        for (const key of Reflect.ownKeys(object)) if (typeof object[key] === "object") freeze(object[key]);
      };
      freeze(Enumerator.from([1]).map());
      let total = 0;
      for (let run = 0; run < 5000; run++) total += Enumerator.from([1]).map((n) => n * 2)[0];
      console.log(total);`;
    expect(await runModule(program)).to.equal("10000\n");
  });

  it("keeps a memo that changes between numbers and other values", () => {
    setThresholds({ lookUp: 0, compile: 0, site: 0 });
    const memos = [-0, "a", 1.5, undefined, 2n, NaN];
    const seen = [];
    expect(from(memos).inject(7, (memo, next) => (seen.push(memo), next))).to.eql(NaN);
    expect([seen, loopCount()]).to.eql([[7, ...memos.slice(0, -1)], 1]);
  });

  it("starts a fold from just the number that it was given", () => {
    setThresholds({ lookUp: 0, compile: 0, site: 0 });
    const initials = [7, -0, 0.5, 2 ** 31, -(2 ** 31), NaN, Infinity];
    const keep = (memo) => memo;
    expect(initials.map((initial) => from([1, 2]).inject(initial, keep))).to.eql(initials);
    expect(initials.map((initial) => from([]).inject(initial, keep))).to.eql(initials);
    expect(loopCount()).to.equal(1);
  });

  for (const compile of [true, false])
    it(`never makes V8 convert an array of numbers, ${compile ? "in a loop" : "in the plain driver"}`, async () => {
      const program = `
        import { configure, Enumerator } from "enumerant";
        configure({ compile: ${compile} });
        const lists = [10, 100].flatMap((length) => {
          const whole = [...Array(length).keys()];
          return JSON.parse(JSON.stringify([whole, whole.map((n) => n + 0.5)]));
        });
        const labels = [..."abc"];
        for (let round = 0; round < 5000; round++)
          for (const list of lists) {
            const e = Enumerator.from(list);
            [e.select(list.includes(0.5) ? (n) => n > 3 : (whole) => whole > 3), e.max(), e.lazy().drop(1).next()];
            e.lazy().map(list.includes(0.5) ? (n) => n : (whole) => whole).first(99);
            [Enumerator.from(labels).zip(list), Enumerator.zip([list, list]).toArray(), e.chain(list).toArray()];
          }
        console.log(lists.map((list) => (%HasSmiElements(list) ? "whole" : %HasDoubleElements(list) ? "floats" : "boxed")).join());`;
      const printed = await runModule(program, ["--allow-natives-syntax", "--no-concurrent-recompilation"]);
      expect(printed).to.equal("whole,floats,whole,floats\n");
    });

  it("starts only once it can be repaid: within one long run, or over many", () => {
    const double = (source) => from(source).sum((n) => n * 2);
    double(range(0, 15));
    range(0).find((n) => n > 3);
    double(range(0, 17_000));
    expect(loopCount()).to.equal(0);
    expect([double(range(0, 17_000)), loopCount()]).to.eql([17_000 * 16_999, 1]);
    expect([
      double(function* () {
        yield* range(0, 40_000);
      }),
      loopCount(),
    ]).to.eql([40_000 * 39_999, 2]);
    for (let run = 0; run < 2000; run++) double(new Set([1, 2]));
    expect(loopCount()).to.equal(3);
  });

  it("gives each call site and each kind of source its own loop, and reuses it", () => {
    setThresholds({ lookUp: 0, compile: 0, site: 0 });
    for (const by of [1, 2]) {
      for (const source of [[1], new Set([1]), new Map([[0, 1]]).values(), range(1, 2)])
        expect(from(source).map((n) => n + by)).to.eql([1 + by]);
      expect(from([1]).map((n) => -n - by)).to.eql([-1 - by]);
    }
    expect(loopCount()).to.equal(5);
  });

  it("makes none when it is turned off, or for a very long chain", () => {
    setThresholds({ lookUp: 0, compile: 0 });
    expect(
      Array(30)
        .fill()
        .reduce((lazy) => lazy.map(Number), from([1]).lazy())
        .force(),
    ).to.eql([1]);
    configure({ compile: false });
    configure({ maxBuffer: 9 });
    from([1]).map(Number);
    expect(loopCount()).to.equal(0);
  });

  it("has a bounded cache, and puts nothing of a block into its code", () => {
    setThresholds({ lookUp: 0, compile: 0, site: 0 });
    for (let n = 0; n < 2 * MOST_SHAPES; n++) from(["secret"]).map(new Function(`return "secret${" ".repeat(n)}"`));
    expect(loopCount()).to.be.within(1, MOST_SHAPES);
    for (const fused of loops()) expect(String(fused)).not.to.include("secret");
  });

  it("keeps no block and no data alive", async () => {
    const references = (() => {
      const data = range(0, 100_000).toArray();
      const block = (n) => n + data.length;
      from(data).map(block);
      return [new WeakRef(data), new WeakRef(block)];
    })();
    expect(loopCount()).to.equal(2);
    await collectGarbage();
    expect(references.map((reference) => reference.deref())).to.eql([undefined, undefined]);
  });

  it("gives way to the plain driver where code generation is forbidden, after one attempt", async () => {
    const program = `
      import { Enumerator } from "enumerant";
      let attempts = 0;
      globalThis.Function = new Proxy(Function, { construct: (target, args) => (attempts++, new target(...args)) });
      const numbers = Enumerator.range(0, 100000);
      console.log(numbers.sum(), numbers.count((n) => n % 2), attempts);`;
    expect(await runModule(program, ["--disallow-code-generation-from-strings"])).to.equal("4999950000 50000 1\n");
  });
});
