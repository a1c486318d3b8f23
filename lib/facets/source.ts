import { defineMethod } from "../core/check.js";
import { toRecipe } from "../core/source.js";
import { Enumerator } from "../enumerator/enumerator.js";
import { collectionMethods } from "../methods/index.js";
import { functionFor } from "../run/dispatch.js";
import { alias } from "../run/method-call.js";
import type { MethodFunction } from "../run/runtime.js";
import { syncRuntime } from "../run/sync.js";

/** An enumerator whose methods complain in the name of the function that uses it. */
class Delegate extends Enumerator<unknown> {
  constructor(
    readonly caller: string,
    source: unknown,
  ) {
    super(alias(toRecipe(caller, source)));
  }
}

for (const [name, method] of Object.entries(collectionMethods)) {
  const byCaller = new Map<string, MethodFunction>();
  defineMethod(Delegate.prototype, name, function (this: Delegate, ...args: unknown[]) {
    const { caller } = this;
    if (!byCaller.has(caller)) byCaller.set(caller, functionFor(caller, method, syncRuntime, false));
    return byCaller.get(caller)!.apply(this, args);
  });
}

/** An eager enumerator over any source, for the function of this name. */
export function from<T = unknown>(name: string, source: unknown): Enumerator<T> {
  return new Delegate(name, source) as Enumerator<unknown> as Enumerator<T>;
}
