const { join } = require("node:path");
const { Enumerator } = require("enumerant");
const { fiber } = require("enumerant/fiber");
const { lines } = require("enumerant/io");
const { exercise } = require("./program.js");

const producers = join(__dirname, "../producers.js");

test("the program", async () => expect(await exercise()).toBe("program: ok"));

test("results are of the test's own realm", () => {
  expect(Enumerator.from([1, 1]).tally()).toStrictEqual(new Map([[1, 2]]));
  expect(Enumerator.range(0, 100_000).select((n) => n < 2)).toStrictEqual([0, 1]);
});

test("a fiber", () => {
  expect(fiber(producers, "list", { args: [1, 2] }).toArray()).toEqual([1, 2]);
  expect(() => fiber(producers, "faulty", { args: ["throws"] }).toArray()).toThrow("bad row");
});

test("lines", () => {
  expect(lines(__filename).first()).toBe('const { join } = require("node:path");');
  expect(() => lines(join(__dirname, "missing")).first()).toThrow("missing");
});
