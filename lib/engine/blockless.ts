import { closeQuietly, END, type Reader } from "../core/reader.js";
import type { Call, Operator } from "../operators/operator.js";
import { collector, silent, SKIP, type Stage } from "../operators/stage.js";
import { Flow } from "./flow.js";

const ASKED = Symbol();

/**
 * The blockless form of a method, as a stage. Each value that the method would hand to its block is passed on instead,
 * and what comes back at the next pull is the block's answer. The method's result becomes the result of the run.
 */
export function awaitingBlock(call: Call, operator: Operator, toSequence: (items: unknown[]) => unknown): Stage {
  const inner = new Flow(true);
  const innerCall: Call = {
    name: call.name,
    source: call.source,
    args: call.args,
    block: () => ASKED,
    blockless: true,
  };
  if (operator.gives !== "value") inner.prepend(collector(innerCall));
  inner.prepend(operator.stages(innerCall));
  const first = inner.first!;

  const answer = (value: unknown, reply: unknown): typeof SKIP => {
    inner.carry(first.advance(value, reply), first.next);
    inner.drainTo(undefined);
    return first.rank >= inner.stopRank ? stage.stop() : SKIP;
  };
  const stage: Stage = silent(call, (value) => {
    const question = first.question(value);
    if (question !== ASKED) return answer(value, question);
    let isOut = false;
    const exchange: Reader = {
      result: undefined,
      arity: (stage.driver as Flow).frame?.reader.arity ?? 1,
      close() {},
      pull(fed) {
        if (isOut) return (answer(value, fed), END);
        isOut = true;
        return value;
      },
    };
    return stage.expand(exchange);
  });
  stage.expands = true;
  stage.sated = first.sated;
  stage.close = () => closeQuietly(inner);
  stage.result = () => {
    inner.pull();
    return operator.gives === "sequence" ? toSequence(inner.result as unknown[]) : inner.result;
  };
  return stage;
}
