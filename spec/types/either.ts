import type { Enumerator, Lazy } from "enumerant";
import type { AsyncEnumerator, AsyncLazy } from "enumerant/async";
import { expectTypeOf as type } from "expect-type";

declare const either: Enumerator<number> | Lazy<number>;
type Either<T> = T[] | Lazy<T>;

type(either.map((n) => `${n}`)).toEqualTypeOf<Either<string>>();
type(either.collect(String)).toEqualTypeOf<Either<string>>();
type(either.flatMap((n) => [`${n}`])).toEqualTypeOf<Either<string>>();
type(either.filterMap((n) => n > 1 && `${n}`)).toEqualTypeOf<Either<string>>();
type(either.select((n) => n > 1)).toEqualTypeOf<Either<number>>();
type(either.grep(Number)).toEqualTypeOf<Either<number>>();
type(either.grep(1, (n) => `${n}`)).toEqualTypeOf<Either<string>>();
type(either.grepV(1)).toEqualTypeOf<Either<number>>();
type(either.zip("ab")).toEqualTypeOf<Either<[number, string | undefined]>>();
type(either.zip("ab", ([n]) => n.toFixed())).toBeVoid();
type(either.chain("ab").next()).toEqualTypeOf<number | string>();
type(either.chunk(String).next()).toEqualTypeOf<[string, number[]]>();
type(either.reduce((a, b) => a + b)).toEqualTypeOf<number>();
type(either.reduce((text, n) => text + n, "")).toEqualTypeOf<string>();
type(either.inject((a, b) => a + b)).toEqualTypeOf<number | undefined>();
type(either.inject("", (text, n) => text + n)).toEqualTypeOf<string>();
type(either.inject("+")).toEqualTypeOf<number | undefined>();
type(either.sum()).toEqualTypeOf<number>();
type(either.sortBy((n) => -n)).toEqualTypeOf<number[]>();
type(either.groupBy(String)).toEqualTypeOf<Map<string, number[]>>();
type(either.toMap((n) => [n, "a"])).toEqualTypeOf<Map<number, string>>();
type(either.tee()[1].next()).toEqualTypeOf<number>();
// @ts-expect-error a Lazy has no blockless map
either.map();

declare const stream: AsyncEnumerator<number> | AsyncLazy<number>;
type(stream.map(async (n) => `${n}`)).toEqualTypeOf<Promise<string[]> | AsyncLazy<string>>();
type(stream.flatMap(async (n) => [`${n}`])).toEqualTypeOf<Promise<string[]> | AsyncLazy<string>>();
type(stream.reduce(async (text, n) => text + n, "")).toEqualTypeOf<Promise<string>>();
type(stream.inject("", async (text, n) => text + n)).toEqualTypeOf<Promise<string>>();

declare const mixed: Lazy<number> | Lazy<string>;
declare const mixedStream: AsyncLazy<number> | AsyncLazy<string>;
type(mixed.count()).toEqualTypeOf<number>();
type(mixedStream.count()).toEqualTypeOf<Promise<number>>();
type([mixed.all(), mixed.any(), mixed.none(), mixed.one()]).toEqualTypeOf<boolean[]>();
type([mixed.min(), mixed.max()]).toEqualTypeOf<(number | string | undefined)[]>();
