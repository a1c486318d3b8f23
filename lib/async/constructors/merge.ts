import { END, type Reader } from "../../core/reader.js";
import { Recipe, RUNS_AHEAD, type Size, sizeOf } from "../../core/recipe.js";
import { showAll } from "../../core/show.js";
import { nest } from "../../run/nesting.js";
import type { Deferred, Form } from "../../signatures/form.js";
import { describePart } from "../../values/show.js";
import { Lanes } from "../concurrency/lanes.js";
import { backgroundOf } from "../concurrency/scheduled.js";
import { Turns } from "../concurrency/turns.js";
import { openAsyncPass } from "../run/flow.js";
import { BackgroundReader, NOT_YET } from "../support/background-reader.js";
import type { Scope } from "../support/scope.js";
import type { AsyncElementOf, AsyncSource, SignalOption } from "../types.js";
import { combining, type Promised } from "./arguments.js";

export interface Merging<F extends Form> {
  /**
   * Gives the values of all the sources as they arrive. It holds one value for each source at most.
   * @example
   * (await AsyncEnumerator.merge([1, 2], [3]).toArray()).sort(); // => [1, 2, 3]
   * @group Async
   */
  merge<S extends AsyncSource<unknown>[]>(...sources: S): Deferred<F, AsyncElementOf<S[number]>, undefined>;
  /**
   * Gives the values of all the sources as they arrive, until the signal aborts.
   * @example
   * await AsyncEnumerator.merge([1], { signal: new AbortController().signal }).toArray(); // => [1]
   */
  merge<S extends AsyncSource<unknown>[]>(
    ...args: [...sources: S, options: SignalOption]
  ): Deferred<F, AsyncElementOf<S[number]>, undefined>;
  /** @hidden */
  merge<S extends unknown[]>(...args: Promised<S>): Deferred<F, unknown, undefined>;
  /** @hidden */
  merge<S extends unknown[]>(...args: Promised<S>): Deferred<F, unknown, undefined>;
}

class MergeReader extends BackgroundReader {
  readonly #lanes = new Lanes(new Turns(), {
    isClosed: () => this.isClosed,
    onValue: () => this.wake(),
    hasRoom: () => false,
  });
  /** How many sources have yet to end, once they have been opened. */
  #live: number | undefined;

  constructor(
    readonly sources: Recipe[],
    readonly scope: Scope,
  ) {
    super();
  }

  readonly #onEnd = (): void => {
    this.#live!--;
    this.wake();
  };

  protected demand(): void {
    if (this.#live !== undefined) return this.#lanes.pullIdle();
    this.#live = this.sources.length;
    const starts = this.sources.map((source) =>
      this.#lanes.add(openAsyncPass(source, this.scope), this.#onEnd, this.fail),
    );
    for (const start of starts) start();
  }

  protected poll(): unknown {
    const value = this.#lanes.take();
    return value === NOT_YET && !this.#live ? END : value;
  }

  protected release(reason: unknown): Promise<unknown> {
    return this.#lanes.close(reason, this.failure !== undefined);
  }
}

class Merge extends Recipe {
  constructor(readonly sources: Recipe[]) {
    super();
    for (const source of sources) nest("merge", this, source);
    this.flags |= RUNS_AHEAD;
  }

  override open(scope: Scope): Reader {
    return new MergeReader(this.sources, backgroundOf(scope));
  }

  override parts(): Recipe[] {
    return this.sources;
  }

  override measure(): Size {
    const sizes = this.sources.map(sizeOf);
    if (sizes.includes(Infinity)) return Infinity;
    return sizes.includes(undefined) ? undefined : (sizes as number[]).reduce((a, b) => a + b, 0);
  }

  describe(depth: number): string {
    return `merge(${showAll(this.sources, (source) => describePart(source, depth >> 1))})`;
  }
}

export function merge(args: unknown[]): Recipe {
  return combining("merge", args, (sources) => new Merge(sources));
}
