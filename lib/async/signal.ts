import { refuse } from "../core/check.js";
import { holdersIn } from "../core/one-shot.js";
import { ABORTABLE, Recipe, type Size, sizeOf, withArguments } from "../core/recipe.js";
import { hasMethod } from "../core/source.js";
import { Memo, Rest } from "../core/views.js";
import { closeQuietlyAsync } from "./closing.js";
import type { AsyncFlow } from "./flow.js";

/** Listens for as long as the flow is open. If it is too late for that, lets go of what the recipe holds. */
function listen(flow: AsyncFlow, signal: AbortSignal, recipe: Recipe): void {
  if (signal.aborted) {
    for (const holder of holdersIn(recipe)) void closeQuietlyAsync(holder);
    throw signal.reason;
  }
  const abort = (): void => flow.scope.abort(signal.reason);
  signal.addEventListener("abort", abort);
  (flow.holders ??= []).push({ close: () => signal.removeEventListener("abort", abort) });
}

/** Makes every signal in the recipe govern the whole run, before its own source opens and after that ends. */
export function listenThroughout(flow: AsyncFlow, recipe: Recipe): void {
  const signals = (flow.scope.signals = new Set<AbortSignal>());
  const all = new Set([recipe]);
  for (const each of all) {
    if (!(each.traits & ABORTABLE)) continue;
    if (each instanceof Abortable) signals.add(each.signal);
    for (const part of each instanceof Rest || each instanceof Memo ? [each.source] : each.parts!()) all.add(part);
  }
  for (const signal of signals) listen(flow, signal, recipe);
}

/** A source with a signal. */
class Abortable extends Recipe {
  constructor(
    readonly source: Recipe,
    readonly signal: AbortSignal,
  ) {
    super();
    this.traits = source.traits | ABORTABLE;
    this.depth = source.depth;
  }

  override plan(flow: AsyncFlow): Recipe {
    // One that `flatMap` makes along the way was not there for `listenThroughout` to find.
    if (!flow.scope.signals!.has(this.signal)) listen(flow, this.signal, this);
    return this.source;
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
