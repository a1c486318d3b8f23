import { type Callback, checkBlock, checkOptions, refuse } from "../core/check.js";
import { refuseEndless } from "../core/settings.js";
import { sizeOf } from "../core/recipe.js";
import { equalTo, matcher } from "../values/patterns.js";
import { checkOptionalLimit, take } from "./filtering.js";
import type { Call, Operator } from "./operator.js";
import { asking, collector, needsEnd, SKIP, type Stage } from "./stage.js";

/** For a method that takes a value or a block: the value becomes the block. */
export function valueOrBlock(
  toBlock: (value: unknown) => Callback,
): Pick<Operator, "most" | "takesAnyValue" | "prepare"> {
  return {
    most: 1,
    takesAnyValue: "orBlock",
    prepare(call) {
      if (!call.args.length) return;
      if (call.block) refuse(call.name, "a value or a block, not both", call.args[0]);
      call.block = toBlock(call.args[0]);
    },
  };
}

/** Stops at the first value whose answer is as wanted. */
function seek(
  call: Call,
  wanted: boolean,
  found: (value: unknown, index: number) => unknown,
  missing: () => unknown,
): Stage {
  let match: unknown = SKIP;
  let index = 0;
  const stage: Stage = asking(
    call,
    (value, answer) => {
      if (!!answer !== wanted) return (index++, SKIP);
      match = value;
      return stage.stop();
    },
    () => (match === SKIP ? missing() : found(match, index)),
  );
  return stage;
}

function quantifier(wanted: boolean, verdictIfFound: boolean): Operator {
  return {
    gives: "value",
    block: "optional",
    ...valueOrBlock(matcher),
    stages: (call) =>
      seek(
        call,
        wanted,
        () => verdictIfFound,
        () => !verdictIfFound,
      ),
  };
}

export const all = quantifier(false, false);
export const any = quantifier(true, true);
export const none = quantifier(true, false);
export const every: Operator = { ...all, block: "required", most: 0 };
export const some: Operator = { ...any, block: "required", most: 0 };
export const include: Operator = { ...any, block: undefined, least: 1, ...valueOrBlock(equalTo) };

export const one: Operator = {
  ...any,
  stages(call) {
    let matches = 0;
    const stage: Stage = asking(
      call,
      (_, answer) => (answer && ++matches > 1 ? stage.stop() : SKIP),
      () => matches === 1,
    );
    return stage;
  },
};

export const find: Operator = {
  gives: "value",
  block: "later",
  most: 1,
  sizeless: true,
  prepare({ name, args }) {
    const { ifNone } = checkOptions(name, args[0], ["ifNone"]);
    if (ifNone !== undefined) checkBlock(`${name}({ ifNone })`, ifNone);
  },
  stages(call) {
    const ifNone = (call.args[0] as { ifNone?: Callback } | undefined)?.ifNone;
    return seek(
      call,
      true,
      (value) => value,
      () => ifNone?.(),
    );
  },
};

export const findIndex: Operator = {
  ...find,
  ...valueOrBlock(equalTo),
  stages: (call) =>
    seek(
      call,
      true,
      (_, index) => index,
      () => -1,
    ),
};

export const first: Operator = {
  gives: "value",
  most: 1,
  prepare: checkOptionalLimit,
  stages(call) {
    if (call.args[0] === Infinity) refuseEndless(call.name, sizeOf(call.source));
    if (call.args.length) return [take.stages(call) as Stage, collector(call)];
    const stage: Stage = asking(
      call,
      (value) => ((stage.memo = value), stage.stop()),
      () => stage.memo,
    );
    return stage;
  },
};

export const count: Operator = {
  gives: "value",
  block: "optional",
  ...valueOrBlock(equalTo),
  stages(call) {
    const countsAll = !call.block;
    if (countsAll) needsEnd(call);
    let total = 0;
    return asking(
      call,
      (_, answer) => (countsAll || answer) && total++,
      () => total,
    );
  },
};
