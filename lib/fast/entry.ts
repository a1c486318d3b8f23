import { type Callback, checkPredicate } from "../core/check.js";
import { type Recipe, RECIPE } from "../core/recipe.js";
import { settings } from "../core/settings.js";
import { BLOCK, type Link, SOURCE, TRAIL } from "../operators/link.js";
import { entryTo, isBareArray, kindOf, type Operator, type Run, type Step } from "../operators/operator.js";
import { code, overArray } from "../operators/template.js";
import { fastPath } from "../values/configure.js";
import { generate } from "./generate.js";
import { endingIn, hashOf, isHotAfter, LEAST_TO_STUDY, thresholds, variantOf } from "./shapes.js";
import { writeLoop } from "./write.js";

// A generated method, for calls like one that has become hot: on a short array, or on links over one, with arguments
// that need no parsing. It is small, so V8 inlines it, the loop and the block into the caller, as it does an Array
// method. Shared code would be inlined only if most calls of every method were of this kind.

/** The low bits of a site's key are a hash, and the rest say exactly what its chain does. */
const SITES = 1024;

/** The call site's own loop for a last call on links, once it is hot. */
function loopOverLinks(call: Step, ending: Operator | undefined, count: number, size: number): Run | undefined {
  const link = call.inner as unknown as Link;
  const key = (3 * link[TRAIL]! + count) * SITES + (hashOf(link[BLOCK]!, 0, size) & (SITES - 1));
  const site = variantOf(endingIn<Run>(call.operator), key);
  if (site.run === undefined && isHotAfter(site, size))
    site.run = writeLoop({ ...call, inner: link[RECIPE] as Recipe & Step }, ending, overArray, true);
  return site.run;
}

/** Has later calls like this one go straight to a loop. */
export function addEntry(
  { name, operator, args, block, returns, inner }: Step,
  ending: Operator | undefined,
  run: Run,
): void {
  const { entry } = operator;
  const count = args.length + +!!block;
  const form = (inner ? 8 : 1) << count;
  const needsParsing = args.length && (operator.takesAnyValue !== "beforeBlock" || operator.takesSources);
  // Freezing an enumerator deeply reaches its operator.
  if (!entry || needsParsing || operator.served! & form || Object.isFrozen(operator)) return;
  operator.served! |= form;
  const callOf = (source: Recipe, inner: Step, block: Callback, ...args: unknown[]): Partial<Step> => {
    if (operator.predicate === "block") checkPredicate(name, block);
    return { name, operator, source, inner, args, block, firstIndex: 0 };
  };
  // A loop over links takes the array's size for the chain's, which shows only past maxBuffer.
  const isShort = inner
    ? code`this[${BLOCK}] && (size = source.items.length) < ${LEAST_TO_STUDY} && size < ${settings}.maxBuffer`
    : code`${isBareArray}(source) && (size = source.items.length) < ${thresholds}.site && ${kindOf}(source.items)`;
  entry.method =
    generate(
      count > 1 && operator.order !== "blockFirst" ? code`value, block` : code`block, value`,
      code`
      let source = this[${inner ? SOURCE : RECIPE}], size;
      if (arguments.length === ${count} && (${!count} || typeof block === "function") && ${fastPath}.compile && ${isShort}) {
        let call = ${callOf}(source, this, block ${count > 1 ? code`, value` : ""}),
          result = ${inner ? code`${loopOverLinks}(call, ${ending}, ${count}, size)` : run};
        if (result) {
          result = result(call, source, size, block);
          return ${!returns?.[0]} ? result : this;
        }
      }
      return ${(operator.entry = entryTo(entry.method))}.method.apply(this, arguments);`,
    ) ?? entry.method;
}
