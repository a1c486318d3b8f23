import { settings } from "../core/settings.js";
import { KINDS, SKIP, type Stage } from "../operators/stage.js";
import type { Flow } from "./flow.js";
import { generateLoop, type Loop, modeOf, sourceKind } from "../fast/index.js";

/** Not public. The specs set both to 0 to force the fast path. */
export const thresholds = {
  /** A run moves this many values before it looks for a loop, which repays the look-up. */
  lookUp: 16,
  /** Runs of one pipeline move this many values between them before it gets a loop, which repays making one. */
  compile: 20_000,
};

/** A node in a tree, whose path says what kind of source it reads and which stages follow. It holds no block or data. */
export interface Pipeline {
  moved: number;
  loop: Loop | undefined;
  readonly longer: Map<unknown, Pipeline>;
}

export const MOST_NODES = 2048;
const MOST_STAGES = 24;
const MOST_SAMPLES = 64;

export const pipelines = new Map<unknown, Pipeline>();
let nodes = 0;
let generated = 0;
let isForbidden = false;

function hashOf(text: string, hash: number): number {
  const stride = Math.ceil(text.length / MOST_SAMPLES);
  for (let at = 0; at < text.length; at += stride) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash + text.length;
}

/**
 * The low bits say exactly which code the stage needs. The rest is a hash of its block's text, which tells call sites
 * apart so that each gets a loop whose calls V8 can inline; two that collide share a loop, which is only slower.
 */
function keyOf({ kind, block, ask, expands, call }: Stage): number {
  const site = hashOf(block ? Function.prototype.toString.call(block) : "", hashOf(call.name, 0));
  return ((site << 8) >> 2) | (KINDS.indexOf(kind) << 3) | (block ? 4 : 0) | (ask ? 2 : 0) | (expands ? 1 : 0);
}

function nodeIn(level: Map<unknown, Pipeline>, key: unknown): Pipeline {
  let node = level.get(key);
  if (!node) {
    level.set(key, (node = { moved: 0, loop: undefined, longer: new Map() }));
    nodes++;
  }
  return node;
}

function pipelineOf(flow: Flow): Pipeline {
  if (nodes > MOST_NODES) {
    pipelines.clear();
    nodes = 0;
  }
  let node = nodeIn(nodeIn(pipelines, modeOf(flow)).longer, sourceKind(flow.frame!));
  for (let stage = flow.first; stage; stage = stage.next) node = nodeIn(node.longer, keyOf(stage));
  return node;
}

/** The next best thing to a generated loop: one for any stages, which at least skips the plain driver's dispatch. */
function sweep(flow: Flow): unknown {
  const frame = flow.frame!;
  const { stage, rank } = frame;
  const array = frame.array!;
  while (flow.frame === frame && rank < flow.stopRank) {
    flow.reply = undefined;
    if (array.at < array.items.length) flow.carry(array.items[array.at++], stage);
    else flow.leave(frame);
  }
  return SKIP;
}

/**
 * The seam of the fast path. A flow calls it when it runs out of patience; it gives a loop for the flow's root source,
 * if one pays and is allowed, or else renews the patience.
 */
export function hasten(flow: Flow): Loop | undefined {
  if (!settings.compile || isForbidden || (flow.first?.rank ?? Infinity) > MOST_STAGES) {
    flow.patience = 2 ** 29;
    return flow.toEnd && flow.frame!.array ? sweep : undefined;
  }
  const pipeline = pipelineOf(flow);
  if (!pipeline.loop) {
    // Each wait is twice the last, so that a long run makes few look-ups.
    const moved = flow.waited || thresholds.lookUp;
    flow.patience = flow.waited = 2 * moved;
    if ((pipeline.moved += moved) < thresholds.compile) return undefined;
  }
  try {
    return (pipeline.loop ??= generateLoop(flow, generated++));
  } catch (error) {
    // A Content Security Policy or a V8 flag throws EvalError; hardened runtimes throw TypeError.
    if (!(error instanceof EvalError || error instanceof TypeError)) throw error;
    isForbidden = true;
    return undefined;
  }
}
