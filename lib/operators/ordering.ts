import { type Callback, refuse } from "../core/check.js";
import { isSkip, SKIP } from "../core/reader.js";
import { checkOrder, compare } from "../values/order.js";
import { sorted } from "../values/sorting.js";
import { collecting, trimmed } from "./collecting.js";
import { checkOptionalCount } from "./filtering.js";
import type { Call } from "./call.js";
import type { Operator } from "./operator.js";
import { needsEnd, needsRoom, type Stage, withBlock, withoutBlock } from "./stage.js";
import { asked, code, type Template } from "./template.js";

const ASCENDING = 1;
const DESCENDING = -1;
/** With a small count, sorting after every few candidates would cost more than holding a few more. */
const LEAST_BATCH = 32;

/** Admits each value that comes before a bar. The block gives the key if `byKey`, and is otherwise a comparator. */
class Contest {
  /** The key to come before; `SKIP` admits anything. */
  bar: unknown = SKIP;
  /** The key of the latest value. */
  key: unknown = undefined;
  readonly stage: Stage;

  constructor(call: Call, direction: number, byKey: boolean, admit: (value: unknown, key: unknown) => void) {
    const { name } = call;
    const comparator = byKey ? undefined : call.block;
    this.stage = withBlock(call, (value, answer) => {
      const key = (this.key = comparator ? value : answer);
      if (isSkip(this.bar) || direction * (comparator ? checkOrder(name, answer) : compare(name, key, this.bar)) < 0) {
        admit(value, key);
      }
      return value;
    });
    if (comparator) this.stage.callBlock = (value) => !isSkip(this.bar) && comparator(value, this.bar);
  }
}

/** Keeps the first of the values that come first in the direction. */
function extreme(call: Call, direction: number, byKey: boolean): Contest {
  let best: unknown;
  const contest: Contest = new Contest(call, direction, byKey, (value, key) => {
    best = value;
    contest.bar = key;
  });
  contest.stage.result = () => best;
  return contest;
}

/** `extreme` for templates, in these variables. Two numbers are told apart without a call. */
const keepingOf = (best: string, bar: string, sign: string): string => code`
  if ($index === 1 || (typeof key === "number" && key === key && typeof ${bar} === "number" && ${bar} === ${bar}
    ? key ${sign} ${bar}
    : ${compare}($call.name, key, ${bar}) ${sign} 0)) ${bar} = key, ${best} = value;`;
const keepLeast = keepingOf(code`$low`, code`$lowKey`, "<");
const keepGreatest = keepingOf(code`$high`, code`$highKey`, ">");

/** Keeps the first `count` values in order, holding no more than about twice that many. */
function ranking(call: Call, direction: number, byKey: boolean, count: number): Stage[] {
  const comparator = byKey ? undefined : call.block;
  let values: unknown[] = [];
  let keys = byKey ? [] : values;
  const contest: Contest = new Contest(call, direction, byKey, (value, key) => {
    const held = values.push(value);
    if (held <= count) contest.stage.hold(held);
    if (byKey) keys.push(key);
  });
  const keepFirst = (places: number[]): unknown[] => {
    const kept = places.slice(0, count);
    values = kept.map((at) => values[at]);
    keys = byKey ? kept.map((at) => keys[at]) : values;
    contest.bar = keys[count - 1];
    return values;
  };
  const rank = (): unknown => {
    if (!comparator && count === Infinity) return sorted(call.name, values, keys, direction);
    // Places are sorted, not values: Array's sort would move `undefined` without asking.
    const places = values.map((_, at) => at);
    if (!comparator) return keepFirst(sorted(call.name, places, keys, direction) as number[]);
    const order = (a: number, b: number): unknown =>
      direction === ASCENDING ? comparator(keys[a], keys[b]) : comparator(keys[b], keys[a]);
    return trimmer.driver.sort(call.name, places, order, keepFirst);
  };
  const trimmer = withoutBlock(call, () => SKIP);
  trimmer.callBlock = () => values.length >= 2 * count + LEAST_BATCH && rank();
  trimmer.result = rank;
  contest.stage.isStopped = count === 0;
  return [contest.stage, trimmer];
}

/** `length` leaves out a rest parameter and those with defaults, so the text has the last word. */
function declaresOneParameter(block: Callback): boolean {
  if (block.length !== 1) return false;
  const text = Function.prototype.toString.call(block);
  let parameters = text.replace(/^(async\s+)?[\w$]+\s*=>/, "()").replace(/^[^(]*/, "");
  for (let last; last !== parameters;) parameters = (last = parameters).replace(/\{[^{}]*\}|\[[^[\]]*\]/, "_");
  return !/^[^)]*,\s*[^\s)]/.test(parameters) && !/\barguments\b/.test(text);
}

export function checkCompares(method: string, block: Callback | undefined, cure: string): void {
  if (block && declaresOneParameter(block))
    refuse(method, `a comparator of two parameters (for a block that gives a key, use ${cure})`, block);
}

function checkComparator({ name, block }: Call): void {
  checkCompares(name, block, `${name}By`);
}

function family(byKey: boolean): Operator[] {
  const common: Omit<Operator, "stages"> = {
    gives: "value",
    block: byKey ? "later" : "optional",
    preparesBlock: !byKey,
    // A count or a comparator takes the stages.
    skipsLoop: (call) => call.args.length || (!byKey && call.block),
  };
  const keeping = (keep: string, result: string): Template => ({
    setUp: code`let $low, $lowKey = 0, $high, $highKey = 0;`,
    step: code`
      const key = ${asked};
      ${keep}`,
    result,
  });

  const best = (direction: number): Operator => ({
    ...common,
    most: 1,
    prepare(call) {
      checkOptionalCount(call);
      if (!byKey) checkComparator(call);
    },
    checkSource(call) {
      if (call.args[0] === Infinity) needsRoom(call);
      else if (!call.block && call.args[0] !== 0) needsEnd(call);
    },
    stages: (call) =>
      call.args.length
        ? ranking(call, direction, byKey, call.args[0] as number)
        : extreme(call, direction, byKey).stage,
    loop: direction === ASCENDING ? keeping(keepLeast, code`$low`) : keeping(keepGreatest, code`$high`),
  });

  const both: Operator = {
    ...common,
    prepare: byKey ? undefined : checkComparator,
    checkSource: (call) => call.block ?? needsEnd(call),
    stages(call) {
      const low = extreme(call, ASCENDING, byKey);
      const high = extreme(call, DESCENDING, byKey).stage;
      // The block runs once for each value.
      if (byKey) high.callBlock = () => low.key;
      const highest = high.result!;
      high.result = () => [low.stage.result!(), highest.call(high)];
      return [low.stage, high];
    },
    loop: keeping(code`${keepLeast}${keepGreatest}`, code`[$low, $high]`),
  };

  const all: Operator = {
    ...common,
    checkSource: needsRoom,
    stages: (call) => ranking(call, ASCENDING, byKey, Infinity),
    loop: byKey
      ? {
          setUp: code`${collecting.setUp} const $keys = size > 0 ? new Array(size) : [];`,
          step: code`
            $keys[$held] = ${asked};
            ${collecting.step}`,
          result: code`${sorted}($call.name, ${collecting.result}, ${trimmed}($keys, $held))`,
        }
      : { ...collecting, result: code`${sorted}($call.name, ${collecting.result})` },
  };

  return [best(ASCENDING), best(DESCENDING), both, all];
}

export const [min, max, minmax, sort] = family(false);
export const [minBy, maxBy, minmaxBy, sortBy] = family(true);
