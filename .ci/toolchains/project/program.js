// A user's program that goes through each part of the library, with nothing of Node's. Every toolchain runs it.
// A toolchain may transform this file too, so it spreads nothing but arrays.
import { Enumerable, Enumerator, enumeratorCache, keepIf, loop, OneShotError, StopIteration, values } from "enumerant";
import { AsyncEnumerable, AsyncEnumerator, asyncLoop } from "enumerant/async";
import * as cursor from "enumerant/cursor";
import { cluster, mapBy, occur } from "enumerant/facets";

const E = Enumerator;
const A = AsyncEnumerator;
const isOdd = (n) => n % 2 === 1;
const later = async () => {};
const many = Array.from({ length: 200_000 }, (_, n) => n);

export class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 }, cache: enumeratorCache({ max: 2 }) }) {
  *faces({ sides }) {
    for (let face = 1; face <= sides; face++) yield face;
  }
}

export class Multiples extends Enumerable {
  *iterate(of = 1) {
    for (let n = 1; n <= 4; n++) yield n * of;
  }
}

export class Tags extends Enumerable.mixin(Set) {}

class Pages extends AsyncEnumerable {
  async *iterate() {
    yield* [1, 2, 3];
  }
}

function* letters(log = []) {
  try {
    yield "a";
    yield "b";
    return "done";
  } finally {
    log.push("closed");
  }
}

async function thrownBy(action) {
  try {
    return await action();
  } catch (error) {
    return [error.name, error instanceof Error, error instanceof StopIteration, error instanceof OneShotError];
  }
}

/** What `action` leaves in a list that it is given. */
async function logOf(action) {
  const log = [];
  await action(log);
  return log;
}

const steps = (e) => [e.peek(), e.next(), e.next(), e.hasNext(), e.rewind().next()];
const backtrack = (e, mark = e.mark()) => [e.next(), (mark.reset(), e.next())];
const lockstep = (log, a, b) => log.push(loop(() => log.push(a.next() + b.next())));
const twice = (e) => [e.toArray(), e.toArray()];
const total = (source) => E.from(source).lazy().map((n) => n * 3).reject(isOdd).inject(0, (sum, n) => sum + n); // prettier-ignore
const cached = (dice) => [1, 2, 3, 3].map((sides) => dice.each({ sides })).map((e, at, all) => all.indexOf(e));

