import { END, type Reader } from "../../core/reader.js";
import { type Recipe, RUNS_AHEAD, type Size } from "../../core/recipe.js";
import { Combination } from "../../run/combination.js";
import type { Deferred, Form } from "../../signatures/form.js";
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
    readonly sources: readonly Recipe[],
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

class Merge extends Combination {
  constructor(sources: readonly Recipe[]) {
    super("merge", sources);
    this.flags |= RUNS_AHEAD;
  }

  override open(scope?: Scope): Reader {
    return new MergeReader(this.sources, backgroundOf(scope!));
  }

  override measure(): Size {
    return this.sizeBy(Infinity, 0, (a, b) => a + b);
  }
}

export function merge(args: unknown[]): Recipe {
  return combining("merge", args, (sources) => new Merge(sources));
}
