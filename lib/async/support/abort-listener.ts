import type { Closable } from "./closing.js";

type Watcher = (reason: unknown) => void;

/** One listener serves all the watchers of a signal, since Node warns of a leak at the eleventh. */
const watchersOf = new WeakMap<AbortSignal, Set<Watcher>>();

/**
 * An earlier listener may call `stopImmediatePropagation`, so we also listen to an echo: a signal of our own that
 * aborts with the user's. Node keeps an echo alive while it has a listener, so it must not hold on to its origin.
 */
const echoOf = new WeakMap<AbortSignal, AbortSignal>();
const originOf = new WeakMap<AbortSignal, WeakRef<AbortSignal>>();

function withEcho(signal: AbortSignal): AbortSignal[] {
  const canEcho = typeof globalThis.AbortSignal?.any === "function" && typeof WeakRef === "function";
  if (!canEcho || !(signal instanceof AbortSignal)) return [signal];
  const echo = echoOf.get(signal) ?? AbortSignal.any([signal]);
  echoOf.set(signal, echo);
  if (!originOf.has(echo)) originOf.set(echo, new WeakRef(signal));
  return [signal, echo];
}

function unwatch(signal: AbortSignal, watcher: Watcher): void {
  const watchers = watchersOf.get(signal)!;
  if (!watchers.delete(watcher) || watchers.size) return;
  for (const target of withEcho(signal)) target.removeEventListener("abort", notify);
}

function notify(this: AbortSignal): void {
  const signal = originOf.get(this)?.deref() ?? this;
  for (const watcher of watchersOf.get(signal) ?? []) {
    unwatch(signal, watcher);
    watcher(signal.reason);
  }
}

/** Calls back once on an abort, unless it has been closed. */
export function watch(signal: AbortSignal, watcher: Watcher): Closable {
  const watchers = watchersOf.get(signal) ?? new Set();
  if (!watchers.size) for (const target of withEcho(signal)) target.addEventListener("abort", notify);
  watchersOf.set(signal, watchers.add(watcher));
  return { close: () => unwatch(signal, watcher) };
}
