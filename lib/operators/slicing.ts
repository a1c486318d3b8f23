import { checkCount } from "../core/check.js";
import { isSkip, SKIP } from "../core/reader.js";
import { sizeOf } from "../core/recipe.js";
import { equal } from "../values/equality.js";
import { matcher } from "../values/patterns.js";
import type { Call } from "./call.js";
import { collecting } from "./collecting.js";
import type { Operator } from "./operator.js";
import { valueOrBlock } from "./searching.js";
import { type Stage, viaStage, withBlock, withoutBlock } from "./stage.js";
import { asked, code, type Template } from "./template.js";

/**
 * The key that makes `chunk` put an element in a chunk of its own.
 * @example
 * Enumerator.from([1, 1]).chunk(() => ALONE).toArray(); // => [[ALONE, [1]], [ALONE, [1]]]
 * @group Slicing
 */
export const ALONE: unique symbol = Symbol.for("enumerant.ALONE");

/** Made at its full length, a small slice is one allocation; a huge one may never fill. */
function roomFor(width: number): number {
  return width > 1024 ? 0 : width;
}

/** For templates: passes on the values that are held in `$items`. */
const release = code`
  if ($held > 0) {
    value = $items.slice(0, $held);
    $held = 0;
    next();
  }`;

export const eachSlice: Operator = {
  gives: "visits",
  block: "optional",
  least: 1,
  prepare: ({ name, args }) => checkCount(name, args[0], 1),
  size: (size, { args }) => Math.ceil(size / (args[0] as number)),
  stages(call) {
    const width = call.args[0] as number;
    const reserved = roomFor(width);
    let slice: unknown[] = [];
    let filled = 0;
    const stage: Stage = withoutBlock(call, (value) => {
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
  loop: {
    setUp: code`const $width = $call.args[0], $reserved = ${roomFor}($width); let $items;`,
    step: code`
      if ($held === 0) $items = new Array($reserved);
      ${collecting.step}
      if ($held === $width) {
        $held = 0;
        value = $items;
        next();
      }`,
    flush: release,
  },
};

/** As in Ruby, a source that is known to be too short for a window is not read. */
function isTooShort({ source, args }: Call): boolean {
  return (sizeOf(source) ?? Infinity) < (args[0] as number);
}

export const eachCons: Operator = {
  ...eachSlice,
  size: (size, { args }) => Math.max(size - (args[0] as number) + 1, 0),
  stages(call) {
    const width = call.args[0] as number;
    const window: unknown[] = [];
    const stage: Stage = withoutBlock(call, (value) => {
      if (window.length < width) stage.hold(window.push(value));
      else for (let at = 0; at < width; at++) window[at] = at + 1 < width ? window[at + 1] : value;
      return window.length < width ? SKIP : window.slice();
    });
    stage.isStopped = isTooShort(call);
    // It has nothing left at the end, but it does hold values.
    stage.flush = () => SKIP;
    return stage;
  },
  loop: viaStage,
  skipsLoop: isTooShort,
};

/** Gathers runs of values. `cutsBefore` says whether a true answer starts a run or ends one. */
function slicer(call: Call, cutsBefore: boolean, cutsOn = true): Stage {
  let run: unknown[] | typeof SKIP = SKIP;
  const release = (): unknown => {
    const full = run;
    run = SKIP;
    return full;
  };
  const stage: Stage = withBlock(call, (value, answer) => {
    const cuts = !!answer === cutsOn;
    const before = cuts && cutsBefore ? release() : SKIP;
    if (isSkip(run)) run = [value];
    else stage.hold((run as unknown[]).push(value));
    return cuts && !cutsBefore ? release() : before;
  });
  stage.flush = release;
  return stage;
}

/** `slicer` for templates. A run gathers in one buffer, and leaves as a copy of just its length. */
const slicing = (step: string): Template => ({ setUp: code`let $items = [], $previous;`, step, flush: release });
const cuttingBefore = (cuts: string): Template =>
  slicing(code`
    const $cuts = ${cuts};
    $previous = value;
    if ($cuts) ${release}
    value = $previous;
    ${collecting.step}`);

export const sliceBefore: Operator = {
  gives: "sequence",
  block: "required",
  ...valueOrBlock(matcher),
  stages: (call) => slicer(call, true),
  loop: cuttingBefore(asked),
};

export const sliceAfter: Operator = {
  ...sliceBefore,
  stages: (call) => slicer(call, false),
  loop: slicing(code`
    const $cuts = ${asked};
    ${collecting.step}
    if ($cuts) ${release}`),
};

function betweenNeighbours(cutsOn: boolean): Operator {
  return {
    gives: "sequence",
    block: "required",
    predicate: "block",
    stages(call) {
      const block = call.block!;
      const stage = slicer(call, true, cutsOn);
      let previous: unknown = SKIP;
      stage.callBlock = (value) => {
        const left = previous;
        previous = value;
        return !isSkip(left) && block(left, value);
      };
      return stage;
    },
    loop: cuttingBefore(code`$held > 0 && ${cutsOn ? "" : "!"}$block($previous, value)`),
  };
}

export const sliceWhen = betweenNeighbours(true);
export const chunkWhile = betweenNeighbours(false);

export const chunk: Operator = {
  gives: "sequence",
  block: "later",
  stages(call) {
    let open: [key: unknown, run: unknown[]] | undefined;
    const stage: Stage = withBlock(call, (value, key) => {
      const previous = open;
      if (previous && equal(previous[0], key)) {
        stage.hold(previous[1].push(value));
        return SKIP;
      }
      open = key === undefined || key === null || key === ALONE ? undefined : [key, [value]];
      stage.spreads = key === ALONE && !!previous;
      if (key !== ALONE) return previous ?? SKIP;
      return previous ? [previous, [key, [value]]] : [key, [value]];
    });
    stage.flush = () => open ?? SKIP;
    return stage;
  },
  loop: viaStage,
};
