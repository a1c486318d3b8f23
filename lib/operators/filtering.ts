import { checkLimit, refuseReentry } from "../core/check.js";
import { SKIP } from "../core/reader.js";
import { keyIn } from "../values/keys.js";
import { typeMatcher } from "../values/patterns.js";
import { copyOf } from "./collecting.js";
import type { Call } from "./call.js";
import type { Operator } from "./operator.js";
import { orderFree, passAnswer, passIfTrue, Stage, type Advance, viaStage, withBlock, withoutBlock } from "./stage.js";
import { asked, code } from "./template.js";

const filter = { gives: "list", arity: "kept" } as const;
const filterByBlock = { ...filter, block: "later", predicate: "block" } as const;

const passIfFalse: Advance = (value, answer) => (answer ? SKIP : value);

export const select: Operator = {
  ...filterByBlock,
  stages: (call) => orderFree(withBlock(call, passIfTrue)),
  loop: { step: code`if (${asked}) next();` },
};

export const reject: Operator = {
  ...filterByBlock,
  stages: (call) => orderFree(withBlock(call, passIfFalse)),
  loop: { step: code`if (!${asked}) next();` },
};

export const compact: Operator = {
  ...filter,
  stages: (call) => orderFree(withoutBlock(call, (value) => value ?? SKIP)),
  loop: { step: code`if (value != null) next();` },
};

function grepping(wanted: boolean): Operator {
  return {
    gives: "list",
    block: "optional",
    predicate: "argument",
    least: 1,
    stages(call) {
      const { block } = call;
      const matcher = orderFree(new Stage(call, wanted ? passIfTrue : passIfFalse, typeMatcher(call.args[0])));
      if (!block) return matcher;
      const mapper = orderFree(withoutBlock(call, passAnswer));
      // The index is the element's place in the source, as for every other block.
      mapper.callBlock = (value) => block(value, matcher.index - 1);
      return [matcher, mapper];
    },
    loop: viaStage,
    skipsLoop: (call) => call.block,
  };
}

export const grep = grepping(true);
export const grepV = grepping(false);

export const uniq: Operator = {
  ...filter,
  block: "optional",
  stages(call) {
    const seen = new Set();
    const stage: Stage = withBlock(call, (value, answer) => {
      const { size } = seen;
      if (seen.add(keyIn(seen, answer)).size === size) return SKIP;
      stage.holdKeys(size + 1);
      return value;
    });
    return stage;
  },
  loop: viaStage,
};

function checkCountOf({ name, args }: Call): void {
  checkLimit(name, args[0]);
}

/** As in Ruby, `undefined` is no count. */
export function checkOptionalCount(call: Call): void {
  if (call.args[0] !== undefined) checkCountOf(call);
  else if (call.args.length) call.args = [];
}

/** A count of 0 must not open the source. */
export const wantsNone = ({ args }: Call): boolean => args[0] === 0;

export const take: Operator = {
  ...filter,
  least: 1,
  stops: true,
  prepare: checkCountOf,
  size: (size, { args }) => Math.min(size, args[0] as number),
  onArray: (items, { args }) => copyOf(items, 0, args[0] as number),
  stages(call) {
    let left = call.args[0] as number;
    const stage: Stage = withoutBlock(call, (value) => {
      // A later value has had the last place.
      if (left === 0) refuseReentry();
      if (--left === 0) stage.stop();
      return value;
    });
    stage.isStopped = left === 0;
    return orderFree(stage);
  },
  loop: {
    setUp: code`let $left = $call.args[0];`,
    step: code`
    next();
    if (--$left === 0) stop();`,
  },
  skipsLoop: wantsNone,
};

export const drop: Operator = {
  ...filter,
  least: 1,
  prepare: checkCountOf,
  size: (size, { args }) => (size > (args[0] as number) ? size - (args[0] as number) : 0),
  onArray: (items, { args }) => copyOf(items, args[0] as number, items.length),
  stages(call) {
    let left = call.args[0] as number;
    const stage: Stage = withoutBlock(call, (value) => {
      if (left === 0) return value;
      stage.isOrderFree = --left === 0;
      return SKIP;
    });
    stage.isOrderFree = left === 0;
    return stage;
  },
  loop: {
    setUp: code`let $left = $call.args[0];`,
    step: code`
      if ($left > 0) $left--;
      else next();`,
  },
};

function passUntilFalse(this: Stage, value: unknown, answer: unknown): unknown {
  if (answer) return value;
  return this.driver.wasOvertaken ? refuseReentry() : this.stop();
}

export const takeWhile: Operator = {
  ...filterByBlock,
  stops: true,
  sizeless: true,
  stages: (call) => orderFree(withBlock(call, passUntilFalse)),
  loop: {
    step: code`
      if (!${asked}) stop();
      next();`,
  },
};

export const dropWhile: Operator = {
  ...filterByBlock,
  sizeless: true,
  stages(call) {
    const block = call.block!;
    let isDropping = true;
    const stage: Stage = withoutBlock(call, (value, answer) => {
      if (answer && isDropping) return SKIP;
      isDropping = false;
      stage.isOrderFree = true;
      return value;
    });
    stage.callBlock = (value) => isDropping && block(value, stage.index++);
    return stage;
  },
  loop: { step: code`if (($held ||= !${asked})) next();` },
};
