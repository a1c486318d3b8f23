import type { Reader } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { ArraySource, Invocation } from "../core/source.js";
import { BLOCK } from "../operators/link.js";
import { kindOf, type Operator, type Run, type Step } from "../operators/operator.js";
import { overArray, overFractions } from "../operators/template.js";
import { fastPath } from "../values/configure.js";
import { addEntry } from "./entry.js";
import { after, endingIn, isHotAfter, MOST_STEPS, type Shape, siteOf, thresholds, tree, variantOf } from "./shapes.js";
import { loopOver } from "./sources.js";
import { writeLoop } from "./write.js";

// Finds the loop for a whole run, by the shape of its chain, and decides when that is worth making.

type Source = Recipe | Reader;
type RunPlainly = (call: Step, ending: Operator | undefined, made?: Source) => unknown;

/** What a run costs the plain driver beside its values, and what one of unknown length counts as, in values. */
const SET_UP = 16;
const UNKNOWN_LENGTH = 100;
/** A run that may stop early counts as no longer than this. If it is long, the plain driver finds that out. */
const MOST_IF_STOPS = 2000;
/** V8 makes a longer array a slow one. */
const MOST_RESERVED = 33_554_432;

/** Runs a call to its end: in a generated loop if its shape is hot and has templates, and otherwise plainly. */
export function runFused(call: Step, ending: Operator | undefined, runPlainly: RunPlainly): unknown {
  let shape = (ending !== undefined ? endingIn(ending) : tree.root) as Shape<Run>;
  let canStop = false;
  let step = call;
  let count = 1;
  for (; ; count++) {
    // Only `each` has no result of its own, and so would give what a step before it returns.
    const isUsual =
      !step.waits && step.holder === undefined && (step.returns === undefined || !call.operator.suppliesBlock);
    const { id, skipsLoop } = step.operator;
    if (!isUsual || id === undefined || count >= MOST_STEPS || !fastPath.compile || skipsLoop?.(step))
      return runPlainly(call, ending);
    shape = after(shape, step);
    canStop ||= step.operator.canStop!;
    if (step.inner === undefined) break;
    step = step.inner;
  }

  let source: Source = step.source;
  let made: Source | undefined;
  // What a function gives shows only once it has been called.
  if (!(source instanceof ArraySource) && source instanceof Invocation && source.holder === undefined)
    source = made = source.plan();
  const items = source instanceof ArraySource ? source.items : undefined;
  const loop = items !== undefined ? overArray : loopOver(source);
  if (loop === undefined) return runPlainly(call, ending, made);
  if (items === undefined) shape = variantOf(shape, loop);
  const known = items !== undefined ? items.length : loop.size?.(source as never);
  const size = known ?? UNKNOWN_LENGTH;
  // Fractions stay out of the loop that call sites share, or V8 would turn its whole numbers into floats.
  const isOwn = size * count >= thresholds.site || kindOf(items) === 0;
  let site: number | undefined;
  if (isOwn) shape = variantOf(shape, (site = siteOf(call, size, items)));
  if (shape.run === undefined) {
    if (isHotAfter(shape, SET_UP + Math.min(size, canStop ? MOST_IF_STOPS : thresholds.compile)))
      shape.run = writeLoop(call, ending, items && site === 0 ? overFractions : loop, false, isOwn);
    if (shape.run === undefined) return runPlainly(call, ending, made);
  }
  if (step === call ? items && !made && !isOwn : call.receiver[BLOCK]) addEntry(call, ending, shape.run);
  return shape.run(call, source, known! <= MOST_RESERVED ? known! : 0, call.block);
}
