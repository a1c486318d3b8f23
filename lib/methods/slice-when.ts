import { sequenceMethod } from "../run/method.js";
import type { Stage } from "../run/stage.js";
import type { Deferred, Form } from "../signatures/form.js";
import { Runs } from "./shared/runs.js";

class SliceWhen<T> extends Runs<T, (before: T, after: T) => unknown> implements Stage<T> {
  push(value: T): boolean {
    return this.accept(value, this.ask(value));
  }

  ask(value: T): unknown {
    const { block } = this.step;
    return !this.isEmpty && block(this.last, value);
  }

  accept(value: T, answer: unknown): boolean {
    return answer ? this.startWith(value) : this.add(value);
  }
}

class ChunkWhile<T> extends SliceWhen<T> implements Stage<T> {
  override accept(value: T, answer: unknown): boolean {
    return super.accept(value, !answer);
  }
}

export const sliceWhen = sequenceMethod({ block: "required", predicate: "block", stage: SliceWhen });
export const chunkWhile = sequenceMethod({ block: "required", predicate: "block", stage: ChunkWhile });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives an enumerator of runs, in which the block is truthy for each two neighbours. It holds one run.
     * @example
     * Enumerator.from([1, 2, 4]).chunkWhile((a, b) => b === a + 1).toArray(); // => [[1, 2], [4]]
     * @group Slicing
     */
    chunkWhile(...args: [...forwarded: A, block: (before: T, after: T) => unknown]): Deferred<F, T[]>;

    /**
     * Gives an enumerator of runs, cut between each two neighbours for which the block is truthy. It holds one run.
     * @example
     * Enumerator.from([1, 2, 9]).sliceWhen((a, b) => b - a > 5).toArray(); // => [[1, 2], [9]]
     * @group Slicing
     */
    sliceWhen(...args: [...forwarded: A, block: (before: T, after: T) => unknown]): Deferred<F, T[]>;
  }
}
