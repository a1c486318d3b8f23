import { ALONE, Enumerator, Lazy, StopIteration, values } from "enumerant";
import fc from "fast-check";

// A program is built from calls, and a call from parts; each part is Ruby text beside the value that means the same here.

let log = [];

function dump(x) {
  if (x === undefined) return null;
  if (x === ALONE) return "alone";
  if (Array.isArray(x)) return x.map(dump);
  if (x instanceof Map) return { map: dump([...x]) };
  if (x instanceof Set) return { set: dump([...x]) };
  if (x instanceof Enumerator) return x instanceof Lazy ? "lazy" : "enumerator";
  return x === Infinity ? "infinite" : x === 0 ? 0 : x;
}

function weight(x) {
  if (typeof x === "number") return Math.floor(Math.abs(Math.floor(x * 4)) / 4) + (x < 0 ? 1 : 0);
  if (typeof x === "string") return [...x].reduce((total, letter) => total + letter.charCodeAt(0), 0);
  return Array.isArray(x) ? x.reduce((total, item) => total + weight(item), x.length) : 0;
}

function attempt(action, keepsResult = true) {
  try {
    return action();
  } catch (error) {
    if (error instanceof StopIteration) return ["stop", keepsResult && error.result];
    if (error instanceof TypeError && !/is not a function|Cannot read/.test(error.message)) return "error";
    throw error;
  }
}

export function runHere(program) {
  log = [];
  return dump([attempt(program.js), log]);
}

const literal = (value) => ({ rb: JSON.stringify(dump(value)).replaceAll("null", "nil"), js: value });
const text = (x) => JSON.stringify(dump(x));

function source(items, isSized, logsFeed = false) {
  function* generate() {
    for (const x of items) {
      log.push(["pull", x]);
      const fed = yield values(x);
      if (logsFeed) log.push(["fed", fed]);
    }
    return "done";
  }
  return {
    rb: `source(${literal(items).rb}, ${isSized ? items.length : "nil"}, ${logsFeed})`,
    js: () => new Enumerator(generate, { size: isSized ? items.length : undefined }),
  };
}

const small = fc.integer({ min: 0, max: 4 });
const integers = fc.integer({ min: -4, max: 9 });
const floats = fc.integer({ min: -20, max: 40 }).map((n) => Number((n / 5 + 0.1).toFixed(1)));
const strings = fc.constantFrom("", "a", "b", "ab", "ba", "B", "abc");
const nested = fc.array(fc.oneof(small, fc.array(small, { maxLength: 2 })), { maxLength: 2 });
const pairs = fc.tuple(fc.oneof(small, fc.array(small, { maxLength: 1 })), strings);
const anything = fc.oneof(integers, strings, nested, fc.constant(undefined));
const listOf = (element) => fc.array(element, { maxLength: 7 });
const lists = fc.oneof(...[integers, floats, strings, nested, pairs, anything].map(listOf));
// Ruby finds nil equal to nil, where nil has no order here; and 0 and "" are truthy to it.
const orderable = fc.oneof(...[integers, floats, strings, fc.array(small, { maxLength: 3 })].map(listOf));
const plainlyTruthy = listOf(fc.constantFrom(1, "a", undefined, []));

let blockCount = 0;

/** A block over one element `x`, which logs its calls. */
function block(rb, js) {
  const id = blockCount++;
  const logged = (x) => (log.push([id, x]), js(x));
  return { rb: `{ |*a| x = seen(${id}, a); ${rb} }`, js: logged, isBlock: true };
}

/** A block over two values; `logs` is false where the order of calls is up to the sorting algorithm. */
function block2(rb, js, logs = true) {
  const logged = (a, b) => (logs && log.push(["two", a, b]), js(a, b));
  return { rb: `{ |a, b| ${logs ? '$log << ["two", a, b]; ' : ""}${rb} }`, js: logged, isBlock: true };
}

