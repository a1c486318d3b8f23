import type { Reader } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { Invocation } from "../core/source.js";
import { loopOf, type Step, type Work } from "../operators/operator.js";
import type { Loop, SourceLoop } from "../operators/template.js";
import { mayGenerate, Writer } from "./generate.js";
import { grow, hashOf, MOST_STEPS, type Shape, thresholds, tree } from "./shapes.js";
import { loopOver } from "./sources.js";

// A loop that makes a whole run from the operators' templates. It reads the blocks off the chain and keeps all its state
// in local variables, so a run allocates no flow and no stage.

type Source = Recipe | Reader;
type Run = (call: Step, source: Source, size: number) => unknown;
type RunPlainly = (call: Step, ending: Work | undefined, made?: Source) => unknown;

/** What a run costs the plain driver beside its values, and what one of unknown length counts as, in values. */
const SET_UP = 16;
const UNKNOWN_LENGTH = 100;
/** A run that may stop early counts as no longer than this. If it is long, the plain driver finds that out. */
const MOST_IF_STOPS = 2000;
/** V8 makes a longer array a slow one. */
const MOST_RESERVED = 2 ** 25;

/** The templates of a chain, first step first, each with the path from the last call to its own. */
function stepsOf(call: Step, ending: Work | undefined): [loop: Loop, path: string][] {
  const steps: [Loop, string][] = ending ? [[ending.loop as Loop, "call"]] : [];
  for (let step: Step | undefined = call, path = "call"; step; step = step.inner, path += ".inner") {
    steps.unshift([loopOf(step.operator, step)!, path]);
  }
  return steps;
}

function generate(call: Step, ending: Work | undefined, source: SourceLoop): Run | undefined {
  const steps = stepsOf(call, ending);
  const writer = new Writer();
  const close = writer.write(source.close, "");
  let setUp = "let reply,result;";
  let result = "result";
  steps.forEach(([loop, path], at) => {
    setUp += `const call_${at}=${path},block_${at}=call_${at}.block;let index_${at}=0,held_${at}=0,limit_${at}=0;`;
    setUp += writer.write(loop.setUp, at) + (loop.keepsSize ? "" : "size=0;");
    if (loop.result) result = writer.write(loop.result, at);
  });
  const from = (at: number, piece: "step" | "flush"): string =>
    at === steps.length
      ? ""
      : writer.write(steps[at][0][piece], at, { next: from(at + 1, "step"), stop: `${close}break stopped_${at};` });
  // A step that stops jumps past its own flush and those before it.
  const body = steps.reduce(
    (before, [loop], at) => `stopped_${at}:{${before}${loop.flush ? `{let value;${from(at, "flush")}}` : ""}}`,
    writer.write(source.run, "", { next: from(0, "step") }),
  );
  return writer.finish("call,source,size", `${setUp}${writer.write(source.setUp, "")}${body}return ${result};`);
}

/** Comes first in the shape of a run that has an ending, which shares its call with the last step. */
const WITH_ENDING = { id: 0 };

function after(shape: Shape<Run>, { id }: { id: number }): Shape<Run> {
  return (shape.longer[id] ??= grow());
}

function siteOf(call: Step): number {
  let hash = 0;
  for (let step: Step | undefined = call; step !== undefined; step = step.inner) {
    if (step.block !== undefined) hash = hashOf(step.block, hash);
  }
  return hash;
}

/** Runs a call to its end: in a generated loop if its shape is hot and has templates, and otherwise plainly. */
export function runFused(call: Step, ending: Work | undefined, runPlainly: RunPlainly): unknown {
  if (!mayGenerate()) return runPlainly(call, ending);
  let shape = tree.root as Shape<Run>;
  if (ending !== undefined) shape = after(after(shape, WITH_ENDING), ending.loop as Loop);
  let hasResult = ending !== undefined;
  let canStop = false;
  let step = call;
  for (let count = 1; ; count++) {
    const isUsual = !step.waits && step.holder === undefined && (hasResult || step.returns === undefined);
    const loop = isUsual && count < MOST_STEPS ? loopOf(step.operator, step) : undefined;
    if (loop === undefined) return runPlainly(call, ending);
    shape = after(shape, loop);
    hasResult ||= loop.result !== undefined;
    canStop ||= loop.canStop;
    if (step.inner === undefined) break;
    step = step.inner;
  }

  // What a function gives shows only once it has been called.
  const made = step.source instanceof Invocation && step.source.holder === undefined ? step.source.plan() : undefined;
  const source = made ?? step.source;
  const loop = loopOver(source);
  if (loop === undefined) return runPlainly(call, ending, made);
  shape = after(shape, loop);
  const size = loop.size(source as never);
  if (size === undefined || size >= thresholds.site) shape = shape.variant(siteOf(call));
  if (shape.run === undefined) {
    const moved = SET_UP + Math.min(size ?? UNKNOWN_LENGTH, canStop ? MOST_IF_STOPS : thresholds.compile);
    if (shape.isHotAfter(moved)) shape.run = generate(call, ending, loop);
    if (shape.run === undefined) return runPlainly(call, ending, made);
  }
  return shape.run(call, source, size !== undefined && size <= MOST_RESERVED ? size : 0);
}
