import { sequenceMethod } from "../run/method.js";
import { ask, type Stage } from "../run/stage.js";
import type { AfterElement, Block, Deferred, Form, NoOptions, Pattern } from "../signatures/form.js";
import type { Hint, OrBlock } from "../signatures/mistakes.js";
import { matcher } from "../values/patterns.js";
import { Runs } from "./shared/runs.js";
import { valueOrBlock } from "./shared/value-or-block.js";

class SliceBefore<T> extends Runs<T, Block<T>> implements Stage<T> {
  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(value: T, answer: unknown): boolean {
    return answer ? this.startWith(value) : this.add(value);
  }
}

class SliceAfter<T> extends SliceBefore<T> implements Stage<T> {
  override accept(value: T, answer: unknown): boolean {
    this.add(value);
    return !answer || this.flush();
  }
}

export const sliceBefore = sequenceMethod({ block: "required", ...valueOrBlock(matcher), stage: SliceBefore });
export const sliceAfter = sequenceMethod({ block: "required", ...valueOrBlock(matcher), stage: SliceAfter });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives an enumerator of runs, each starting at an element that passes the block. It holds one run.
     * @example
     * Enumerator.from([1, 2, 3]).sliceBefore((n) => n === 2).toArray(); // => [[1], [2, 3]]
     * @group Slicing
     */
    sliceBefore(...args: [...options: O, block: (value: T, index: number) => unknown]): Deferred<F, T[]>;
    /**
     * Gives an enumerator of runs, each starting at an element that matches the pattern.
     * @example
     * Enumerator.from(["# a", "1", "# b"]).sliceBefore(/^#/).toArray(); // => [["# a", "1"], ["# b"]]
     */
    sliceBefore(pattern: Pattern<T>, ...options: AfterElement<F, O>): Deferred<F, T[]>;
    /** @hidden */
    sliceBefore(filler: never, ...options: AfterElement<F, O>): unknown;
    /** @hidden */
    sliceBefore<Unset = never>(
      pattern: Pattern<T> | OrBlock<Unset, T>,
      ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
    ): Deferred<F, T[]>;

    /**
     * Gives an enumerator of runs, each ending at an element that passes the block. It holds one run.
     * @example
     * Enumerator.from([1, 2, 3]).sliceAfter((n) => n === 2).toArray(); // => [[1, 2], [3]]
     * @group Slicing
     */
    sliceAfter(...args: [...options: O, block: (value: T, index: number) => unknown]): Deferred<F, T[]>;
    /**
     * Gives an enumerator of runs, each ending at an element that matches the pattern.
     * @example
     * Enumerator.from([1, 0, 2]).sliceAfter(0).toArray(); // => [[1, 0], [2]]
     */
    sliceAfter(pattern: Pattern<T>, ...options: AfterElement<F, O>): Deferred<F, T[]>;
    /** @hidden */
    sliceAfter(filler: never, ...options: AfterElement<F, O>): unknown;
    /** @hidden */
    sliceAfter<Unset = never>(
      pattern: Pattern<T> | OrBlock<Unset, T>,
      ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
    ): Deferred<F, T[]>;
  }
}
