import { checkBlock, fault, refuse } from "../core/check.js";
import { isSkip, SKIP } from "../core/reader.js";
import { isSummable, operation, Sum } from "../values/arithmetic.js";
import type { Call } from "./call.js";
import { type Operator, sameSize } from "./operator.js";
import { keepAnswer, memoOf, needsEnd, orUndefined, type Stage, withBlock } from "./stage.js";
import { asked, code, type Template } from "./template.js";

function callWithMemo(this: Stage, value: unknown): unknown {
  const { block, memo } = this;
  const index = this.index++;
  return isSkip(memo) ? value : block!(memo, value, index);
}

function folder(call: Call, result?: Stage["result"]): Stage {
  const stage = withBlock(call, keepAnswer, result);
  stage.callBlock = callWithMemo;
  stage.memo = call.args.length ? call.args[0] : SKIP;
  return stage;
}

/**
 * The template of a fold. `finish` makes the result from the memo. V8 unboxes a variable that only ever holds numbers,
 * and uses integer arithmetic only if it can prove that the first of them is an integer too.
 */
function folding(finish?: (memo: unknown) => unknown): Template {
  return {
    setUp: code`
      let $memo = $call.args[0], $isNumber = false, $number = 0;
      if (typeof $memo === "number" && Object.is($memo | 0, $memo)) $isNumber = true, $number = $memo | 0;
      else if (!$call.args.length) $memo = ${SKIP};`,
    step: code`
      value = $isNumber ? $block($number, value, $index) : ${isSkip}($memo) ? value : $block($memo, value, $index);
      $index++;
      $isNumber = typeof value === "number";
      if ($isNumber) $number = +value;
      else $memo = value;
      next();`,
    result: finish && code`${finish}($isNumber ? $number : $memo)`,
  };
}

export const inject: Operator = {
  gives: "value",
  block: "optional",
  most: 2,
  takesAnyValue: "beforeBlock",
  order: "operatorLast",
  prepare(call) {
    if (!call.block) {
      const name = call.args.pop();
      if (typeof name !== "string") refuse(call.name, 'a block, an operator such as "+" or a method\'s name', name);
      call.block = operation(call.name, name);
    }
    if (call.args.length > 1) refuse(call.name, "only an initial value before the block", call.args[1]);
  },
  stages: (call) => folder(call, memoOf),
  loop: folding(orUndefined),
};

function orRefuse(memo: unknown): unknown {
  if (isSkip(memo)) throw fault(TypeError, "reduce: the source is empty; pass an initial value, or use inject");
  return memo;
}

function memoOrRefusal(this: Stage): unknown {
  return orRefuse(this.memo);
}

export const reduce: Operator = {
  gives: "value",
  most: 2,
  takesAnyValue: "beforeBlock",
  order: "blockFirst",
  prepare(call) {
    const { args } = call;
    call.block = checkBlock(call.name, args[0]);
    call.args = args.length > 1 ? [args[1]] : [];
  },
  stages: (call) => folder(call, memoOrRefusal),
  loop: folding(orRefuse),
};

export const scan: Operator = {
  ...inject,
  gives: "sequence",
  size: sameSize,
  stages: (call) => folder(call),
  loop: folding(),
};

function concatenates({ args }: Call): boolean {
  return typeof args[0] === "string" || Array.isArray(args[0]);
}

export const sum: Operator = {
  gives: "value",
  block: "optional",
  most: 1,
  prepare({ name, args }) {
    if (args.length && !isSummable(args[0]))
      refuse(name, "a number, bigint, string or array as the initial value", args[0]);
  },
  checkSource(call) {
    if (!call.block || concatenates(call)) needsEnd(call);
  },
  stages(call) {
    const grows = concatenates(call);
    const total = new Sum(call.name, call.args[0]);
    let added = 0;
    const stage: Stage = withBlock(
      call,
      (_, answer) => {
        if (grows) stage.hold(++added);
        total.add(answer);
      },
      () => total.value,
    );
    return stage;
  },
  // Small integers add up exactly, and need none of the care that `Sum` takes.
  loop: {
    setUp: code`let $sum = $call.args.length ? new ${Sum}($call.name, $call.args[0]) : undefined, $total = 0;`,
    step: code`
    value = ${asked};
    if ($sum === undefined && typeof value === "number" && (value | 0) === value && $index < 1 << 22) $total += value;
    else ($sum ??= new ${Sum}($call.name, $index > 1 ? $total : undefined)).add(value);`,
    result: code`$sum ? $sum.value : $total`,
  },
  skipsLoop: concatenates,
};
