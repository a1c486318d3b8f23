import { widthOf } from "../run/checks.js";
import { visitingMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Deferred, Form, Value } from "../signatures/form.js";

/** Made at its full length, a slice is one allocation; a wider one than this may never fill. */
const MOST_RESERVED = 1024;

export class EachSlice<T> implements Stage<T> {
  private slice: T[] = [];
  private filled = 0;

  constructor(
    private readonly out: Sink<T[]>,
    private readonly step: Step,
    private readonly width: number,
  ) {}

  push(value: T): boolean {
    const { width } = this;
    if (this.filled === 0) this.slice = new Array<T>(width > MOST_RESERVED ? 0 : width);
    this.slice[this.filled] = value;
    this.step.hold(++this.filled);
    if (this.filled < width) return true;
    this.filled = 0;
    return this.out.push(this.slice);
  }

  flush(): void {
    if (this.filled > 0) this.out.push(this.slice.slice(0, this.filled));
  }
}

export const sliceCount = (size: number, width: number): number => Math.ceil(size / width);

export const eachSlice = visitingMethod({
  least: 1,
  prepare: widthOf,
  stage: EachSlice,
  size: sliceCount,
});

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Hands each slice of `width` elements to the block, and returns the receiver.
     * @example
     * const totals: number[] = [];
     * Enumerator.from([1, 2, 3]).eachSlice(2, (slice) => totals.push(slice.length));
     * totals; // => [2, 1]
     */
    eachSlice(width: number, ...args: [...forwarded: A, block: (slice: T[], index: number) => unknown]): Value<F, this>;
    /**
     * Gives an enumerator of slices of `width` elements; the last may be shorter. It holds one slice.
     * @example
     * Enumerator.from([1, 2, 3]).eachSlice(2).toArray(); // => [[1, 2], [3]]
     * @group Slicing
     */
    eachSlice(width: number, ...forwarded: A): Deferred<F, T[]>;
  }
}
