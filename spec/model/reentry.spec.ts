import { deepStrictEqual } from "node:assert";
import { expect } from "chai";
import { Enumerator } from "enumerant";
import fc from "fast-check";
import { forceFastPath } from "../support/settings.js";
import { takeLeftOpen, tracked } from "../support/tracked.js";
import { runs } from "./runs.js";

const ITEMS = [10, 20, 30, 40, 50, 60, 70];
const END = "end";

/** What these make of a value does not depend on the values before it. */
const stateless = {
  map: (lazy) => lazy.map((n) => n + 1),
  select: (lazy) => lazy.select((n) => n < 30 || n >= 40),
  filterMap: (lazy) => lazy.filterMap((n) => (n < 50 || n >= 60) && n),
  flatMap: (lazy) => lazy.flatMap((n) => (n < 20 ? [] : [n, n])),
  transform: (lazy) => lazy.transform((emit, n) => [n, n].forEach((each) => emit(each))),
  chain: (lazy) => lazy.chain([80, 90]),
  alias: (lazy) => Enumerator.from(lazy).lazy(),
};
const stateful = {
  take: (lazy) => lazy.take(4),
  takeWhile: (lazy) => lazy.takeWhile((n) => n < 50),
  drop: (lazy) => lazy.drop(2),
  dropWhile: (lazy) => lazy.dropWhile((n) => n < 20),
  uniq: (lazy) => lazy.uniq((n) => n % 3),
  scan: (lazy) => lazy.scan((total, n) => total + n),
  index: (lazy) => lazy.map((n, index) => n + index),
  withIndex: (lazy) => lazy.withIndex().map(([n, index]) => n + index),
  zip: (lazy) => lazy.zip([1, 2, 3]).map(([n, other = 0]) => n + other),
  zipped: (lazy) => Enumerator.zip([lazy, ITEMS]).lazy().map(([a, b]) => a + b), // prettier-ignore
  eachSlice: (lazy) => lazy.eachSlice(2).flatMap((slice) => slice),
  eachCons: (lazy) => lazy.eachCons(2).map(([a, b]) => 2 * a + b),
  chunkWhile: (lazy) => lazy.chunkWhile((a) => a % 20).flatMap((run) => run),
  mergeSorted: (lazy) => Enumerator.mergeSorted([lazy], { compare: (_a, _b) => 0 }).lazy(),
  memoize: (lazy) => lazy.memoize(),
  rest: (lazy) => lazy.rest(),
  tee: (lazy) => lazy.tee(1)[0],
};
const stages = { ...stateless, ...stateful };

/** Ways to put a block that changes nothing into a chain. */
const hosts = {
  tap: (lazy, act) => lazy.tap(act),
  map: (lazy, act) => lazy.map((n) => (act(), n)),
  select: (lazy, act) => lazy.select(() => (act(), true)),
  flatMap: (lazy, act) => lazy.flatMap((n) => (act(), [n])),
  generator: (lazy, act) =>
    lazy.flatMap(function* (n) {
      act();
      yield n;
    }),
};

const looks = { hasNext: (e) => e.hasNext(), peek: (e) => e.peekOr(END), peekFar: (e) => e.peekOr(END, 2) };
const takes = {
  next: (e) => [e.nextOr(END)],
  rest: (e) => e.rest().first(1),
  nextIf: (e) => [e.nextIf(() => true) ?? END],
};

/** Ways to read a cursor to its end. */
const readers = {
  next(e, out) {
    for (let value; (value = e.nextOr(END)) !== END;) out.push(value);
  },
  peek(e, out) {
    while (e.hasNext()) out.push(...[e.nextOr([])].flat());
  },
  peekFar(e, out) {
    while ((e.hasNext(2), e.hasNext())) out.push(...[e.nextOr([])].flat());
  },
  rest: (e, out) => e.rest().forEach((value) => out.push(value)),
  marked(e, out) {
    e.mark();
    readers.next(e, out);
  },
};

const nameIn = (table) => fc.constantFrom(...Object.keys(table));

function scenes(table, actions) {
  const names = fc.array(nameIn(table), { maxLength: 2 });
  return fc.noBias(
    fc.record({
      isArray: fc.boolean(),
      before: names,
      host: nameIn(hosts),
      after: names,
      // What the block does at each of its calls.
      acts: fc.array(fc.option(fc.constantFrom(...actions), { freq: 2 }), { maxLength: 8 }),
      reader: nameIn(readers),
      catches: fc.boolean(),
    }),
  );
}

const isRefusal = (error) => error instanceof TypeError && /already running/.test(error.message);

/** Gives what the reader got, what the block got, and whether the run was refused. */
function perform({ isArray, before, host, after, acts, reader, catches }, actions) {
  // A scene that failed may have left some.
  takeLeftOpen();
  const source = tracked(ITEMS);
  const [outside, inside, made] = [[], [], [Enumerator.from(isArray ? ITEMS : source).lazy()]];
  let calls = 0;
  const act = () => {
    const name = acts[calls++];
    try {
      if (name) inside.push([name, actions[name](e)]);
    } catch (error) {
      if (!catches || !isRefusal(error)) throw error;
    }
  };
  const through = (start, names) => names.reduce((lazy, name) => made[made.push(stages[name](lazy)) - 1], start);
  made.push(hosts[host](through(made[0], before), act));
  const e = through(made.at(-1), after);
  let wasRefused = false;
  try {
    readers[reader](e, outside);
  } catch (error) {
    if (!(wasRefused = isRefusal(error))) throw error;
  }
  for (const each of made) each.close();
  deepStrictEqual({ misuses: source.misuses, leftOpen: takeLeftOpen() }, { misuses: 0, leftOpen: 0 });
  return { outside, inside, wasRefused };
}

/** Checks that `holds` of each scene, and that generated loops change nothing. */
function forAll(table, actions, holds) {
  let answered = 0;
  const check = (scene) => {
    forceFastPath(false);
    const outcome = perform(scene, actions);
    holds(outcome, perform({ ...scene, acts: [] }, actions).outside);
    forceFastPath(true);
    deepStrictEqual(perform(scene, actions), outcome);
    if (outcome.inside.length && !outcome.wasRefused) answered++;
  };
  const options = runs(600);
  fc.assert(fc.property(scenes(table, Object.keys(actions)), check), options);
  // To refuse everything would be no answer.
  expect(answered).to.be.above(options.numRuns / 10);
}

const rising = (list) => list.toSorted((a, b) => a - b);

describe("a block that steps the cursor that is running it", () => {
  it("changes nothing by looking ahead, unless it is refused", () =>
    forAll(stages, looks, ({ outside, wasRefused }, expected) =>
      deepStrictEqual(outside, wasRefused ? expected.slice(0, outside.length) : expected),
    ));

  it("shares the elements with the reader, who gets its part in order", () =>
    forAll(stateless, { ...looks, ...takes }, ({ outside, inside, wasRefused }, expected) => {
      const taken = inside.flatMap(([name, got]) => (name in takes ? got : [])).filter((value) => value !== END);
      let at = 0;
      for (const value of outside) expect((at = expected.indexOf(value, at) + 1)).to.be.above(0);
      if (!wasRefused) deepStrictEqual(rising([...outside, ...taken]), rising(expected));
    }));

  it("ends the run by closing it, after elements that are all in their place", () =>
    forAll(stages, { ...looks, close: (e) => e.close() }, ({ outside }, expected) =>
      deepStrictEqual(outside, expected.slice(0, outside.length)),
    ));
});
