import type { Reader } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { ArraySource, Invocation } from "../core/source.js";
import { loopOf, type Run, type Step, type Work } from "../operators/operator.js";
import { passValue } from "../operators/stage.js";
import { code, type Loop, overArray } from "../operators/template.js";
import { fill, generate, mayGenerate } from "./generate.js";
import { grow, hashOf, isHotAfter, MOST_STEPS, type Shape, thresholds, tree, variantOf } from "./shapes.js";
import { loopOver } from "./sources.js";

// A loop that makes a whole run from the operators' templates. It reads the blocks off the chain and keeps its state in
// local variables, so a run allocates no flow.

type Source = Recipe | Reader;
type RunPlainly = (call: Step, ending: Work | undefined, made?: Source) => unknown;

/** What a run costs the plain driver beside its values, and what one of unknown length counts as, in values. */
const SET_UP = 16;
const UNKNOWN_LENGTH = 100;
/** A run that may stop early counts as no longer than this. If it is long, the plain driver finds that out. */
const MOST_IF_STOPS = 2000;
/** V8 makes a longer array a slow one. */
const MOST_RESERVED = 2 ** 25;

const given = (block: string): string => code`let $call = call, $block = ${block}, $index = 0, $held = 0, $limit = 0;`;
const ownBlock = code`call.block ?? ${passValue}`;

function write(call: Step, ending: Work | undefined, source: Loop): string {
  const loops = ending ? [ending.loop as Loop] : [];
  // Steps are numbered from the last, which is how the chain leads to them.
  // Its block is a parameter, so that V8 can inline that wherever it inlines the loop.
  let head = code`let reply, result; ${ending ? fill(given(ownBlock), 0) : ""}`;
  for (let step: Step | undefined = call; step; step = step.inner) {
    head +=
      fill(given(step === call && step.block ? code`block` : ownBlock), loops.push(loopOf(step.operator, step)!) - 1) +
      code`call = call.inner;`;
  }
  const from = (at: number, piece = loops[at]?.step): string =>
    at < 0 ? "" : fill(piece, at, from(at - 1), `${fill(source.close)}break stop${at};`);
  const first = loops.length - 1;
  // Told that the first step's index is the array's, V8 keeps one counter.
  const sameIndex = source === overArray ? fill(code`$index =`, first) + fill(code`$at;`) : "";
  let body = fill(source.step, "", sameIndex + from(first));
  let value = code`result`;
  for (let at = loops.length; at--;) {
    const { setUp, keepsSize, flush, result } = loops[at];
    head += fill(setUp, at) + (keepsSize ? "" : code`size = 0;`);
    // A step that stops jumps past its own flush and those before it.
    body = code`stop${at}: { ${body} { let value; ${from(at, flush ?? "")} } }`;
    if (result) value = fill(result, at);
  }
  return `${head}${fill(source.setUp)}${body}return ${value}`;
}

function after(shape: Shape<Run>, id: number): Shape<Run> {
  return (shape.longer[id] ??= grow());
}

/** Runs a call to its end: in a generated loop if its shape is hot and has templates, and otherwise plainly. */
export function runFused(call: Step, ending: Work | undefined, runPlainly: RunPlainly): unknown {
  if (!mayGenerate()) return runPlainly(call, ending);
  let shape = tree.root as Shape<Run>;
  // An ending shares its call with the last step, which the 0 records.
  if (ending !== undefined) shape = after(after(shape, 0), (ending.loop as Loop).id);
  let hasResult = ending !== undefined;
  let canStop = false;
  let step = call;
  for (let count = 1; ; count++) {
    const isUsual = !step.waits && step.holder === undefined && (hasResult || step.returns === undefined);
    const loop = isUsual && count < MOST_STEPS ? loopOf(step.operator, step) : undefined;
    if (loop === undefined) return runPlainly(call, ending);
    shape = after(shape, 2 * loop.id + (step.block === undefined ? 0 : 1));
    hasResult ||= loop.result !== undefined;
    canStop ||= loop.canStop;
    if (step.inner === undefined) break;
    step = step.inner;
  }

  let source: Source = step.source;
  let made: Source | undefined;
  // What a function gives shows only once it has been called.
  if (source instanceof Invocation && source.holder === undefined) source = made = source.plan();
  const items = source instanceof ArraySource ? source.items : undefined;
  const loop = items ? overArray : loopOver(source);
  if (loop === undefined) return runPlainly(call, ending, made);
  shape = after(shape, 2 * loop.id);
  const known = items ? items.length : loop.size?.(source as never);
  const size = known ?? UNKNOWN_LENGTH;
  let site = 0;
  if (size >= thresholds.site) {
    for (let each: Step | undefined = call; each; each = each.inner) {
      if (each.block) site = hashOf(each.block, site, size < 500 ? 3 : 32);
    }
    // Without a block to tell sites apart, whole numbers at least get a loop of their own.
    shape = variantOf(shape, site || +Number.isInteger(items?.at(0)));
  }
  if (!shape.run) {
    if (isHotAfter(shape, SET_UP + Math.min(size, canStop ? MOST_IF_STOPS : thresholds.compile))) {
      const body = write(call, ending, loop);
      // At one call site, `items[at]` meets no more kinds of array than a loop written there would. It beats `at`.
      shape.run = generate(code`call, source, size, block`, site ? body.replace(/\.at\((\w+)\)/g, "[$1]") : body);
    }
    if (!shape.run) return runPlainly(call, ending, made);
  }
  if (step === call && size < thresholds.site && items && !call.args.length && !call.returns) {
    const short = call.operator.shortRun!;
    if (!short.run) Object.assign(short, { run: shape.run, arity: +!!call.block });
  }
  return shape.run(call, source, known !== undefined && known <= MOST_RESERVED ? known : 0, call.block);
}
