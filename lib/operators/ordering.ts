import { checkOrder, compare } from "../values/order.js";
import { sorted } from "../values/sorting.js";
import { checkOptionalLimit } from "./filtering.js";
import type { Call, Operator } from "./operator.js";
import { asking, needsEnd, silent, SKIP, type Stage } from "./stage.js";

const ASCENDING = 1;
const DESCENDING = -1;
/** With a small count, sorting after every few candidates would cost more than holding a few more. */
const LEAST_BATCH = 32;

/** Tests each value against a bar. The block gives the key if `byKey`, and is otherwise a comparator. */
class Gate {
  /** The key to come before; `SKIP` admits anything. */
  bar: unknown = SKIP;
  /** The key of the latest value. */
  key: unknown = undefined;
  readonly stage: Stage;

  constructor(call: Call, direction: number, byKey: boolean, admit: (value: unknown, key: unknown) => void) {
    const { name } = call;
    const comparator = byKey ? undefined : call.block;
    this.stage = asking(call, (value, answer) => {
      const key = (this.key = comparator ? value : answer);
      if (this.bar === SKIP || direction * (comparator ? checkOrder(name, answer) : compare(name, key, this.bar)) < 0) {
        admit(value, key);
      }
      return value;
    });
    if (comparator) this.stage.ask = (value) => this.bar !== SKIP && comparator(value, this.bar);
  }
}

/** Keeps the first of the values that come first in the direction. */
function extreme(call: Call, direction: number, byKey: boolean): Gate {
  if (!call.block) needsEnd(call);
  let best: unknown;
  const gate: Gate = new Gate(call, direction, byKey, (value, key) => {
    best = value;
    gate.bar = key;
  });
  gate.stage.result = () => best;
  return gate;
}

/** Keeps the first `count` values in order, holding no more than about twice that many. */
function ranking(call: Call, direction: number, byKey: boolean, count: number): Stage[] {
  if (count > 0 && (count === Infinity || !call.block)) needsEnd(call);
  const order = (!byKey && call.block) || ((a: unknown, b: unknown): number => compare(call.name, a, b));
  let values: unknown[] = [];
  let keys = byKey ? [] : values;
  const gate: Gate = new Gate(call, direction, byKey, (value, key) => {
    const held = values.push(value);
    if (held <= count) gate.stage.hold(held);
    if (byKey) keys.push(key);
  });
  // Positions are sorted, not values: Array's sort would move `undefined` without asking.
  const rank = (): unknown =>
    trimmer.driver.sort(
      call.name,
      values.map((_, at) => at),
      direction === ASCENDING ? (a, b) => order(keys[a], keys[b]) : (a, b) => order(keys[b], keys[a]),
      (sorted) => {
        const kept = sorted.slice(0, count);
        values = kept.map((at) => values[at]);
        keys = byKey ? kept.map((at) => keys[at]) : values;
        gate.bar = keys[count - 1];
        return values;
      },
    );
  const trimmer = silent(call, () => SKIP);
  trimmer.ask = () => values.length >= 2 * count + LEAST_BATCH && rank();
  trimmer.result =
    count === Infinity && (byKey || !call.block) ? () => sorted(call.name, values, keys, direction) : rank;
  gate.stage.sated = count === 0;
  return [gate.stage, trimmer];
}

function family(byKey: boolean): Operator[] {
  const common = { gives: "value", block: byKey ? "later" : "optional" } as const;
  const best = (direction: number): Operator => ({
    ...common,
    most: 1,
    prepare: checkOptionalLimit,
    stages: (call) =>
      call.args.length
        ? ranking(call, direction, byKey, call.args[0] as number)
        : extreme(call, direction, byKey).stage,
  });
  const both = (call: Call): Stage[] => {
    const low = extreme(call, ASCENDING, byKey);
    const high = extreme(call, DESCENDING, byKey).stage;
    // The block runs once for each value.
    if (byKey) high.ask = () => low.key;
    const highest = high.result!;
    high.result = () => [low.stage.result!(), highest()];
    return [low.stage, high];
  };
  return [
    best(ASCENDING),
    best(DESCENDING),
    { ...common, stages: both },
    { ...common, stages: (call) => ranking(call, ASCENDING, byKey, Infinity) },
  ];
}

export const [min, max, minmax, sort] = family(false);
export const [minBy, maxBy, minmaxBy, sortBy] = family(true);
