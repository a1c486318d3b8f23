import { type Collection, Enumerable, Enumerator } from "enumerant";
import { type AsyncCollection, AsyncEnumerable, AsyncEnumerator } from "enumerant/async";
import { expectTypeOf as type } from "expect-type";

class Box {
  id = 1;
}
class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {}
class Loaded extends Dice.argsFor("faces", { using: { bias: 1 } }) {}
class Team extends Enumerable.mixin(Box).argsFor("troops")<number> {}
class Log extends Enumerable.mixin(Box)<number> {}
class Scores extends Enumerable.mixin(Set<number>) {}
declare const plain: Enumerable<number>;
declare const optional: Enumerable<number, [by?: number]>;
declare const shifted: Enumerable<number, [by: number]>;

export const all: Collection<number>[] = [new Dice(), new Loaded(), new Team(), new Log(), plain, optional];
export const enumerators: Collection<number>[] = [Enumerator.range(0), shifted.each(4), new Scores().each()];
export const wider: Collection<number | string>[] = [new Dice(), plain, optional];
export const unknowns: Collection<unknown>[] = [new Dice(), new Loaded(), optional, Enumerator.range(0), ...all];

const top = <T>(collection: Collection<T>) => collection.max(3);
type(top(new Dice())).toEqualTypeOf<number[]>();
type(top(Enumerator.from("ab"))).toEqualTypeOf<string[]>();
type(all[0].map(String)).toEqualTypeOf<string[]>();
type(all[0].sum()).toEqualTypeOf<number>();
type([...all[0]]).toEqualTypeOf<number[]>();
// @ts-expect-error other elements
export const words: Collection<string> = new Dice();
// @ts-expect-error it needs its argument
top(shifted);
// @ts-expect-error its `map` gives no array
top(Enumerator.range(0).lazy());
// @ts-expect-error it takes no options
all[0].sum({ sides: 4 });

class Pages extends AsyncEnumerable.argsFor("pages", { using: { from: 1 } })<number> {}
const asyncTop = <T>(collection: AsyncCollection<T>) => collection.max(3);
type(asyncTop(new Pages())).toEqualTypeOf<Promise<number[]>>();
type(asyncTop(AsyncEnumerator.from("ab"))).toEqualTypeOf<Promise<string[]>>();
export const asyncUnknown: AsyncCollection<unknown> = new Pages();
// @ts-expect-error it is not async
void asyncTop(new Dice());
