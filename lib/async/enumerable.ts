import type { Class } from "../signatures/form.js";
import { mixin } from "../trait/mixin.js";
import { adopt, argsFor, claimAdopters, type Side } from "../trait/trait.js";
import type {
  AnyFixed,
  CommonMethods,
  Places,
  SettingsWith,
  DeclaredClass,
  MixedClass,
  NothingForwarded,
  Positional,
  Trait,
} from "../trait/types.js";
import { AsyncEnumerator, type AsyncForm } from "./enumerator.js";
import { asyncRuntime } from "./run/runtime.js";
import type { AsyncPass } from "./types.js";

const side: Side = { runtime: asyncRuntime, iteratorKey: Symbol.asyncIterator, Enumerator: AsyncEnumerator };

/** The async twin of `Collection`: an `AsyncEnumerator`, or a class with the async trait. */
export type AsyncCollection<T> = AsyncIterable<T> & CommonMethods<T, AsyncForm>;

export interface AsyncEnumerable<T, Args extends unknown[]> extends Trait<
  T,
  AsyncForm,
  Positional<Args>,
  NothingForwarded<Args>
> {
  /**
   * Iterates with no forwarded arguments.
   * @example
   * class Bits extends AsyncEnumerable<number> {
   *   async *iterate() {
   *     yield* [0, 1];
   *   }
   * }
   * await AsyncEnumerator.from(new Bits()).toArray(); // => [0, 1]
   */
  [Symbol.asyncIterator](): AsyncPass<T>;
}

/**
 * The async twin of `Enumerable`: gives a class every collection method from one method, `iterate`, and forwards to it.
 * @example
 * class Pages extends AsyncEnumerable<string, [count: number]> {
 *   async *iterate(count: number) {
 *     for (let page = 1; page <= count; page++) yield `page ${page}`;
 *   }
 * }
 * await new Pages().drop(1, 2); // => ["page 2"]
 * @group Async
 */
export abstract class AsyncEnumerable<T, Args extends unknown[] = []> {
  /**
   * The one method that a subclass writes: usually an async generator. It is called afresh for each pass.
   * @example
   * class Bits extends AsyncEnumerable<number> {
   *   async *iterate() {
   *     yield* [0, 1];
   *   }
   * }
   * await new Bits().count(); // => 2
   */
  abstract iterate(...args: Args): AsyncIterable<T> | Iterable<T | PromiseLike<T>> | AsyncIterator<T, unknown, never>;

  /**
   * Gives a class to extend, whose iterator is the named method and whose methods take its named options.
   * @example
   * class Pages extends AsyncEnumerable.argsFor("pages", { using: { from: 1 } })<number> {
   *   async *pages({ from }: { from: number }) {
   *     for (let page = from; ; page++) yield page;
   *   }
   * }
   * await new Pages().first(2, { from: 7 }); // => [7, 8]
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
  ): DeclaredClass<AsyncForm, C, unknown, U, Accessor, Name, Places<Fixed>> {
    return argsFor.call(this, method, settings) as never;
  }

  /**
   * Gives the trait to a class that already has a parent. It never replaces a member of `Base`; if `Base` is iterable,
   * async or not, that is the default `iterate`.
   * @example
   * class Jobs extends AsyncEnumerable.mixin(Set<number>) {}
   * await new Jobs([1, 2]).map(async (n) => n * 10); // => [10, 20]
   */
  static mixin<Base extends Class>(Base: Base): MixedClass<AsyncForm, Base> {
    return mixin(Base, side) as never;
  }
}

adopt(AsyncEnumerable.prototype, side);
claimAdopters(AsyncEnumerable, side);
