import { Enumerator } from "enumerant";
import { AsyncEnumerable, AsyncEnumerator, asyncEnumFor, type AsyncLazy } from "enumerant/async";
import { expectTypeOf as type } from "expect-type";

declare function pages(): AsyncGenerator<number, string>;
declare const signal: AbortSignal;
const numbers = AsyncEnumerator.from(pages, { signal });

type(numbers).toEqualTypeOf<AsyncEnumerator<number, string>>();
type(AsyncEnumerator.from([Promise.resolve("a")]).next()).toEqualTypeOf<Promise<string>>();
type(AsyncEnumerator.from(Enumerator.range(0)).next()).toEqualTypeOf<Promise<number>>();
type(AsyncEnumerator.from(numbers).next()).toEqualTypeOf<Promise<number>>();
type(AsyncEnumerator.merge(numbers, ["a"]).next()).toEqualTypeOf<Promise<number | string>>();
type(AsyncEnumerator.merge(numbers, ["a"], { signal }).next()).toEqualTypeOf<Promise<number | string>>();
type(AsyncEnumerator.zip([numbers, [Promise.resolve("a")]], { signal }).next()).toEqualTypeOf<
  Promise<[number, string]>
>();
type(AsyncEnumerator.produce(1, async (n) => n + 1).next()).toEqualTypeOf<Promise<number>>();
type(asyncEnumFor({ pages }, "pages").next()).toEqualTypeOf<Promise<number>>();
type(numbers.map(async (n) => `${n}`)).toEqualTypeOf<Promise<string[]>>();
type(numbers.flatMap(() => pages())).toEqualTypeOf<Promise<number[]>>();
type(numbers.filterMap(async (n) => n > 1 && `${n}`)).toEqualTypeOf<Promise<string[]>>();
type(numbers.groupBy(async (n) => `${n}`)).toEqualTypeOf<Promise<Map<string, number[]>>>();
type(numbers.inject("", async (text, n) => text + n)).toEqualTypeOf<Promise<string>>();
type(numbers.toMap(async (n) => [n, `${n}`] as const)).toEqualTypeOf<Promise<Map<number, `${number}`>>>();
type(numbers.sum(async (n) => n)).toEqualTypeOf<Promise<number>>();
type(numbers.sum()).toEqualTypeOf<Promise<number>>();
type(numbers.sort(async (a, b) => a - b)).toEqualTypeOf<Promise<number[]>>();
type(numbers.zip(pages)).toEqualTypeOf<Promise<[number, number | undefined][]>>();
type(numbers.each(() => {})).toEqualTypeOf<Promise<string>>();
type(numbers.map().withIndex(1, async (n, i) => `${n + i}`)).toEqualTypeOf<Promise<string[]>>();
type(numbers.eachSlice(2).next()).toEqualTypeOf<Promise<number[]>>();
type(
  numbers
    .lazy()
    .mapConcurrent(2, async (n, i, stop) => `${n}${i}${stop.aborted}`)
    .batch(2, 10)
    .first(),
).toEqualTypeOf<Promise<string[] | undefined>>();
export const wider: AsyncLazy<number | string> = numbers.lazy().mapUnordered(2, async (n) => n);
// @ts-expect-error a string-only block on numbers
void numbers.map(async (s: string) => s);
// @ts-expect-error only an AsyncLazy has it
numbers.mapConcurrent(2, String);
// @ts-expect-error an async source needs the async enumerator
Enumerator.from(pages);

export class Issues extends AsyncEnumerable.argsFor("pages", { using: { pageSize: 10 } })<string> {
  async *pages({ pageSize }: { pageSize: number }) {
    yield `${pageSize}`;
  }
}
type(new Issues().first(3, { pageSize: 2 })).toEqualTypeOf<Promise<string[]>>();
type(new Issues().map({ pageSize: 2 }, async (s) => s.length)).toEqualTypeOf<Promise<number[]>>();
// @ts-expect-error not declared
void new Issues().first(3, { size: 2 });

export class Upto extends AsyncEnumerable<number, [end: number]> {
  async *iterate(end: number) {
    yield end;
  }
}
type(new Upto().take(1, 5)).toEqualTypeOf<Promise<number[]>>();
export class Jobs extends AsyncEnumerable.mixin(Set<number>) {}
type(new Jobs().max()).toEqualTypeOf<Promise<number | undefined>>();

export const Anonymous = class extends AsyncEnumerable<number> {
  async *iterate() {
    yield 1;
  }
};
export const anonymousOf = <T>(items: T[]) =>
  class extends AsyncEnumerable<T> {
    async *iterate() {
      yield* items;
    }
  };

export async function stopsAPass(): Promise<void> {
  await using pass = numbers[Symbol.asyncIterator]();
  type(pass.throw(new Error())).toEqualTypeOf<Promise<IteratorResult<number, string>>>();
  await using ofTrait = new Upto()[Symbol.asyncIterator]();
  await ofTrait.throw(new Error());
}
