import { type Callback, refuse } from "../core/check.js";
import type { Reader } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { isObject, show, showAll } from "../core/show.js";
import { hasMethod, Invocation, type ToRecipe, Wrapper } from "../core/source.js";

/** A function that is called with arguments, or as a method. */
export class BoundInvocation extends Invocation {
  declare readonly args: readonly unknown[];
  /** For a method: its object and its name. */
  declare readonly owner: object | undefined;
  declare readonly methodName: PropertyKey | undefined;

  constructor(toRecipe: ToRecipe, make: Callback, args: readonly unknown[], owner?: object, method?: PropertyKey) {
    super(toRecipe, make);
    this.args = args;
    this.owner = owner;
    this.methodName = method;
  }

  override plan(): Recipe | Reader {
    const { owner } = this;
    return this.sourceIn(this.invoke(), isObject(owner) ? owner : this, this.methodName);
  }

  protected invoke(): unknown {
    return this.make.apply(this.owner, this.args as unknown[]);
  }

  override withArguments(args: unknown[]): Recipe {
    return new BoundInvocation(this.toRecipe, this.make, this.args.concat(args), this.owner, this.methodName);
  }

  override rewind(): unknown {
    return hasMethod(this.owner, "rewind") && (this.owner as { rewind(): unknown }).rewind();
  }

  override describe(): string {
    const name = this.methodName === undefined ? show(this.make) : `${show(this.owner)}:${String(this.methodName)}`;
    return this.args.length ? `${name}(${showAll(this.args)})` : name;
  }
}

/** The same recipe with more arguments for the function at its root, if it has one. */
export function withArguments(recipe: Recipe, args: unknown[]): Recipe | undefined {
  if (recipe.withArguments) return recipe.withArguments(args);
  if (recipe instanceof Wrapper) {
    const source = withArguments(recipe.source, args);
    return source && new Wrapper(source, !!recipe.isOneShot);
  }
  return recipe instanceof Invocation ? new BoundInvocation(recipe.toRecipe, recipe.make, args) : undefined;
}

/** The recipe that calls a method of `owner` afresh for each run. */
export function methodRecipe(
  caller: string,
  toRecipe: ToRecipe,
  owner: unknown,
  method: PropertyKey,
  args: unknown[],
): Invocation {
  return new BoundInvocation(toRecipe, checkMethod(caller, owner, method), args, owner as object, method);
}

export function checkMethod(caller: string, owner: unknown, method: PropertyKey): Callback {
  const found = (owner as Record<PropertyKey, unknown> | null | undefined)?.[method];
  if (typeof found !== "function")
    refuse(caller, `an object with a method ${show(method)} that returns an iterable`, owner);
  return found as Callback;
}
