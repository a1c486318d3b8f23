import { refuse } from "../core/check.js";
import { adopt, byValue, keyIn } from "../values/keys.js";
import { isMap } from "../values/kinds.js";
import type { Call, Operator } from "./operator.js";
import { asking, collector, needsEnd, type Stage } from "./stage.js";

export const toArray: Operator = {
  gives: "value",
  stages(call) {
    needsEnd(call);
    return collector(call);
  },
};

export const join: Operator = {
  gives: "value",
  most: 1,
  prepare({ name, args: [separator = ","] }) {
    if (typeof separator !== "string") refuse(name, "a string as the separator", separator);
  },
  stages(call) {
    const stage = toArray.stages(call) as Stage;
    stage.result = () => (stage.memo as unknown[]).join(call.args[0] as string | undefined);
    return stage;
  },
};

function filling(call: Call, container: unknown, add: (value: unknown, answer: unknown) => void): Stage {
  needsEnd(call);
  return asking(call, add, () => (Array.isArray(container) ? container : byValue(container as Set<unknown>)));
}

export const toSet: Operator = {
  gives: "value",
  block: "optional",
  stages(call) {
    const set = new Set();
    const stage: Stage = filling(call, set, (_, member) => stage.holdKeys(set.add(keyIn(set, member)).size));
    return stage;
  },
};

export const toMap: Operator = {
  gives: "value",
  block: "optional",
  stages(call) {
    const map = new Map();
    const stage: Stage = filling(call, map, (_, pair) => {
      if (!Array.isArray(pair) || pair.length !== 2) refuse(call.name, "a [key, value] pair", pair);
      stage.holdKeys(map.set(keyIn(map, pair[0]), pair[1]).size);
    });
    return stage;
  },
};

export const tally: Operator = {
  gives: "value",
  most: 1,
  prepare({ name, args }) {
    if (args.length && !isMap(args[0])) refuse(name, "a Map to count into", args[0]);
  },
  stages(call) {
    const counts = call.args[0] ? adopt(call.args[0] as Map<unknown, unknown>) : new Map<unknown, unknown>();
    let added = 0;
    const stage: Stage = filling(call, counts, (value) => {
      const key = keyIn(counts, value);
      const count = counts.get(key);
      if (count === undefined) stage.holdKeys(++added);
      else if (typeof count !== "number") refuse(call.name, "numbers as the Map's values", count);
      counts.set(key, (count ?? 0) + 1);
    });
    return stage;
  },
};

export const groupBy: Operator = {
  gives: "value",
  block: "later",
  stages(call) {
    const groups = new Map<unknown, unknown[]>();
    let held = 0;
    const stage: Stage = filling(call, groups, (value, answer) => {
      stage.hold(++held);
      const key = keyIn(groups, answer);
      const group = groups.get(key);
      if (group) group.push(value);
      else stage.holdKeys(groups.set(key, [value]).size);
    });
    return stage;
  },
};

export const partition: Operator = {
  gives: "value",
  block: "later",
  stages(call) {
    const halves: unknown[][] = [[], []];
    let held = 0;
    const stage: Stage = filling(call, halves, (value, answer) => {
      stage.hold(++held);
      halves[answer ? 0 : 1].push(value);
    });
    return stage;
  },
};
