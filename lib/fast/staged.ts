import { isEnd, isSkip, SKIP } from "../core/reader.js";
import { passAnswer, passIfTrue, type Stage } from "../operators/stage.js";
import { type Code, code } from "../operators/template.js";
import { mayGenerate, Writer } from "./generate.js";
import { hashOf, MOST_STEPS, type Shape, tree } from "./shapes.js";

// A loop that does what `Flow.move` does, over the same stages. It serves what a whole loop cannot: reading value by
// value, operators that have no template, and a run that turns out to be long. Its gain is that V8 inlines its calls.

type Run = NonNullable<Stage["loop"]>;

const ANSWERS = [code`value`, code`$block(value, $stage.index++)`, code`$stage.callBlock(value)`];

const STEPS = [
  code`
    value = answer;
    next();`,
  code`if (answer) next();`,
  code`
    value = $stage.step(value, answer);
    if (!${isSkip}(value)) next();`,
  code`
    $stage.advance(value, answer);`,
  code`
    const $items = $stage.step(value, answer);
    if (!${isSkip}($items)) {
      for (let $at = 0; $at < $items.length && !$stage.next?.isStopped; $at++) {
        value = $items[$at];
        next();
        if (flow.frame !== frame) flow.drainTo(frame);
      }
      flow.reply = undefined;
    }`,
];

const answerOf = ({ callBlock, block }: Stage): number => (callBlock ? 2 : block ? 1 : 0);

function stepOf({ step, spreads }: Stage, toEnd: boolean): number {
  if (spreads) return toEnd ? 4 : 3;
  return step === passAnswer ? 0 : step === passIfTrue ? 1 : 2;
}

const reading = code`
  const { array, reader } = frame;
  do {
    let value, answer;
    const reply = flow.reply;
    flow.reply = undefined;
    if (array !== undefined && array.at < array.items.length) value = array.items.at(array.at++);
    else {
      flow.running = undefined;
      value = reader.pull(reply);
      if (${isEnd}(value)) return flow.leave(frame);
      if (${isSkip}(value)) break;
    }
    next();
  } while (!flow.hasChanged);
  return ${SKIP};`;

function generate(stages: Stage[], toEnd: boolean): Run | undefined {
  const writer = new Writer();
  const setUp = stages.map(
    (_, at) => `const stage_${at}=${at ? `stage_${at - 1}.next` : "frame.stage"},block_${at}=stage_${at}.block;`,
  );
  const steps = stages.reduceRight(
    (next, stage, at) => {
      const step: Code = code`
        ${toEnd ? code`` : code`flow.running = $stage;`}
        answer = ${ANSWERS[answerOf(stage)]};
        ${STEPS[stepOf(stage, toEnd)]}`;
      return writer.write(step, at, { next });
    },
    toEnd ? "" : "return value;",
  );
  return writer.finish("flow,frame", setUp.join("") + writer.write(reading, "", { next: steps }));
}

/** A loop over a stage and those after it, if runs like this one have moved enough values, `moved` included. */
export function loopOverStages(first: Stage, toEnd: boolean, moved: number): Run | undefined {
  if (!mayGenerate()) return undefined;
  const stages: Stage[] = [];
  for (let stage: Stage | undefined = first; stage; stage = stage.next) if (stages.push(stage) > MOST_STEPS) return;
  let shape = tree.root.variant(+toEnd) as Shape<Run>;
  for (const stage of stages) {
    // The low bits say exactly which code the stage needs.
    const site = hashOf(stage.step as never, stage.block ? hashOf(stage.block, 0) : 0);
    shape = shape.variant((site << 5) | (answerOf(stage) << 3) | stepOf(stage, toEnd));
  }
  return (shape.run ??= shape.isHotAfter(moved) ? generate(stages, toEnd) : undefined);
}
