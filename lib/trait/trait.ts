import { type Callback, checkBlock, refuse } from "../core/check.js";
import { type Recipe, recipeOf } from "../core/recipe.js";
import { isObject } from "../core/show.js";
import { hasMethod, Invocation, methodRecipe } from "../core/source.js";
import { defers, define, endsInBlock, type Runtime } from "../engine/dispatch.js";
import { collectionOperators, type Operators } from "../operators/index.js";
import { type Operator, uniform } from "../operators/operator.js";
import { eachEntry } from "../operators/visiting.js";
import { Declaration, declare } from "./declaration.js";
import { takeNamed, takePositional } from "./forwarding.js";

/** What differs between `Enumerable` and `AsyncEnumerable`. */
export interface Flavour {
  runtime: Runtime;
  iteratorKey: symbol;
  Enumerator: new (recipe: Recipe) => object;
  /** Gives `value` once `result` is there. */
  after(result: unknown, value: unknown): unknown;
}

type Members = Record<PropertyKey, unknown>;
type Constructor = new (...args: unknown[]) => object;

/** On a prototype: the flavour of the trait that it has. */
const FLAVOUR = Symbol("flavour");
/** On a prototype: what `argsFor` declared. */
const DECLARATION = Symbol("declaration");

const ownDeclarations = new WeakMap<object, Declaration>();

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

function namedEnumerator(
  flavour: Flavour,
  name: string,
  object: Members,
  declaration: Declaration,
  given?: Record<string, unknown>,
): object {
  const { method, cache, fixed } = declaration;
  let options: object = declaration.optionsFor(given);
  let rebound: readonly unknown[] = [];
  const { toRecipe, make } = methodRecipe(name, flavour.runtime.toRecipe, object, method, []);
  const at = fixed.length;
  // Each pass gets options of its own, whatever the last one did to them.
  const withFreshOptions = (...args: unknown[]): unknown => {
    Object.assign(args, rebound)[at] = { ...options };
    return make.apply(object, args);
  };
  const args = [...fixed, options];
  const create = (): object => new flavour.Enumerator(new Invocation(toRecipe, withFreshOptions, args, object, method));
  if (!cache) return create();
  const rebind = (...next: [readonly unknown[], object]): unknown => ([rebound, options] = next);
  const enumerator = cache(object, method, [...fixed], { ...options }, Object.assign(create, { rebind }));
  if (!recipeOf(enumerator))
    refuse(name, "the cache to return an enumerator, such as the one from create()", enumerator);
  return enumerator;
}

/** Takes the forwarded arguments out of `args`, and gives the enumerator that they choose. */
function enumeratorFor(
  flavour: Flavour,
  name: string,
  operator: Operator,
  object: Members,
  args: unknown[],
  hasBlock: boolean,
): Members {
  const declared = object[DECLARATION] as Declaration | undefined;
  if (!declared) {
    const forwarded = takePositional(operator, args);
    return new flavour.Enumerator(
      methodRecipe(name, flavour.runtime.toRecipe, object, "iterate", forwarded),
    ) as Members;
  }
  const declaration = ownDeclarations.get(object) ?? declared;
  return namedEnumerator(
    flavour,
    name,
    object,
    declaration,
    takeNamed(name, operator, args, hasBlock, declaration.using),
  ) as Members;
}

function forwarder(flavour: Flavour, name: string, operator: Operator): (this: Members, ...args: unknown[]) => unknown {
  const returnsCollection = operator.gives === "visits" && !operator.returnsNothing && name !== "eachWithObject";
  return function (...args) {
    const block = endsInBlock(operator, args) ? args.pop() : undefined;
    let enumerator: Members;
    try {
      enumerator = enumeratorFor(flavour, name, operator, this, args, block !== undefined);
    } catch (error) {
      if (defers(operator, block ? [...args, block] : args, false)) throw error;
      return flavour.runtime.fail(error);
    }
    if (block) args.push(block);
    const result = (enumerator[name] as Callback).apply(enumerator, args);
    return returnsCollection && block ? flavour.after(result, this) : result;
  };
}

/** Adds the trait's methods to a prototype, except those that it has or inherits. */
export function adopt(prototype: object, flavour: Flavour): void {
  const add = (name: PropertyKey, method: (this: Members, ...args: never[]) => unknown): void => {
    if (!(name in prototype)) define(prototype, name, method);
  };
  const operators = traitOperators();
  for (const name in operators) add(name, forwarder(flavour, name, uniform(operators[name])));
  add(flavour.iteratorKey, function () {
    return (enumeratorFor(flavour, "each", operators.each, this, [], false)[flavour.iteratorKey] as Callback)();
  });
  add("pipe", function (fn: unknown, ...args: unknown[]) {
    return checkBlock("pipe", fn)(this, ...args);
  });
  Object.defineProperty(prototype, FLAVOUR, { value: flavour });
}

export function hasTrait(value: unknown, flavour: Flavour): boolean {
  return value instanceof flavour.Enumerator || (isObject(value) && value[FLAVOUR] === flavour);
}

/** The static method `argsFor`; `this` is the class that it is called on. */
export function argsFor(this: unknown, method: unknown, settings: unknown): unknown {
  const Parent = this as Constructor;
  const parent = Parent.prototype as Members;
  const inherited = parent[DECLARATION] as Declaration | undefined;
  const declaration = declare(method, settings, inherited);
  const { accessor } = declaration;
  if (
    Object.hasOwn(traitOperators(), declaration.method) ||
    [(parent[FLAVOUR] as Flavour).iteratorKey, "pipe", accessor].includes(method as string)
  ) {
    refuse("argsFor", "an iterator method whose name is not one of the trait's", method);
  }
  if (accessor in parent && accessor !== inherited?.accessor)
    refuse("argsFor", "an accessor whose name is not taken", accessor);

  class Declared extends Parent {}
  Object.defineProperty(Declared.prototype, DECLARATION, { value: declaration });
  Object.defineProperty(Declared.prototype, accessor, {
    configurable: true,
    get(this: Members): Declaration {
      const declared = this[DECLARATION] as Declaration;
      if (!ownDeclarations.has(this))
        ownDeclarations.set(this, new Declaration(declared.method, declared.accessor, declared));
      return ownDeclarations.get(this)!;
    },
  });
  return Declared;
}

export function mixin(Base: unknown, flavour: Flavour): unknown {
  if (typeof Base !== "function" || !Base.prototype) refuse("mixin", "a class", Base);
  class Mixed extends (Base as Constructor) {}
  const { prototype } = Mixed;
  const key = [flavour.iteratorKey, Symbol.iterator].find((key) => hasMethod(prototype, key));
  if (key && !("iterate" in prototype)) {
    const iterate = (prototype as Members)[key] as Callback;
    define(prototype, "iterate", function (this: object) {
      return { [key]: () => iterate.call(this) };
    });
  }
  adopt(prototype, flavour);
  if (!("argsFor" in Base)) define(Mixed, "argsFor", argsFor);
  return Mixed;
}
