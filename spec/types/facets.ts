import { Enumerator, type Source } from "enumerant";
import * as facets from "enumerant/facets";
import { fiber } from "enumerant/fiber";
import { expectTypeOf as type } from "expect-type";

export interface User {
  name: string;
  friends: User[];
  initials(): string;
}
declare const groups: { users: Set<User> }[];
const words = ["a", "bc"];
const numbers = Enumerator.from([1, 2]);

type(facets.accumulate(groups, "users")).toEqualTypeOf<User[]>();
type(facets.accumulate(groups, "users", "friends", "name")).toEqualTypeOf<string[]>();
type(facets.accumulateAll(groups, "users", "initials")).toEqualTypeOf<string[]>();
// @ts-expect-error no such property
facets.accumulate(groups, "users", "nmae");

type(facets.mapSend(words, "padStart", 3, "-")).toEqualTypeOf<string[]>();
type(facets.mapSend(words, "split", "")).toEqualTypeOf<string[][]>();
type(facets.mapSend(words, "replace", "a", "b")).toEqualTypeOf<string[]>();
type(facets.mapSend(numbers, ">", 1)).toEqualTypeOf<boolean[]>();
type(facets.apply(numbers, "+")).toEqualTypeOf<number | undefined>();
type(facets.ewise(numbers, "*", [1, 2])).toEqualTypeOf<number[]>();
type(facets.elementwise(numbers, "<", 2)).toEqualTypeOf<boolean[]>();
type(facets.threadedMapSend(words, "trim")).toEqualTypeOf<Promise<string[]>>();
// @ts-expect-error no such method
facets.mapSend(words, "upcase");
// @ts-expect-error it is not a method
facets.mapSend(words, "length");
// @ts-expect-error wrong argument
facets.mapSend(words, "repeat", "2");
// @ts-expect-error strings do not multiply
facets.mapSend(words, "*", 2);

type(facets.every(words).toUpperCase()).toEqualTypeOf<string[]>();
type(facets.every(numbers)["+"](1)).toEqualTypeOf<number[]>();
type(facets.everyInPlace(words).trim()).toEqualTypeOf<string[]>();
type(facets.per(words, "select").startsWith("a")).toEqualTypeOf<string[]>();
type(facets.per(words, "groupBy").indexOf("a")).toEqualTypeOf<Map<number, string[]>>();
type(facets.per(numbers).inject["+"]()).toEqualTypeOf<number | undefined>();
export const proxy = facets.every(words);
// @ts-expect-error no such method
facets.every(words).upcase();
// @ts-expect-error a number cannot replace a string
facets.everyInPlace(words).indexOf("a");
// @ts-expect-error it takes no block
facets.per(words, "take");

type(facets.cluster(numbers, (n) => n % 2)).toEqualTypeOf<number[][]>();
type(facets.compactMap(words, (w) => w.at(1))).toEqualTypeOf<string[]>();
type(facets.graph(words, (w) => [w, w.length])).toEqualTypeOf<Map<string, number>>();
type(facets.mash(words, (w) => [w.length, w])).toEqualTypeOf<Map<number, string>>();
type(facets.keyBy(words, (w) => w.length)).toEqualTypeOf<Map<number, string>>();
type(facets.valueBy(words, (w) => w.length)).toEqualTypeOf<Map<string, number>>();
type(facets.mapBy(words, (w) => [w.length, w])).toEqualTypeOf<Map<number, string[]>>();
type(facets.mapBy(words, (w) => w.length)).toEqualTypeOf<Map<number, string[]>>();
type(facets.mapWithIndex(words, (_, i) => i)).toEqualTypeOf<number[]>();
type(facets.organizeBy(words, (w) => w.length)).toEqualTypeOf<string[][]>();
type([facets.uniqBy(words, (w) => w.length), facets.squeeze(words), facets.occur(words, 1)]).toEqualTypeOf<
  string[][]
>();
type(facets.frequency(words)).toEqualTypeOf<Map<string, number>>();
type(facets.expand([1, new Set([2])])).toEqualTypeOf<(number | number[])[]>();
type(facets.only(numbers)).toEqualTypeOf<number>();
type([facets.isOnly(words), facets.exclude(words, "a"), facets.incase(words, String)]).toEqualTypeOf<boolean[]>();
type(facets.modulate(words, 2)).toEqualTypeOf<string[][]>();
type(facets.mapTo(numbers, Date)).toEqualTypeOf<Date[]>();
type(facets.pair(numbers, null).next()).toEqualTypeOf<[number, number | null]>();
type(facets.unassociate([[1, 2]]).next()).toEqualTypeOf<number | number[]>();
type(facets.defer(numbers).map(String).first()).toEqualTypeOf<string | undefined>();
type(facets.filterInto(numbers, new Set<number>(), (set, n) => set.add(n))).toEqualTypeOf<Set<number>>();
type(facets.findYield(words, (w) => w.length > 1 && [w])).toEqualTypeOf<string[] | undefined>();
type(facets.mapDetect(words, null, (w) => w.length)).toEqualTypeOf<number | null>();
type(facets.hinge(words, new Map<string, number>(), (map, w) => map.set(w, 1))).toEqualTypeOf<Map<string, number>>();
type(facets.mapWith(words, numbers, ([w, n = 0]) => w.repeat(n))).toEqualTypeOf<string[]>();
type(facets.purge([1, null])).toEqualTypeOf<number[]>();
type(facets.sum([[1], [2]])).toEqualTypeOf<number[] | undefined>();
type(facets.sum(words, 0, (w) => w.length)).toEqualTypeOf<number>();
type(facets.hashify(words.map((w) => [w, 1 as number] as const)).assoc()).toEqualTypeOf<Map<string, number>>();
type(facets.recursively([1, [2]]).map((n) => `${n + 1}`)).toEqualTypeOf<(string | string[])[]>();
type(facets.visit([1, new Set([2])], (n) => `${n + 1}`)).toEqualTypeOf<(string | string[])[]>();
type(facets.threadedMap(words, async (w) => w.length)).toEqualTypeOf<Promise<number[]>>();

