import { refuse } from "../core/check.js";
import { readKey, SKIP } from "../core/reader.js";
import { adopt, byValue, keyIn } from "../values/keys.js";
import { firstLimit } from "../values/limits.js";
import { isMap } from "../values/kinds.js";
import type { Call } from "./call.js";
import type { Operator } from "./operator.js";
import {
  type Advance,
  checkKeys,
  hold,
  memoOf,
  needsEnd,
  needsRoom,
  type Stage,
  viaStage,
  withBlock,
  withoutBlock,
} from "./stage.js";
import { code, type Template } from "./template.js";

function collect(this: Stage, value: unknown): typeof SKIP {
  const items = this.memo as unknown[];
  items[items.length] = value;
  this.hold(items.length);
  return SKIP;
}

export function collector(call: Call): Stage {
  const stage = withoutBlock(call, collect);
  stage.memo = [];
  stage.result = memoOf;
  return stage;
}

/** An array may have changed its length during the run. */
export function trimmed(items: unknown[], length: number): unknown[] {
  if (items.length !== length) items.length = length;
  return items;
}

/** For templates: gathers the values in `$items`. */
export const collecting: Template = {
  setUp: code`const $items = size > 0 ? new Array(size) : []; $limit = ${firstLimit}();`,
  step: code`
    $items[$held] = value;
    ${hold}`,
  result: code`${trimmed}($items, $held)`,
};

/** A plain copy of part of an array, with `undefined` in its holes; `SKIP` where the runtime has no quick way. */
export function copyOf(items: readonly unknown[], start: number, end: number): unknown {
  const { toSpliced } = Array.prototype as { toSpliced?: unknown[]["toSpliced"] };
  return toSpliced ? toSpliced.call(items, start ? 0 : end, start || items.length) : SKIP;
}

export const toArray: Operator = {
  gives: "value",
  checkSource: needsRoom,
  onArray: (items) => copyOf(items, 0, items.length),
  stages: collector,
  loop: collecting,
};

export const join: Operator = {
  gives: "value",
  most: 1,
  prepare({ name, args: [separator = ","] }) {
    if (typeof separator !== "string") refuse(name, "a string as the separator", separator);
  },
  checkSource: needsRoom,
  onArray: (items, { args }) => Array.prototype.join.call(items, args[0] as string | undefined),
  stages(call) {
    const stage = collector(call);
    stage.result = () => (stage.memo as unknown[]).join(call.args[0] as string | undefined);
    return stage;
  },
  loop: viaStage,
};

/** An operator that builds a Map or a Set. That is the memo of its stage. */
function keyed<C extends Map<unknown, unknown> | Set<unknown>>(
  make: (call: Call) => C,
  step: (this: Stage & { memo: C }, value: unknown, answer: unknown) => void,
): Operator {
  return {
    gives: "value",
    block: "optional",
    checkSource: needsEnd,
    stages(call) {
      const stage = withBlock(call, step as Advance, keyedResult);
      stage.memo = make(call);
      return stage;
    },
    loop: viaStage,
  };
}

function keyedResult(this: Stage): unknown {
  return byValue(this.memo as Set<unknown>);
}

const newMap = (): Map<unknown, unknown> => new Map();

export const toSet = keyed(
  () => new Set(),
  function (_, member) {
    this.holdKeys(this.memo.add(keyIn(this.memo, member)).size);
  },
);

export const toMap = keyed(newMap, function (_, pair) {
  if (!Array.isArray(pair) || pair.length !== 2) refuse(this.call.name, "a [key, value] pair", pair);
  this.holdKeys(this.memo.set(keyIn(this.memo, readKey(pair, 0)), readKey(pair, 1)).size);
});

export const tally: Operator = {
  ...keyed(
    ({ args }) => (args.length ? adopt(args[0] as Map<unknown, unknown>) : newMap()),
    function (value) {
      const key = keyIn(this.memo, value);
      const count = this.memo.get(key);
      if (count === undefined) this.holdKeys(++this.held);
      else if (typeof count !== "number") refuse(this.call.name, "numbers as the Map's values", count);
      this.memo.set(key, (count ?? 0) + 1);
    },
  ),
  block: undefined,
  most: 1,
  prepare({ name, args }) {
    if (args.length && !isMap(args[0])) refuse(name, "a Map to count into", args[0]);
  },
};

export const groupBy: Operator = {
  ...keyed(newMap, function (value, answer) {
    this.hold(++this.held);
    const key = keyIn(this.memo, answer);
    const group = this.memo.get(key) as unknown[] | undefined;
    if (group !== undefined) group.push(value);
    else checkKeys(this.call, this.memo.set(key, [value]).size);
  }),
  block: "later",
  checkSource: needsRoom,
};

function addToHalf(this: Stage, value: unknown, answer: unknown): void {
  this.hold(++this.held);
  (this.memo as unknown[][])[answer ? 0 : 1].push(value);
}

export const partition: Operator = {
  gives: "value",
  block: "later",
  predicate: "block",
  checkSource: needsRoom,
  stages(call) {
    const stage = withBlock(call, addToHalf, memoOf);
    stage.memo = [[], []];
    return stage;
  },
  loop: viaStage,
};
