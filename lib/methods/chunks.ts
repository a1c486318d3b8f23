import { sequenceMethod } from "../run/method.js";
import type { Deferred, Form } from "../signatures/form.js";
import { EachSlice, sliceCount } from "./each-slice.js";
import { standardWidthOf } from "./shared/standard-width.js";

export const chunks = sequenceMethod({ least: 1, prepare: standardWidthOf, stage: EachSlice, size: sliceCount });

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Gives an enumerator of fresh arrays of `width` elements, as the standard's `chunks` does; the last may be shorter.
     * It holds one array.
     * @example
     * Enumerator.from([1, 2, 3]).chunks(2).toArray(); // => [[1, 2], [3]]
     * @group Slicing
     */
    chunks(width: number): Deferred<F, T[]>;
  }
}
