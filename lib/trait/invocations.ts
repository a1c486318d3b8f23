import { type Callback, refuse } from "../core/check.js";
import type { Recipe } from "../core/recipe.js";
import type { ToRecipe } from "../core/source.js";
import { BoundInvocation } from "../run/invocation.js";
import { namesOnlyOptions } from "./forwarding.js";

// The recipes that call a collection's iterator method.

/** Calls an `argsFor` method. Each pass gets options of its own, whatever the last one did to them. */
export class NamedInvocation extends BoundInvocation {
  constructor(
    toRecipe: ToRecipe,
    make: Callback,
    args: readonly unknown[],
    owner: object,
    method: PropertyKey,
    readonly optionsAt: number,
  ) {
    super(toRecipe, make, args, owner, method);
  }

  protected override invoke(): unknown {
    const { args, optionsAt } = this;
    if (args.length === 1) return this.make.call(this.owner, { ...(args[0] as object) });
    const fresh = args.slice();
    fresh[optionsAt] = { ...(args[optionsAt] as object) };
    return this.make.apply(this.owner, fresh);
  }

  override withArguments(args: unknown[]): Recipe {
    const { toRecipe, make, owner, methodName: method, optionsAt } = this;
    // They would come after the options that the method reads, where it has no parameter for them.
    if (make.length === this.args.length && namesOnlyOptions(args[0], this.args[optionsAt] as object))
      refuse("argsFor", "options only in the first call of a chain, as in each(options) or lazy(options)", args[0]);
    return new NamedInvocation(toRecipe, make, this.args.concat(args), owner!, method!, optionsAt);
  }
}
