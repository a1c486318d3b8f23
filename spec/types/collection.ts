import { ALONE, deleteIf, Enumerator, enumFor, keepIf, type Lazy, mapInPlace, type Source, values } from "enumerant";
import { expectTypeOf as type } from "expect-type";

const numbers = Enumerator.from([1, 2, 3]);
const words = Enumerator.from(["a", "b"]);
const mixed = Enumerator.from([1, "a", null, undefined]);
const lazy = numbers.lazy();
declare const people: Enumerator<{ name: string; age: number }>;

// Making one.
type(numbers.next()).toEqualTypeOf<number>();
type(Enumerator.from("ab").next()).toEqualTypeOf<string>();
type(Enumerator.from(new Map([["a", 1]])).next()).toEqualTypeOf<[string, number]>();
type(Enumerator.from(people).next()).toEqualTypeOf<{ name: string; age: number }>();
type(Enumerator.from(Enumerator.from([{ value: "a", done: false as const }])).next()).toEqualTypeOf<{
  value: string;
  done: false;
}>();
type(Enumerator.from({ next: () => ({ value: 1, done: false }) }).next()).toEqualTypeOf<number>();
type(Enumerator.from<string>([]).next()).toEqualTypeOf<string>();
type(new Enumerator<string>([]).next()).toEqualTypeOf<string>();
declare function dialogue(): Generator<number, string, boolean>;
type(new Enumerator(dialogue)).toEqualTypeOf<Enumerator<number, string>>();
type(Enumerator.from(dialogue())).toEqualTypeOf<Enumerator<number, string>>();
type(Enumerator.from(dialogue).each(() => true)).toEqualTypeOf<string>();
type(
  Enumerator.from(function* () {
    yield values(1, "a");
  }).next(),
).toEqualTypeOf<[number, string]>();
type(Enumerator.fromEach<number>((emit) => emit(1)).next()).toEqualTypeOf<number>();
type(Enumerator.fromEach((emit: (n: number) => unknown) => emit(1)).next()).toEqualTypeOf<number>();
type(Enumerator.fromEach<[number, string]>((emit) => emit(1, "a")).next()).toEqualTypeOf<[number, string]>();
type(Enumerator.range(0).next()).toEqualTypeOf<number>();
type(Enumerator.range(0n, 5n).next()).toEqualTypeOf<bigint>();
type(Enumerator.produce(1, (n) => n * 2).next()).toEqualTypeOf<number>();
type(Enumerator.chain([1], words, dialogue).next()).toEqualTypeOf<number | string>();
type(Enumerator.product([1], words).next()).toEqualTypeOf<[number, string]>();
type(Enumerator.zip([[1], words]).next()).toEqualTypeOf<[number, string]>();
type(Enumerator.zip([numbers, words], { mode: "strict" }).next()).toEqualTypeOf<[number, string]>();
type(Enumerator.zip([numbers, words], { mode: "longest" }).next()).toEqualTypeOf<
  [number | undefined, string | undefined]
>();
type(Enumerator.zip([numbers, words], { mode: "longest", padding: [0, null] }).next()).toEqualTypeOf<
  [number, string | null]
>();
const shelf = {
  *books(count: number) {
    yield `${count}`;
  },
  title: () => 1,
};
type(enumFor(shelf, "books", 2).next()).toEqualTypeOf<string>();
// @ts-expect-error not a source
Enumerator.from(5);
// @ts-expect-error a promise is not a source
Enumerator.from(Promise.resolve([1]));
// @ts-expect-error mixed kinds
Enumerator.range(0, 5n);
// @ts-expect-error no such mode
Enumerator.zip([numbers], { mode: "widest" });
// @ts-expect-error it gives no iterable
enumFor(shelf, "title");
// @ts-expect-error wrong argument
enumFor(shelf, "books", "2");

