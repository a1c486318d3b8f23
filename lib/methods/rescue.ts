import { type Callback, checkBlock, REENTRY } from "../core/check.js";
import { asLateSource } from "../core/late-source.js";
import { OneShotError } from "../core/one-shot.js";
import { closeQuietly, END, isEnd, type Reader } from "../core/reader.js";
import { PUSHES, Recipe, RECIPE } from "../core/recipe.js";
import { ArraySource } from "../core/source.js";
import { checkNoSurplus } from "../run/checks.js";
import { Flow } from "../run/flow.js";
import type { MethodMaker } from "../run/install.js";
import { alias } from "../run/method-call.js";
import { nest } from "../run/nesting.js";
import type { Runtime } from "../run/runtime.js";
import type { Upstream } from "../run/upstream.js";
import type { Answer, ElementIn, Form, LazyChain, ResultIn, SourceOf } from "../signatures/form.js";
import { describePart } from "../values/show.js";
import { lazyOver } from "./shared/lazy-chain.js";

/** A source, and the handler of its errors, if it has one. */
interface Attempt {
  readonly source: Recipe;
  readonly handler: Callback | undefined;
}

/** What follows when a handler returns nothing. */
export const NO_FALLBACK = new ArraySource([]);

/** What to go on with, given a handler's answer. */
function attemptIn(answer: unknown, runtime: Runtime): Attempt {
  const source = answer === undefined ? NO_FALLBACK : runtime.toRecipe("rescue: the result of the handler", answer);
  // Another `rescue` takes this one's place, so that resuming for ever costs no depth. A cursor's run cannot.
  return source instanceof Rescue && !source.holder
    ? source
    : { source: asLateSource(source, answer), handler: undefined };
}

/** These say that the chain is misused, not that its source failed. A handler would hide the elements that they guard. */
function isMisuse(error: unknown): boolean {
  return error instanceof OneShotError || (error instanceof TypeError && error.message === REENTRY);
}

function handle(error: unknown, { source, handler }: Attempt, runtime: Runtime): unknown {
  if (handler === undefined || isMisuse(error) || runtime.isAborted(source)) throw error;
  return handler(error);
}

class RescueReader implements Reader {
  private upstream: Upstream;
  private isClosed = false;

  constructor(
    private attempt: Attempt,
    private readonly runtime: Runtime,
    private readonly scope: object | undefined,
  ) {
    this.upstream = runtime.upstream(attempt.source, scope);
  }

  get result(): unknown {
    return this.upstream.result;
  }

  get arity(): number {
    return this.upstream.arity;
  }

  pull(fed?: unknown): unknown {
    if (this.runtime.awaits) return (this.upstream.pull(fed) as Promise<unknown>).catch(this.recoverLater);
    for (;;) {
      try {
        return this.upstream.pull(fed);
      } catch (error) {
        closeQuietly(this.upstream);
        this.goOnWith(handle(error, this.attempt, this.runtime));
      }
    }
  }

  private readonly recoverLater = async (error: unknown): Promise<unknown> => {
    await Promise.allSettled([this.upstream.close()]);
    if (this.isClosed) return END;
    this.goOnWith(await handle(error, this.attempt, this.runtime));
    // A stream that the handler gives after the run was closed is nobody else's to close.
    if (this.isClosed) await this.upstream.close();
    return this.pull();
  };

  private goOnWith(answer: unknown): void {
    this.attempt = attemptIn(answer, this.runtime);
    this.upstream = this.runtime.upstream(this.attempt.source, this.scope);
  }

  interrupt(): void {
    this.upstream.interrupt();
  }

  close(reason?: unknown): unknown {
    this.isClosed = true;
    return this.upstream.close(reason);
  }
}

class Rescue extends Recipe implements Attempt {
  readonly name = "rescue";

  constructor(
    readonly source: Recipe,
    readonly handler: Callback,
    protected readonly runtime: Runtime,
  ) {
    super();
    nest("rescue", this, source);
  }

  override open(scope?: object): Reader {
    return new RescueReader(this, this.runtime, scope);
  }

  override parts(): Recipe[] {
    return [this.source];
  }

  describe(depth: number): string {
    return `${describePart(this.source, depth)}:rescue`;
  }
}

/** Its source or its handler's may be a callback producer, which a whole run must not pull from: that would buffer all of it. */
class SyncRescue extends Rescue {
  override flags: number = this.source.flags | PUSHES;

  override drive(accept: (value: unknown) => unknown): unknown {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the start of a walk
    for (let attempt: Attempt = this; ;) {
      const flow = new Flow(true, this.depth);
      // It stays true after a later step has thrown or stopped.
      let isInLaterStep = false;
      const push = (value: unknown): boolean => {
        isInLaterStep = true;
        const reply = accept(value);
        if (isEnd(reply)) return false;
        flow.reply = reply;
        isInLaterStep = false;
        return true;
      };
      try {
        return flow.runInto(alias(attempt.source), { push });
      } catch (error) {
        if (isInLaterStep) throw error;
        attempt = attemptIn(handle(error, attempt, this.runtime), this.runtime);
      }
    }
  }
}

export const rescue: MethodMaker = (owner) =>
  function (...args) {
    checkNoSurplus("rescue", "only a handler (which can test the error, and throw it again)", args, 1);
    const Kind = owner.runtime.awaits ? Rescue : SyncRescue;
    return lazyOver(new Kind(this[RECIPE], checkBlock("rescue", args[0]), owner.runtime), this, owner);
  };

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * If anything before it throws, closes that part and goes on lazily with the source that `handler` returns, or ends
     * if it returns nothing. It catches no error of a later step, of the handler or of the handler's source, no
     * abort of the enumerator's own signal, and no `OneShotError`. It holds nothing.
     * @example
     * const parsed = Enumerator.from(["1", "{", "3"]).lazy().map((text): number => JSON.parse(text));
     * parsed.rescue(() => [NaN]).toArray(); // => [1, NaN]
     * parsed.rescue(() => {}).toArray(); // => [1]
     * @group Transforming
     */
    rescue<S extends SourceOf<F> | void>(
      handler: (error: unknown) => Answer<F, S>,
    ): LazyChain<F, T | ElementIn<F, Exclude<S, void>>, R | (S extends void ? undefined : ResultIn<S>)>;
  }
}
