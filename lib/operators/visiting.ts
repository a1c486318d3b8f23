import { checkLimit, refuseNumber } from "../core/check.js";
import { sizeOf } from "../core/recipe.js";
import { refuseEndless } from "../core/settings.js";
import { ArraySource, toRecipe } from "../core/source.js";
import { type Call, type Operator, sameSize } from "./operator.js";
import { asking, collector, silent, SKIP, type Stage } from "./stage.js";

function offsetOf(call: Call): number {
  return (call.args[0] ?? 0) as number;
}

function checkOffset({ name, args: [offset = 0] }: Call): void {
  if (!Number.isInteger(offset)) refuseNumber(name, "an integer offset or a block", offset);
}

function countingFromOffset(stage: Stage): Stage {
  stage.index = offsetOf(stage.call);
  return stage;
}

/** Sends each of the block's results back to the source, and gives the source's own result. */
export const each: Operator = {
  gives: "value",
  block: "required",
  stages: (call) => countingFromOffset(asking(call, "reply")),
};

export const forEach: Operator = {
  gives: "value",
  block: "required",
  stages: (call) => asking(call, "map", () => {}),
};

export const withIndex: Operator = {
  gives: "visits",
  block: "optional",
  most: 1,
  arity: 2,
  prepare: checkOffset,
  size: sameSize,
  withBlock: each,
  stages(call) {
    let index = offsetOf(call);
    return silent(call, (value) => [value, index++]);
  },
};

export const eachWithIndex: Operator = { ...withIndex, most: 0 };

/** On a Lazy, as in Ruby, the block is deferred too, and the values pass on unchanged. */
export const lazyWithIndex: Operator = {
  ...withIndex,
  withBlock: {
    gives: "sequence",
    arity: "kept",
    size: sameSize,
    stages: (call) => countingFromOffset(asking(call, (value) => value)),
  },
};

export const withObject: Operator = {
  gives: "visits",
  block: "optional",
  least: 1,
  arity: 2,
  size: sameSize,
  withBlock: {
    gives: "value",
    stages(call) {
      const {
        block,
        args: [memo],
      } = call;
      const stage = asking(call, "reply", () => memo);
      stage.ask = (value) => block!(value, memo);
      return stage;
    },
  },
  stages(call) {
    const stage = silent(call, (value) => [value, call.args[0]]);
    stage.result = () => call.args[0];
    return stage;
  },
};

export const eachEntry: Operator = {
  gives: "visits",
  block: "optional",
  size: sameSize,
  stages: (call) => silent(call, "map"),
};

export const reverseEach: Operator = {
  ...eachEntry,
  stages(call) {
    refuseEndless(call.name, sizeOf(call.source));
    const stage = collector(call);
    stage.result = undefined;
    stage.flush = () => stage.expand(new ArraySource((stage.memo as unknown[]).reverse()));
    return stage;
  },
};

function roundsOf(call: Call): number {
  const [rounds = Infinity] = call.args;
  return checkLimit(call.name, rounds);
}

export const cycle: Operator = {
  gives: "visits",
  block: "optional",
  most: 1,
  returnsNothing: true,
  prepare: roundsOf,
  size: (size, call) => size && roundsOf(call) && size * roundsOf(call),
  stages(call) {
    const rounds = roundsOf(call);
    const saved: unknown[] = [];
    const stage: Stage = silent(call, (value) => {
      if (rounds > 1) stage.hold(saved.push(value));
      return value;
    });
    function* replay(): Generator<unknown> {
      for (let round = 1; round < rounds; round++) yield* saved;
    }
    stage.flush = () => (saved.length ? stage.expand(toRecipe(call.name, replay())) : SKIP);
    stage.sated = rounds === 0;
    return stage;
  },
};
