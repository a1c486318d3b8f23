import type { Callback } from "../core/check.js";
import { kindOf, type Operator, type Step } from "../operators/operator.js";

/** Not public. The specs set them to 0 to force the fast path. */
export const thresholds = {
  /** The plain driver moves this many values before it looks for a loop, which repays the look-up. */
  lookUp: 16,
  /** Runs of one shape move this many values between them before it gets a loop, which repays making one. */
  compile: 20_000,
  /** From this many values times steps, a run repays finding its call site's own copy of the loop. */
  site: 48,
};

export const MOST_SHAPES = 2048;
export const MOST_STEPS = 24;

/** A run of fewer values repays only a glance at one block. */
export const LEAST_TO_STUDY = 500;

/** A node in a tree, whose path says what a chain does, from its last step back. It holds no block or data. */
export interface Shape<Run> {
  /** The longer shapes, by the id of a template. */
  [id: number]: Shape<Run> | undefined;
  /** By a hash. */
  variants: Map<unknown, Shape<Run>> | undefined;
  /** How many values its runs have moved, until it gets its loop. */
  moved: number;
  run: Run | undefined;
}

const blank = <Run>(): Shape<Run> => ({ variants: undefined, moved: 0, run: undefined });

/** The root of all shapes. When there are too many, it starts again. */
export const tree = { root: blank<unknown>(), size: 0 };

export function forgetShapes(): void {
  tree.root = blank();
  tree.size = 0;
}

export function grow<Run>(): Shape<Run> {
  if (++tree.size > MOST_SHAPES) forgetShapes();
  return blank();
}

// Each operator has five places: with a block or not, with an offset or not, and as an ending.

export function after<Run>(shape: Shape<Run>, { operator, block, firstIndex }: Step): Shape<Run> {
  return (shape[5 * operator.id! + (block === undefined ? 0 : 1) + (firstIndex ? 2 : 0)] ??= grow());
}

export function endingIn<Run>(operator: Operator): Shape<Run> {
  return ((tree.root as Shape<Run>)[5 * operator.id! + 4] ??= grow());
}

export function variantOf<Run>(shape: Shape<Run>, hash: unknown): Shape<Run> {
  let variant = (shape.variants ??= new Map<unknown, Shape<Run>>()).get(hash);
  if (!variant) shape.variants.set(hash, (variant = grow()));
  return variant;
}

/** Counts a run, and says whether a loop would now repay its making. */
export function isHotAfter(shape: Shape<unknown>, moved: number): boolean {
  return (shape.moved += moved) >= thresholds.compile;
}

/**
 * A hash of a block's text tells call sites apart, so that each gets a loop whose calls V8 can inline. Two that collide
 * share a loop, which is only slower. Each sample of the text costs as much as a value does.
 */
export function hashOf(block: Callback, hash: number, size?: number): number {
  const text = Function.prototype.toString.call(block);
  const stride = (text.length >> (size! < LEAST_TO_STUDY ? 1 : 5)) + 1;
  hash += text.length << 8;
  for (let at = text.length - 1; at >= 0; at -= stride) hash = Math.imul(hash + text.charCodeAt(at), 31);
  // V8 holds a number of 30 bits without a box.
  return hash >> 2;
}

/** The key of the loop for a chain's call site. With no block to tell sites apart, each kind of array has one. */
export function siteOf(step: Step | undefined, size: number, items: readonly unknown[] | undefined): number {
  let site = 0;
  let block: Callback | undefined;
  for (; step !== undefined; step = step.inner) {
    if (step.block === undefined) continue;
    if (block !== undefined && size >= LEAST_TO_STUDY) site = hashOf(block, site);
    block = step.block;
  }
  return block !== undefined ? hashOf(block, site, size) : kindOf(items);
}
