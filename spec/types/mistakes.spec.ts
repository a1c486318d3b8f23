import { expect } from "chai";
import { editorOn, PRELUDE } from "../support/compiler.js";

const declaring = (name, method) =>
  `class ${name} extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> implements ArgsForMethod<typeof ${name}> { ${method} }`;

/** Each kind of mistake, with programs that make it and the words that must name the cause. */
const MISTAKES = {
  "adding up what is no number": {
    "users.sum()": "give sum a block or an initial value",
    "words.lazy().sum()": "give sum a block or an initial value",
    "AsyncEnumerator.from(users).sum()": "give sum a block or an initial value",
    "users.sum((user) => user.name)": "Type 'string' is not assignable to type 'number'",
  },
  "a source of the wrong kind": {
    "AsyncEnumerator.from(async () => [1])": "await its result, or write async function*",
    "AsyncEnumerator.from(Promise.resolve([1]))": "await it first",
    "Enumerator.from(pages)": "use AsyncEnumerator",
    "Enumerator.from({ a: 1 })": "an iterable, an iterator, or a function that returns one",
    "AsyncEnumerator.merge(async () => [1])": "await its result, or write async function*",
    "AsyncEnumerator.chain(stream, Promise.resolve([1]))": "await it first",
    "numbers.zip(stream)": "use AsyncEnumerator",
  },
  "a misspelt option": {
    "dice.select({ side: 4 }, (n) => n > 1)": "'side' does not exist in type",
    "dice.select({ side: 4 }, Boolean)": "Did you mean to write 'sides'?",
    "dice.sum({ side: 4 })": "Did you mean to write 'sides'?",
    "dice.count({ side: 4 })": "Did you mean to write 'sides'?",
    "dice.join({ side: 4 })": "Did you mean to write 'sides'?",
    "dice.toArray({ side: 4 })": "Did you mean to write 'sides'?",
    "asyncDice.first(2, { side: 4 })": "Did you mean to write 'sides'?",
    "dice.inject(0, { side: 4 }, (a: number, n: number) => a + n)": "Did you mean to write 'sides'?",
    "{ const options = { side: 4 }; dice.sum(options); }": "has no properties in common with type '{ sides?",
    "Enumerator.from([1], { sise: 1 })": "'sise' does not exist in type",
    'Enumerator.zip([numbers, words], { mode: "long" })': `is not assignable to type '"shortest" | "strict" | "longest"'`,
  },
  "options that would be sought as an element": Object.fromEntries(
    ["count", "findIndex", "all", "any", "none", "one"].map((method) => [
      `{ const config = { sides: 4, verbose: true }; dice.${method}(config); }`,
      "each(config)",
    ]),
  ),
  "arguments in the wrong order": {
    "dice.select((n: number) => n > 1, { sides: 4 })": "options stand before the block",
    "dice.map((n) => n, { sides: 4 })": "options stand before the block",
    "numbers.inject((a, b) => a + b, 0)": "inject takes the initial value first",
    "numbers.reduce(0, (a, b) => a + b)": "'number' is not assignable to parameter of type '(memo:",
  },
  "a forwarded argument left out": {
    "shifted.toArray()": "Expected 1 arguments, but got 0",
    "shifted.max()": "Expected 1-3 arguments, but got 0",
    "shifted.sum()": "callEachWithTheArgumentsFirst",
  },
  "a block for other elements": Object.fromEntries(
    ["map", "flatMap", "select", "reject", "takeWhile", "partition", "find", "groupBy", "sortBy", "chunk"].map(
      (method) => [
        `numbers.${method}((s: string) => s)`,
        "'(s: string) => string' is not assignable to parameter of type '(value: number, index: number)",
      ],
    ),
  ),
  "a block for other elements, where a value would do too": Object.fromEntries(
    ["all", "any", "none", "one", "count", "findIndex", "sliceBefore", "sliceAfter"].map((method) => [
      `numbers.${method}((s: string) => s)`,
      "| ((value: number, index: number) => unknown)'",
    ]),
  ),
  "a key with no order, or a wrong comparator": {
    "users.sortBy((user) => user.nick)": "'string | undefined' is not assignable to type 'Comparable'",
    "users.maxBy((user) => user.nick)": "a block whose key has an order",
    "users.minBy(2, (user) => user)": "a block whose key has an order",
    "users.sort((a, b) => a.age > b.age)": "Type 'boolean' is not assignable to type 'number'",
    'users.max("age")': "to compare by a key, use minBy or maxBy",
  },
  "a habit from another library": {
    "users.first((user) => user.age > 1)": "to search with a block, use find",
    'users.groupBy("age")': "'string' is not assignable to parameter of type '(value: User",
    "users.find({ age: 3 })": "'age' does not exist in type '(value: User",
    "Enumerator.zip(numbers, words)": "an array of sources",
    "AsyncEnumerator.zip(stream, words)": "an array of sources",
    "Enumerator.mergeSorted(numbers, numbers)": "from type 'readonly Source<unknown>[]'",
    "numbers.next().value": "Property 'value' does not exist on type 'number'",
  },
  "a Map of what are no pairs": {
    "users.toMap()": "give toMap a block",
    "users.toMap((user) => user.name)": "'string' is not assignable to type 'readonly [unknown, unknown]'",
  },
  "eager taken for lazy, or lazy for eager": {
    "numbers.map((n) => n).first()": "Property 'first' does not exist on type 'number[]'",
    "{ const e: Enumerator<number> = lazy; }": "'Lazy<number, unknown>' is not assignable to type 'Enumerator<",
    "{ const list: number[] = lazy.map((n) => n); }": "Type 'Lazy<number, unknown>' is missing",
    "lazy.map()": "Expected 1 arguments, but got 0",
  },
  "a slip of the hand": {
    'numbers.take("2")': "Argument of type 'string' is not assignable to parameter of type 'number'",
    "numbers.selekt(Boolean)": "Did you mean 'select'?",
    'numbers.grep("a")': "'string' is not assignable to parameter of type 'GrepPattern<number>'",
  },
  "an iterator method that differs from its declaration": {
    [declaring("Misnamed", "*face() { yield 1; }")]: "Property 'faces' is missing",
    [declaring("Misspelt", "*faces({ side }: { side: number }) { yield side; }")]: "Property 'faces' in type",
  },
};

describe("a compile error is under 500 characters, and starts with its cause:", function () {
  this.timeout(120_000);
  let errors;

  before(() => {
    const programs = Object.values(MISTAKES).flatMap(Object.keys);
    errors = editorOn(PRELUDE + programs.map((program) => `${program};`).join("\n")).errors();
    expect(errors.filter(({ line }) => !programs.includes(line.slice(0, -1)))).to.eql([]);
  });

  for (const [kind, programs] of Object.entries(MISTAKES)) {
    for (const [program, cause] of Object.entries(programs)) {
      it(`${kind}: ${program}`, () => {
        const text = errors.flatMap(({ line, message }) => (line === `${program};` ? [message] : [])).join("\n");
        // A block that fits no overload gets no parameter types, which is an error of its own.
        const lines = text.split("\n").filter((line) => !line.includes("implicitly has an 'any' type"));
        expect(lines.slice(0, 3).join("\n")).to.include(cause);
        expect(text).to.have.length.below(500);
      });
    }
  }
});
