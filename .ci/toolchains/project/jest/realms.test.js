// Under Jest, whatever Node's own modules give is made of another realm's built-ins.
const { createReadStream, promises, readdirSync, statSync } = require("node:fs");
const { runInThisContext: foreign } = require("node:vm");
const { configure, Enumerable, Enumerator: E, keepIf, loop, mapInPlace } = require("enumerant");
const { AsyncEnumerator: A } = require("enumerant/async");
const { hashify, recursively } = require("enumerant/facets");

test("the values below are foreign", () => {
  expect(statSync(__filename).mtime).not.toBeInstanceOf(Date);
  expect(foreign("[]")).not.toBeInstanceOf(Array);
});

test("dates", () => {
  const { mtime } = statSync(__filename);
  const later = new Date(+mtime + 1);
  expect(E.from([__filename, __filename]).maxBy((file) => statSync(file).mtime)).toBe(__filename);
  expect(E.from([mtime, later]).max()).toBe(later);
  expect(E.from([mtime, new Date(+mtime), later]).uniq()).toHaveLength(2);
  expect(E.from([mtime, later]).grep(Date)).toHaveLength(2);
});

test("arrays", () => {
  const names = readdirSync(__dirname);
  expect(E.from(names).size).toBe(names.length);
  expect(E.from([foreign("[1, 2]"), [1, 2]]).uniq()).toHaveLength(1);
  expect(E.from([1]).flatMap(() => foreign("[1, 2]"))).toEqual([1, 2]);
  expect(E.from(foreign("Array(100_000).fill(2)")).sum()).toBe(200_000);
  expect(mapInPlace(foreign("[1, 2]"), (n) => -n)).toEqual([-1, -2]);
  expect(recursively(foreign("[1, [2]]")).map((n) => -n)).toEqual([-1, [-2]]);
  expect([...hashify(foreign("[[1, 2]]")).assoc()]).toEqual([[1, 2]]);
});

test("Sets, Maps and typed arrays", () => {
  const sources = foreign("[new Set([1, 2]), new Map([[1, 1], [2, 2]]), Uint8Array.of(1, 2)]");
  expect(sources.map((source) => E.from(source).size)).toEqual([2, 2, 2]);
  expect(E.from([1, 3]).grep(sources[0])).toEqual([1]);
  expect([...keepIf(sources[0], (n) => n > 1)]).toEqual([2]);
  expect(E.from([1]).tally(sources[1]).get(1)).toBe(2);
});

test("patterns", () => {
  expect(E.from(["a", "b"]).grep(foreign("/a/"))).toEqual(["a"]);
  expect(E.from(foreign("[new TypeError(), 1]")).grep(Error)).toHaveLength(1);
});

test("plain objects as options", () => {
  class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } }) {
    faces({ sides }) {
      return E.range(0, sides);
    }
  }
  expect(new Dice().count(foreign("({ sides: 4 })"))).toBe(4);
  expect(() => configure(foreign("({ compile: true })"))).not.toThrow();
});

test("generators", () => {
  const counting = foreign("(function* () { yield 1; yield 2; })");
  const once = E.from(counting());
  expect([E.from(counting).sum(), once.sum()]).toEqual([3, 3]);
  expect(() => once.sum()).toThrow(expect.objectContaining({ name: "OneShotError" }));
});

test("promises and streams", async () => {
  let calls = 0;
  const block = () => (calls++ ? E.from([]).next() : foreign("Promise.resolve()"));
  expect(() => loop(block)).toThrow(TypeError);
  const { size } = statSync(__filename);
  expect(await A.from([__filename]).sum(async (file) => (await promises.stat(file)).size)).toBe(size);
  expect(await A.from([__filename]).map(promises.stat.bind(null, __filename, {}))).toMatchObject([{ size }]);
  expect(await A.from(createReadStream(__filename)).sum((chunk) => chunk.length)).toBe(size);
});
