import { checkLimit } from "../core/check.js";
import { keyIn } from "../values/keys.js";
import { typeMatcher } from "../values/patterns.js";
import type { Call, Operator } from "./operator.js";
import { asking, silent, SKIP, Stage } from "./stage.js";

export const select: Operator = {
  gives: "list",
  block: "later",
  arity: "kept",
  stages: (call) => asking(call, "select"),
};

export const reject: Operator = { ...select, stages: (call) => asking(call, "reject") };

export const compact: Operator = {
  gives: "list",
  arity: "kept",
  stages: (call) => silent(call, (value) => value ?? SKIP),
};

function grepping(wanted: boolean): Operator {
  return {
    gives: "list",
    block: "optional",
    least: 1,
    stages(call) {
      const { block } = call;
      const filter = new Stage(
        call,
        (value, matches) => (!!matches === wanted ? value : SKIP),
        typeMatcher(call.args[0]),
      );
      if (!block) return filter;
      const mapper = silent(call, (_, answer) => answer);
      // The index is the element's place in the source, as for every other block.
      mapper.ask = (value) => block(value, filter.index - 1);
      return [filter, mapper];
    },
  };
}

export const grep = grepping(true);
export const grepV = grepping(false);

export const uniq: Operator = {
  gives: "list",
  block: "optional",
  arity: "kept",
  stages(call) {
    const seen = new Set();
    const stage: Stage = asking(call, (value, answer) => {
      const { size } = seen;
      if (seen.add(keyIn(seen, answer)).size === size) return SKIP;
      stage.holdKeys(size + 1);
      return value;
    });
    return stage;
  },
};

export function checkOptionalLimit(call: Call): void {
  if (call.args.length) checkLimit(call.name, call.args[0]);
}

export const take: Operator = {
  gives: "list",
  least: 1,
  stops: true,
  arity: "kept",
  prepare: checkOptionalLimit,
  size: (size, { args }) => Math.min(size, args[0] as number),
  stages(call) {
    let left = call.args[0] as number;
    const stage: Stage = silent(call, (value) => {
      if (--left === 0) stage.stop();
      return value;
    });
    stage.sated = left === 0;
    return stage;
  },
};

export const drop: Operator = {
  ...take,
  stops: false,
  size: (size, { args }) => (size > (args[0] as number) ? size - (args[0] as number) : 0),
  stages(call) {
    let left = call.args[0] as number;
    return silent(call, (value) => (left === 0 ? value : (left--, SKIP)));
  },
};

export const takeWhile: Operator = {
  ...select,
  stops: true,
  sizeless: true,
  stages(call) {
    const stage: Stage = asking(call, (value, keep) => (keep ? value : stage.stop()));
    return stage;
  },
};

export const dropWhile: Operator = {
  ...select,
  sizeless: true,
  stages(call) {
    const block = call.block!;
    let dropping: unknown = true;
    const stage = silent(call, (value, answer) => {
      dropping = answer;
      return dropping ? SKIP : value;
    });
    stage.ask = (value) => dropping && block(value, stage.index++);
    return stage;
  },
};
