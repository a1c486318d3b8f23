import { Enumerator, type Lazy } from "enumerant";
import { AsyncEnumerator, type AsyncLazy, asyncLines, retrying } from "enumerant/async";
import { lines } from "enumerant/io";
import { expectTypeOf as type } from "expect-type";

declare const numbers: Enumerator<number, string>;
declare const either: Enumerator<number, string> | Lazy<number, string>;
declare const pages: AsyncLazy<number, string>;
declare const response: Response;
declare const file: AsyncIterable<Uint8Array>;
declare function pairs<T>(input: Iterable<T>): Generator<[T, T], boolean>;
declare function names(input: AsyncIterable<number>): AsyncGenerator<string, void>;

type(numbers.through(pairs)).toEqualTypeOf<Lazy<[number, number], boolean>>();
type(either.through(pairs).next()).toEqualTypeOf<[number, number]>();
type(numbers.lazy().through((input) => [input])).toEqualTypeOf<Lazy<Enumerator<number, string>, undefined>>();
type(
  numbers
    .through(function* (input) {
      yield `${input.peek()}`;
    })
    .next(),
).toEqualTypeOf<string>();
type(pages.through(names)).toEqualTypeOf<AsyncLazy<string, void>>();
type(pages.through((input) => input.lazy().map(String)).next()).toEqualTypeOf<Promise<string>>();
// @ts-expect-error a sync enumerator cannot read an async stage
numbers.through(async function* () {});
// @ts-expect-error a sync stage cannot read an async input
pages.through(pairs);

type(numbers.rescue(() => {})).toEqualTypeOf<Lazy<number, string | undefined>>();
type(numbers.rescue((error) => [error === 1])).toEqualTypeOf<Lazy<number | boolean, string | undefined>>();
type(numbers.rescue((error) => (error ? ["a"] : undefined)).next()).toEqualTypeOf<number | string>();
type(
  either.rescue((error) => {
    throw error;
  }),
).toEqualTypeOf<Lazy<number, string>>();
type(pages.rescue(async () => names(pages)).next()).toEqualTypeOf<Promise<number | string>>();
type(pages.rescue(async () => {}).next()).toEqualTypeOf<Promise<number>>();
// @ts-expect-error a value is no source
numbers.rescue(() => 0);

type(asyncLines(response.body!, { separator: "\0" })).toEqualTypeOf<AsyncEnumerator<string, undefined>>();
type(asyncLines(file).next()).toEqualTypeOf<Promise<string>>();
type(asyncLines(() => ["a", new Uint8Array()]).next()).toEqualTypeOf<Promise<string>>();
type(lines("a", { separator: "\0" }).next()).toEqualTypeOf<string>();
// @ts-expect-error numbers are no chunks
asyncLines(pages);

type(pages.timeout(1).throttle(1, 1).prefetch(1)).toEqualTypeOf<AsyncLazy<number, string>>();
type(pages.flatMapConcurrent({ limit: 1, ahead: 2, drain: true }, async (n) => [`${n}`])).toEqualTypeOf<
  AsyncLazy<string, string>
>();
type(pages.map(retrying(async (n, _, signal) => n > 0 && signal.aborted)).next()).toEqualTypeOf<Promise<boolean>>();
type(
  pages
    .mapConcurrent(
      2,
      retrying((n) => n.toFixed()),
    )
    .next(),
).toEqualTypeOf<Promise<string>>();
// @ts-expect-error the options need a limit
pages.mapUnordered({ drain: true }, String);

type(AsyncEnumerator.zip([pages, "a"], { concurrent: true }).next()).toEqualTypeOf<Promise<[number, string]>>();
type(AsyncEnumerator.mergeSorted([pages], { concurrent: true }).next()).toEqualTypeOf<Promise<number>>();
// @ts-expect-error a sync zip has nothing to wait for
Enumerator.zip([numbers], { concurrent: true });
