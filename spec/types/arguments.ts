import { Enumerable, Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { expectTypeOf as type } from "expect-type";

declare const numbers: Enumerator<number>;
declare const stream: AsyncEnumerator<number>;
declare const count: number | undefined;
declare const signal: AbortSignal;
declare function letters(): Generator<string>;

// A count of `undefined` is no count.
type(numbers.first(undefined)).toEqualTypeOf<number | undefined>();
type(numbers.max(undefined)).toEqualTypeOf<number | undefined>();
type(numbers.min(undefined, (a, b) => a - b)).toEqualTypeOf<number | undefined>();
type(numbers.maxBy(undefined, (n) => -n)).toEqualTypeOf<number | undefined>();
type(numbers.first(count)).toEqualTypeOf<number[] | number | undefined>();
type(numbers.lazy().max(count)).toEqualTypeOf<number[] | number | undefined>();
type(numbers.minBy(count, (n) => -n)).toEqualTypeOf<number[] | number | undefined>();
type(numbers.minBy(count).each((n) => -n)).toEqualTypeOf<number[] | number | undefined>();
type(stream.max(undefined)).toEqualTypeOf<Promise<number | undefined>>();
type(stream.first(count)).toEqualTypeOf<Promise<number[] | number | undefined>>();
// @ts-expect-error this count is not optional
numbers.take(undefined);

// The last function of `product` is a block if it has a parameter, and is no generator function.
type(Enumerator.product("ab", numbers, ([letter, n], i) => letter.repeat(n + i))).toBeVoid();
type(Enumerator.product([1], letters, (row) => [type(row).toEqualTypeOf<[number, string]>()])).toBeVoid();
type(Enumerator.product([1], letters).next()).toEqualTypeOf<[number, string]>();
type(Enumerator.product([1], () => ["a"]).next()).toEqualTypeOf<[number, string]>();
type(AsyncEnumerator.product("ab", stream, async ([letter, n]) => letter.repeat(n))).toEqualTypeOf<Promise<void>>();
type(AsyncEnumerator.product(stream, { signal }, ([n]) => n.toFixed())).toEqualTypeOf<Promise<void>>();
type(AsyncEnumerator.product(stream, letters).next()).toEqualTypeOf<Promise<[number, string]>>();
// @ts-expect-error it has no parameter, so it is a source, and 5 is none
Enumerator.product([1], () => 5);

type(Enumerator.produce(1, (n) => n * 2, { size: Infinity }).next()).toEqualTypeOf<number>();
type(Enumerator.produce(() => "a", { size: () => 3 }).next()).toEqualTypeOf<string>();
type(AsyncEnumerator.produce(1, async (n) => n * 2, { size: 3, signal }).next()).toEqualTypeOf<Promise<number>>();
// @ts-expect-error only a source can have one position
Enumerator.produce(1, (n) => n * 2, { once: true });

// An enumerator's `toArray` and `force` take what `each` does.
type(numbers.toArray(1, "a")).toEqualTypeOf<number[]>();
type(numbers.lazy().force(1)).toEqualTypeOf<number[]>();
type(stream.toArray(1)).toEqualTypeOf<Promise<number[]>>();
type(stream.lazy().force(1)).toEqualTypeOf<Promise<number[]>>();
declare const collection: Enumerable<number>;
// @ts-expect-error a collection's takes only what its iterator does
collection.toArray(1);
