import type { Chain } from "./ledger.js";
import type { Recording } from "./recording.js";

export interface StepTotal {
  name: string;
  text: string;
  in: number;
  out: number;
  /** With the clock's cost still in it, once for each interval. */
  ms: number;
  intervals: number;
}

export interface ChainTotal {
  runs: number;
  steps: StepTotal[];
}

export interface Totals {
  chains: Map<Chain, ChainTotal>;
  unseenMs: number;
}

function stepsOf({ accounts, upstream }: Chain): StepTotal[] {
  const own = accounts.map((account): StepTotal => ({ ...account }));
  if (!upstream) return own;
  // The step that reads the upstream chain has paid for that too.
  const before = stepsOf(upstream);
  own[0].in = before[before.length - 1].out;
  for (const { ms, intervals } of before) {
    own[0].ms -= ms;
    own[0].intervals -= intervals;
  }
  own[0].intervals = Math.max(0, own[0].intervals);
  return [...before, ...own];
}

export function totalsOf({ chains, stopwatch }: Recording): Totals {
  const totals = Array.from(chains.values(), (chain) => [chain, { runs: chain.runs, steps: stepsOf(chain) }] as const);
  return { chains: new Map(totals), unseenMs: stopwatch.unseenMs };
}

/** What has been added since `before`, for a profile that began while another was under way. */
export function since(before: Totals, { chains, unseenMs }: Totals): Totals {
  for (const [chain, total] of chains) {
    const earlier = before.chains.get(chain);
    if (!earlier) continue;
    total.runs -= earlier.runs;
    const added = total.steps.length - earlier.steps.length;
    for (const [at, step] of earlier.steps.entries())
      for (const key of ["in", "out", "ms", "intervals"] as const) total.steps[added + at][key] -= step[key];
    if (!total.runs && total.steps.every((step) => !step.in && !step.out)) chains.delete(chain);
  }
  return { chains, unseenMs: unseenMs - before.unseenMs };
}
