import { type Callback, checkPredicate } from "../core/check.js";
import { type Recipe, RECIPE } from "../core/recipe.js";
import { entryTo, isBareArray, type Run, type Step } from "../operators/operator.js";
import type { Call } from "../operators/call.js";
import { code } from "../operators/template.js";
import { fastPath } from "../values/configure.js";
import { generate } from "./generate.js";
import { thresholds } from "./shapes.js";

// A generated method, for calls like one that has become hot: straight on a short array, with arguments that need no
// parsing. It is small, so V8 inlines it, the loop and the block into the caller, as it does an Array method. Shared code
// would be inlined only if most calls of every method were of this kind.

/** Has later calls like this one go straight to its loop. */
export function addEntry({ name, operator, args, block, returns }: Step, run: Run): void {
  const { entry } = operator;
  const count = args.length + +!!block;
  const needsParsing = args.length && (operator.takesAnyValue !== "beforeBlock" || operator.takesSources);
  // Freezing an enumerator deeply reaches its operator.
  if (!entry || needsParsing || operator.served! & (1 << count) || Object.isFrozen(operator)) return;
  operator.served! |= 1 << count;
  const callOf = (source: Recipe, block: Callback, ...args: unknown[]): Call & Partial<Step> => {
    if (operator.predicate === "block") checkPredicate(name, block);
    return { name, operator, source, args, block, firstIndex: 0 };
  };
  entry.method =
    generate(
      count > 1 && operator.order !== "blockFirst" ? code`value, block` : code`block, value`,
      code`
      let source = this[${RECIPE}], size;
      if (arguments.length === ${count} && (${!count} || typeof block === "function") && ${isBareArray}(source) &&
        (size = source.items.length) < ${thresholds}.site && ${fastPath}.compile) {
        const result = ${run}(${callOf}(source, block ${count > 1 ? code`, value` : ""}), source, size, block);
        return ${!returns?.[0]} ? result : this;
      }
      return ${(operator.entry = entryTo(entry.method))}.method.apply(this, arguments);`,
    ) ?? entry.method;
}
