import { Enumerator, type Lazy } from "enumerant";
import { AsyncEnumerator, type AsyncLazy } from "enumerant/async";
import { compare, type Profile, profile, type Report } from "enumerant/bench";
import { progress } from "enumerant/io";
import { expectTypeOf } from "expect-type";

export const report = compare({
  input: async (size) => "a".repeat(size),
  ways: {
    sync: (text) => (expectTypeOf(text).toEqualTypeOf<string>(), text.length),
    async later(text) {
      return text.length;
    },
  },
});
expectTypeOf(report).toEqualTypeOf<Promise<Report>>();

void compare({ input: (size) => size, ways: { a: (n) => n / 3 }, equal: (a: number, b: number) => a - b < 1e-9 });
void compare({ input: (size) => size, ways: { a: (n) => n / 3 }, equal: (a, b) => Math.abs(a - b) < 1 });
// @ts-expect-error a way must give what equal takes
void compare({ input: (size) => size, ways: { a: (n) => `${n}` }, equal: (a: number, b: number) => a === b });
// @ts-expect-error a way must take what input gives
void compare({ input: (size) => size, ways: { a: (text: string) => text } });

export const profiled = profile(() => Enumerator.from([1]).some((n) => n > 0));
expectTypeOf(profiled).toEqualTypeOf<Profile<boolean>>();
expectTypeOf(profile(async () => "a")).toEqualTypeOf<Promise<Profile<string>>>();
expectTypeOf(profile(() => {})).toEqualTypeOf<Profile<void>>();
expectTypeOf(profile(() => JSON.parse("1")).chains[0].steps[0].ms).toEqualTypeOf<number>();

expectTypeOf(progress(new Set("ab"))).toExtend<Lazy<string>>();
expectTypeOf(progress(Enumerator.range(1).lazy()).first()).toEqualTypeOf<number | undefined>();
expectTypeOf(progress(AsyncEnumerator.range(1), { label: "n", total: 5 })).toExtend<AsyncLazy<number>>();
declare function letters(): AsyncGenerator<string>;
expectTypeOf(progress(letters())).toExtend<AsyncLazy<string>>();
expectTypeOf(progress(AsyncEnumerator.from(() => letters()))).toExtend<AsyncLazy<string>>();
expectTypeOf(progress(letters)).toExtend<AsyncLazy<string>>();
// @ts-expect-error only a call could tell that it is async
progress(() => AsyncEnumerator.range(1));
