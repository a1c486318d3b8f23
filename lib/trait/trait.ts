import { type Callback, define, defineMethod, refuse } from "../core/check.js";
import { type Recipe, recipeOf } from "../core/recipe.js";
import { isObject } from "../core/show.js";
import type { Members } from "../core/source.js";
import { collectionMethods } from "../methods/index.js";
import { pipe } from "../methods/pipe.js";
import { endsInBlock, functionFor, givesEnumerator } from "../run/dispatch.js";
import { BoundInvocation, checkMethod } from "../run/invocation.js";
import { type Method, sequenceMethod } from "../run/method.js";
import type { Receiver } from "../run/method-call.js";
import type { MethodFunction, Runtime } from "../run/runtime.js";
import { Declaration, declare, type EnumeratorCache } from "./declaration.js";
import { type Constructor, extendable } from "./extendable.js";
import { takeNamed, takePositional } from "./forwarding.js";
import { NamedInvocation } from "./invocations.js";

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

/** The shape of each method's arguments. The last three are the enumerator's to run, and give their shape alone. */
const TRAIT_METHODS: Record<string, Method> = {
  ...collectionMethods,
  each: collectionMethods.eachEntry,
  lazy: sequenceMethod({ wire() {} }),
  chain: sequenceMethod({ most: Infinity, takesSources: true, takesAnyValue: "beforeBlock", wire() {} }),
};

function cachedEnumerator(side: Side, name: string, cache: EnumeratorCache, recipe: NamedInvocation): object {
  const { owner, methodName, args, optionsAt } = recipe;
  const create = (): object => new side.Enumerator(recipe);
  const rebind = (leading: readonly unknown[], last: object): unknown => Object.assign(args, [...leading, last]);
  const options = { ...(args[optionsAt] as object) };
  const enumerator = cache(owner!, methodName!, args.slice(0, optionsAt), options, Object.assign(create, { rebind }));
  if (!recipeOf(enumerator))
    refuse(name, "the cache to return an enumerator, such as the one from create()", enumerator);
  return enumerator;
}

/** Takes the forwarded arguments out of `args`, and gives the enumerator that they choose. */
function enumeratorFor(
  side: Side,
  name: string,
  method: Method,
  object: Members,
  args: unknown[],
  block?: Callback,
): object {
  const declared = object[DECLARATION] as Declaration | undefined;
  const declaration = declared && (sealedDeclarations?.get(object) ?? declared);
  const iterator = declaration ? declaration.method : "iterate";
  const forwarded = declaration
    ? declaration.argumentsFor(takeNamed(name, method, args, block !== undefined, declaration.using))
    : takePositional(method, args);
  const make = checkMethod(name, object, iterator);
  const { toRecipe } = side.runtime;
  const cache = declaration?.cache;
  if (!declaration) return new side.Enumerator(new BoundInvocation(toRecipe, make, forwarded, object, iterator));
  const recipe = new NamedInvocation(toRecipe, make, forwarded, object, iterator, forwarded.length - 1);
  return cache ? cachedEnumerator(side, name, cache, recipe) : new side.Enumerator(recipe);
}

function forwarder(side: Side, name: string, method: Method): (this: Members, ...args: unknown[]) => unknown {
  const { runtime, Enumerator } = side;
  const returnsCollection = method.gives === "visits" && !method.returnsNothing && name !== "eachWithObject";
  // The enumerator's `toArray` would forward what is left over, and a look-up by name is slow.
  const own = name in collectionMethods && runtime.guard(functionFor(name, method, runtime, false), method, false);
  return function (...args) {
    const block = endsInBlock(method, args) ? (args.pop() as Callback) : undefined;
    let enumerator: object;
    try {
      enumerator = enumeratorFor(side, name, method, this, args, block);
    } catch (error) {
      if (!runtime.awaits || givesEnumerator(method, block ? [...args, block] : args, false)) throw error;
      return Promise.reject(error);
    }
    // A cache may give an enumerator of another class.
    const run = (enumerator.constructor === Enumerator && own) || ((enumerator as Members)[name] as MethodFunction);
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
  for (const name in TRAIT_METHODS) add(name, forwarder(side, name, TRAIT_METHODS[name]));
  const { each } = TRAIT_METHODS;
  add(side.iteratorKey, function () {
    return ((enumeratorFor(side, "each", each, this, []) as Members)[side.iteratorKey] as Callback)();
  });
  add("pipe", pipe());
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
  if (Object.hasOwn(TRAIT_METHODS, declaration.method) || [parent[SIDE], "pipe", accessor].includes(method)) {
    refuse("argsFor", "an iterator method whose name is not one of the trait's", method);
  }
  if (accessor in parent && accessor !== inherited?.accessor)
    refuse("argsFor", "an accessor whose name is not taken", accessor);

  class Declared extends extendable(Parent) {}
  Object.defineProperty(Declared.prototype, DECLARATION, { value: declaration });
  Object.defineProperty(Declared.prototype, accessor, { configurable: true, get: ownDeclaration });
  return Declared;
}
