import { Enumerable, Enumerator, type Lazy } from "enumerant";
import { AsyncEnumerator, type AsyncLazy } from "enumerant/async";
import { expectTypeOf as type } from "expect-type";

declare const numbers: Enumerator<number>;
declare const words: Enumerator<string>;
declare const lazy: Lazy<number>;
declare const stream: AsyncEnumerator<number>;
declare const either: Enumerator<number> | Lazy<number>;
declare const count: number;

type(numbers.chunks(2)).toEqualTypeOf<Enumerator<number[]>>();
type(lazy.chunks(2)).toEqualTypeOf<Lazy<number[]>>();
type(numbers.windows(2)).toEqualTypeOf<Enumerator<[number, number]>>();
type(lazy.windows(1, "only-full")).toEqualTypeOf<Lazy<[number]>>();
type(stream.windows(3, undefined)).toEqualTypeOf<AsyncEnumerator<[number, number, number]>>();
type(numbers.windows(8).next().length).toEqualTypeOf<8>();
type(numbers.windows(9).next()).toEqualTypeOf<number[]>();
type(numbers.windows(count).next()).toEqualTypeOf<number[]>();
type(numbers.windows(2, "allow-partial").next()).toEqualTypeOf<number[]>();
type(numbers.windows(2, count ? "allow-partial" : "only-full").next()).toEqualTypeOf<number[]>();
type(either.windows(2).next()).toEqualTypeOf<[number, number]>();
// @ts-expect-error no such mode
numbers.windows(2, "partial");

type([numbers.stepBy(2), numbers.takeUntil((n, i) => n > i), numbers.dropLast(1)]).toEqualTypeOf<number[][]>();
type([lazy.stepBy(2), lazy.takeUntil(Boolean), lazy.dropLast(1), lazy.dedup()]).toEqualTypeOf<Lazy<number>[]>();
type(stream.dedup(async (n) => n % 2)).toEqualTypeOf<Promise<number[]>>();
type(numbers.intersperse(",")).toEqualTypeOf<(number | string)[]>();
type(stream.lazy().intersperse(",")).toEqualTypeOf<AsyncLazy<number | string>>();
type(either.intersperse(0)).toEqualTypeOf<number[] | Lazy<number>>();

type(numbers.last()).toEqualTypeOf<number | undefined>();
type(lazy.last(2)).toEqualTypeOf<number[]>();
type(stream.last(count || undefined)).toEqualTypeOf<Promise<number[] | number | undefined>>();
type(numbers.sample(2, { random: Math.random })).toEqualTypeOf<number[]>();
type(stream.sample(2)).toEqualTypeOf<Promise<number[]>>();

declare const mixed: Enumerator<readonly [1, string] | readonly [2, null]>;
type(Enumerator.zip([numbers, words]).unzip()).toEqualTypeOf<[number[], string[]] | []>();
type(AsyncEnumerator.zip([stream, words]).unzip()).toEqualTypeOf<Promise<[number[], string[]] | []>>();
type(numbers.chunks(2).unzip()).toEqualTypeOf<number[][] | []>();
type(mixed.unzip()[1]).toEqualTypeOf<(string | null)[] | undefined>();
// @ts-expect-error numbers are no tuples
numbers.unzip();

type(numbers.mean()).toEqualTypeOf<number | undefined>();
type(words.mean((word) => word.length)).toEqualTypeOf<number | undefined>();
type(stream.mean(async (n) => n)).toEqualTypeOf<Promise<number | undefined>>();
// @ts-expect-error words have no mean
words.mean();

type(words.tallyBy((word) => word.length)).toEqualTypeOf<Map<number, number>>();
type(stream.tallyBy(async (n) => `${n}`)).toEqualTypeOf<Promise<Map<string, number>>>();
type(
  words.injectBy(
    (word) => word[0],
    () => 0,
    (total, word) => total + word.length,
  ),
).toEqualTypeOf<Map<string, number>>();
type(
  stream.injectBy(
    async (n) => n > 1,
    async (key) => [key],
    async (list, n) => [...list, n > 2],
  ),
).toEqualTypeOf<Promise<Map<boolean, boolean[]>>>();
const length = (word: string) => word.length;
// @ts-expect-error one memo would be shared by all the keys
words.injectBy(length, 0, (total: number) => total + 1);

declare const collection: Enumerable<number>;
type(collection.each().last()).toEqualTypeOf<number | undefined>();
// @ts-expect-error the trait's list is closed
collection.last();