// The cursor.
type(numbers.peek(2)).toEqualTypeOf<number>();
type(numbers.hasNext()).toEqualTypeOf<boolean>();
type(numbers.nextOr(null)).toEqualTypeOf<number | null>();
type(numbers.peekOr(null)).toEqualTypeOf<number | null>();
type(mixed.nextIf((x): x is string => typeof x === "string")).toEqualTypeOf<string | undefined>();
type(numbers.nextValues()).toEqualTypeOf<unknown[]>();
type(numbers.peekValues()).toEqualTypeOf<unknown[]>();
type(numbers.rewind().rest().memoize().take(1)).toEqualTypeOf<number[]>();
type(lazy.rest().take(1).force()).toEqualTypeOf<number[]>();
type(numbers.size).toEqualTypeOf<number | undefined>();
type(numbers.pipe((e, n: number) => e.first(n), 2)).toEqualTypeOf<number[]>();
type([...numbers]).toEqualTypeOf<number[]>();
// @ts-expect-error it is a getter
numbers.size = 1;

// Variance.
export const wider: Enumerator<number | string> = numbers;
export const widerLazy: Lazy<number | string> = lazy;
export const asIterable: Iterable<number> = numbers;
// @ts-expect-error not the other way
export const narrower: Enumerator<number> = wider;
export function firstOf<T>(source: Source<T>): T | undefined {
  return Enumerator.from(source)
    .lazy()
    .map((x) => x)
    .select(() => true)
    .uniq()
    .first();
}

// Transforming and filtering.
type(numbers.map((n, i) => `${n + i}`)).toEqualTypeOf<string[]>();
type(numbers.collect(String)).toEqualTypeOf<string[]>();
type(numbers.flatMap((n) => new Set([n]))).toEqualTypeOf<number[]>();
type(numbers.collectConcat((n) => (n ? "text" : [[n]]))).toEqualTypeOf<("text" | number[])[]>();
type(numbers.filterMap((n) => n > 1 && `${n}`)).toEqualTypeOf<string[]>();
type(mixed.select((x): x is string => typeof x === "string")).toEqualTypeOf<string[]>();
type(numbers.filter((n) => n > 1)).toEqualTypeOf<number[]>();
type(numbers.findAll(Boolean)).toEqualTypeOf<number[]>();
type(mixed.reject((x): x is string => typeof x === "string")).toEqualTypeOf<(number | null | undefined)[]>();
type(mixed.compact()).toEqualTypeOf<(string | number)[]>();
type(mixed.grep(String)).toEqualTypeOf<string[]>();
type(mixed.grep(/a/, (s) => s.length)).toEqualTypeOf<number[]>();
type(numbers.grep(Enumerator.range(0, 2))).toEqualTypeOf<number[]>();
type(numbers.grep((n) => n > 1)).toEqualTypeOf<number[]>();
type(Enumerator.from<unknown>([]).grep(Date)).toEqualTypeOf<Date[]>();
type(mixed.grepV(Number)).toEqualTypeOf<(string | null | undefined)[]>();
type(people.uniq((p) => p.age)[0].name).toEqualTypeOf<string>();
type(numbers.take(1)).toEqualTypeOf<number[]>();
type(numbers.drop(1)).toEqualTypeOf<number[]>();
type(mixed.takeWhile((x): x is number => typeof x === "number")).toEqualTypeOf<number[]>();
type(numbers.dropWhile((n) => n < 2)).toEqualTypeOf<number[]>();
type(numbers.zip(words, [true])).toEqualTypeOf<[number, string | undefined, boolean | undefined][]>();
type(numbers.zip(dialogue)).toEqualTypeOf<[number, number | undefined][]>();
type(numbers.zip(words, ([n, word]) => type(word).toEqualTypeOf<string | undefined>() && n)).toBeVoid();
type(numbers.chain(words).next()).toEqualTypeOf<number | string>();
// @ts-expect-error a string-only block on numbers
numbers.map((s: string) => s);
// @ts-expect-error not a block
numbers.select(5);
// @ts-expect-error not a count
numbers.take("2");
// @ts-expect-error a string never equals a number
numbers.grep("a");
// @ts-expect-error not a source
numbers.zip(5);

