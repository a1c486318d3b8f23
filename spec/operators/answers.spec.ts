import { expect } from "chai";
import { Enumerator, loop, values } from "enumerant";
import { results } from "../support/helpers.js";
import { counts, tracked } from "../support/tracked.js";

// The laws compare each form of a method with the others, so a fault that they share needs a stated answer.

const { from, range } = Enumerator;
const e = from([3, 1, 4, 1, 5]);
const none = from([]);
const isOdd = (n) => n % 2 === 1;
const id = (x) => x;

/** The arguments of each call that `run` makes to the block, and then its result. */
function visits(run) {
  const seen = [];
  const result = run((...args) => seen.push(args));
  return [...seen, result === e ? "receiver" : result];
}

// prettier-ignore
describe("the answer of", () => {
  results([
    [() => e.map((n, i) => n * i), [0, 1, 8, 3, 20]],
    [() => e.flatMap((n) => (n > 3 ? [n, -n] : [])), [4, -4, 5, -5]],
    [() => e.filterMap((n) => n > 3 && n * 2), [8, 10]],
    [() => [e.select(isOdd), e.reject(isOdd), e.partition(isOdd)], [[3, 1, 1, 5], [4], [[3, 1, 1, 5], [4]]]],
    [() => [e.grep(1), e.grepV(1), e.grep(range(4, 9), String)], [[1, 1], [3, 4, 5], ["4", "5"]]],
    [() => [e.uniq(), e.uniq(isOdd)], [[3, 1, 4, 5], [3, 4]]],
    [() => [e.take(2), e.drop(3), e.takeWhile(isOdd), e.dropWhile((_, i) => i < 3)], [[3, 1], [1, 5], [3, 1], [1, 5]]],
    [() => [e.zip([7]).slice(0, 2), from([1, 2]).zip()], [[[3, 7], [1, undefined]], [[1], [2]]]],

    [() => [e.all(isOdd), e.all(), none.all(), e.every(id), e.every(isOdd)], [false, true, true, true, false]],
    [() => [e.any(4), e.any(9), none.any(), e.some(isOdd), e.none(4), e.none(9)], [true, false, false, true, false, true]],
    [() => [e.one(4), e.one(1), e.one(9), e.include(5), e.include(2)], [true, false, false, true, false]],
    [() => [e.find((n) => n > 3), e.findIndex(1), e.findIndex((n) => n > 4), e.first(), e.first(2)], [4, 1, 4, 3, [3, 1]]],
    [() => [e.count(), e.count(1), e.count(isOdd), e.sum(), e.sum(100, (n) => -n)], [5, 2, 4, 14, 86]],
    [() => [e.inject("*"), e.inject(20, "-"), e.inject((a, b) => a - b), e.reduce((a, b) => a + b, "")], [60, 6, -8, "31415"]],

    [() => [e.min(), e.max(), e.minmax(), e.min(3), e.max(2), e.sort()], [1, 5, [1, 5], [1, 1, 3], [5, 4], [1, 1, 3, 4, 5]]],
    [() => [e.minBy((n) => -n), e.maxBy((n) => -n), e.minmaxBy((n) => -n), e.sortBy((n) => -n)], [5, 1, [5, 1], [5, 4, 3, 1, 1]]],
    [() => [e.minmax((a, b) => b - a), e.sort((a, b) => b - a)], [[5, 1], [5, 4, 3, 1, 1]]],

    [() => [...e.groupBy(isOdd)], [[true, [3, 1, 1, 5]], [false, [4]]]],
    [() => [...e.tally()], [[3, 1], [1, 2], [4, 1], [5, 1]]],
    [() => [[...e.toSet(isOdd)], [...e.toMap((n) => [isOdd(n), n])]], [[true, false], [[true, 5], [false, 4]]]],

    [() => [e.eachSlice(2).toArray(), e.eachCons(4).toArray()], [[[3, 1], [4, 1], [5]], [[3, 1, 4, 1], [1, 4, 1, 5]]]],
    [() => [e.sliceBefore(1).toArray(), e.sliceAfter(1).toArray()], [[[3], [1, 4], [1, 5]], [[3, 1], [4, 1], [5]]]],
    [() => e.sliceWhen((a, b) => a > b).toArray(), [[3], [1, 4], [1, 5]]],
    [() => e.chunkWhile((a, b) => a > b).toArray(), [[3, 1], [4, 1], [5]]],
    [() => e.chunk(isOdd).toArray(), [[true, [3, 1]], [false, [4]], [true, [1, 5]]]],
    [() => [e.reverseEach().toArray(), from([1, 2]).cycle(2).toArray()], [[5, 1, 4, 1, 3], [1, 2, 1, 2]]],

    [() => visits((block) => e.eachSlice(3, block)), [[[3, 1, 4], 0], [[1, 5], 1], "receiver"]],
    [() => visits((block) => from([7]).eachWithObject("memo", block)), [[7, "memo"], "memo"]],
    [() => visits((block) => from([7]).cycle(2, block)), [[7, 0], [7, 1], undefined]],
    [() => visits((block) => from([7]).zip([8], block)), [[[7, 8], 0], undefined]],
    [() => visits((block) => from([7]).lazy().tap(block).force()), [[7, 0], [7]]],
    [() => visits((block) => from([7]).lazy().withIndex(5, block).force()), [[7, 5], [7]]],
    [() => from([7]).withObject("memo").pipe((pairs) => [pairs.next(), loop(() => pairs.next())]), [[7, "memo"], "memo"]],
  ]);

  it("size, for each method that knows it or cannot", () => {
    const lazy = e.lazy();
    const known = [lazy.map(id), lazy.take(2), lazy.drop(2), lazy.drop(9), e.eachSlice(2), e.eachCons(2), e.eachCons(9), e.cycle(2), e.select()];
    const unknown = [lazy.select(id), lazy.flatMap(id), e.takeWhile(), e.dropWhile(), e.find(), e.chunk(id)];
    expect(known.map(({ size }) => size)).to.eql([5, 2, 3, 0, 3, 4, 0, 10, 5]);
    expect(unknown.map(({ size }) => size)).to.eql(unknown.map(() => undefined));
  });

  it("nextValues, after each method that passes a yield on whole", () => {
    const pairs = from(function* () { yield values(1, 2); }).lazy();
    const kept = [pairs.select(id), pairs.compact(), pairs.uniq(), pairs.take(1), pairs.tap(id), pairs.withIndex(id)];
    expect(kept.map((chain) => chain.nextValues())).to.eql(kept.map(() => [1, 2]));
    expect(pairs.map(id).nextValues()).to.eql([[1, 2]]);
  });

  it("eachCons, without reading a source that is known to be too short", () => {
    const source = tracked([1, 2]);
    expect([from(source, { size: 2 }).eachCons(3).toArray(), counts(source)]).to.eql([[], { pulls: 0, closes: 0 }]);
  });
});
