import { type Callback, checkBlock, checkOptions, refuse } from "../core/check.js";
import { SKIP } from "../core/reader.js";
import { sizeOf } from "../core/recipe.js";
import { refuseTooMany } from "../values/limits.js";
import { equalTo, matcher } from "../values/patterns.js";
import { collecting, collector } from "./collecting.js";
import { checkOptionalCount, take } from "./filtering.js";
import type { Call } from "./call.js";
import type { Operator, Work } from "./operator.js";
import { memoOf, needsEnd, type Stage, withBlock } from "./stage.js";
import { asked, code, template } from "./template.js";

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
function seeking(wanted: boolean, conclude: (index: number, value: unknown, call: Call) => unknown): Work {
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
    loop: template({
      setUp: code`let $match;`,
      step: code`
        if (!${asked} !== ${wanted}) {
          $held = $index;
          $match = value;
          stop();
        }`,
      result: code`${conclude}($held - 1, $match, $call)`,
    }),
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
  loop: template({ step: code`if (${asked} && ++$held > 1) stop();`, result: code`$held === 1` }),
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

const firstOne = template({ setUp: code`let $match;`, step: code`$match = value; stop();`, result: code`$match` });

const firstFew = template({
  setUp: code`const $items = [];`,
  step: code`
    ${collecting.step}
    if ($held === $call.args[0]) stop();`,
  result: code`$items`,
});

export const first: Operator = {
  gives: "value",
  most: 1,
  prepare: checkOptionalCount,
  checkSource({ name, source, args }) {
    const count = args[0] as number;
    if (count > 2 ** 24)
      refuseTooMany(name, count === Infinity ? sizeOf(source) : Math.min(sizeOf(source) ?? 0, count));
  },
  onArray: (items, call) => (call.args.length ? take.onArray!(items, call) : items[0]),
  stages: (call) =>
    call.args.length ? [take.stages(call) as Stage, collector(call)] : withBlock(call, keepAndStop, memoOf),
  loop: ({ args }) => (args.length === 0 ? firstOne : args[0] === 0 ? undefined : firstFew),
};

const countingSome = template({ step: code`if (${asked}) $held++;`, result: code`$held` });
const countingAll = template({ step: code`$held++;`, result: code`$held` });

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
  loop: ({ block }) => (block ? countingSome : countingAll),
};
