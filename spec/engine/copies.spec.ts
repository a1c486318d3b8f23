import { expect } from "chai";
import { ALONE, configure, Enumerator, loop, values } from "enumerant";
import fc from "fast-check";
import { forgetSites, MOST_STORED, store } from "../../dist/internals.js";
import { setThresholds } from "../support/settings.js";
import { calls, lazyCalls } from "../support/calls.js";
import { collectGarbage, runModule } from "../support/helpers.js";
import { tracked } from "../support/tracked.js";

const { from, range } = Enumerator;
const hotSites = () => [...store.sites.values()].filter((site) => site.copyCount > 0).length;
const AT_ONCE = { short: 0, hot: 0 };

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
    // Chai sorts the entries of a Set or a Map as strings, which fails for a symbol.
    if (result instanceof Set || result instanceof Map) log.push([...result]);
    else if (!(result instanceof Enumerator)) log.push(result);
    else if (!byCursor) log.push(result.toArray());
    else log.push(String(loop(() => result.feed(log.push(result.nextValues())))));
  } catch (error) {
    log.push(error.message);
  }
  return log.map((entry) => (entry?.fed ? [entry.fed, entry.closes, entry.misuses] : entry));
};

describe("copies for hot chains", () => {
  beforeEach(() => {
    configure({ compile: true });
    setThresholds({});
    forgetSites();
  });

  const agrees = (program) => {
    // With `warmUp`, no run starts on copies, and each changes to them after that many values.
    setThresholds(program.warmUp ? { short: Infinity, hot: 0, report: program.warmUp } : AT_ONCE);
    expect(observe(program, true)).to.eql(observe(program, false));
  };

  it("do all that shared code does, from the start or from partway", () => {
    const programs = fc.record({
      kind: fc.constantFrom(...Object.keys(sources)),
      items: fc.array(fc.integer({ min: 1, max: 7 }), { maxLength: 9, size: "max" }),
      chain: fc.array(fc.constantFrom(...steps), { maxLength: 4 }),
      last: fc.constantFrom(...all),
      throwsAt: fc.nat(40),
      warmUp: fc.nat(3),
      byCursor: fc.boolean(),
    });
    fc.assert(fc.property(programs, agrees), { seed: 11, numRuns: 2000 });
    expect(hotSites()).to.be.above(0);
  });

  it("do so for every method over every kind of source, lazy and eager", () => {
    const eager = lazyCalls.filter(({ name }) => name === "eager");
    for (const kind in sources)
      for (const last of all)
        for (const chain of calls.includes(last) ? [[], eager] : [[]])
          for (const items of [[], [1, 3, 2, 4, 4, 7, 5, 6]])
            for (const warmUp of items.length ? [0, 2] : [0]) agrees({ kind, items, chain, last, warmUp });
  });

  it("are what calls the block of every method", () => {
    setThresholds(AT_ONCE);
    // Array's sort calls a comparator, and zip wraps a block that has no parameters.
    const isIndirect = ({ name, block, own }) =>
      name === "zip" || name === "sort" || (/^(min|max)$/.test(name) && own.length > 0 && block);
    for (const call of all.filter((call) => call.block && !isIndirect(call))) {
      const callers = new Set();
      const watch =
        (block) =>
        (...args) => (callers.add(new Error().stack.split("\n")[2]), block(...args));
      const result = call.on(from([1, 2, 3, 4, 5]).lazy(), watch);
      if (result instanceof Enumerator) result.toArray();
      expect([...callers], call.label).to.have.length.above(0);
      for (const caller of callers) expect(caller, call.label).to.include("eval at copyOf");
    }
  });

  it("keep apart the forms of a hot method", () => {
    setThresholds(AT_ONCE);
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
    it(`count from withIndex's offset only for the block, ${compile ? "on copies" : "on shared code"}`, () => {
      setThresholds(AT_ONCE);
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

  it("send a source no reply to a value that came as one of several", () => {
    setThresholds(AT_ONCE);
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
  });

  it("go on working once an enumerator has been frozen deeply", async () => {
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

  it("keep a memo that changes between numbers and other values", () => {
    setThresholds(AT_ONCE);
    const memos = [-0, "a", 1.5, undefined, 2n, NaN];
    const seen = [];
    expect(from(memos).inject(7, (memo, next) => (seen.push(memo), next))).to.eql(NaN);
    expect([seen, hotSites()]).to.eql([[7, ...memos.slice(0, -1)], 1]);
  });

  it("start a fold from just the number that it was given", () => {
    setThresholds(AT_ONCE);
    const initials = [7, -0, 0.5, 2 ** 31, -(2 ** 31), NaN, Infinity];
    const keep = (memo) => memo;
    expect(initials.map((initial) => from([1, 2]).inject(initial, keep))).to.eql(initials);
    expect(initials.map((initial) => from([]).inject(initial, keep))).to.eql(initials);
  });

  for (const compile of [true, false])
    it(`never make V8 convert an array of numbers, ${compile ? "on copies" : "on shared code"}`, async () => {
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

  it("are made only once they can be repaid: within one long run, or over many", () => {
    const double = (source) => from(source).sum((n) => n * 2);
    double(range(0, 15));
    range(0).find((n) => n > 3);
    double(range(0, 17_000));
    expect(hotSites()).to.equal(0);
    expect([double(range(0, 17_000)), hotSites()]).to.eql([17_000 * 16_999, 1]);
    expect([range(0, 40_000).count((n) => n > 0), hotSites()]).to.eql([39_999, 2]);
    for (let run = 0; run < 2000; run++) from(new Set([1, 2])).count((n) => n > 1);
    expect(hotSites()).to.equal(3);
    const long = Array(40_000).fill(1);
    expect([from([long]).flatMap((row) => row).length, hotSites()]).to.eql([40_000, 4]);
  });

  it("are each call site's own, and are used again", () => {
    setThresholds(AT_ONCE);
    const sizes = [1, 2].map((by) => {
      expect([from([1]).map((n) => n + by), from([1]).map((n) => -n - by)]).to.eql([[1 + by], [-1 - by]]);
      return store.size;
    });
    expect([hotSites(), sizes[1]]).to.eql([2, sizes[0]]);
  });

  it("are not made when they are turned off", () => {
    setThresholds(AT_ONCE);
    configure({ compile: false });
    configure({ maxBuffer: 9 });
    from([1]).map(Number);
    expect(store.size).to.equal(0);
  });

  it("have a bounded store, and nothing of a block in their code", () => {
    setThresholds(AT_ONCE);
    for (let n = 0; n < MOST_STORED; n++) from(["secret"]).map(new Function(`return "secret${" ".repeat(n)}"`));
    expect(store.size).to.be.within(1, MOST_STORED);
    const copiesIn = ({ copy, branches }) => [copy, ...branches.flatMap(copiesIn)];
    const copies = [...store.sites.values()].flatMap((site) => copiesIn(site.fromTheStart));
    expect(copies.filter((copy) => String(copy).includes("class MapEach"))).to.have.length.above(0);
    expect(copies.filter((copy) => String(copy).includes("secret"))).to.eql([]);
  });

  it("stop growing for a chain whose inner chains keep changing", () => {
    setThresholds(AT_ONCE);
    const step = (lazy, bit) => (bit === "1" ? lazy.map(Number) : lazy.compact());
    const inner = (n) => [...n.toString(2)].reduce(step, from([n]).lazy());
    expect(range(0, 1000).lazy().flatMap(inner).sum()).to.equal(499_500);
    expect(store.size).to.be.below(1000);
  });

  it("keep no block and no data alive", async () => {
    const references = (() => {
      const data = range(0, 100_000).toArray();
      const block = (n) => n + data.length;
      from(data).map(block);
      return [new WeakRef(data), new WeakRef(block)];
    })();
    expect(hotSites()).to.equal(2);
    await collectGarbage();
    expect(references.map((reference) => reference.deref())).to.eql([undefined, undefined]);
  });

  it("give way to shared code where code generation is forbidden, after one attempt", async () => {
    const program = `
      import { Enumerator } from "enumerant";
      let attempts = 0;
      globalThis.Function = new Proxy(Function, { construct: (target, args) => (attempts++, new target(...args)) });
      const numbers = Enumerator.range(0, 100000);
      console.log(numbers.sum(), numbers.count((n) => n % 2), attempts);`;
    expect(await runModule(program, ["--disallow-code-generation-from-strings"])).to.equal("4999950000 50000 1\n");
  });
});
