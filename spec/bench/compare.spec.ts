import { mock } from "node:test";
import { inspect } from "node:util";
import { expect } from "chai";
import { Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { compare } from "enumerant/bench";
import { SaxesParser } from "saxes";
import { rejectionOf, rejections, thrower } from "../support/helpers.js";

describe("compare", () => {
  let now;
  const realNow = performance.now;
  const spend = (ns) => void (now += ns / 1e6);
  const costing = (perCall, perElement) => (size) => (spend(perCall + perElement * size), size);
  const bySize = (ways, more = {}) => compare({ input: (size) => size, ways, sizes: [10], timeMs: 1, ...more });
  /** The same, where any call takes a little time. */
  const checking = (ways, more = {}) =>
    bySize(
      Object.fromEntries(Object.entries(ways).map(([name, way]) => [name, (input) => (spend(1e5), way(input))])),
      more,
    );
  const rounded = (figures) => JSON.parse(JSON.stringify(figures), (_, n) => (n?.toFixed ? +n.toFixed(3) : n));

  beforeEach(() => {
    now = 0;
    performance.now = () => now;
  });
  afterEach(() => (performance.now = realNow));

  it("gives each way's time for an element, its ratio, and its cost for a call and an element", async () => {
    const report = await bySize({ a: costing(0, 100), b: costing(4000, 200) }, { sizes: undefined, name: "job" });
    expect(rounded(report)).to.eql({
      version: 1,
      name: "job",
      rows: [10, 1000, 100_000].flatMap((size) => [
        { way: "a", size, ns: 100, spread: 0, ratio: 1 },
        rounded({ way: "b", size, ns: 200 + 4000 / size, spread: 0, ratio: 2 + 40 / size }),
      ]),
      costs: [
        { way: "a", perCall: 0, perElement: 100 },
        { way: "b", perCall: 4000, perElement: 200 },
      ],
      warnings: [],
    });
  });

  it("gives no cost below zero, and none for one size", async () => {
    const ways = { worse: (size) => (spend(100 * size ** 2), 1), better: (size) => (spend(1e5 / size), 1) };
    const { costs } = await bySize(ways, { sizes: [10, 20] });
    expect([costs[0].perCall, costs[1].perElement, (await bySize(ways)).costs]).to.eql([0, 0, []]);
  });

  it("prints a table, in which a small difference is the same", async () => {
    const ways = { a: costing(0, 1000), near: costing(0, 1030), slow: costing(2e4, 2000), fast: costing(0, 500) };
    const report = await bySize(ways, { name: "job", sizes: [10, 1000] });
    expect(inspect(report)).to.equal(String(report)).and.to.equal(`job

 size  way   ns/element
   10  a          1,000  ±0%  baseline      █████
       near       1,030  ±0%  same          █████▏
       slow       4,000  ±0%  4.00× slower  ████████████████████
       fast         500  ±0%  2.00× faster  ██▌
1,000  a          1,000  ±0%  baseline      █████████▉
       near       1,030  ±0%  same          ██████████▎
       slow       2,020  ±0%  2.02× slower  ████████████████████
       fast         500  ±0%  2.00× faster  █████

way   ns/call  + ns/element
a           0         1,000
near        0         1,030
slow   20,000         2,000
fast        0           500`);
  });

  it("calls a larger difference the same where the samples are noisy", async () => {
    let calls = 0;
    const noisy = () => (spend(1e6 * (1 + (calls++ % 5))), 1);
    const report = await bySize({ steady: () => (spend(1.6e6), 1), noisy }, { timeMs: 10 });
    expect(rounded(report.rows[1])).to.include({ ratio: 1.25, spread: 0.5 });
    expect(String(report)).to.include("±50%  same");
  });

  it("is not misled by a way that gets faster late", async () => {
    let calls = 0;
    const late = () => (spend(calls++ < 500 ? 5e5 : 1e5), 1);
    const { rows } = await bySize({ late, warm: () => (spend(1e5), 1) }, { timeMs: 250 });
    expect(rows[1].ratio).to.be.closeTo(1, 0.001);
  });

  it("is not misled by a machine that slows down, or by the time that input takes", async () => {
    const way = () => (spend(1e5 * (1 + now / 500)), 1);
    const { rows } = await bySize({ a: way, b: way, c: way }, { input: async () => spend(1e8), timeMs: 250 });
    for (const { ratio } of rows) expect(ratio).to.be.closeTo(1, 0.04);
  });

  it("waits for async ways, and warms up once, first", async () => {
    const warmUp = mock.fn(async () => expect(now).to.equal(0));
    const later = async (size) => (await null, costing(0, 3000)(size));
    const { rows } = await bySize({ now: costing(0, 1000), later }, { warmUp, sizes: [10, 20] });
    expect(rounded(rows.map(({ ratio }) => ratio))).to.eql([1, 3, 1, 3]);
    expect(warmUp.mock.calls.map((call) => call.arguments)).to.eql([[["now", "later"]]]);
  });

  it("measures under a coarse clock", async () => {
    performance.now = () => Math.floor(now * 10) / 10;
    const { rows } = await bySize({ a: costing(0, 100) }, { timeMs: 50 });
    expect(rows[0].ns).to.be.closeTo(100, 3);
  });

  it("keeps names as text in the table, the JSON and the chart", async () => {
    const names = ["<script>&\"'", "__proto__", "\x1b[2J\n\ud800"];
    const ways = Object.fromEntries(names.map((name, at) => [name, costing(0, 1000 * 2 ** at)]));
    const report = await bySize(ways, { name: "</title>" });
    expect(JSON.parse(JSON.stringify(report)).rows.map(({ way }) => way)).to.eql(names);
    expect(String(report)).to.include("\\u001b[2J\\u000a\\ud800");
    const [texts, bars] = [[], []];
    const parser = new SaxesParser();
    parser.on("text", (text) => texts.push(text));
    parser.on("opentag", ({ attributes }) => attributes.height === "17" && bars.push(attributes.width));
    parser.write(report.toSvg()).close();
    expect(texts).to.include.members(["</title>", names[0], names[1]]);
    expect(bars).to.eql(["80", "160", "320"]);
  });

  const cyclic = () => ((list) => (list.push(list), list))([1]);
  const linked = (last) => Array.from({ length: 20_000 }).reduce((rest) => ({ rest }), last);
  const shared = [1];
  // prettier-ignore
  const PAIRS = [
    [true, { a: 1, b: [NaN, 0] }, Object.assign(Object.create(null), { b: [NaN, -0], a: 1 })],
    [true, new Map([[1, [2]], [3, [4]]]), new Map([[3, [4]], [1, [2]]])],
    [true, [shared, shared], [[1], [1]]], [true, cyclic(), cyclic()], [true, linked(1), linked(1)],
    [false, linked(1), linked(2)], [false, [1, [2, 3]], [[1, 2], 3]], [false, [1, 2], [2, 1]], [false, 1, "1"],
    [false, 1, 1n], [false, [], {}], [false, null, undefined], [false, new Date(1), new Date(2)], [false, /a/, /b/],
    [false, new Set([[1, 2], [3, 4]]), new Set([[1, 4], [3, 2]])], [false, Uint8Array.of(1), Uint8Array.of(2)],
    [false, new Map([[1, 2], [3, 4]]), new Map([[1, 4], [3, 2]])], [false, 0.1 + 0.2, 0.3],
  ];
  it("compares answers deeply", async () => {
    for (const [agree, a, b] of PAIRS) {
      const [{ status }] = await Promise.allSettled([checking({ a: () => a, b: () => b })]);
      expect(status, inspect([a, b])).to.equal(agree ? "fulfilled" : "rejected");
    }
  });

  it("lets equal decide, either way", async () => {
    await checking({ a: () => 0.1 + 0.2, b: () => 0.3 }, { equal: (a, b) => Math.abs(a - b) < 1e-9 });
    const shared = {};
    const error = await rejectionOf(
      checking({ a: () => shared, b: () => now }, { equal: (a, b) => typeof a === typeof b }),
    );
    expect(error.message).to.match(/"a" and "b" disagree/);
  });

  it("warns of undefined, of a changed input and of a random one", async () => {
    let made = 0;
    const ways = { reads: (list) => void list[0], sorts: (list) => void list.sort() };
    const report = await checking(ways, { input: () => [9, made++], sizes: [10, 20] });
    expect(report.warnings.map((warning) => warning.split(",")[0])).to.eql([
      '"reads" gives undefined',
      '"sorts" gives undefined',
      '"sorts" changes its input',
      "input gives other data each time",
    ]);
    expect(String(report)).to.include('warning: "reads" gives undefined');
    await checking({ a: (list) => list[0], b: (list) => list.at(0) }, { input: () => [made++] });
  });

  it("warns of an answer that hides its state, unless equal can judge it", async () => {
    class Secret {
      #value;
      constructor(value) {
        this.#value = value;
      }
      reveal() {
        return this.#value;
      }
    }
    const ways = { a: () => [new Secret(1), {}, [], new Map(), new Uint8Array()] };
    expect((await checking(ways)).warnings).to.eql([
      '"a" gives Secret, which shows nothing to compare; pass equal(a, b)',
    ]);
    expect((await checking(ways, { equal: ([a], [b]) => a.reveal() === b.reveal() })).warnings).to.eql([]);
    expect((await checking({ a: () => ways.a().slice(1) })).warnings).to.eql([]);
  });

  it("takes the input's own promises and iterators for data", async () => {
    await checking({ a: (list) => list.slice() }, { input: () => [Promise.resolve(), [].values()] });
  });

  it("judges a way on data that the baseline has not changed, even if each input is other data", async () => {
    let made = 0;
    for (const input of [() => [3, 1, 2], () => [9e9, made++]]) {
      const sorts = (list) => list.sort((a, b) => a - b)[0];
      await checking({ sorts, min: (list) => Math.min(...list) }, { input });
      const error = await rejectionOf(checking({ sorts, first: (list) => list[0] }, { input }));
      expect(error.message).to.match(/"sorts" and "first" disagree/);
    }
  });

  it("says where two long answers differ", async () => {
    const long = (last) => [0, 1, 2, 3, 4, 5, 6, ...last];
    const pairs = [
      [long([{ id: 1 }]), long([{ id: 2 }]), "(at [7].id, 1 and 2)"],
      [long([]), long([7]), "(at [7], nothing and 7)"],
      [`${"a".repeat(70)}b`, `${"a".repeat(70)}c`, '(at .slice(70), "b" and "c")'],
      [new Map([["k", 1]]), new Map([["k", 2]]), '(at .get("k"), 1 and 2)'],
      [new Set([1]), new Set([2]), "(at .has(1), true and nothing)"],
      [Uint8Array.of(1), Uint8Array.of(2), "(at [0], 1 and 2)"],
    ];
    for (const [a, b, where] of pairs)
      expect((await rejectionOf(checking({ a: () => a, b: () => b }))).message).to.include(where);
  });

  it("keeps what a way threw as the cause", async () => {
    const failure = new Error("no");
    const error = await rejectionOf(checking({ a: () => (now > 0.5 ? thrower(failure)() : 1) }));
    expect([error.message, error.cause]).to.eql(['compare: "a" failed at size 10: no', failure]);
  });

  it("stops at a signal: before, from the event loop, and while a way waits", async () => {
    const reason = new Error("enough");
    const way = mock.fn();
    expect(await rejectionOf(checking({ way }, { signal: AbortSignal.abort(reason) }))).to.equal(reason);
    expect(way.mock.callCount()).to.equal(0);
    for (const a of [() => 1, () => new Promise(() => {})]) {
      const controller = new AbortController();
      setImmediate(() => controller.abort(reason));
      expect(await rejectionOf(checking({ a }, { signal: controller.signal, timeMs: 1e9 }))).to.equal(reason);
    }
  });

  const one = { a: () => 1 };
  const list = { input: () => [1, 2, 3] };
  // prettier-ignore
  rejections([
    [() => checking({ a: () => 1, b: (n) => (n > 10 ? 2 : 1) }, { sizes: [10, 1000] }), Error, /"a" and "b" disagree at size 1,000, with 1 and 2;/],
    [() => checking({ a: (g) => [...g].length }, { input: () => [1].values() }), Error, /"a" gave 1, then 0, at size 10; it must not spend/],
    [() => checking({ a: (xs) => xs.reverse() }, list), Error, /"a" changed its answer at size 10/],
    [() => checking({ a: () => now > 1 }), Error, /"a" gave false, then true/],
    [() => checking({ a: (xs) => Enumerator.from(xs).lazy() }, list), TypeError, /"a" gave an iterator \(Lazy\) at size 10/],
    [() => checking({ a: async (xs) => AsyncEnumerator.from(xs) }, list), TypeError, /"a" gave an iterator/],
    [() => checking({ a: (xs) => xs.values() }, list), TypeError, /"a" gave an iterator/],
    [() => checking({ a: (xs) => ({ rows: [Enumerator.from(xs)] }) }, list), TypeError, /"a" gave an iterator \(Enumerator\) inside its answer/],
    [() => checking({ a: (xs) => xs.map(async (n) => n) }, list), TypeError, /"a" gave a promise inside its answer at size 10; .* Promise.all/],
    [() => checking(one, { input: thrower("bad") }), Error, 'compare: input failed at size 10: "bad"'],
    [() => bySize(one), Error, /performance.now\(\) stands still/],
    [() => compare(), TypeError, /^compare\({ ways }\): expected an object with a function for each way/],
    [() => bySize({}), TypeError, /^compare\({ ways }\): .* but got {}/],
    [() => bySize({ a: 5 }), TypeError, 'compare({ ways }): expected a function as "a", but got 5'],
    [() => bySize(one, { input: [1] }), TypeError, /^compare\({ input }\): expected a function/],
    [() => bySize(one, { sizes: [1.5] }), RangeError, "compare({ sizes }): expected a whole number, 1 or more, but got 1.5"],
    [() => bySize(one, { sizes: [5, 5] }), TypeError, /^compare\({ sizes }\): expected an array of different sizes/],
    [() => bySize(one, { timeMs: 0 }), RangeError, /^compare\({ timeMs }\)/],
    [() => bySize(one, { equal: true }), TypeError, /^compare\({ equal }\)/],
    [() => bySize(one, { name: 1 }), TypeError, /^compare\({ name }\)/],
    [() => bySize(one, { signal: {} }), TypeError, /^compare\({ signal }\)/],
    [() => bySize(one, { size: 5 }), TypeError, /^compare: expected options among/],
  ]);
});
