import { ArrayReader, isEnd, isSkip, SKIP } from "../core/reader.js";
import { spreading, type Stage, stepping } from "../operators/stage.js";
import { code } from "../operators/template.js";
import { fastPath } from "../values/configure.js";
import { fill, generate } from "./generate.js";
import { hashOf, isHotAfter, MOST_STEPS, type Shape, tree, variantOf } from "./shapes.js";

// A loop that does what `Flow.move` does, over the same stages. It serves what a whole loop cannot: reading value by
// value, operators that need the driver, and a run that turns out to be long. Its gain is that V8 inlines its calls.

type Run = NonNullable<Stage["loop"]>;

const setUp = code`const $stage = stage, $block = stage.block; stage = stage.next;`;

const reading = code`
  do {
    flow.running = undefined;
    let value = flow.reply;
    flow.reply = undefined;
    value = frame.reader.pull(value);
    if (${isEnd}(value)) return flow.leave(frame);
    if (${isSkip}(value)) break;
    next();
  } while (!flow.hasChanged);
  return ${SKIP};`;

const oneValue = code`
  flow.running = $stage;
  ${stepping}
  if (!${isSkip}(value)) {
    if ($stage.spreads) $stage.expand(new ${ArrayReader}(value));
    else next();
  }`;

const allValues = code`
  ${stepping}
  ${spreading(code`
    if ($many && $stage.next?.isStopped) break;
    next();
    if ($many && flow.frame !== frame) flow.drainTo(frame);`)}
  if ($stage.spreads) flow.reply = undefined;`;

function write(stage: Stage | undefined, toEnd: boolean, place: number): string {
  if (!stage) return toEnd ? "" : code`return value;`;
  return fill(toEnd ? allValues : oneValue, place, write(stage.next, toEnd, place + 1));
}

/** A loop over a stage and those after it, if runs like this one have moved enough values, `moved` included. */
export function loopOverStages(first: Stage, toEnd: boolean, moved: number): Run | undefined {
  if (!fastPath.compile) return undefined;
  let shape = variantOf(tree.root, +toEnd) as Shape<Run>;
  let count = 0;
  for (let stage: Stage | undefined = first; stage; stage = stage.next) {
    if (++count > MOST_STEPS) return undefined;
    shape = variantOf(shape, hashOf(stage.step, stage.block ? hashOf(stage.block, 0) : 0));
  }
  if (!shape.run && isHotAfter(shape, moved)) {
    let body = fill(reading, "", write(first, toEnd, 0));
    while (count--) body = fill(setUp, count) + body;
    shape.run = generate(code`flow, frame, stage`, body);
  }
  return shape.run;
}
