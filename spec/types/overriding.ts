// The overloads that word errors must not show to a subclass that overrides a method, nor to `Parameters` and its kin.
import { type Block, Enumerable, Enumerator } from "enumerant";
import { expectTypeOf as type } from "expect-type";

type Compare = (a: number, b: number) => number;

export declare abstract class Sorted extends Enumerable<number> {
  first(): number | undefined;
  first(count: number): number[];
  max(comparator?: Compare): number | undefined;
  max(count: number, comparator?: Compare): number[];
  minBy(block: Block<number>): number | undefined;
  minBy(count: number, block: Block<number>): number[];
  minBy(): Enumerator<number, number | undefined>;
  minBy(count: number): Enumerator<number, number[]>;
  findIndex(blockOrValue: Block<number> | number): number;
  findIndex(): Enumerator<number, number>;
  any(block?: Block<number>): boolean;
  any(pattern: unknown): boolean;
  count(): number;
  toArray(): number[];
}

export declare abstract class Shifted extends Enumerable<number, [by: number]> {
  select<S extends number>(by: number, block: (value: number, index: number) => value is S): S[];
  select(by: number, block: Block<number>): number[];
  select(by: number): Enumerator<number, number[]>;
}

const Base = Enumerable.argsFor("faces", { using: { sides: 6 } })<number>;
export declare class Dice extends Base {
  first(options?: { sides?: number }): number | undefined;
  first(count: number, options?: { sides?: number }): number[];
  count(): number;
}

const numbers = Enumerator.from([1]);
type<Parameters<typeof numbers.first>>().toEqualTypeOf<[number]>();
type<Parameters<typeof numbers.maxBy>>().toEqualTypeOf<[number]>();
type<Parameters<typeof numbers.select>>().toEqualTypeOf<[]>();
type<Parameters<typeof numbers.count>>().toEqualTypeOf<[number]>();
type<Parameters<typeof numbers.chunk>>().toEqualTypeOf<[]>();
type<Parameters<typeof numbers.findIndex>>().toEqualTypeOf<[]>();
type<ReturnType<typeof numbers.findIndex>>().toEqualTypeOf<Enumerator<number, number>>();
type<ReturnType<typeof numbers.grepV>>().toEqualTypeOf<number[]>();
type(numbers.max.call(numbers, 2)).toEqualTypeOf<number[]>();
type(Promise.resolve([1]).then(Enumerator.from)).toExtend<Promise<Enumerator<unknown>>>();

// Nor may they hide a method from a union of two classes.
class Coin extends Enumerable.argsFor("faces", { using: { bias: 1 } })<number> {}
declare const either: Dice | Coin;
type(either.join("-")).toBeString();
type(either.sort()).toEqualTypeOf<number[]>();

// Nor may they draw an argument of type `any`.
declare const untyped: ReturnType<typeof JSON.parse>;
type(Enumerator.from(untyped)).toEqualTypeOf<Enumerator<unknown>>();
type(numbers.first(untyped)).toEqualTypeOf<number[]>();
type(numbers.maxBy(untyped, (n) => n)).toEqualTypeOf<number[]>();
type(new Dice().reduce(untyped, (a, b) => a + b)).toEqualTypeOf<number>();
