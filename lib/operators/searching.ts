import { type Callback, checkBlock, checkOptions, refuse } from "../core/check.js";
import { SKIP } from "../core/reader.js";
import { equalTo, matcher } from "../values/patterns.js";
import { collecting, collector } from "./collecting.js";
import { checkOptionalCount, take, wantsNone } from "./filtering.js";
import type { Call } from "./call.js";
import { checkList, type Operator } from "./operator.js";
import { memoOf, needsEnd, type Stage, withBlock } from "./stage.js";
import { asked, code } from "./template.js";

/** For a method that takes a value or a predicate: the value becomes the predicate. */
export function valueOrBlock(
  toBlock: (value: unknown) => Callback,
): Pick<Operator, "most" | "takesAnyValue" | "predicate" | "prepare"> {
  return {
    most: 1,
    takesAnyValue: "orBlock",
    predicate: "block",
    prepare(call) {
      if (!call.args.length) return;
      if (call.block) refuse(call.name, "a value or a block, not both", call.args[0]);
      call.block = toBlock(call.args[0]);
    },
  };
}

/** Stops at the first value whose answer is as wanted. `conclude` gets its index, or -1 if there is none. */
function seeking(
  wanted: boolean,
  conclude: (index: number, value: unknown, call: Call) => unknown,
): Pick<Operator, "stages" | "loop"> {
  return {
    stages(call) {
      let found = -1;
      let index = 0;
      const stage: Stage = withBlock(
        call,
        (value, answer) => {
          if (!!answer !== wanted) return (index++, SKIP);
          found = index;
          stage.memo = value;
          return stage.stop();
        },
        () => conclude(found, stage.memo, call),
      );
      return stage;
    },
    loop: {
      setUp: code`let $match;`,
      step: code`
        if (${wanted ? "" : "!"}${asked}) {
          $held = $index;
          $match = value;
          stop();
        }`,
      result: code`${conclude}($held - 1, $match, $call)`,
    },
  };
}

const isFound = (index: number): boolean => index >= 0;
const isMissing = (index: number): boolean => index < 0;
const quantifier = { gives: "value", block: "optional", ...valueOrBlock(matcher) } as const;

export const all: Operator = { ...quantifier, ...seeking(false, isMissing) };
export const any: Operator = { ...quantifier, ...seeking(true, isFound) };
export const none: Operator = { ...quantifier, ...seeking(true, isMissing) };
export const every: Operator = { ...all, block: "required", most: 0 };
export const some: Operator = { ...any, block: "required", most: 0 };

export const include: Operator = {
  ...any,
  ...valueOrBlock(equalTo),
  block: undefined,
  least: 1,
  // Only arrays and Dates are equal in a way that `includes` does not know.
  onArray: (items, { args }) => (typeof args[0] === "object" ? SKIP : Array.prototype.includes.call(items, args[0])),
};

export const one: Operator = {
  ...quantifier,
  stages(call) {
    let matches = 0;
    const stage: Stage = withBlock(
      call,
      (_, answer) => (answer && ++matches > 1 ? stage.stop() : SKIP),
      () => matches === 1,
    );
    return stage;
  },
  loop: { step: code`if (${asked} && ++$held > 1) stop();`, result: code`$held === 1` },
};

export const find: Operator = {
  gives: "value",
  block: "later",
  predicate: "block",
  most: 1,
  order: "fallbackLast",
  sizeless: true,
  prepare({ name, args }) {
    const { ifNone } = checkOptions(name, args[0], ["ifNone"]);
    if (ifNone !== undefined) checkBlock(`${name}({ ifNone })`, ifNone);
  },
  ...seeking(true, (index, value, { args }) => {
    if (index >= 0) return value;
    const ifNone = (args[0] as { ifNone?: Callback } | undefined)?.ifNone;
    return ifNone?.();
  }),
};

export const findIndex: Operator = {
  gives: "value",
  block: "later",
  sizeless: true,
  ...valueOrBlock(equalTo),
  ...seeking(true, (index) => index),
};

function keepAndStop(this: Stage, value: unknown): unknown {
  this.memo = value;
  return this.stop();
}

export const first: Operator = {
  gives: "value",
  most: 1,
  prepare: checkOptionalCount,
  checkSource: (call) => checkList(call, take),
  onArray: (items, call) => (call.args.length ? take.onArray!(items, call) : items[0]),
  stages: (call) =>
    call.args.length ? [take.stages(call) as Stage, collector(call)] : withBlock(call, keepAndStop, memoOf),
  loop: {
    setUp: code`const $items = [];`,
    step: code`
    ${collecting.step}
    if ($held === ($call.args[0] ?? 1)) stop();`,
    result: code`$call.args.length ? $items : $items[0]`,
  },
  skipsLoop: wantsNone,
};

export const count: Operator = {
  gives: "value",
  block: "optional",
  ...valueOrBlock(equalTo),
  checkSource: (call) => call.block ?? needsEnd(call),
  onArray: (items, call) => (call.block ? SKIP : items.length),
  stages(call) {
    const countsAll = !call.block;
    let total = 0;
    return withBlock(
      call,
      (_, answer) => (countsAll || answer) && total++,
      () => total,
    );
  },
  loop: {
    setUp: code`const $countsAll = !$call.block;`,
    step: code`if (${asked} || $countsAll) $held++;`,
    result: code`$held`,
  },
};