const oneOf = (...parts) => fc.constantFrom(...parts);
const predicate = oneOf(
  ...[2, 3].map((n) => block(`weight(x) % ${n} == 0`, (x) => weight(x) % n === 0)),
  block("weight(x) < 4", (x) => weight(x) < 4),
  block("true", () => true),
  block("nil", () => undefined),
);
const mapper = oneOf(
  block("weight(x) * 2", (x) => weight(x) * 2),
  block("weight(x) % 3", (x) => weight(x) % 3),
  block("[weight(x) % 2, weight(x) % 3]", (x) => [weight(x) % 2, weight(x) % 3]),
  block('"k" * (weight(x) % 3)', (x) => "k".repeat(weight(x) % 3)),
  block("weight(x) % 2 == 0 ? nil : [x]", (x) => (weight(x) % 2 === 0 ? undefined : [x])),
  block("[[x]] * (weight(x) % 3)", (x) => Array(weight(x) % 3).fill([x])),
);
const chunkKey = fc.oneof(
  mapper,
  oneOf(block("weight(x) % 2 == 0 ? :_alone : 1", (x) => (weight(x) % 2 === 0 ? ALONE : 1))),
);
const tiedKey = oneOf(block("weight(x) % 3", (x) => weight(x) % 3));
// Ruby's sorts are not stable, so only equal elements may tie.
const distinctKey = oneOf(block("[weight(x) % 3, dump(x)]", (x) => [weight(x) % 3, text(x)]));
const order = (a, b) => weight(a) - weight(b) || (text(a) < text(b) ? -1 : +(text(a) > text(b)));
const comparator = oneOf(block2("[weight(a), dump(a)] <=> [weight(b), dump(b)]", order, false));
const neighbours = oneOf(block2("weight(a) < weight(b)", (a, b) => weight(a) < weight(b)));
const reducer = oneOf(block2("weight(a) * 2 - weight(b)", (a, b) => weight(a) * 2 - weight(b)));
const observer = oneOf(block("nil", () => undefined));
const indexed = oneOf(block2("nil", () => undefined));
const count = small.map(literal);
const width = fc.integer({ min: 1, max: 3 }).map(literal);
const value = anything.map(literal);
const other = listOf(anything).map(literal);
const pattern = fc.oneof(
  value,
  oneOf(
    { rb: "/^a/", js: /^a/g },
    { rb: "(1...4)", js: Enumerator.range(1, 4) },
    { rb: 'Set[1, "a", [0], nil]', js: new Set([1, "a", [0], undefined]) },
  ),
);
const grepPattern = fc.oneof(
  pattern,
  oneOf({ rb: "String", js: String }, { rb: "Numeric", js: Number }, { rb: "Array", js: Array }),
);

const RENAMED = { to_a: "toArray", to_h: "toMap" };

export function nameHere(rubyName) {
  return RENAMED[rubyName] ?? rubyName.replace("?", "").replace(/_(.)/g, (_, letter) => letter.toUpperCase());
}

function call(name, parts) {
  const args = parts.filter((part) => !part.isBlock).map((part) => part.rb);
  return {
    name,
    rb: `.${name}(${args.join(", ")}) ${parts.find((part) => part.isBlock)?.rb ?? ""}`,
    js: (receiver) => receiver[nameHere(name)](...parts.map((part) => (part.fresh ? part.fresh() : part.js))),
  };
}

/** Calls of any of the named methods, with any of the lists of parts. */
function calls(names, ...shapes) {
  const parts = fc.oneof(...shapes.map((shape) => fc.tuple(...shape)));
  return names.split(" ").map((name) => parts.map((chosen) => call(name, chosen)));
}

