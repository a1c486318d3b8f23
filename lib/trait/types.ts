import type { Mapping, Methods } from "../methods/index.js";
import type { Class, Common, Deferred, ElementIn, Form, SourceOf, Value, Yielding } from "../signatures/form.js";
import type { OptionsAlone, OptionsFirst, WithOptions } from "../signatures/options.js";
import type { WrongOptions } from "../signatures/wrong-options.js";
import type { EnumArgs, EnumeratorCache } from "./declaration.js";

/** What a class with the trait and an eager enumerator have in common. */
interface Eager<T, F extends Form, A extends unknown[], O extends unknown[]>
  extends Methods<T, F, A, O>, Mapping<T, F, A> {
  /** Hands each element to the block. */
  each(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, unknown>;
  /** Gives an enumerator of the elements. */
  each(...forwarded: A): Deferred<F, T>;

  /** Hands each element and its index to the block. */
  eachWithIndex(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, unknown>;
  /** Gives an enumerator of `[value, index]` pairs. */
  eachWithIndex(...forwarded: A): Deferred<F, [T, number]>;

  /**
   * Calls a function with this collection and further arguments, so that your own functions read in a chain.
   * @example
   * class Letters extends Enumerable.mixin(Set)<string> {}
   * new Letters(["a", "b"]).pipe((letters, glue) => letters.join(glue), "+"); // => "a+b"
   */
  pipe<const P extends unknown[], U>(fn: (source: this, ...args: P) => U, ...args: P): U;
}

/** The methods of any collection of `T`, which forward nothing. `T` is better inferred from the iterator. */
export type CommonMethods<T, F extends Form> = NoInfer<Eager<T, F & Common, [], []>>;

/** The methods that the trait gives to a collection of `T`. */
export interface Trait<T, F extends Form, A extends unknown[], O extends unknown[]> extends Eager<T, F, A, O> {
  /**
   * Hands each element to the block, and returns the collection. Arguments before the block go to the iterator.
   * @example
   * class Upto extends Enumerable<number, [end: number]> {
   *   iterate(end: number) {
   *     return Enumerator.range(0, end);
   *   }
   * }
   * const seen: number[] = [];
   * new Upto().each(2, (n) => seen.push(n));
   * seen; // => [0, 1]
   */
  each(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, this>;
  /**
   * Gives an enumerator over the iterator with these arguments. `each(...).anyMethod(...)` is never ambiguous.
   * @example
   * class Upto extends Enumerable<number, [end: number]> {
   *   iterate(end: number) {
   *     return Enumerator.range(0, end);
   *   }
   * }
   * new Upto().each(4).max(); // => 3
   * @group The Enumerable trait
   */
  each(...forwarded: A): Deferred<F, T>;

  /**
   * Hands each element and its index to the block, and returns the collection.
   * @example
   * class Letters extends Enumerable.mixin(Set)<string> {}
   * const seen: string[] = [];
   * new Letters(["a"]).eachWithIndex((letter, i) => seen.push(letter + i));
   * seen; // => ["a0"]
   */
  eachWithIndex(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, this>;
  /**
   * Gives an enumerator of `[value, index]` pairs.
   * @example
   * class Letters extends Enumerable.mixin(Set)<string> {}
   * new Letters(["a"]).eachWithIndex().toArray(); // => [["a", 0]]
   */
  eachWithIndex(...forwarded: A): Deferred<F, [T, number]>;
}

/** Optional parameters spelt out as a union of lists, since a block may follow any of those. */
export type Positional<Args extends unknown[]> = Args extends Required<Args> ? Args : Spelt<Args>;

type Spelt<Args extends unknown[]> = Args extends []
  ? []
  : Args extends [infer First, ...infer Rest]
    ? [First, ...Spelt<Rest>]
    : number extends Args["length"]
      ? Args
      : Args extends [unknown?, ...infer Rest]
        ? [] | [Args[0], ...Spelt<Rest>]
        : Args;

/** A method with optional arguments forwards nothing by position, so it needs an iterator that needs nothing. */
export type NothingForwarded<Args extends unknown[]> = [] extends Args ? [] : [callEachWithTheArgumentsFirst: never];

/** What a caller may pass for the declared options `U`. */
type Passed<U> = [keyof U] extends [never] ? Record<string, never> : { [K in keyof U]?: U[K] | undefined };

/** A default of `undefined` or `null` says nothing of what else the option takes. */
type Loosened<U> = { [K in keyof U]: [U[K]] extends [null | undefined] ? unknown : U[K] };

type Instance<C> = C extends abstract new (...args: never[]) => infer I ? I : never;
type Parameters<C> = C extends abstract new (...args: infer P) => unknown ? P : never;
type Statics<C> = { [K in keyof C as K extends "prototype" | keyof Declaring<unknown> ? never : K]: C[K] };

/** `Members`, except those that `Own` has. */
type Beside<Own, Members> = Own &
  ([Extract<keyof Own, keyof Members>] extends [never] ? Members : Omit<Members, keyof Own>);

type Element<F extends Form, I> = [ElementIn<F, I>] extends [never] ? unknown : ElementIn<F, I>;

/** The settings of `argsFor`. */
export interface ArgsForSettings<U, Accessor extends string> {
  /** Arguments that the method always gets, before its options. */
  fixed?: readonly unknown[];
  /** The named options that callers may pass, with their defaults. */
  using?: U;
  /** The name of the property that gives one instance's settings; `enumArgs` unless given. */
  accessor?: Accessor;
  /** Reuses enumerators between calls; see `enumeratorCache`. */
  cache?: EnumeratorCache;
}

/** Whether `I` is the trait as it comes, over the base `Own`, rather than a user's class. */
type IsBare<F extends Form, I, Own> = [keyof I] extends [
  keyof Own | keyof Trait<unknown, F, [], []> | "iterate" | symbol,
]
  ? Element<F, Own> extends Element<F, I>
    ? true
    : false
  : false;

type NamedTrait<T, F extends Form, O> = Trait<T, F, [] | [options: O], [] | [options: O]>;

type NamedMethods<T, F extends Form, O> = OptionsFirst<T, F, O> &
  NamedTrait<T, F, O> &
  WithOptions<T, F, O> &
  OptionsAlone<T, F, O> &
  WrongOptions<NamedTrait<T, F, O> & WithOptions<T, F, O>, O>;

type NamedMembers<T, F extends Form, U, Accessor extends string> = NamedMethods<T, F, Passed<Loosened<U>>> & {
  readonly [K in Accessor]: EnumArgs<Loosened<U>>;
};

/** What `argsFor` declared. It has no members, so that any class can still stand in for its parent. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-empty-object-type -- read by `infer`
export interface Declared<_F, _Name, _Fixed, _Options> {}

/** Exists in the types alone, for `ArgsForMethod` to read. */
type Declaring<D> = { readonly "~argsFor"?: D };

/** The settings that `argsFor` infers `fixed` from. */
export type SettingsWith<U, Accessor extends string, Fixed> = ArgsForSettings<U, Accessor> & {
  fixed?: Fixed | readonly unknown[];
};
export type AnyFixed = readonly unknown[] | [] | undefined;

/** Only the number of the fixed arguments is kept: their types might be ones that a declaration file cannot name. */
export type Places<Fixed> = { -readonly [K in keyof Fixed]: never };

/** A class that names its parent's method keeps the parent's fixed arguments, unless it gives its own. */
type FixedIn<C, Name, Fixed> = Fixed extends unknown[]
  ? Fixed
  : C extends Declaring<Declared<unknown, infer ParentName, infer Inherited extends unknown[], unknown>>
    ? [ParentName, Name] extends [Name, ParentName]
      ? Inherited
      : []
    : [];

type ElementOfClass<F extends Form, C> = ElementIn<F, C extends Class ? Instance<C> : C["prototype" & keyof C]>;

/**
 * Has the compiler check the iterator method of a class made with `argsFor`: its name, its options and its elements.
 * Write `class Dice extends Enumerable.argsFor(...)<number> implements ArgsForMethod<typeof Dice>`.
 */
export type ArgsForMethod<C extends Declaring<unknown>> =
  C extends Declaring<
    Declared<infer F extends Form, infer Name extends string | symbol, infer Fixed extends unknown[], infer Options>
  >
    ? {
        [K in Name]: (
          ...args: number extends Fixed["length"] ? never[] : [...fixed: Fixed, options: Options]
        ) => SourceOf<F, ElementOfClass<F, C>>;
      }
    : never;

/** The class that `argsFor` gives, when called on the class `C`, whose mixed-in base has instances `Own`. */
export type DeclaredClass<
  F extends Form,
  C,
  Own,
  U,
  Accessor extends string,
  Name = string | symbol,
  Fixed = never[],
> = Statics<C> &
  Declaring<Declared<F, Name, FixedIn<C, Name, Fixed>, Loosened<U>>> &
  (IsBare<F, Instance<C>, Own> extends true
    ? abstract new <T = Element<F, Own>>(
        ...args: Parameters<C>
      ) => Yielding<F, T> & Beside<Own, NamedMembers<T, F, U, Accessor>>
    : abstract new <T = Element<F, Instance<C>>>(
        ...args: Parameters<C>
      ) => NamedMembers<T, F, U, Accessor> & Instance<C>);

/** The class that `mixin` gives. */
export type MixedClass<F extends Form, Base> = Statics<Base> & {
  /**
   * Declares the iterator method and its named options, as `Enumerable.argsFor` does.
   * @example
   * class Box {}
   * class Dice extends Enumerable.mixin(Box).argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * new Dice().sum({ sides: 4 }); // => 10
   */
  argsFor<
    C extends Class,
    U extends object = object,
    const Accessor extends string = "enumArgs",
    const Name extends string | symbol = string | symbol,
    Fixed extends AnyFixed = undefined,
  >(
    this: C,
    method: Name,
    settings?: SettingsWith<U, Accessor, Fixed>,
  ): DeclaredClass<F, C, Instance<Base>, U, Accessor, Name, Places<Fixed>>;
} & (abstract new <T = Element<F, Instance<Base>>, Args extends unknown[] = []>(
    ...args: Parameters<Base>
  ) => Yielding<F, T> & Beside<Instance<Base>, Trait<T, F, Positional<Args>, NothingForwarded<Args>>>);
