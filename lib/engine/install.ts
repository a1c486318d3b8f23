import { checkBlock, checkCount, define, defineMethod, refuse, refuseNumber } from "../core/check.js";
import { POSITION } from "../core/sync-position.js";
import { type Recipe, RECIPE } from "../core/recipe.js";
import { tagOf } from "../core/show.js";
import { toArray } from "../operators/collecting.js";
import type { Operators } from "../operators/index.js";
import { each } from "../operators/visiting.js";
import { Chain } from "./chain.js";
import { methodFor } from "./dispatch.js";
import { withArguments } from "./invocation.js";
import { DERIVE, type Receiver } from "./method-call.js";
import type { Method, Runtime } from "./runtime.js";
import { branchesOf, Memo, Rest } from "./views.js";

const MOST_BRANCHES = 1_000_000;
/** How many steps of a chain a description shows. */
const SHOWN_STEPS = 16;

export function pipe(this: unknown, fn: unknown, ...args: unknown[]): unknown {
  return checkBlock("pipe", fn)(this, ...args);
}

/** The same enumerator, with more arguments for the function at its root. */
function extended(name: string, receiver: Receiver, args: unknown[]): Receiver {
  const expected = name === "each" ? "only a block" : "no arguments";
  const recipe = withArguments(receiver[RECIPE], args);
  return receiver[DERIVE](recipe ?? refuse(name, `${expected} (this source takes no arguments)`, args[0]));
}

/**
 * Gives the prototype of an enumerator class a method for each operator, and those that have none. An eager class says
 * how to make its lazy twin from its recipe.
 */
export function install(
  prototype: object,
  operators: Operators,
  runtime: Runtime,
  toLazy?: (recipe: Recipe) => unknown,
): void {
  const isLazy = !toLazy;
  const add = (name: string, method: Method): void => defineMethod(prototype, name, method);

  /** `toArray` and `each` hand their arguments on to the source. */
  const forwarding = (method: Method, name: string): Method =>
    function (...args) {
      const block = name === "each" && typeof args.at(-1) === "function" ? [args.pop()] : [];
      const receiver = args.length ? extended(name, this, args) : this;
      return name === "each" && !block.length ? receiver : method.apply(receiver, block);
    };

  for (const name in operators)
    add(name, methodFor(name, operators[name], runtime, isLazy, operators[name] === toArray ? forwarding : undefined));
  add("each", methodFor("each", each, runtime, isLazy, forwarding));
  add("lazy", function (...args) {
    if (args.length) refuse("lazy", "no arguments", args[0]);
    return toLazy ? toLazy(this[RECIPE]) : this;
  });
  add("chain", function (...others) {
    return this[DERIVE](new Chain([this[RECIPE], ...others.map((other) => runtime.toRecipe("chain", other))]));
  });
  add("rest", function () {
    return this[DERIVE](new Rest(this[RECIPE], () => this[POSITION]()));
  });
  add("memoize", function () {
    return this[DERIVE](new Memo(this[RECIPE], runtime));
  });
  add("tee", function (count = 2) {
    if (checkCount("tee", count, 1) > MOST_BRANCHES) refuseNumber("tee", `${MOST_BRANCHES} readers at most`, count);
    return branchesOf(this[RECIPE], count as number, runtime).map((branch) => this[DERIVE](branch));
  });
  add("pipe", pipe);
  add("toString", function () {
    return `#<${tagOf(this)}: ${this[RECIPE].describe(SHOWN_STEPS)}>`;
  });
  define(prototype, Symbol.for("nodejs.util.inspect.custom"), function (this: object) {
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- it was added just above
    return this.toString();
  });
}