// Searching.
type(numbers.find((n) => n > 1)).toEqualTypeOf<number | undefined>();
type(mixed.detect((x): x is string => typeof x === "string")).toEqualTypeOf<string | undefined>();
type(numbers.find({ ifNone: () => null }, (n) => n > 1)).toEqualTypeOf<number | null>();
type(numbers.findIndex(2)).toEqualTypeOf<number>();
type(numbers.findIndex((n) => n > 1)).toEqualTypeOf<number>();
type(numbers.first()).toEqualTypeOf<number | undefined>();
type(lazy.first(2)).toEqualTypeOf<number[]>();
type([numbers.include(1), numbers.includes(1), numbers.member(1)]).toEqualTypeOf<boolean[]>();
type([numbers.all(), numbers.any(Boolean), words.none(/a/), numbers.one((n) => n > 1)]).toEqualTypeOf<boolean[]>();
type([numbers.every((n) => n), numbers.some((n) => n)]).toEqualTypeOf<boolean[]>();
type([numbers.count(), numbers.count(1), numbers.count((n) => n > 1)]).toEqualTypeOf<number[]>();
// @ts-expect-error a string never equals a number
numbers.include("1");
// @ts-expect-error a string-only block on numbers
numbers.all((s: string) => s);
// @ts-expect-error it needs its block
numbers.every();

// Folding and ordering.
type(numbers.inject((a, b) => a + b)).toEqualTypeOf<number | undefined>();
type(words.inject(0, (n, word) => n + word.length)).toEqualTypeOf<number>();
type(numbers.inject("*")).toEqualTypeOf<number | undefined>();
type(numbers.inject(1, "*")).toEqualTypeOf<number>();
type(words.inject("concat")).toEqualTypeOf<string | undefined>();
type(numbers.reduce((a, b) => a + b)).toEqualTypeOf<number>();
type(numbers.reduce((text, n) => text + n, "")).toEqualTypeOf<string>();
type([numbers.sum(), numbers.sum(1), words.sum((w) => w.length), words.sum(1, (w) => w.length)]).toEqualTypeOf<
  number[]
>();
type(Enumerator.range(0n, 2n).sum()).toEqualTypeOf<bigint | 0>();
type(Enumerator.range(0n, 2n).sum(0n)).toEqualTypeOf<bigint>();
type(words.sum("")).toEqualTypeOf<string>();
type(numbers.sum([], (n) => [n])).toEqualTypeOf<number[]>();
type(numbers.join("-")).toEqualTypeOf<string>();
type([numbers.sort(), numbers.sort((a, b) => b - a), numbers.sortBy((n) => [n, "a"])]).toEqualTypeOf<number[][]>();
type([numbers.min(), numbers.max((a, b) => a - b), numbers.minBy((n) => n), numbers.maxBy((n) => n)]).toEqualTypeOf<
  (number | undefined)[]
>();
type([
  numbers.min(2),
  numbers.max(2, (a, b) => a - b),
  numbers.minBy(2, (n) => n),
  numbers.maxBy(2, (n) => n),
]).toEqualTypeOf<number[][]>();
type([numbers.minmax(), numbers.minmaxBy((n) => n)]).toEqualTypeOf<([number, number] | [undefined, undefined])[]>();
// @ts-expect-error strings do not multiply
words.inject("*");
// @ts-expect-error no such method
numbers.inject("plus");
// @ts-expect-error strings need an initial string
words.sum();
// @ts-expect-error mixed kinds
numbers.sum("");
// @ts-expect-error a comparator gives a number
numbers.sort((a, b) => a > b);
numbers.sortBy((n) => n > 1);

// Collecting and slicing.
type([numbers.toArray(), numbers.entries()]).toEqualTypeOf<number[][]>();
type(numbers.toSet()).toEqualTypeOf<Set<number>>();
type(numbers.toSet(String)).toEqualTypeOf<Set<string>>();
type(words.toMap((w) => [w, w.length])).toEqualTypeOf<Map<string, number>>();
type(words.withIndex(1).toMap()).toEqualTypeOf<Map<string, number>>();
type(words.tally()).toEqualTypeOf<Map<string, number>>();
type(words.tally(new Map<string, number>())).toEqualTypeOf<Map<string, number>>();
type(words.groupBy((w) => w.length)).toEqualTypeOf<Map<number, string[]>>();
type(mixed.compact().length).toEqualTypeOf<number>();
type(wider.partition((x): x is string => typeof x === "string")).toEqualTypeOf<[string[], number[]]>();
type([numbers.eachSlice(2).next(), numbers.eachCons(2).next()]).toEqualTypeOf<number[][]>();
type(numbers.eachSlice(2, (slice) => slice.length)).toEqualTypeOf(numbers);
type(numbers.chunk((n) => (n ? `${n}` : n > 1 ? ALONE : null)).next()).toEqualTypeOf<
  [string | typeof ALONE, number[]]
