import { define } from "../core/check.js";
import { toRecipe } from "../core/source.js";
import { methodFor } from "../engine/dispatch.js";
import { alias } from "../engine/method-call.js";
import { syncRuntime } from "../engine/sync.js";
import { Enumerator } from "../enumerator/enumerator.js";
import { collectionOperators } from "../operators/index.js";
import type { Operator } from "../operators/operator.js";

/** An enumerator whose methods complain in the name of the function that uses it. */
class Delegate extends Enumerator<unknown> {
  constructor(
    readonly caller: string,
    source: unknown,
  ) {
    super(alias(toRecipe(caller, source)));
  }

  perform(operator: Operator, args: unknown[]): unknown {
    return methodFor(this.caller, operator, syncRuntime, false).apply(this, args);
  }

  static {
    for (const name in collectionOperators) {
      define(this.prototype, name, function (this: Delegate, ...args: unknown[]) {
        return this.perform(collectionOperators[name], args);
      });
    }
  }
}

/** An eager enumerator over any source, for the function of this name. */
export function from<T = unknown>(name: string, source: unknown): Enumerator<T> {
  return new Delegate(name, source) as Enumerator<unknown> as Enumerator<T>;
}

/** Runs an operator as if it were a method of the source, checks included. */
export function perform(name: string, operator: Operator, source: unknown, args: unknown[]): unknown {
  return new Delegate(name, source).perform(operator, args);
}
