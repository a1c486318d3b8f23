import { checkBlock, refuse } from "../core/check.js";
import { isSummable, operation, Sum } from "../values/arithmetic.js";
import { type Call, type Operator, sameSize } from "./operator.js";
import { asking, memoOf, needsEnd, SKIP, type Stage } from "./stage.js";

function folder(call: Call): Stage {
  const stage = asking(call, "fold");
  stage.memo = call.args.length ? call.args[0] : SKIP;
  return stage;
}

export const inject: Operator = {
  gives: "value",
  block: "optional",
  most: 2,
  takesAnyValue: "beforeBlock",
  prepare(call) {
    if (!call.block) {
      const name = call.args.pop();
      if (typeof name !== "string") refuse(call.name, 'a block, an operator such as "+" or a method\'s name', name);
      call.block = operation(call.name, name);
    }
    if (call.args.length > 1) refuse(call.name, "only an initial value before the block", call.args[1]);
  },
  stages(call) {
    const stage = folder(call);
    stage.result = memoOf;
    return stage;
  },
};

export const reduce: Operator = {
  gives: "value",
  most: 2,
  takesAnyValue: "beforeBlock",
  prepare(call) {
    call.block = checkBlock(call.name, call.args.shift());
  },
  stages(call) {
    const stage = folder(call);
    stage.result = () => {
      if (stage.memo === SKIP) throw new TypeError("reduce: the source is empty; pass an initial value, or use inject");
      return stage.memo;
    };
    return stage;
  },
};

export const scan: Operator = { ...inject, gives: "sequence", size: sameSize, stages: folder };

export const sum: Operator = {
  gives: "value",
  block: "optional",
  most: 1,
  prepare({ name, args }) {
    if (args.length && !isSummable(args[0]))
      refuse(name, "a number, bigint, string or array as the initial value", args[0]);
  },
  stages(call) {
    const concatenates = typeof call.args[0] === "string" || Array.isArray(call.args[0]);
    if (!call.block || concatenates) needsEnd(call);
    const total = new Sum(call.name, call.args[0]);
    let added = 0;
    const stage: Stage = asking(
      call,
      (_, answer) => {
        if (concatenates) stage.hold(++added);
        total.add(answer);
      },
      () => total.value,
    );
    return stage;
  },
};
