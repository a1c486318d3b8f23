import { refuse } from "../core/check.js";
import { holdersIn } from "../core/one-shot.js";
import { Recipe, type Size, sizeOf, withArguments } from "../core/recipe.js";
import { hasMethod } from "../core/source.js";
import { closeQuietlyAsync } from "./closing.js";
import type { AsyncFlow } from "./flow.js";

/** Listens to a signal for as long as a run of its source is open. */
class Abortable extends Recipe {
  constructor(
    readonly source: Recipe,
    readonly signal: AbortSignal,
  ) {
    super();
    this.traits = source.traits;
    this.depth = source.depth;
  }

  override plan(flow: AsyncFlow): Recipe {
    const { signal, source } = this;
    if (signal.aborted) {
      for (const holder of holdersIn(this)) void closeQuietlyAsync(holder);
      throw signal.reason;
    }
    const abort = (): void => flow.scope.abort(signal.reason);
    signal.addEventListener("abort", abort);
    (flow.holders ??= []).push({ close: () => signal.removeEventListener("abort", abort) });
    return source;
  }

  override parts(): Recipe[] {
    return [this.source];
  }

  override measure(): Size {
    return sizeOf(this.source);
  }

  override withArguments(args: unknown[]): Recipe {
    return new Abortable(withArguments(this.source, args), this.signal);
  }

  describe(depth: number): string {
    return this.source.describe(depth);
  }
}

export function withSignal(method: string, recipe: Recipe, signal: unknown): Recipe {
  if (signal === undefined) return recipe;
  if (!hasMethod(signal, "addEventListener") || !("aborted" in (signal as object)))
    refuse(method, "an AbortSignal as the signal", signal);
  return new Abortable(recipe, signal as AbortSignal);
}
