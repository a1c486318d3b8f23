import { defineMethod } from "../core/check.js";
import { toRecipe } from "../core/source.js";
import { methodFor } from "../engine/dispatch.js";
import { alias } from "../engine/method-call.js";
import type { Method } from "../engine/runtime.js";
import { syncRuntime } from "../engine/sync.js";
import { Enumerator } from "../enumerator/enumerator.js";
import { collectionOperators } from "../operators/index.js";

/** An enumerator whose methods complain in the name of the function that uses it. */
class Delegate extends Enumerator<unknown> {
  constructor(
    readonly caller: string,
    source: unknown,
  ) {
    super(alias(toRecipe(caller, source)));
  }
}

for (const name in collectionOperators) {
  const byCaller = new Map<string, Method>();
  defineMethod(Delegate.prototype, name, function (this: Delegate, ...args: unknown[]) {
    const { caller } = this;
    if (!byCaller.has(caller)) byCaller.set(caller, methodFor(caller, collectionOperators[name], syncRuntime, false));
    return byCaller.get(caller)!.apply(this, args);
  });
}

/** An eager enumerator over any source, for the function of this name. */
export function from<T = unknown>(name: string, source: unknown): Enumerator<T> {
  return new Delegate(name, source) as Enumerator<unknown> as Enumerator<T>;
}
