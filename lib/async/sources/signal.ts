import { refuse } from "../../core/check.js";
import { holdingsOf, oneShotsIn } from "../../core/one-shot.js";
import { ABORTABLE, ONE_SHOT, type Recipe } from "../../core/recipe.js";
import { hasMethod, Wrapper } from "../../core/source.js";
import { withArguments } from "../../run/invocation.js";
import { type Closable, closeQuietlyAsync } from "../support/closing.js";
import { watch } from "../support/abort-listener.js";
import type { ScopedFlow } from "../support/scope.js";

/** Lets go of the sources that nobody has opened. */
export function release(recipe: Recipe, reason: unknown): void {
  for (const source of oneShotsIn(recipe)) void closeQuietlyAsync(source, reason);
}

/** Listens for as long as the flow is open. If it is too late for that, lets go of what the recipe holds. */
function listen(flow: ScopedFlow, signal: AbortSignal, recipe: Recipe): void {
  if (signal.aborted) {
    release(recipe, signal.reason);
    for (const holder of holdingsOf(recipe)) void closeQuietlyAsync(holder);
    throw signal.reason;
  }
  const abort = (reason: unknown): void => {
    flow.scope.abort(reason);
    release(recipe, reason);
  };
  flow.own(watch(signal, abort));
}

/** Gives the signals in a recipe, and stops the watch that they keep while nothing runs. */
export function takeSignals(recipe: Recipe, looksThroughViews: boolean): Set<AbortSignal> {
  const signals = new Set<AbortSignal>();
  const all = new Set([recipe]);
  for (const each of all) {
    if (!(each.flags & ABORTABLE)) continue;
    if (each instanceof Abortable) {
      each.idle?.close();
      signals.add(each.signal);
    }
    // `rest`, `memoize` and `tee` have a source, but no parts.
    if (each.parts) for (const part of each.parts()) all.add(part);
    else if (looksThroughViews) all.add((each as Recipe & { source: Recipe }).source);
  }
  return signals;
}

/** Makes every signal in the recipe govern the whole run, before its own source opens and after that ends. */
export function listenThroughout(flow: ScopedFlow, recipe: Recipe): void {
  flow.scope.signals = takeSignals(recipe, true);
  for (const signal of flow.scope.signals) listen(flow, signal, recipe);
}

/** A source with a signal. */
class Abortable extends Wrapper {
  /** A stream is open before any run is, so the signal is watched until one takes over. */
  readonly idle: Closable | undefined;

  constructor(
    source: Recipe,
    readonly signal: AbortSignal,
  ) {
    super(source, false);
    this.flags |= ABORTABLE;
    if (!(source.flags & ONE_SHOT)) return;
    if (signal.aborted) release(source, signal.reason);
    else this.idle = watch(signal, (reason) => release(source, reason));
  }

  override plan(flow: ScopedFlow): Recipe {
    this.idle?.close();
    // One that `flatMap` makes along the way was not there for `listenThroughout` to find.
    if (!flow.scope.signals!.has(this.signal)) listen(flow, this.signal, this);
    return this.source;
  }

  override withArguments(args: unknown[]): Recipe | undefined {
    const source = withArguments(this.source, args);
    return source && new Abortable(source, this.signal);
  }
}

export function withSignal(method: string, recipe: Recipe, signal: unknown): Recipe {
  if (signal === undefined) return recipe;
  if (!hasMethod(signal, "addEventListener") || !("aborted" in (signal as object)))
    refuse(method, "an AbortSignal as the signal", signal);
  return new Abortable(recipe, signal as AbortSignal);
}
