import { checkCount } from "../core/check.js";
import { sizeOf } from "../core/recipe.js";
import { ArraySource } from "../core/source.js";
import { equal } from "../values/equality.js";
import { matcher } from "../values/patterns.js";
import type { Call, Operator } from "./operator.js";
import { valueOrBlock } from "./searching.js";
import { asking, silent, SKIP, type Stage } from "./stage.js";

/**
 * The key that makes `chunk` put an element in a chunk of its own.
 * @example
 * Enumerator.from([1, 1]).chunk(() => ALONE).toArray(); // => [[ALONE, [1]], [ALONE, [1]]]
 * @group Slicing
 */
export const ALONE: unique symbol = Symbol("ALONE");

export const eachSlice: Operator = {
  gives: "visits",
  block: "optional",
  least: 1,
  prepare: ({ name, args }) => checkCount(name, args[0], 1),
  size: (size, { args }) => Math.ceil(size / (args[0] as number)),
  stages(call) {
    const width = call.args[0] as number;
    // Made at its full length, a small slice is one allocation; a huge one may never fill.
    const reserved = width > 1024 ? 0 : width;
    let slice: unknown[] = [];
    let filled = 0;
    const stage: Stage = silent(call, (value) => {
      if (filled === 0) slice = new Array<unknown>(reserved);
      slice[filled++] = value;
      stage.hold(filled);
      if (filled < width) return SKIP;
      filled = 0;
      return slice;
    });
    stage.flush = () => (filled ? slice.slice(0, filled) : SKIP);
    return stage;
  },
};

export const eachCons: Operator = {
  ...eachSlice,
  size: (size, { args }) => Math.max(size - (args[0] as number) + 1, 0),
  stages(call) {
    const window: unknown[] = [];
    const stage: Stage = silent(call, (value) => {
      stage.hold(window.push(value));
      if (window.length < (call.args[0] as number)) return SKIP;
      const full = window.slice();
      window.shift();
      return full;
    });
    // As in Ruby, a source that is known to be too short is not read.
    stage.sated = (sizeOf(call.source) ?? Infinity) < (call.args[0] as number);
    return stage;
  },
};

/** Gathers runs of values. `cutsBefore` says whether a true answer starts a run or ends one. */
function slicer(call: Call, cutsBefore: boolean, cutsOn = true): Stage {
  let run: unknown[] = [];
  const release = (): unknown => {
    const full = run;
    run = [];
    return full.length ? full : SKIP;
  };
  const stage: Stage = asking(call, (value, answer) => {
    const cuts = !!answer === cutsOn;
    const before = cuts && cutsBefore ? release() : SKIP;
    stage.hold(run.push(value));
    return cuts && !cutsBefore ? release() : before;
  });
  stage.flush = release;
  return stage;
}

export const sliceBefore: Operator = {
  gives: "sequence",
  block: "required",
  ...valueOrBlock(matcher),
  stages: (call) => slicer(call, true),
};

export const sliceAfter: Operator = { ...sliceBefore, stages: (call) => slicer(call, false) };

function betweenNeighbours(cutsOn: boolean): Operator {
  return {
    gives: "sequence",
    block: "required",
    stages(call) {
      const block = call.block!;
      const stage = slicer(call, true, cutsOn);
      let previous: unknown = SKIP;
      stage.ask = (value) => {
        const left = previous;
        previous = value;
        return left !== SKIP && block(left, value);
      };
      return stage;
    },
  };
}

export const sliceWhen = betweenNeighbours(true);
export const chunkWhile = betweenNeighbours(false);

export const chunk: Operator = {
  gives: "sequence",
  block: "later",
  stages(call) {
    let open: [key: unknown, run: unknown[]] | undefined;
    const stage: Stage = asking(call, (value, key) => {
      const previous = open;
      if (previous && equal(previous[0], key)) {
        stage.hold(previous[1].push(value));
        return SKIP;
      }
      open = key === undefined || key === null || key === ALONE ? undefined : [key, [value]];
      if (key !== ALONE) return previous ?? SKIP;
      return previous ? stage.expand(new ArraySource([previous, [key, [value]]])) : [key, [value]];
    });
    stage.expands = true;
    stage.flush = () => open ?? SKIP;
    return stage;
  },
};
