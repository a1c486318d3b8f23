import type { Block, Deferred, ElementIn, Form, List, NoOptions, Options, SourceOf, Value } from "./form.js";

type Row<F extends Form, T, S extends unknown[]> = [T, ...{ [K in keyof S]: ElementIn<F, S[K]> | undefined }];

/** A last function that is a generator function, or the only argument and returns an iterable, is a source. */
type ZipWithFunction<F extends Form, T, S extends unknown[], U> = [U] extends [never]
  ? Value<F, void>
  : [U] extends [
        S extends []
          ? { [Symbol.iterator](): unknown } | { [Symbol.asyncIterator](): unknown }
          : Generator<unknown, unknown, never> | AsyncGenerator<unknown, unknown, never>,
      ]
    ? List<F, Row<F, T, [...S, U]>>
    : Value<F, void>;

export interface Zipping<T, F extends Form, O extends unknown[]> {
  /**
   * Hands each row of `zip` to the block instead of collecting it. A last function is a source instead if it is a
   * `function*`, or is the only argument and has no parameters; wrap any other in `Enumerator.from`.
   * @example
   * const sums: number[] = [];
   * Enumerator.from([1, 2]).zip([10], ([a, b = 0]) => sums.push(a + b));
   * sums; // => [11, 2]
   */
  zip<S extends SourceOf<F>[], U>(
    ...args: [...others: S, ...options: NoOptions<O>, block: Block<Row<F, T, S>, U>]
  ): ZipWithFunction<F, T, S, U>;
  /**
   * Puts each element in a row with those at the same place in the other sources, padded with `undefined`.
   * @example
   * Enumerator.from([1, 2]).zip(["a"]); // => [[1, "a"], [2, undefined]]
   * @group Combining
   */
  zip<S extends SourceOf<F>[]>(...others: [...S, ...NoOptions<O>]): List<F, Row<F, T, S>>;
  /**
   * As `zip`, on a collection that takes named options.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * new Dice().zip("ab", { sides: 2 }); // => [[1, "a"], [2, "b"]]
   */
  zip<S extends SourceOf<F>[]>(...args: [...others: S, options: Options<O>]): List<F, Row<F, T, S>>;
  /**
   * As `zip` with a block, on a collection that takes named options.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * const seen: string[] = [];
   * new Dice().zip("ab", { sides: 1 }, ([n, letter]) => seen.push(`${n}${letter}`));
   * seen; // => ["1a"]
   */
  zip<S extends SourceOf<F>[]>(
    ...args: [...others: S, options: Options<O>, block: Block<Row<F, T, S>>]
  ): Value<F, void>;

  /**
   * Gives an enumerator over these elements and then those of the other sources.
   * @example
   * Enumerator.from([1]).chain([2], new Set([3])).toArray(); // => [1, 2, 3]
   * @group Combining
   */
  chain<S extends SourceOf<F>[]>(...others: [...S, ...NoOptions<O>]): Deferred<F, T | ElementIn<F, S[number]>>;
  /**
   * As `chain`, on a collection that takes named options.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * new Dice().chain([9], { sides: 2 }).toArray(); // => [1, 2, 9]
   */
  chain<S extends SourceOf<F>[]>(
    ...args: [...others: S, options: Options<O>]
  ): Deferred<F, T | ElementIn<F, S[number]>>;
}
