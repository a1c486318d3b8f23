import { type EagerForm, Enumerator } from "../enumerator/enumerator.js";
import { syncRuntime } from "../run/sync.js";
import type { Class } from "../signatures/form.js";
import type { Pass } from "../signatures/source.js";
import { mixin } from "./mixin.js";
import { adopt, argsFor, claimAdopters, type Side } from "./trait.js";
import type {
  AnyFixed,
  CommonMethods,
  DeclaredClass,
  MixedClass,
  NothingForwarded,
  Places,
  Positional,
  SettingsWith,
  Trait,
} from "./types.js";

const side: Side = { runtime: syncRuntime, iteratorKey: Symbol.iterator, Enumerator };

/**
 * Any collection of `T` that needs no forwarded argument: an `Enumerator`, or a class with the trait, whether it is made
 * with `extends`, `argsFor` or `mixin`. It has every collection method, without forwarding.
 */
export type Collection<T> = Iterable<T> & CommonMethods<T, EagerForm>;

export interface Enumerable<T, Args extends unknown[]> extends Trait<
  T,
  EagerForm,
  Positional<Args>,
  NothingForwarded<Args>
> {
  /**
   * Iterates with no forwarded arguments.
   * @example
   * class Bits extends Enumerable<number> {
   *   iterate() {
   *     return [0, 1];
   *   }
   * }
   * [...new Bits()]; // => [0, 1]
   */
  [Symbol.iterator](): Pass<T>;
}

/**
 * Gives a class every collection method from one method, `iterate`. Arguments that stand after a method's own and before
 * its block are forwarded to `iterate`; `Args` lists them.
 * @example
 * class Shifted extends Enumerable<number, [by: number]> {
 *   *iterate(by: number) {
 *     for (const n of [1, 2, 3]) yield n + by;
 *   }
 * }
 * new Shifted().select(4, (n) => n > 5); // => [6, 7]
 * new Shifted().take(2, 10); // => [11, 12]
 * @group The Enumerable trait
 */
export abstract class Enumerable<T, Args extends unknown[] = []> {
  /**
   * The one method that a subclass writes: usually a generator. It is called afresh for each pass.
   * @example
   * class Bits extends Enumerable<number> {
   *   *iterate() {
   *     yield* [0, 1];
   *   }
   * }
   * new Bits().count(); // => 2
   */
  abstract iterate(...args: Args): Iterable<T> | Iterator<T, unknown, never>;

  /**
   * Gives a class to extend, whose iterator is the named method. That is called with `(...fixed, options)`, and every
   * collection method takes those options before its block.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   *faces({ sides }: { sides: number }) {
   *     for (let face = 1; face <= sides; face++) yield face;
   *   }
   * }
   * new Dice().sum(); // => 21
   * new Dice().select({ sides: 4 }, (face) => face > 2); // => [3, 4]
   * @group The Enumerable trait
   */
  static argsFor<
    C extends Class,
    U extends object = object,
    const Accessor extends string = "enumArgs",
    const Name extends string | symbol = string | symbol,
    Fixed extends AnyFixed = undefined,
  >(
    this: C,
    method: Name,
    settings?: SettingsWith<U, Accessor, Fixed>,
  ): DeclaredClass<EagerForm, C, unknown, U, Accessor, Name, Places<Fixed>> {
    return argsFor.call(this, method, settings) as never;
  }

  /**
   * Gives the trait to a class that already has a parent. It never replaces a member of `Base`; if `Base` is iterable,
   * that is the default `iterate`.
   * @example
   * class Scores extends Enumerable.mixin(Set<number>) {}
   * new Scores([3, 9, 4]).max(2); // => [9, 4]
   * @group The Enumerable trait
   */
  static mixin<Base extends Class>(Base: Base): MixedClass<EagerForm, Base> {
    return mixin(Base, side) as never;
  }
}

adopt(Enumerable.prototype, side);
claimAdopters(Enumerable, side);
