/**
 * What `emit` returns. It becomes a real promise only if the producer waits on it, so one that nobody awaits costs
 * little and can never be an unhandled rejection.
 */
export class Emission implements Promise<unknown> {
  #promise: Promise<unknown> | undefined;
  #settlers: { resolve(value: unknown): void; reject(error: unknown): void } | undefined;
  #outcome: { way: "resolve" | "reject"; value: unknown } | undefined;

  constructor(
    readonly value: unknown,
    readonly arity: number,
  ) {}

  get isAwaited(): boolean {
    return this.#promise !== undefined;
  }

  settle(way: "resolve" | "reject", value: unknown): void {
    this.#outcome = { way, value };
    this.#settlers?.[way](value);
  }

  get #real(): Promise<unknown> {
    this.#promise ??= new Promise((resolve, reject) => {
      this.#settlers = { resolve, reject };
      if (this.#outcome) this.settle(this.#outcome.way, this.#outcome.value);
    });
    return this.#promise;
  }

  then<A, B>(
    onValue?: ((value: unknown) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.#real.then(onValue, onError);
  }

  catch(onError?: ((error: unknown) => unknown) | null): Promise<unknown> {
    return this.#real.catch(onError);
  }

  finally(onEither?: (() => void) | null): Promise<unknown> {
    return this.#real.finally(onEither);
  }

  get [Symbol.toStringTag](): string {
    return "Promise";
  }
}
