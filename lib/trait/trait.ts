import { type Callback, define, defineMethod, refuse } from "../core/check.js";
import { type Recipe, recipeOf } from "../core/recipe.js";
import { isObject } from "../core/show.js";
import type { Members, ToRecipe } from "../core/source.js";
import { endsInBlock, givesEnumerator, methodFor } from "../engine/dispatch.js";
import { pipe } from "../engine/install.js";
import { BoundInvocation, checkMethod, methodRecipe } from "../engine/invocation.js";
import type { Receiver } from "../engine/method-call.js";
import type { Method, Runtime } from "../engine/runtime.js";
import { collectionOperators, type Operators } from "../operators/index.js";
import { complete, type Operator } from "../operators/operator.js";
import { eachEntry } from "../operators/visiting.js";
import { Declaration, declare } from "./declaration.js";
import { type Constructor, extendable } from "./extendable.js";
import { namesOnlyOptions, takeNamed, takePositional } from "./forwarding.js";

/** What differs between `Enumerable` and `AsyncEnumerable`. */
export interface Side {
  runtime: Runtime;
  iteratorKey: symbol;
  Enumerator: new (recipe: Recipe) => object;
}

/** On a prototype: whether its trait is the sync or the async one. It is a symbol, which no proxy wraps. */
const SIDE = Symbol("side");
/** On a prototype: what `argsFor` declared. On an instance: its own copy, which a proxy of it sees too. */
const DECLARATION = Symbol("declaration");

/** The copies of instances that can take no new property. */
let sealedDeclarations: WeakMap<object, Declaration> | undefined;

/** The shape of each method's arguments. The last three run no operator of their own, and borrow the shape alone. */
function traitOperators(): Operators {
  const sequence: Operator = { ...eachEntry, gives: "sequence", block: undefined };
  return {
    ...collectionOperators,
    each: eachEntry,
    lazy: sequence,
    chain: { ...sequence, most: Infinity, takesSources: true, takesAnyValue: "beforeBlock" },
  };
}

/** Calls an `argsFor` method. Each pass gets options of its own, whatever the last one did to them. */
class NamedInvocation extends BoundInvocation {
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

function namedEnumerator(side: Side, name: string, object: Members, declaration: Declaration, given?: Members): object {
  const { method, cache, fixed } = declaration;
  const options = declaration.optionsFor(given);
  const make = checkMethod(name, object, method);
  const args = fixed.length === 0 ? [options] : [...fixed, options];
  const recipe = new NamedInvocation(side.runtime.toRecipe, make, args, object, method, fixed.length);
  if (!cache) return new side.Enumerator(recipe);
  const create = (): object => new side.Enumerator(recipe);
  const rebind = (leading: readonly unknown[], last: object): unknown => Object.assign(args, [...leading, last]);
  const enumerator = cache(object, method, [...fixed], { ...options }, Object.assign(create, { rebind }));
  if (!recipeOf(enumerator))
    refuse(name, "the cache to return an enumerator, such as the one from create()", enumerator);
  return enumerator;
}

/** Takes the forwarded arguments out of `args`, and gives the enumerator that they choose. */
function enumeratorFor(
  side: Side,
  name: string,
  operator: Operator,
  object: Members,
  args: unknown[],
  hasBlock: boolean,
): object {
  const declared = object[DECLARATION] as Declaration | undefined;
  if (declared === undefined) {
    const forwarded = takePositional(operator, args);
    return new side.Enumerator(methodRecipe(name, side.runtime.toRecipe, object, "iterate", forwarded));
  }
  const declaration = sealedDeclarations?.get(object) ?? declared;
  return namedEnumerator(side, name, object, declaration, takeNamed(name, operator, args, hasBlock, declaration.using));
}

function forwarder(side: Side, name: string, operator: Operator): (this: Members, ...args: unknown[]) => unknown {
  const { runtime, Enumerator } = side;
  const returnsCollection = operator.gives === "visits" && !operator.returnsNothing && name !== "eachWithObject";
  // The enumerator's `toArray` would forward what is left over, and a look-up by name is slow.
  const method = name in collectionOperators ? methodFor(name, operator, runtime, false) : undefined;
  return function (...args) {
    const block = endsInBlock(operator, args) ? args.pop() : undefined;
    let enumerator: object;
    try {
      enumerator = enumeratorFor(side, name, operator, this, args, block !== undefined);
    } catch (error) {
      if (!runtime.awaits || givesEnumerator(operator, block ? [...args, block] : args, false)) throw error;
      return Promise.reject(error);
    }
    // A cache may give an enumerator of another class.
    const run = (enumerator.constructor === Enumerator && method) || ((enumerator as Members)[name] as Method);
    if (block === undefined) return run.apply(enumerator as Receiver, args);
    const result = args.length
      ? run.call(enumerator as Receiver, ...args, block)
      : run.call(enumerator as Receiver, block);
    if (!returnsCollection) return result;
    return runtime.awaits ? (result as Promise<unknown>).then(() => this) : this;
  };
}

/** Adds the trait's methods to a prototype, except those that it has or inherits. */
export function adopt(prototype: object, side: Side): void {
  const add = (name: PropertyKey, method: (this: Members, ...args: never[]) => unknown): void => {
    if (!(name in prototype)) defineMethod(prototype, name, method);
  };
  const operators = traitOperators();
  for (const name in operators) add(name, forwarder(side, name, complete(operators[name])));
  const each = complete(operators.each);
  add(side.iteratorKey, function () {
    return ((enumeratorFor(side, "each", each, this, [], false) as Members)[side.iteratorKey] as Callback)();
  });
  add("pipe", pipe);
  Object.defineProperty(prototype, SIDE, { value: side.iteratorKey });
}

/** Makes all that has the trait an `instanceof` its class. Babel's loose mode would assign a static method, and throw. */
export function claimAdopters(Trait: object, side: Side): void {
  define(Trait, Symbol.hasInstance, function (this: object, value: unknown) {
    if (this !== Trait) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value instanceof side.Enumerator || (isObject(value) && value[SIDE] === side.iteratorKey);
  });
}

function ownDeclaration(this: Members): Declaration {
  const declared = sealedDeclarations?.get(this) ?? (this[DECLARATION] as Declaration);
  if (declared.isCopy) return declared;
  const value = new Declaration(declared.method, declared.accessor, declared, true);
  // Read on a prototype, the accessor must not change what the class declared.
  if (Object.hasOwn(this, "constructor") || !Reflect.defineProperty(this, DECLARATION, { value, configurable: true })) {
    (sealedDeclarations ??= new WeakMap()).set(this, value);
  }
  return value;
}

/** The static method `argsFor`; `this` is the class that it is called on. */
export function argsFor(this: unknown, method: unknown, settings: unknown): unknown {
  const Parent = this as Constructor;
  const parent = Parent.prototype as Members;
  const inherited = parent[DECLARATION] as Declaration | undefined;
  const declaration = declare(method, settings, inherited);
  const { accessor } = declaration;
  if (Object.hasOwn(traitOperators(), declaration.method) || [parent[SIDE], "pipe", accessor].includes(method)) {
    refuse("argsFor", "an iterator method whose name is not one of the trait's", method);
  }
  if (accessor in parent && accessor !== inherited?.accessor)
    refuse("argsFor", "an accessor whose name is not taken", accessor);

  class Declared extends extendable(Parent) {}
  Object.defineProperty(Declared.prototype, DECLARATION, { value: declaration });
  Object.defineProperty(Declared.prototype, accessor, { configurable: true, get: ownDeclaration });
  return Declared;
}
