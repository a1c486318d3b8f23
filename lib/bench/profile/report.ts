import { bar, figure, INSPECT, table, whole } from "../text.js";
import type { StepTotal, Totals } from "./totals.js";

/** One step of a chain, over all its runs. */
export interface ProfiledStep {
  /** The method's, or `"source"`. */
  name: string;
  /** How many values it took; none for the source. */
  in: number;
  /** How many it gave. A result such as a sum counts as one. */
  out: number;
  /** Its own time, with that of its block and of any wait; 0 where that is too little to tell. */
  ms: number;
}

export interface ProfiledChain {
  runs: number;
  /** In order, the source first. */
  steps: ProfiledStep[];
}

/** What an interval costs with no work in it, in readings of the clock: usually, and at most. */
const EMPTY = { usual: 1.2, most: 1.5 };
/** Less work than this in an interval, in the same unit, cannot be told from the error in the above. */
const NOISE = 0.35;
/** What the cheapest work may take, in that unit. It ranks long chains of such steps above short ones. */
const LEAST = 0.02;
/** Less may be a pause for garbage collection. */
const LEAST_UNSEEN_MS = 20;
const TEXT_LENGTH = 40;

type Line = ProfiledStep & { text: string };

/** Takes off the profiler's own cost. A step that does next to nothing is the best measure of that. */
function linesOf(steps: StepTotal[], readingMs: number): Line[] {
  const cheapest = steps.reduce(
    (least, { ms, intervals }) => (intervals ? Math.min(least, ms / intervals) : least),
    Infinity,
  );
  const emptyMs = cheapest <= EMPTY.most * readingMs ? Math.max(cheapest, readingMs) : EMPTY.usual * readingMs;
  return steps.map(({ ms, intervals, ...step }) => {
    const ownMs = ms - intervals * emptyMs;
    return { ...step, ms: ownMs > intervals * NOISE * readingMs ? ownMs : 0 };
  });
}

const msOf = (steps: ProfiledStep[]): number => steps.reduce((sum, { ms }) => sum + ms, 0);

function startOf(text: string): string {
  const flat = text.replace(/\s+/g, " ");
  return flat.length > TEXT_LENGTH ? `${flat.slice(0, TEXT_LENGTH - 1)}…` : flat;
}

function tableOf(runs: number, lines: Line[]): string {
  const total = msOf(lines);
  const rows = lines.map(({ name, text, ms, ...counts }, at) => [
    name,
    at === 0 ? "" : whole(counts.in),
    whole(counts.out),
    ...(ms === 0 ? ["", "", "too cheap to tell"] : [figure(ms), `${whole((100 * ms) / total)}%`, bar(ms / total)]),
    startOf(text),
  ]);
  const title = `${whole(runs)} ${runs === 1 ? "run" : "runs"}${total ? `, ${figure(total)} ms` : ""}`;
  return `${title}\n${table("<>>>><<", [["step", "in", "out", "ms", "share", "", "block"], ...rows])}`;
}

/** What `profile` found. It prints as a table for each chain. */
export class Profile<T> {
  /** What the work gave. */
  readonly result: T;
  /** The costliest first. */
  readonly chains: ProfiledChain[];
  readonly #text: string;

  /** @internal */
  constructor(result: T, { chains, unseenMs }: Totals, readingMs: number) {
    const found = Array.from(chains.values(), ({ runs, steps }) => {
      const lines = linesOf(steps, readingMs);
      return {
        runs,
        lines,
        cost: steps.reduce((sum, { intervals }) => sum + intervals * LEAST * readingMs, msOf(lines)),
      };
    });
    found.sort((a, b) => b.cost - a.cost);
    this.result = result;
    this.chains = found.map(({ runs, lines }) => ({
      runs,
      steps: lines.map(({ name, in: taken, out, ms }) => ({ name, in: taken, out, ms })),
    }));
    const parts = found.map(({ runs, lines }) => tableOf(runs, lines));
    if (!found.length) parts.push("No chain ran. A lazy one runs only when it is read.");
    else if (unseenMs > found[0].cost / 4 + LEAST_UNSEEN_MS)
      parts.push(
        `A further ${figure(unseenMs)} ms passed in rare slow moments between samples, in these steps or outside them.`,
      );
    this.#text = parts.join("\n\n");
  }

  toString(): string {
    return this.#text;
  }

  /** @internal */
  [INSPECT](): string {
    return this.#text;
  }
}
