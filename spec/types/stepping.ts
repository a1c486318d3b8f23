import { Cursor, Enumerator, type Lazy, type Mark } from "enumerant";
import { type AsyncCursor, AsyncEnumerator, type AsyncLazy } from "enumerant/async";
import { Cursor as BareCursor } from "enumerant/cursor";
import { expectTypeOf as type } from "expect-type";

interface User {
  id: number;
  name: string;
}
interface Order {
  id: number;
  total: bigint;
}
declare function dialogue(): Generator<number, string>;
declare function pages(): AsyncGenerator<number, string>;
declare const users: Enumerator<User>;
declare const orders: Order[];
declare const count: number;
declare const signal: AbortSignal;
const numbers = Enumerator.from(dialogue);
const stream = AsyncEnumerator.from(pages);

// Anything that can be stepped through.
type(new Cursor(dialogue)).toEqualTypeOf<Cursor<number, string>>();
type(new BareCursor("ab", { size: 2, once: true }).next()).toEqualTypeOf<string>();
export const cursors: BareCursor<number, string | undefined>[] = [
  numbers,
  numbers.lazy().map((n) => n),
  numbers.rest(),
];
export const widerCursor: Cursor<number | string> = numbers;
export const asyncCursors: AsyncCursor<number, string>[] = [stream, stream.lazy()];
export const widerAsyncCursor: AsyncCursor<number | string> = stream;
const head = <T, R>(cursor: Cursor<T, R>) => [cursor.next(), cursor] as const;
const asyncHead = <T>(cursor: AsyncCursor<T>) => cursor.next();
type(head(numbers.lazy())).toEqualTypeOf<readonly [number, Cursor<number, string>]>();
type(asyncHead(stream.lazy())).toEqualTypeOf<Promise<number>>();
type<Extract<keyof Cursor<number>, "map" | "toArray" | "rest" | "memoize" | "tee">>().toBeNever();
// @ts-expect-error its steps give promises
head(stream);
// @ts-expect-error its steps give no promises
void asyncHead(numbers);
// @ts-expect-error a Cursor has no collection methods
export const notAnEnumerator: Enumerator<number> = new Cursor([1]);

// Steps.
const tokens = new Cursor([1, "a"]);
type(tokens.hasNext(2)).toEqualTypeOf<boolean>();
type(tokens.peekOr(null, 2)).toEqualTypeOf<number | string | null>();
type(tokens.nextWhile((token) => token !== 1)).toEqualTypeOf<(number | string)[]>();
type(tokens.nextWhile((token): token is string => typeof token === "string")).toEqualTypeOf<string[]>();
type(tokens.mark()).toEqualTypeOf<Mark>();
type(stream.hasNext(2)).toEqualTypeOf<Promise<boolean>>();
type(stream.peekOr(null, 2)).toEqualTypeOf<Promise<number | null>>();
type(stream.nextWhile(async (n) => n > 1)).toEqualTypeOf<Promise<number[]>>();
type(stream.mark()).toEqualTypeOf<Mark>();
tokens.putBack(1, "b");
// @ts-expect-error not an element
tokens.putBack(true);
// @ts-expect-error not an element
stream.putBack("a");

// tee.
type Reader = Enumerator<number, string>;
type(numbers.tee()).toEqualTypeOf<[Reader, Reader]>();
type(numbers.tee(3)).toEqualTypeOf<[Reader, Reader, Reader]>();
type(numbers.tee(count)).toEqualTypeOf<Reader[]>();
type(numbers.tee(1000)).toEqualTypeOf<Reader[]>();
type(numbers.lazy().tee(1)).toEqualTypeOf<[Lazy<number, string>]>();
type(stream.tee()).toEqualTypeOf<[typeof stream, typeof stream]>();
type(stream.lazy().tee(1)).toEqualTypeOf<[AsyncLazy<number, string>]>();

// Sorted sources.
type(Enumerator.mergeSorted([numbers, [1n], dialogue]).next()).toEqualTypeOf<number | bigint>();
type(Enumerator.mergeSorted(new Set([users]), { by: (user) => user.name }).next()).toEqualTypeOf<User>();
type(Enumerator.joinSorted([[1], dialogue]).next()).toEqualTypeOf<[number, number[], number[]]>();
type(Enumerator.joinSorted([users, orders], { by: (row) => row.id }).next()).toEqualTypeOf<[number, User[], Order[]]>();
type(
  Enumerator.joinSorted([users], { by: (user) => user.name, compare: (a, b) => a.localeCompare(b) }).next(),
).toEqualTypeOf<[string, User[]]>();
type(Enumerator.joinSorted([orders].concat([])).next()).toEqualTypeOf<[Order, ...Order[][]]>();
type(AsyncEnumerator.mergeSorted([stream, [Promise.resolve(1n)]], { signal }).next()).toEqualTypeOf<
  Promise<number | bigint>
>();
type(AsyncEnumerator.joinSorted([users, orders], { by: async (row) => row.id, signal }).next()).toEqualTypeOf<
  Promise<[number, User[], Order[]]>
>();
const byText = (a: string, b: string) => a.localeCompare(b);
// @ts-expect-error without `by`, the keys are the elements
Enumerator.joinSorted([numbers], { compare: byText });
// @ts-expect-error without `by`, the keys are the elements
AsyncEnumerator.mergeSorted([stream], { compare: byText });
// @ts-expect-error an order has no name
Enumerator.joinSorted([users, orders], { by: (row) => row.name });
// @ts-expect-error an async source needs the async enumerator
Enumerator.mergeSorted([stream]);

// @ts-expect-error this lib has no iterator helpers
Enumerator.range(0)[Symbol.iterator]().map(String);
