import { type Callback, refuse } from "../core/check.js";
import type { Recipe } from "../core/recipe.js";
import { isObject } from "../core/show.js";
import { hasMethod } from "../core/source.js";
import type { Call } from "../run/call.js";
import { listMethod, sameSize, visitingMethod } from "../run/method.js";
import type { Wiring } from "../run/stage.js";
import type { EitherList, Form, List, NoOptions, Row, SourceOf, Value } from "../signatures/form.js";
import type { SourceOrMistake } from "../signatures/mistakes.js";
import type { AnyGenerator, NoSource } from "../signatures/source.js";
import { wireColumns } from "./shared/columns.js";

/** A last function with no parameters may have been meant as a source, which only calling it can show. */
function refusingSource(name: string, block: Callback): Callback {
  return (...args) => {
    const answer = block(...args);
    if (isObject(answer) && hasMethod(answer, "throw"))
      refuse(name, "the last function to be the block (wrap a source in Enumerator.from)", answer);
    return answer;
  };
}

function wire(wiring: Wiring, call: Call): void {
  wireColumns(wiring, call, call.args as Recipe[], { mode: "padded", padding: [] });
}

export const zip = listMethod({
  block: "optional",
  most: Infinity,
  takesSources: true,
  takesAnyValue: "beforeBlock",
  prepare(call) {
    if (call.block?.length === 0) call.block = refusingSource(call.name, call.block);
  },
  wire,
  size: sameSize,
  withBlock: visitingMethod({ takesSources: true, wire, returnsNothing: true }),
});

/** A last function that is a generator function, or the only argument and returns an iterable, is a source. */
type ZipWithFunction<F extends Form, T, S extends unknown[], U> = [U] extends [never]
  ? Value<F, void>
  : [U] extends [S extends [] ? { [Symbol.iterator](): unknown } | { [Symbol.asyncIterator](): unknown } : AnyGenerator]
    ? List<F, Row<F, T, [...S, U]>>
    : Value<F, void>;

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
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
  }
}
