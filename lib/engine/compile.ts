import { settings } from "../core/settings.js";
import type { Stage } from "../operators/stage.js";
import type { Flow } from "./flow.js";
import { generateLoop, type Loop, sourceKind } from "./templates.js";

/** Not public. The specs set both to 0 to force the fast path. */
export const thresholds = {
  /** A run moves this many values before it looks for a loop, which repays the look-up. */
  lookUp: 32,
  /** Runs of one pipeline move this many values between them before it gets a loop, which repays making one. */
  compile: 20_000,
};

export const MOST_PIPELINES = 256;
const MOST_STAGES = 24;
const MOST_KEY_TEXT = 200;

/** Oldest first, which is the order of eviction. An entry holds no block and no data. */
export const pipelines = new Map<string, { moved: number; loop?: Loop }>();
let generated = 0;
let isForbidden = false;

/**
 * Tells call sites apart, so that each gets a loop whose calls V8 can inline. The block's text is only ever a key: two
 * blocks that share one get the same loop, which is slower and just as right.
 */
function keyOf({ kind, block, ask, expands, call }: Stage): string {
  const text = block ? Function.prototype.toString.call(block).slice(0, MOST_KEY_TEXT) : "";
  return `|${call.name},${kind},${+!ask}${+expands},${text.length},${text}`;
}

/** The seam of the fast path: runs the flow's root source in a loop of its own, if that pays and is allowed. */
export function hasten(flow: Flow): void {
  if (!settings.compile || isForbidden || (flow.first?.rank ?? Infinity) > MOST_STAGES) return;
  flow.advanceBy(thresholds.lookUp);
  if (!flow.frame) return;

  const source = sourceKind(flow.frame);
  const stages: Stage[] = [];
  let key: string = source;
  for (let stage = flow.first; stage; stage = stage.next) {
    stages.push(stage);
    key += keyOf(stage);
  }
  let pipeline = pipelines.get(key);
  if (!pipeline) {
    if (pipelines.size >= MOST_PIPELINES) pipelines.delete(pipelines.keys().next().value!);
    pipelines.set(key, (pipeline = { moved: 0 }));
  }
  if (!pipeline.loop) {
    pipeline.moved += flow.advanceBy(thresholds.compile - pipeline.moved);
    if (!flow.frame) return;
    try {
      pipeline.loop = generateLoop(source, stages, generated++);
    } catch (error) {
      // A Content Security Policy or a V8 flag throws EvalError; hardened runtimes throw TypeError.
      if (!(error instanceof EvalError || error instanceof TypeError)) throw error;
      isForbidden = true;
      return;
    }
  }
  pipeline.loop(flow);
}
