import type {
  Deferred,
  EitherDeferred,
  EitherList,
  ElementIn,
  Form,
  List,
  NoOptions,
  SourceOf,
  Value,
} from "./form.js";
import type { SourceOrMistake } from "./mistakes.js";
import type { AnyGenerator, NoSource } from "./source.js";

export type Row<F extends Form, T, S extends unknown[]> = [T, ...{ [K in keyof S]: ElementIn<F, S[K]> | undefined }];

/** A last function that is a generator function, or the only argument and returns an iterable, is a source. */
type ZipWithFunction<F extends Form, T, S extends unknown[], U> = [U] extends [never]
  ? Value<F, void>
  : [U] extends [S extends [] ? { [Symbol.iterator](): unknown } | { [Symbol.asyncIterator](): unknown } : AnyGenerator]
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
    ...args: [...others: S, ...options: NoOptions<O>, block: (row: Row<F, T, S>, index: number) => U]
  ): ZipWithFunction<F, T, S, U>;
  /**
   * Puts each element in a row with those at the same place in the other sources, padded with `undefined`.
   * @example
   * Enumerator.from([1, 2]).zip(["a"]); // => [[1, "a"], [2, undefined]]
   * @group Combining
   */
  zip<S extends SourceOf<F>[]>(...others: [...S, ...NoOptions<O>]): List<F, Row<F, T, S>>;
  /** @hidden */
  zip<S extends SourceOf<F>[], B extends (row: Row<F, T, S>, index: number) => unknown>(
    ...args: [...others: S, ...options: NoOptions<O>, block: B & NoSource<B>]
  ): Value<F, void>;
  /** @hidden */
  zip<S extends SourceOf<F>[]>(...others: [...S, ...NoOptions<O>]): EitherList<F, Row<F, T, S>>;
  /** @hidden */
  zip<S = never>(
    other: SourceOrMistake<S, SourceOf<F>, SourceOf<F>>,
    ...more: [...SourceOf<F>[], ...NoOptions<O>]
  ): Value<F, void>;

  /**
   * Gives an enumerator over these elements and then those of the other sources.
   * @example
   * Enumerator.from([1]).chain([2], new Set([3])).toArray(); // => [1, 2, 3]
   * @group Combining
   */
  chain<S extends SourceOf<F>[]>(...others: [...S, ...NoOptions<O>]): Deferred<F, T | ElementIn<F, S[number]>>;
  /** @hidden */
  chain<S extends SourceOf<F>[]>(...others: [...S, ...NoOptions<O>]): EitherDeferred<F, T | ElementIn<F, S[number]>>;
  /** @hidden */
  chain(...filler: [never, ...never[]]): unknown;
  /** @hidden */
  chain<S = never>(
    other?: SourceOrMistake<S, SourceOf<F>, SourceOf<F>>,
    ...more: [...SourceOf<F>[], ...NoOptions<O>]
  ): Deferred<F, unknown>;
}
