import { type Callback, checkBlock, refuse } from "../core/check.js";
import { type Recipe, RECIPE, sizeOf, withArguments } from "../core/recipe.js";
import { refuseEndless } from "../core/settings.js";
import { functionKind, type ToRecipe } from "../core/source.js";
import type { Operators } from "../operators/index.js";
import { type Operator, uniform } from "../operators/operator.js";
import { asking, collector, type Stage } from "../operators/stage.js";
import { each } from "../operators/visiting.js";
import { Chain } from "./combine.js";
import { refuseTooMany } from "../values/limits.js";
import { alias, DERIVE, MethodCall, type Receiver } from "./method-call.js";

/** What differs between the sync and the async methods. */
export interface Runtime {
  toRecipe: ToRecipe;
  /** Runs a recipe to its end, with `last` after its own stages, and gives the result or a promise of it. */
  run(recipe: Recipe, last?: Stage): unknown;
  /** Reports a bad argument to a method that gives a value. */
  fail(error: unknown): unknown;
}

export type Method = (this: Receiver, ...args: unknown[]) => unknown;

/** Whether the last argument is the block. A function can also be a pattern, an initial value or a source. */
export function endsInBlock(operator: Operator, args: readonly unknown[]): boolean {
  if (!operator.block || args.length <= (operator.least ?? 0)) return false;
  const last = args[args.length - 1];
  if (typeof last !== "function") return false;
  return (
    !operator.takesSources || !(functionKind(last).includes("Generator") || (args.length === 1 && last.length === 0))
  );
}

export function mostArguments(operator: Operator): number {
  return operator.most ?? operator.least ?? 0;
}

/** Whether a call gives an enumerator rather than a value. A stray last argument counts as a block that is wrong. */
export function defers(operator: Operator, args: readonly unknown[], isLazy: boolean): boolean {
  const hasBlock = endsInBlock(operator, args) || (!!operator.block && args.length > mostArguments(operator));
  const { gives } = (hasBlock && operator.withBlock) || operator;
  return (
    gives === "sequence" ||
    (gives === "list" && isLazy) ||
    (!hasBlock && (gives === "visits" || operator.block === "later"))
  );
}

/** Checks the arguments, and gives the call that they make. */
function parse(
  receiver: Receiver,
  name: string,
  operator: Operator,
  args: unknown[],
  toRecipe: ToRecipe,
  isLazy: boolean,
): MethodCall {
  const block = endsInBlock(operator, args) ? (args.pop() as Callback) : undefined;
  const most = mostArguments(operator);
  if (args.length > most) {
    if (operator.block && !block) checkBlock(name, args.at(-1));
    refuse(
      name,
      `${most ? `at most ${most}` : "no"} argument${most === 1 ? "" : "s"}${block ? " before the block" : ""}`,
      args[most],
    );
  }
  if (args.length < (operator.least ?? 0)) throw new TypeError(`${name}: expected an argument, but got none`);
  const call = new MethodCall(receiver, receiver[RECIPE], name, (block && operator.withBlock) || operator, args, block);
  if (operator.takesSources) {
    call.args = args.map((source) => toRecipe(name, source));
    call.nestArguments();
  }
  operator.prepare?.(call);
  if (!call.block) {
    call.waits = operator.block === "later";
    // As in Ruby, a lazy `map` and its kin cannot take their block later.
    if (operator.block === "required" || (call.waits && isLazy && operator.gives === "list"))
      checkBlock(name, undefined);
  }
  return call;
}

function perform(call: MethodCall, runtime: Runtime, isLazy: boolean): unknown {
  const { operator, receiver, source, block } = call;
  const { gives } = operator;
  if (gives === "visits" && (block || !(isLazy || operator.arity))) {
    call.returns = [operator.returnsNothing ? undefined : receiver];
    if (block) return runtime.run(call, asking(call, "map"));
  }
  if (call.waits || gives === "visits" || gives === "sequence" || (gives === "list" && isLazy))
    return receiver[DERIVE](call);
  if (gives === "list") {
    if (!operator.stops || call.args[0] === Infinity) refuseEndless(call.name, sizeOf(source));
    if (!operator.stops) refuseTooMany(call.name, sizeOf(call));
    return runtime.run(call, collector(call));
  }
  if (operator.stages === each.stages && source instanceof MethodCall && source.waits && !source.handOver) {
    // The block that a method was waiting for has come, so this is now an ordinary call of that method.
    const offset = (call.args[0] ?? 0) as number;
    const given = offset ? (value: unknown, index: unknown) => block!(value, (index as number) + offset) : block;
    return perform(source.over(source.source, given), runtime, false);
  }
  return runtime.run(call);
}

export function methodFor(name: string, given: Operator, runtime: Runtime, isLazy: boolean): Method {
  const operator = uniform(given);
  return function (...args) {
    const count = args.length;
    const last = args[count - 1];
    try {
      return perform(parse(this, name, operator, args, runtime.toRecipe, isLazy), runtime, isLazy);
    } catch (error) {
      // Parsing took the block off.
      if (count) args[count - 1] = last;
      if (defers(operator, args, isLazy)) throw error;
      return runtime.fail(error);
    }
  };
}

/** Adds a method as a class would: named, and not enumerable. */
export function define(prototype: object, name: PropertyKey, method: (...args: never[]) => unknown): void {
  if (typeof name === "string") Object.defineProperty(method, "name", { value: name });
  Object.defineProperty(prototype, name, { value: method, writable: true, configurable: true });
}

/**
 * Gives the prototype of an enumerator class `each`, `chain`, `lazy` and a method for each operator. An eager class says
 * how to make its lazy twin.
 */
export function install(
  prototype: object,
  operators: Operators,
  runtime: Runtime,
  toLazy?: (recipe: Recipe) => unknown,
): void {
  const isLazy = !toLazy;
  define(prototype, "lazy", function (this: Receiver, ...args: unknown[]) {
    if (args.length) refuse("lazy", "no arguments", args[0]);
    return toLazy ? toLazy(alias(this[RECIPE], "lazy")) : this;
  });
  for (const name in operators) define(prototype, name, methodFor(name, operators[name], runtime, isLazy));
  const eachWithBlock = methodFor("each", each, runtime, isLazy);
  define(prototype, "each", function (this: Receiver, ...args: unknown[]) {
    const block = typeof args.at(-1) === "function" ? args.pop() : undefined;
    let receiver;
    try {
      receiver = args.length ? this[DERIVE](withArguments(this[RECIPE], args)) : this;
    } catch (error) {
      if (!block) throw error;
      return runtime.fail(error);
    }
    return block ? eachWithBlock.call(receiver, block) : receiver;
  });
  define(prototype, "chain", function (this: Receiver, ...others: unknown[]) {
    return this[DERIVE](new Chain([this[RECIPE], ...others.map((other) => runtime.toRecipe("chain", other))]));
  });
}