/** Methods that give a list, or on a Lazy another Lazy. */
const listing = [
  ...calls("map collect flat_map collect_concat filter_map", [mapper]),
  ...calls("select filter find_all reject take_while drop_while", [predicate]),
  ...calls("take drop", [count]),
  ...calls("compact", []),
  ...calls("uniq", [], [mapper]),
  ...calls("grep grep_v", [grepPattern], [grepPattern, mapper]),
  ...calls("zip", [], [other], [other, other]),
];
/** Methods that give an enumerator. */
const deferring = [
  ...calls("chunk", [chunkKey]),
  ...calls("chunk_while slice_when", [neighbours]),
  // Ruby takes a nil pattern for a missing one here.
  ...calls("slice_before slice_after", [pattern.filter(({ js }) => js !== undefined)], [predicate]),
  ...calls("each_slice each_cons", [width]),
  ...calls("each_with_index each_entry reverse_each", []),
  ...calls("with_index", [], [count]),
  ...calls("each_with_object with_object", [value]),
  ...calls("cycle", [count]),
  ...calls("chain", [], [other], [other, other]),
];
const ending = [
  ...calls("to_a entries tally", []),
  ...calls("tally", [
    oneOf({
      rb: "{ 1 => 5, [0] => 2 }",
      fresh: () =>
        new Map([
          [1, 5],
          [[0], 2],
        ]),
    }),
  ]),
  ...calls("first", [], [count]),
  ...calls("to_set", [], [mapper]),
  ...calls("to_h", [], [oneOf(block("[weight(x) % 3, x]", (x) => [weight(x) % 3, x]))]),
  ...calls("all? any? none? one?", [predicate], [pattern]),
  ...calls("count", [], [value], [predicate]),
  ...calls("include? member?", [value]),
  ...calls("find detect partition", [predicate]),
  ...calls("find detect", [oneOf({ rb: '-> { "none" }', js: { ifNone: () => "none" } }), predicate]),
  ...calls("group_by", [mapper]),
  ...calls("min_by max_by minmax_by", [tiedKey]),
  ...calls("min_by max_by", [count, distinctKey]),
  ...calls("sort_by", [distinctKey]),
  ...calls("sort min max minmax", [comparator]),
  ...calls("min max", [count, comparator]),
  ...calls("inject", [reducer], [value, reducer]),
  ...calls("sum", [tiedKey], [floats.map(literal), tiedKey]),
  ...calls("each_slice each_cons", [width, observer]),
  ...calls("each_entry reverse_each", [observer]),
  ...calls("cycle", [count, observer]),
  // What a chain returns differs on purpose: here, its source's return value.
  ...calls("each_with_index", [indexed]).map((visit) =>
    visit.map(({ name, rb, js }) => ({ name, rb: `${rb}.then { nil }`, js: (e) => void js(e) })),
  ),
  ...calls("zip", [other, observer]),
  ...calls("each_with_object with_object", [value, indexed]),
  // The two that keep Array's habits.
  ...calls("find_index", [value], [predicate]).map((found) =>
    found.map((made) => ({ ...made, rb: `${made.rb}.then { it || -1 }` })),
  ),
  fc
    .tuple(value, reducer)
    .map(([initial, step]) => ({ ...call("reduce", [initial, step]), js: (e) => e.reduce(step.js, initial.js) })),
];
const size = fc.constant({ name: "size", rb: ".size", js: (e) => e.size });
const [lazy, eager, force, toArray] = ["lazy", "eager", "force", "to_a"].map((name) => fc.constant(call(name, [])));

const anyOf = (...arbitraries) => fc.oneof(...arbitraries.flat());
const upTo = (most, arbitrary) => fc.array(arbitrary, { maxLength: most, size: "max" });
const sources = (data, logsFeed) =>
  fc.tuple(data, fc.boolean()).map(([items, isSized]) => source(items, isSized, logsFeed));

