import { type Callback, checkBlock, checkPredicate, fault, refuse } from "../core/check.js";
import { isSkip } from "../core/reader.js";
import { profiling, RECIPE } from "../core/recipe.js";
import { tagOf } from "../core/show.js";
import { isBareArray } from "./call.js";
import { checkList, refuseSurplus } from "./checks.js";
import { Collect, Visit } from "./endings.js";
import type { Method } from "./method.js";
import { DERIVE, MethodCall, type Receiver } from "./method-call.js";
import type { MethodFunction, Runtime } from "./runtime.js";

// Turns a user's call into a `MethodCall`, and then runs that or defers it.

/** Whether a function that stands last among sources is a block, as far as can be told without calling it. */
export function isBlockAmongSources(last: Callback, count: number): boolean {
  return !tagOf(last)?.includes("Generator") && (count > 1 || last.length > 0);
}

/** Whether the last argument is the block. A function can also be a pattern, an initial value or a source. */
export function endsInBlock(method: Method, args: readonly unknown[]): boolean {
  if (method.block === undefined || args.length <= method.least) return false;
  const last = args[args.length - 1];
  return typeof last === "function" && (!method.takesSources || isBlockAmongSources(last as Callback, args.length));
}

function defers({ gives, block }: Method, hasBlock: boolean, isLazy: boolean): boolean {
  return (
    gives === "sequence" || (gives === "list" && isLazy) || (!hasBlock && (gives === "visits" || block === "later"))
  );
}

/** Whether a call gives an enumerator rather than a value. A stray last argument counts as a block that is wrong. */
export function givesEnumerator(method: Method, args: readonly unknown[], isLazy: boolean): boolean {
  const hasBlock = endsInBlock(method, args) || (!!method.block && args.length > method.most);
  return defers((hasBlock && method.withBlock) || method, hasBlock, isLazy);
}

function refuseArguments(name: string, method: Method, args: unknown[], hasBlock: boolean): never {
  const { least, most } = method;
  if (args.length < least) {
    const expected = least === 1 ? "an argument" : `${least} arguments`;
    throw fault(TypeError, `${name}: expected ${expected}, but got ${args.length || "none"}`);
  }
  if (method.forNumber && typeof args[0] === "number")
    refuse(name, `a function as the block (did you mean ${method.forNumber}(${args[0]})?)`, args[0]);
  if (method.block && !hasBlock) checkBlock(name, args.at(-1));
  const expected = `${most ? `at most ${most}` : "no"} argument${most === 1 ? "" : "s"}`;
  refuseSurplus(name, hasBlock ? `${expected} before the block` : expected, args, most);
}

/** Checks the arguments, and gives the call that they make. */
function parse(
  receiver: Receiver,
  name: string,
  method: Method,
  args: unknown[],
  runtime: Runtime,
  isLazy: boolean,
): MethodCall {
  const block = endsInBlock(method, args) ? (args.pop() as Callback) : undefined;
  if (args.length > method.most || args.length < method.least) refuseArguments(name, method, args, !!block);
  const call = new MethodCall(receiver, receiver[RECIPE], name, (block && method.withBlock) ?? method, args, block);
  if (method.takesSources) {
    call.args = args.map((source) => runtime.toRecipe(name, source));
    call.nestArguments();
  }
  if (method.predicate !== undefined && !runtime.awaits)
    checkPredicate(name, method.predicate === "block" ? block : args[0]);
  if (method.prepare !== undefined) call.setting = method.prepare(call);
  if (call.block === undefined && method.block !== undefined) {
    call.waits = method.block === "later";
    // As in Ruby, a lazy `map` and its kin cannot take their block later.
    if (method.block === "required" || (call.waits && isLazy && method.gives === "list")) checkBlock(name, undefined);
  }
  return call;
}

/** A block whose results go back to a blockless method stands in for the block of that method. */
function checkReplies({ block, inner }: MethodCall): void {
  while (inner && !inner.waits && !inner.block) inner = inner.inner;
  if (inner?.waits && inner.method.predicate === "block") checkPredicate(inner.name, block);
}

/** Runs a list method or a value method. */
function evaluate(call: MethodCall, runtime: Runtime): unknown {
  const { method, source, inner } = call;
  const isList = method.gives === "list";
  if (method.replies && !runtime.awaits) checkReplies(call);
  if (method.suppliesBlock && inner?.waits && !inner.holder) {
    // The block that a method was waiting for has come, so this is now an ordinary call of that method.
    return perform(inner.over(inner.source, call), runtime, false);
  }
  if (!isBareArray(source)) {
    if (isList) checkList(call, method);
    else method.checkSource?.(call);
  } else if (method.onArray !== undefined && !runtime.awaits && profiling.open === undefined) {
    const result = method.onArray(source.items, call);
    if (!isSkip(result)) return result;
  }
  return runtime.run(call, isList ? Collect : undefined);
}

function perform(call: MethodCall, runtime: Runtime, isLazy: boolean): unknown {
  const { method, receiver, block } = call;
  if (method.gives === "visits" && (block !== undefined || !(isLazy || method.arity))) {
    call.returns = [method.returnsNothing ? undefined : receiver];
    if (block !== undefined) return runtime.run(call, Visit);
  }
  return defers(method, block !== undefined, isLazy) ? receiver[DERIVE](call) : evaluate(call, runtime);
}

/** The function that users call under this name. */
export function functionFor(name: string, method: Method, runtime: Runtime, isLazy: boolean): MethodFunction {
  return function (...args) {
    return perform(parse(this, name, method, args, runtime, isLazy), runtime, isLazy);
  };
}
