import { type Callback, checkBlock, checkPredicate, fault, refuse } from "../core/check.js";
import { isSkip } from "../core/reader.js";
import { RECIPE } from "../core/recipe.js";
import { tagOf } from "../core/show.js";
import { fastPath } from "../fast/index.js";
import type { Call } from "../operators/call.js";
import { toArray } from "../operators/collecting.js";
import { BLOCK } from "../operators/link.js";
import { checkList, complete, entryTo, isBareArray, type Operator } from "../operators/operator.js";
import { forEach } from "../operators/visiting.js";
import { addStep, linkable, runOnLinks, sourceUnder } from "./links.js";
import { DERIVE, MethodCall, type Receiver } from "./method-call.js";
import type { Method, Runtime } from "./runtime.js";

/** Whether a function that stands last among sources is a block, as far as can be told without calling it. */
export function isBlockAmongSources(last: Callback, count: number): boolean {
  return !tagOf(last)?.includes("Generator") && (count > 1 || last.length > 0);
}

/** Whether the last argument is the block. A function can also be a pattern, an initial value or a source. */
export function endsInBlock(operator: Operator, args: readonly unknown[]): boolean {
  if (!operator.block || args.length <= operator.least!) return false;
  const last = args[args.length - 1];
  return typeof last === "function" && (!operator.takesSources || isBlockAmongSources(last as Callback, args.length));
}

function defers({ gives, block }: Operator, hasBlock: boolean, isLazy: boolean): boolean {
  return (
    gives === "sequence" || (gives === "list" && isLazy) || (!hasBlock && (gives === "visits" || block === "later"))
  );
}

/** Whether a call gives an enumerator rather than a value. A stray last argument counts as a block that is wrong. */
export function givesEnumerator(operator: Operator, args: readonly unknown[], isLazy: boolean): boolean {
  const hasBlock = endsInBlock(operator, args) || (!!operator.block && args.length > operator.most!);
  return defers((hasBlock && operator.withBlock) || operator, hasBlock, isLazy);
}

function refuseArguments(name: string, operator: Operator, args: unknown[], hasBlock: boolean): never {
  const most = operator.most!;
  if (args.length <= most) throw fault(TypeError, `${name}: expected an argument, but got none`);
  if (operator.block && !hasBlock) checkBlock(name, args.at(-1));
  const expected = `${most ? `at most ${most}` : "no"} argument${most === 1 ? "" : "s"}`;
  refuse(name, hasBlock ? `${expected} before the block` : expected, args[most]);
}

/** Checks the arguments, and gives the call that they make. */
function parse(
  receiver: Receiver,
  name: string,
  operator: Operator,
  args: unknown[],
  runtime: Runtime,
  isLazy: boolean,
): MethodCall {
  const block = endsInBlock(operator, args) ? (args.pop() as Callback) : undefined;
  if (args.length > operator.most! || args.length < operator.least!) refuseArguments(name, operator, args, !!block);
  const skipsLinks = !fastPath.compile && operator.gives === "value" && (block || operator.block !== "later");
  const source = skipsLinks ? sourceUnder(receiver) : receiver[RECIPE];
  const call = new MethodCall(receiver, source, name, (block && operator.withBlock) ?? operator, args, block);
  if (operator.takesSources) {
    call.args = args.map((source) => runtime.toRecipe(name, source));
    call.nestArguments();
  }
  if (operator.predicate && !runtime.awaits) {
    checkPredicate(name, operator.predicate === "block" ? block : args[0]);
  }
  if (operator.prepare && (args.length > 0 || !block || operator.preparesBlock)) {
    operator.prepare(call);
  }
  if (!call.block && operator.block) {
    call.waits = operator.block === "later";
    // As in Ruby, a lazy `map` and its kin cannot take their block later.
    if (operator.block === "required" || (call.waits && isLazy && operator.gives === "list"))
      checkBlock(name, undefined);
  }
  return call;
}

/** A block whose results go back to a blockless method stands in for the block of that method. */
function checkReplies({ block, inner }: MethodCall): void {
  while (inner && !inner.waits && !inner.block) inner = inner.inner;
  if (inner?.waits && inner.operator.predicate === "block") checkPredicate(inner.name, block);
}

/** Runs a `list` or `value` method. */
function evaluate(call: MethodCall, runtime: Runtime): unknown {
  const { operator, source, inner } = call;
  const isList = operator.gives === "list";
  if (operator.replies && !runtime.awaits) checkReplies(call);
  if (operator.suppliesBlock && inner?.waits && !inner.holder) {
    // The block that a method was waiting for has come, so this is now an ordinary call of that method.
    return perform(inner.over(inner.source, call), runtime, false);
  }
  if (inner !== undefined || !isBareArray(source)) {
    if (isList) checkList(call, operator);
    else operator.checkSource?.(call);
  }
  return runtime.run(call, isList ? toArray : undefined);
}

function perform(call: MethodCall, runtime: Runtime, isLazy: boolean): unknown {
  const { operator, receiver, block } = call;
  if (operator.gives === "visits" && (block !== undefined || !(isLazy || operator.arity))) {
    call.returns = [operator.returnsNothing ? undefined : receiver];
    if (block !== undefined) return runtime.run(call, forEach);
  }
  return defers(operator, block !== undefined, isLazy) ? receiver[DERIVE](call) : evaluate(call, runtime);
}

/** Makes the method of this name. `forwarding` wraps it in what hands extra arguments on to the source. */
export function methodFor(
  name: string,
  given: Operator,
  runtime: Runtime,
  isLazy: boolean,
  forwarding = (method: Method, _name: string): Method => method,
): Method {
  const operator = complete(given);
  const general = forwarding(function (...args) {
    const call = parse(this, name, operator, args, runtime, isLazy);
    // A call on a link has no inner call only if `parse` skipped the links.
    return call.inner === undefined && this[BLOCK] ? runOnLinks(call) : perform(call, runtime, isLazy);
  }, name);
  if (runtime.guard) return runtime.guard(general, operator, isLazy);

  /* eslint-disable prefer-rest-params -- a rest parameter would cost an array, and hide the block from V8 */
  const usual = operator.withBlock ?? operator;
  if (defers(usual, true, isLazy)) {
    if (!operator.block || operator.least || operator.preparesBlock) return general;
    // The usual step of a chain has a block and nothing else, and all that follows from that is known by now.
    const place = isLazy && usual.loop && !usual.loop.setUp ? linkable.push([name, usual]) : 0;
    return function (block) {
      return arguments.length === 1 && typeof block === "function"
        ? addStep(this, name, usual, block as Callback, place)
        : general.apply(this, arguments as never);
    };
  }
  if (!usual.loop) return general;
  const { onArray, prepare, least, most } = operator;
  // Where V8 inlines this, it knows the operator, so all that is left is the native call.
  const native: Method = function (value) {
    const source = this[RECIPE];
    if (typeof value !== "function" && isBareArray(source) && arguments.length >= least! && arguments.length <= most!) {
      const call = { name, args: arguments.length ? [value] : [] } as Call;
      prepare?.(call);
      const result = onArray!(source.items, call);
      if (!isSkip(result)) return result;
    }
    return general.apply(this, arguments as never);
  };
  const entry = (usual.entry = entryTo(onArray && !isLazy ? native : general));
  return function () {
    return entry.method.apply(this as never, arguments as never);
  };
}
