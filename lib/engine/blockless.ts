import { closeQuietly, END, idleReader, SKIP } from "../core/reader.js";
import { collector } from "../operators/collecting.js";
import type { Call } from "../operators/call.js";
import type { Operator } from "../operators/operator.js";
import { type Stage, withoutBlock } from "../operators/stage.js";
import { Flow } from "./flow.js";

const BLOCK_WANTED = Symbol();

/**
 * The blockless form of a method, as a stage. Each value that the method would hand to its block is passed on instead,
 * and what comes back at the next pull is the block's answer. The method's result becomes the result of the run.
 */
export function awaitingBlock(call: Call, operator: Operator, toSequence: (items: unknown[]) => unknown): Stage {
  const inner = new Flow(true);
  const innerCall: Call = { name: call.name, source: call.source, args: call.args, block: () => BLOCK_WANTED };
  if (operator.gives !== "value") inner.prepend(collector(innerCall));
  inner.prepend(operator.stages(innerCall));
  const first = inner.first!;

  const advance = (value: unknown, answer: unknown): typeof SKIP => {
    inner.carry(first.advance(value, answer), first.next);
    inner.drainTo(undefined);
    return first.isStopped ? stage.stop() : SKIP;
  };
  const stage: Stage = withoutBlock(call, (value) => {
    const answer = first.answerFor(value);
    if (answer !== BLOCK_WANTED) return advance(value, answer);
    let isOut = false;
    const exchange = (fed: unknown): unknown => {
      if (isOut) return (advance(value, fed), END);
      isOut = true;
      return value;
    };
    return stage.expand(idleReader(exchange, stage.driver.frame?.reader.arity));
  });
  stage.isStopped = first.isStopped;
  stage.close = () => closeQuietly(inner);
  stage.result = () => {
    inner.pull();
    return operator.gives === "sequence" ? toSequence(inner.result as unknown[]) : inner.result;
  };
  return stage;
}
