import { expect } from "chai";
import Standard from "core-js-pure/es/iterator/index.js";
import fc from "fast-check";
import { counts, tracked } from "../support/tracked.js";
import { twins } from "../support/twins.js";

// The methods that have a name from the standard, beside core-js. Its pure build leaves the globals alone.

const failure = new Error("failure");
const lists = fc.array(fc.option(fc.nat(9), { nil: undefined }), { maxLength: 6 });
const scripts = fc.record({ items: lists, fails: fc.constantFrom(undefined, undefined, failure) });
/** How many values are read before the iterator is closed. */
const readings = fc.integer({ min: 1, max: 12 });

/** What a reader and each source see. */
async function observe(scripts, reading, make) {
  const sources = scripts.map(({ items, fails }) => tracked(items, { fails }));
  const seen = [];
  try {
    for await (const value of make(sources)) if (seen.push(value) === reading) break;
  } catch (error) {
    seen.push(error === failure ? "failure" : error.name);
  }
  return { seen, fresh: new Set(seen).size, sources: sources.map(counts) };
}

/** The generator hides that core-js 3.51 goes back to a source after its end, where a last chunk is short. */
function iteratorOf(source) {
  return Standard.from(
    (function* () {
      yield* source;
    })(),
  );
}

const shapeOf = (row) => [Object.getPrototypeOf(row), Reflect.ownKeys(row), Object.getOwnPropertyDescriptors(row)];

async function outcomeOf(action) {
  try {
    const rows = [];
    for await (const row of action()) rows.push(shapeOf(row));
    return rows;
  } catch (error) {
    return error.name;
  }
}

for (const { name, Class, own } of twins) {
  describe(`${name}, beside the standard`, () => {
    /** `ours` and `theirs` take the sources and a setting. */
    function agrees(count, settings, ours, theirs) {
      const check = async (scripts, reading, setting) =>
        void expect(await observe(scripts, reading, (sources) => ours(sources.map(own), setting))).to.eql(
          await observe(scripts, reading, (sources) => theirs(sources, setting)),
        );
      const property = fc.asyncProperty(fc.array(scripts, count), readings, settings, check);
      return fc.assert(property, { seed: 5, numRuns: 150 });
    }
    const one = { minLength: 1, maxLength: 1 };
    const widths = fc.integer({ min: 1, max: 7 });

    it("gives, pulls and closes the same in chunks", () =>
      agrees(
        one,
        widths,
        ([source], width) => Class.from(source).chunks(width),
        ([source], width) => iteratorOf(source).chunks(width),
      ));

    it("gives, pulls and closes the same in windows", () =>
      agrees(
        one,
        fc.tuple(widths, fc.constantFrom(undefined, "only-full", "allow-partial")),
        ([source], args) => Class.from(source).windows(...args),
        ([source], args) => iteratorOf(source).windows(...args),
      ));

    it("gives, pulls and closes the same in concat", () =>
      agrees(
        { maxLength: 3 },
        fc.constant(),
        (sources) => Class.concat(...sources),
        (sources) => Standard.concat(...sources),
      ));

    const keyed = (sources) => Object.fromEntries(sources.map((source, at) => ["cba"[at], source]));

    it("gives, pulls and closes the same in zipKeyed", () =>
      agrees(
        { maxLength: 3 },
        fc.record({
          mode: fc.constantFrom(undefined, "shortest", "longest", "strict"),
          padding: fc.constantFrom(undefined, { a: "A", c: "C", z: "Z" }),
        }),
        (sources, options) => Class.zipKeyed(keyed(sources), options),
        (sources, options) => Standard.zipKeyed(keyed(sources), options),
      ));

    const hidden = Object.defineProperty({ a: [1] }, "b", { value: [2] });
    const longest = (padding) => ({ mode: "longest", padding });
    for (const [title, ...args] of [
      ["symbols, and indexes first", { b: [1], [Symbol.match]: [2], 1: [3] }],
      ["keys that Object.prototype has", { ["__proto__"]: [{}], toString: [] }, longest()],
      ["an undefined source", { a: [1], b: undefined }],
      ["a key that is not enumerable", hidden],
      ["an inherited key", Object.assign(Object.create({ b: [2] }), { a: [1] })],
      ["inherited padding", { a: [1], b: [] }, longest(Object.create({ b: 0 }))],
      ["an array", [[1], [2]]],
      ["no keys", {}, longest()],
      ["padding that is not needed", { a: [1] }, { padding: 5 }],
      ["padding that is no object", { a: [1] }, longest(5)],
      ["null as the padding", { a: [1] }, longest(null)],
      ["an unknown mode", { a: [1] }, { mode: "all" }],
      ["null as the options", { a: [1] }, null],
      ["null as a source", { a: null }],
      ["a string as the sources", "ab"],
    ]) {
      it(`does the same in zipKeyed with ${title}`, async () => {
        expect(await outcomeOf(() => Class.zipKeyed(...args))).to.eql(
          await outcomeOf(() => Standard.zipKeyed(...args)),
        );
      });
    }

    it("takes and refuses the same arguments in chunks and windows", async () => {
      const widths = [0, -0, -1, 1.5, NaN, Infinity, 2 ** 32 - 1, 2 ** 32, "2", 2n, null, undefined];
      const calls = [
        ...widths.flatMap((width) => [
          ["chunks", width],
          ["windows", width],
        ]),
        ...[null, "", "partial", true].map((undersized) => ["windows", 2, undersized]),
      ];
      for (const [method, ...args] of calls) {
        expect(await outcomeOf(() => Class.from([1, 2])[method](...args)), `${method}(${args})`).to.eql(
          await outcomeOf(() => iteratorOf([1, 2])[method](...args)),
        );
      }
    });
  });
}
