import { define, defineMethod, refuse } from "../core/check.js";
import { type Recipe, RECIPE } from "../core/recipe.js";
import { functionFor } from "./dispatch.js";
import { withArguments } from "./invocation.js";
import type { Method } from "./method.js";
import { DERIVE, type Receiver } from "./method-call.js";
import type { MethodFunction, Runtime } from "./runtime.js";

/** The class that a method is being made for. An eager one says how to make its lazy twin from its recipe. */
export interface Owner {
  readonly runtime: Runtime;
  readonly toLazy: ((recipe: Recipe) => unknown) | undefined;
}

/** A method that has no stages, such as `rest`, is a function that makes it for its class. */
export type MethodMaker = (owner: Owner) => MethodFunction;

/** The same enumerator, with more arguments for the function at its root. */
function extended(name: string, method: Method, receiver: Receiver, args: unknown[]): Receiver {
  const expected = method.block ? "only a block" : "no arguments";
  const recipe = withArguments(receiver[RECIPE], args);
  return receiver[DERIVE](recipe ?? refuse(name, `${expected} (this source takes no arguments)`, args[0]));
}

function extendingSource(name: string, method: Method, plain: MethodFunction): MethodFunction {
  return function (...args) {
    const block = method.block && typeof args.at(-1) === "function" ? [args.pop()] : [];
    const receiver = args.length ? extended(name, method, this, args) : this;
    return method.block && !block.length ? receiver : plain.apply(receiver, block);
  };
}

function make(name: string, method: Method, { runtime, toLazy }: Owner): MethodFunction {
  const plain = functionFor(name, method, runtime, !toLazy);
  return runtime.guard(method.extendsSource ? extendingSource(name, method, plain) : plain, method, !toLazy);
}

/** Gives the prototype of an enumerator class its methods. */
export function install(
  prototype: object,
  methods: Record<string, Method | MethodMaker>,
  runtime: Runtime,
  toLazy?: Owner["toLazy"],
): void {
  const owner = { runtime, toLazy };
  for (const [name, method] of Object.entries(methods))
    defineMethod(prototype, name, typeof method === "function" ? method(owner) : make(name, method, owner));
  define(prototype, Symbol.for("nodejs.util.inspect.custom"), function (this: { toString(): string }) {
    return this.toString();
  });
}