type(numbers.pipe(facets.frequency)).toEqualTypeOf<Map<number, number>>();
type(numbers.pipe(facets.only)).toEqualTypeOf<number>();
type(numbers.pipe(facets.modulate, 2)).toEqualTypeOf<number[][]>();
type(numbers.pipe(facets.cluster, (n) => n % 2)).toEqualTypeOf<number[][]>();
type(numbers.pipe(facets.keyBy, (n: number) => `${n}`)).toEqualTypeOf<Map<string, number>>();
type(numbers.pipe(facets.mapWithIndex, (n: number, i: number) => `${n + i}`)).toEqualTypeOf<string[]>();
type(numbers.pipe(facets.mapSend, "toFixed", 2)).toEqualTypeOf<string[]>();
type(Enumerator.from(groups).pipe(facets.accumulate, "users", "name")).toEqualTypeOf<string[]>();

type(fiber<string>("file:///producer.js", "lines", { prefetch: 8 }).next()).toEqualTypeOf<string>();

type(facets.findYield(words, (w) => w.length)).toEqualTypeOf<number | undefined>();
type(facets.valueBy(words)).toEqualTypeOf<Map<string, true>>();
type(facets.purge(numbers, 0, (n) => n % 2)).toEqualTypeOf<number[]>();
type(facets.filterInto(numbers, (list, n) => list.push(n))).toEqualTypeOf<number[]>();
type(numbers.pipe(facets.findYield, (n: number) => n > 1 && [n])).toEqualTypeOf<number[] | undefined>();
type(numbers.pipe(facets.every).toFixed(1)).toEqualTypeOf<string[]>();
type(numbers.pipe(facets.per, "select")[">"](1)).toEqualTypeOf<number[]>();
type(numbers.pipe((e, list: number[]) => e.zip(list), [1, 2]).length).toEqualTypeOf<number>();

type(facets.ewise(numbers, "*", [10, 100], 5)).toEqualTypeOf<[number[], number[]]>();
type(facets.elementwise(words, ">", "a", ["b"], "c")).toEqualTypeOf<[boolean[], boolean[], boolean[]]>();
type(numbers.pipe(facets.ewise, "+", 1)).toEqualTypeOf<number[]>();
// @ts-expect-error the second operand is not a number
facets.ewise(numbers, "*", 2, "3");

type(facets.per(numbers, "inject", 100)["+"]()).toEqualTypeOf<number>();
type(facets.per(words, "reduce", "").concat()).toEqualTypeOf<string>();
type(facets.per(words, "max", 2).localeCompare()).toEqualTypeOf<string[]>();
type(facets.per(words, "minBy", 2).indexOf("a")).toEqualTypeOf<string[]>();
type(facets.per(words, "sum", 10).indexOf("a")).toEqualTypeOf<number>();
type(facets.per(words, "find", { ifNone: () => null }).startsWith("z")).toEqualTypeOf<string | null>();
type(facets.per([1, "a"], "grep", String).toUpperCase()).toEqualTypeOf<string[]>();
export const ranking = facets.per(words, "max", 2);
// @ts-expect-error select takes no argument
facets.per(words, "select", 2);
// @ts-expect-error a count is a number
facets.per(words, "max", "2");
// @ts-expect-error grep needs its pattern
facets.per(words, "grep");

type(facets.recursively([1, new Set([2])], Set).map((n) => `${n + 1}`)).toEqualTypeOf<(string | string[])[]>();
facets.recursively([[1], new Set([2])], Set).each((leaf) => type(leaf).toEqualTypeOf<number | number[]>());
numbers.pipe(facets.recursively).each((leaf) => leaf);
// @ts-expect-error it is not a class
facets.recursively([1], "Set");

facets.pair(words, (two) => type(two).toEqualTypeOf<[string, string | undefined]>());
facets.pair(numbers, null, (two) => type(two).toEqualTypeOf<[number, number | null]>());
facets.unassociate([[1]], (value) => type(value).toEqualTypeOf<number | number[]>());
facets.unassociate([[1]], 1, (value) => type(value).toEqualTypeOf<number | undefined>());
type(facets.pair(words, () => {})).toEqualTypeOf<Source<string>>();
type(facets.pair(words, "", () => {})).toEqualTypeOf<Source<string>>();
type(facets.unassociate(words, () => {})).toEqualTypeOf<Source<string>>();
type(facets.pair(words).next()).toEqualTypeOf<[string, string | undefined]>();
type(facets.pair(words, JSON.parse("0")).next()[0]).toEqualTypeOf<string>();
type(numbers.pipe(facets.pair, 0).next()).toEqualTypeOf<[number, number]>();
type(
  Enumerator.from([[1]])
    .pipe(facets.unassociate, 1)
    .next(),
).toEqualTypeOf<number | undefined>();
export const padded = <M>(missing: M): Enumerator<[string, string | M]> => facets.pair(words, missing);