// prettier-ignore
const rows = {
  "steps": [() => steps(E.from(letters)), ["a", "a", "b", false, "a"]],
  "lockstep": [() => logOf((log) => lockstep(log, E.from(letters), E.range(1))), ["a1", "b2", "done"]],
  "the cursor entry": [(e = new cursor.Cursor(letters)) => cursor.loop(() => e.next()), "done"],
  "backtracking": [() => backtrack(E.from(letters)), ["a", "a"]],
  "tee": [() => E.from(letters()).tee().map((each) => each.join("")), ["ab", "ab"]],
  "merging": [() => E.mergeSorted([[1, 3], new Set([2])]).toArray(), [1, 2, 3]],
  "joining": [() => E.joinSorted([[1], [1, 2]]).toArray(), [[1, [1], [1]], [2, [], [2]]]],
  "the end": [() => thrownBy(() => E.from([]).next()), ["StopIteration", true, true, false]],
  "a second pass": [() => thrownBy(() => twice(E.from(letters()))), ["OneShotError", true, false, true]],
  "a refusal": [() => thrownBy(() => E.from([1, "a"]).sort()), ["TypeError", true, false, false]],
  "an async block in loop": [(calls = 0) => thrownBy(() => loop(() => (calls++ ? E.from([]).next() : later()))), ["TypeError", true, false, false]],
  "closing": [() => logOf((log) => E.from(letters(log)).first()), ["closed"]],
  "several values": [() => E.from(function* () { yield values(1, 2); }).nextValues(), [1, 2]],
  "a producer": [() => E.produce(1, (n) => n * 2).take(4), [1, 2, 4, 8]],
  "hot loops": [() => [many, new Set(many), Int32Array.from(many)].map(total), Array(3).fill(29_999_700_000)],
  "a string": [() => E.from("a😀b").toArray(), ["a", "😀", "b"]],
  "a Map": [() => E.from(new Map([["a", 1]])).map(([key, value]) => key + value), ["a1"]],
  "flatMap": [() => E.from([1, 2]).flatMap((n) => new Set([n, -n])), [1, -1, 2, -2]],
  "blockless calls": [() => E.from(letters).map().withIndex(1, (letter, at) => letter + at), ["a1", "b2"]],
  "slices": [() => E.from([1, 2, 4]).chunkWhile((a, b) => b === a + 1).toArray(), [[1, 2], [4]]],
  "zip": [() => E.zip([[1, 2], letters]).toArray(), [[1, "a"], [2, "b"]]],
  "product": [() => E.product([1, 2], "a").toArray(), [[1, "a"], [2, "a"]]],
  "chain": [() => E.from([1]).chain(new Set([2]), letters).toArray(), [1, 2, "a", "b"]],
  "groups": [() => Array.from(E.range(1, 4).groupBy(isOdd)), [[true, [1, 3]], [false, [2]]]],
  "tuple keys": [() => E.from([[1, 2], [1, 2]]).tally().get([1, 2]), 2],
  "uniq": [() => E.from([[1], [1], new Date(0), new Date(0)]).uniq().length, 2],
  "order": [() => E.from(["bb", "c", "a"]).sortBy((word) => [word.length, word]), ["a", "c", "bb"]],
  "patterns": [() => E.from([1, "a", "b"]).grep(/a/), ["a"]],
  "in place": [() => Array.from(keepIf(new Set([1, 2, 3]), isOdd)), [1, 3]],
  "named options": [() => [new Dice().count(), new Dice().select({ sides: 4 }, isOdd)], [6, [1, 3]]],
  "the cache": [() => cached(new Dice()), [0, 1, 2, 2]],
  "forwarding": [() => [new Multiples().take(2, 10), Array.from(new Multiples())], [[10, 20], [1, 2, 3, 4]]],
  "a mixin": [() => [new Tags([3, 9]).max(), new Tags() instanceof Enumerable], [9, true]],
  "facets": [() => [cluster([1, 3, 2], isOdd), occur([1, 1, 2], 2)], [[[1, 3], [2]], [1]]],
  "mapBy": [() => Array.from(mapBy([1, 2, 3], isOdd)), [[true, [1, 3]], [false, [2]]]],
  "an async collection": [() => new Pages().select(async (n) => isOdd(n)), [1, 3]],
  "async steps": [() => logOf((log, e = A.from(letters)) => asyncLoop(async () => log.push(await e.next()))), ["a", "b"]],
  "async closing": [() => logOf((log) => A.from(letters(log)).first()), ["closed"]],
  "async backtracking": [async (e = A.from(letters), mark = e.mark()) => [await e.next(), (mark.reset(), await e.next())], ["a", "a"]],
  "async merging": [() => A.mergeSorted([[1, 3], new Pages()]).toArray(), [1, 1, 2, 3, 3]],
  "concurrency": [() => A.from([1, 2, 3]).lazy().mapConcurrent(2, async (n) => -n).toArray(), [-1, -2, -3]],
  "a web stream": [() => A.from(new Blob(["xy"]).stream()).flatMap((bytes) => bytes), [120, 121]],
};

export async function exercise() {
  const faults = [];
  for (const [name, [action, expected]] of Object.entries(rows)) {
    const actual = await Promise.resolve()
      .then(action)
      .then(JSON.stringify, (error) => error.stack);
    if (actual !== JSON.stringify(expected)) faults.push(`${name}: ${actual}`);
  }
  return faults.join("\n") || "program: ok";
}