>();
type([numbers.chunkWhile((a, b) => a < b).next(), numbers.sliceWhen((a, b) => a < b).next()]).toEqualTypeOf<
  number[][]
>();
type([numbers.sliceBefore(1).next(), numbers.sliceAfter((n) => n > 1).next()]).toEqualTypeOf<number[][]>();
// @ts-expect-error these are not pairs
numbers.toMap();
// @ts-expect-error it needs a pattern or a block
numbers.sliceBefore();

// Visiting.
type(numbers.forEach((n) => n)).toBeVoid();
type(numbers.cycle(2, (n) => n)).toBeVoid();
type([numbers.cycle().next(), numbers.reverseEach().next(), numbers.eachEntry().next()]).toEqualTypeOf<number[]>();
type(words.eachWithIndex().next()).toEqualTypeOf<[string, number]>();
type(words.eachWithObject(new Set<string>(), (w, set) => set.add(w))).toEqualTypeOf<Set<string>>();
type(words.withObject(0).next()).toEqualTypeOf<[string, number]>();

// Blockless.
type(words.map().withIndex(1, (word, i) => word.length + i)).toEqualTypeOf<number[]>();
type(
  words
    .map()
    .withIndex(1)
    .each(([word, i]) => word + i),
).toEqualTypeOf<string[]>();
type(words.groupBy().eachWithIndex((_, i) => i % 3)).toEqualTypeOf<Map<number, string[]>>();
type(words.flatMap().each((word) => [word.length])).toEqualTypeOf<number[]>();
type(words.select().withIndex((_, i) => i > 0)).toEqualTypeOf<string[]>();
type(
  words
    .chunk()
    .each((w) => w.length)
    .next(),
).toEqualTypeOf<[number, string[]]>();
type(words.maxBy(2).each((w) => w)).toEqualTypeOf<string[]>();
type(words.find().each((w) => w)).toEqualTypeOf<string | undefined>();
export const blockless = words.map();
export const pass = words[Symbol.iterator]();

// Lazy.
type(lazy.map(String).select(Boolean).zip(numbers).drop(1).force()).toEqualTypeOf<[string, number | undefined][]>();
type(
  mixed
    .lazy()
    .compact()
    .grep(String)
    .eachSlice(2)
    .map((pair) => pair[0])
    .first(),
).toEqualTypeOf<string | undefined>();
type(
  lazy
    .tap((n) => n)
    .scan("", (text, n) => text + n)
    .force(),
).toEqualTypeOf<string[]>();
type(lazy.scan("+").next()).toEqualTypeOf<number>();
type(lazy.transform<string>((emit, n) => emit(`${n}`)).force()).toEqualTypeOf<string[]>();
type(
  lazy
    .withIndex(1)
    .eager()
    .map(([n, i]) => n + i),
).toEqualTypeOf<number[]>();
// @ts-expect-error as in Ruby, a lazy map needs its block
lazy.map();
// @ts-expect-error only a Lazy has it
numbers.scan("+");

// In place.
type(deleteIf([1], (n) => n > 0)).toEqualTypeOf<number[]>();
type(keepIf(new Map([["a", 1]]), ([key]) => key.length)).toEqualTypeOf<Map<string, number>>();
type(deleteIf(new Set([1])).withIndex((_, i) => i)).toEqualTypeOf<Set<number>>();
type(mapInPlace([1], (n) => n + 1)).toEqualTypeOf<number[]>();
// @ts-expect-error the array would no longer hold what its type says
mapInPlace([1], String);
// @ts-expect-error it is read-only
deleteIf([1] as readonly number[], Boolean);
