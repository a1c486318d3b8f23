import { refuse } from "../core/check.js";
import { SKIP } from "../core/reader.js";
import { adopt, byValue, keyIn } from "../values/keys.js";
import { isMap } from "../values/kinds.js";
import type { Call, Operator } from "./operator.js";
import { checkKeys, hold, holdKey, memoOf, needsEnd, needsRoom, type Stage, withBlock, withoutBlock } from "./stage.js";
import { code, template, withOptionalBlock } from "./template.js";

function collect(this: Stage, value: unknown): typeof SKIP {
  this.hold((this.memo as unknown[]).push(value));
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
export const collecting = {
  setUp: code`const $items = size > 0 ? new Array(size) : [];`,
  step: code`
    $items[$held] = value;
    ${hold}`,
  result: code`${trimmed}($items, $held)`,
};

/** A plain copy of part of an array, with `undefined` in its holes; `SKIP` where the runtime has no quick way. */
export function copyOf(items: readonly unknown[], start: number, end: number): unknown {
  const { toSpliced } = Array.prototype as { toSpliced?: unknown[]["toSpliced"] };
  return toSpliced ? toSpliced.call(items, start ? 0 : end, start || Infinity) : SKIP;
}

export const toArray: Operator = {
  gives: "value",
  checkSource: needsRoom,
  onArray: (items) => copyOf(items, 0, items.length),
  stages: collector,
  loop: template(collecting),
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
  loop: template({ ...collecting, result: code`${collecting.result}.join($call.args[0])` }),
};

export const toSet: Operator = {
  gives: "value",
  block: "optional",
  checkSource: needsEnd,
  stages(call) {
    const set = new Set();
    const stage: Stage = withBlock(
      call,
      (_, member) => stage.holdKeys(set.add(keyIn(set, member)).size),
      () => byValue(set),
    );
    return stage;
  },
  loop: withOptionalBlock((answer) => ({
    setUp: code`const $set = new Set();`,
    step: code`if ($set.add(${keyIn}($set, ${answer})).size > $held) { ${holdKey} }`,
    result: code`${byValue}($set)`,
  })),
};

/** Gives the Map's size. */
function setPair(call: Call, map: Map<unknown, unknown>, pair: unknown): number {
  if (!Array.isArray(pair) || pair.length !== 2) refuse(call.name, "a [key, value] pair", pair);
  return map.set(keyIn(map, pair[0]), pair[1]).size;
}

export const toMap: Operator = {
  gives: "value",
  block: "optional",
  checkSource: needsEnd,
  stages(call) {
    const map = new Map();
    const stage: Stage = withBlock(
      call,
      (_, pair) => stage.holdKeys(setPair(call, map, pair)),
      () => byValue(map),
    );
    return stage;
  },
  loop: withOptionalBlock((answer) => ({
    setUp: code`const $map = new Map();`,
    step: code`if (${setPair}($call, $map, ${answer}) > $held) { ${holdKey} }`,
    result: code`${byValue}($map)`,
  })),
};

function countsFor({ args }: Call): Map<unknown, unknown> {
  return args.length ? adopt(args[0] as Map<unknown, unknown>) : new Map();
}

/** Gives whether the value is a new key. */
function countIn(call: Call, counts: Map<unknown, unknown>, value: unknown): boolean {
  const key = keyIn(counts, value);
  const count = counts.get(key);
  if (count !== undefined && typeof count !== "number") refuse(call.name, "numbers as the Map's values", count);
  counts.set(key, (count ?? 0) + 1);
  return count === undefined;
}

export const tally: Operator = {
  gives: "value",
  most: 1,
  prepare({ name, args }) {
    if (args.length && !isMap(args[0])) refuse(name, "a Map to count into", args[0]);
  },
  checkSource: needsEnd,
  stages(call) {
    const counts = countsFor(call);
    let added = 0;
    const stage: Stage = withBlock(
      call,
      (value) => countIn(call, counts, value) && stage.holdKeys(++added),
      () => byValue(counts),
    );
    return stage;
  },
  loop: template({
    setUp: code`const $counts = ${countsFor}($call);`,
    step: code`if (${countIn}($call, $counts, value)) { ${holdKey} }`,
    result: code`${byValue}($counts)`,
  }),
};

function addToGroup(call: Call, groups: Map<unknown, unknown[]>, answer: unknown, value: unknown): void {
  const key = keyIn(groups, answer);
  const group = groups.get(key);
  if (group !== undefined) group.push(value);
  else checkKeys(call, groups.set(key, [value]).size);
}

export const groupBy: Operator = {
  gives: "value",
  block: "later",
  checkSource: needsRoom,
  stages(call) {
    const groups = new Map<unknown, unknown[]>();
    let held = 0;
    const stage: Stage = withBlock(
      call,
      (value, key) => {
        stage.hold(++held);
        addToGroup(call, groups, key, value);
      },
      () => byValue(groups),
    );
    return stage;
  },
  loop: template({
    setUp: code`const $groups = new Map();`,
    step: code`
      const key = $block(value, $index++);
      ${hold}
      ${addToGroup}($call, $groups, key, value);`,
    result: code`${byValue}($groups)`,
  }),
};

export const partition: Operator = {
  gives: "value",
  block: "later",
  predicate: "block",
  checkSource: needsRoom,
  stages(call) {
    const halves: unknown[][] = [[], []];
    let held = 0;
    const stage: Stage = withBlock(
      call,
      (value, answer) => {
        stage.hold(++held);
        halves[answer ? 0 : 1].push(value);
      },
      () => halves,
    );
    return stage;
  },
  loop: template({
    setUp: code`const $passed = [], $failed = [];`,
    step: code`
      const passes = $block(value, $index++);
      ${hold}
      if (passes) $passed.push(value);
      else $failed.push(value);`,
    result: code`[$passed, $failed]`,
  }),
};
