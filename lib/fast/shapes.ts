import type { Callback } from "../core/check.js";

/** Not public. The specs set them to 0 to force the fast path. */
export const thresholds = {
  /** The plain driver moves this many values before it looks for a loop, which repays the look-up. */
  lookUp: 16,
  /** Runs of one shape move this many values between them before it gets a loop, which repays making one. */
  compile: 20_000,
  /** From this many values, a run repays finding its call site's own copy of the loop. */
  site: 24,
};

export const MOST_SHAPES = 2048;
export const MOST_STEPS = 24;

/** A node in a tree, whose path says what a chain does, from its last step back. It holds no block or data. */
export class Shape<Run> {
  /** By the id of a template. */
  readonly longer: (Shape<Run> | undefined)[] = [];
  /** By a hash. */
  variants: Map<number, Shape<Run>> | undefined = undefined;
  /** How many values its runs have moved, until it gets its loop. */
  moved = 0;
  run: Run | undefined = undefined;

  variant(hash: number): Shape<Run> {
    let shape = (this.variants ??= new Map<number, Shape<Run>>()).get(hash);
    if (shape === undefined) this.variants.set(hash, (shape = grow()));
    return shape;
  }

  /** Counts a run, and says whether a loop would now repay its making. */
  isHotAfter(moved: number): boolean {
    return (this.moved += moved) >= thresholds.compile;
  }
}

/** The root of all shapes. When there are too many, it starts again. */
export const tree = { root: new Shape<unknown>(), size: 0 };

export function grow<Run>(): Shape<Run> {
  if (++tree.size > MOST_SHAPES) Object.assign(tree, { root: new Shape(), size: 0 });
  return new Shape();
}

const SAMPLES = 20;

/**
 * A hash of a block's text tells call sites apart, so that each gets a loop whose calls V8 can inline. Two that collide
 * share a loop, which is only slower.
 */
export function hashOf(block: Callback, hash: number): number {
  const text = Function.prototype.toString.call(block);
  const stride = ((text.length / SAMPLES) | 0) + 1;
  for (let at = text.length - 1; at >= 0; at -= stride) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return (Math.imul(hash, 31) + text.length) & 0xffffff;
}