/** Where Ruby has a slip rather than a rule; docs/from-ruby.md lists them. */
const RUBY_SLIPS = [
  // A Chain refuses these with a block, and forgets its size at the next method.
  /\.chain\([^{]*\) \.(each_with_index|each_with_object|with_object)\([^{]*\) \{/,
  /\.chain\(.*\) \..*\.size$/,
  // A lazy zip of nothing passes several values on, not a row.
  /\.lazy.*with_(index|object).*\.zip\(\)/,
];

function chainOf(from, ...steps) {
  const programs = fc.tuple(from, ...steps).map(([start, ...rest]) => {
    const links = rest.flat();
    return {
      names: links.flatMap((link) => link.names ?? link.name),
      rb: start.rb + links.map((link) => link.rb).join(""),
      js: () => links.reduce((receiver, link) => link.js(receiver), start.js()),
    };
  });
  return programs.filter(({ rb }) => !RUBY_SLIPS.some((slip) => slip.test(rb)));
}

const operator = (...names) => oneOf(...names.map((name) => ({ rb: `:${name}`, js: name })));
// After other stages, Ruby's take(0) still runs them.
const lazyListing = anyOf(listing).filter(({ rb }) => !rb.startsWith(".take(0)"));
const lazyStage = anyOf(Array(30).fill(lazyListing), deferring, calls("with_index", [count, indexed]), lazy);
const blockless = anyOf(
  calls(
    "map collect flat_map collect_concat select filter find_all filter_map reject take_while drop_while find detect group_by partition",
    [],
  ),
);
const byIndex = oneOf(
  block2("(weight(a) + b) % 2 == 0", (a, b) => (weight(a) + b) % 2 === 0),
  block2("b < 2 ? [b] : nil", (_, b) => (b < 2 ? [b] : undefined)),
);
const indexKey = oneOf(block2("[weight(a) % 2, -b]", (a, b) => [weight(a) % 2, -b]));

const cursorStep = fc.oneof(
  { weight: 4, arbitrary: anyOf(calls("next", [])) },
  ...calls("peek next_values peek_values", []),
  ...calls("rewind", []),
  ...calls("feed", [oneOf(...[true, false, undefined, 7, [1]].map(literal))]),
);

function steps(step, keepsResult = true) {
  return fc.array(step, { maxLength: 12, size: "max" }).map((chosen) => ({
    names: chosen.map(({ name }) => name),
    rb: `.then { |e| [${chosen.map(({ rb }) => `attempt(${keepsResult}) { e${rb} }`).join(", ")}] }`,
    js: (e) => chosen.map(({ js }) => attempt(() => js(e), keepsResult)),
  }));
}

export const families = {
  "eager calls": chainOf(sources(lists), upTo(1, anyOf(deferring)), anyOf(listing, ending)),
  "natural order": fc.oneof(
    chainOf(sources(orderable), anyOf(calls("sort min max minmax", []), calls("min max", [count]))),
    chainOf(sources(listOf(fc.oneof(nested, small))), anyOf(calls("min max", []))),
  ),
  truthiness: chainOf(sources(plainlyTruthy), anyOf(calls("all? any? none? one?", []))),
  arithmetic: fc.oneof(
    chainOf(
      sources(fc.oneof(listOf(integers), listOf(floats))),
      anyOf(calls("sum", [], [count]), calls("inject", [operator("+", "-", "*")], [count, operator("+", "-", "*")])),
    ),
    chainOf(sources(listOf(floats)), anyOf(calls("inject", [operator("/")]))),
    chainOf(
      sources(listOf(strings)),
      anyOf(calls("sum", [], [strings.map(literal)]), calls("inject", [operator("+")])),
    ),
    chainOf(sources(listOf(nested)), anyOf(calls("sum", [nested.map(literal)]), calls("inject", [operator("+")]))),
  ),
  "lazy chains": fc.oneof(
    chainOf(sources(lists), lazy, upTo(4, lazyStage), anyOf(ending, force, force, force, force, force)),
    chainOf(sources(lists), lazy, upTo(2, lazyStage), eager, anyOf(listing)),
  ),
  "blockless chains": fc.oneof(
    chainOf(
      sources(lists),
      blockless,
      anyOf(
        calls("with_index", [byIndex], [count, byIndex]),
        calls("each_with_index", [byIndex]),
        calls("each", [predicate]),
      ),
    ),
    chainOf(sources(lists), blockless, anyOf(calls("with_index", [count]), calls("each_slice", [width])), toArray),
    chainOf(
      sources(lists),
      anyOf(calls("sort_by min_by max_by minmax_by", []), calls("min_by max_by", [count])),
      anyOf(calls("with_index", [count, indexKey])),
    ),
    chainOf(sources(lists), anyOf(calls("chunk", [])), anyOf(calls("with_index", [byIndex])), toArray),
  ),
  sizes: fc.oneof(
    chainOf(
      sources(lists),
      upTo(3, anyOf(deferring, blockless, calls("cycle sort_by min_by minmax_by find_index chunk", []))),
      size,
    ),
    chainOf(sources(lists), lazy, upTo(3, lazyStage), size),
  ),
  cursors: fc.oneof(
    chainOf(sources(lists, true), steps(cursorStep)),
    chainOf(sources(lists), blockless, steps(cursorStep)),
    chainOf(
      sources(lists),
      anyOf(
        calls("each_slice each_cons", [width]),
        calls("each_with_index reverse_each", []),
        calls("cycle", [count]),
        calls("with_object", [value]),
      ),
      steps(cursorStep),
    ),
    chainOf(sources(lists), lazy, upTo(2, lazyListing), steps(anyOf(calls("next next peek rewind", [])), false)),
  ),
};
