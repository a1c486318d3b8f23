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
  /** Its own time, with that of its block and of any wait. */
  ms: number;
}

export interface ProfiledChain {
  runs: number;
  /** In order, the source first. */
  steps: ProfiledStep[];
}

/** Passing a value through a stand-in costs about this much of a reading of the clock, beside the reading itself. */
const STAND_IN = 0.2;
/** Below this much of a reading for each interval, a time cannot be told from the error in the above. */
const NOISE = 0.25;
const TEXT_LENGTH = 40;

interface Line extends ProfiledStep {
  text: string;
  isTooCheap: boolean;
}

function lineOf({ ms, intervals, ...step }: StepTotal, readingMs: number): Line {
  const clockMs = intervals * readingMs;
  const ownMs = Math.max(0, ms - (1 + STAND_IN) * clockMs);
  return { ...step, ms: ownMs, isTooCheap: ownMs <= NOISE * clockMs };
}

const msOf = (steps: ProfiledStep[]): number => steps.reduce((sum, { ms }) => sum + ms, 0);

function startOf(text: string): string {
  const flat = text.replace(/\s+/g, " ");
  return flat.length > TEXT_LENGTH ? `${flat.slice(0, TEXT_LENGTH - 1)}…` : flat;
}

function tableOf(runs: number, lines: Line[]): string {
  const total = msOf(lines);
  const rows = lines.map(({ name, text, ms, isTooCheap, ...counts }, at) => [
    name,
    at === 0 ? "" : whole(counts.in),
    whole(counts.out),
    ...(isTooCheap ? ["", "", "too cheap to tell"] : [figure(ms), `${whole((100 * ms) / total)}%`, bar(ms / total)]),
    startOf(text),
  ]);
  const title = `${whole(runs)} ${runs === 1 ? "run" : "runs"}, ${figure(total)} ms`;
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
    const found = Array.from(chains.values(), ({ runs, steps }) => ({
      runs,
      lines: steps.map((step) => lineOf(step, readingMs)),
    }));
    found.sort((a, b) => msOf(b.lines) - msOf(a.lines));
    this.result = result;
    this.chains = found.map(({ runs, lines }) => ({
      runs,
      steps: lines.map(({ name, in: taken, out, ms }) => ({ name, in: taken, out, ms })),
    }));
    const parts = found.map(({ runs, lines }) => tableOf(runs, lines));
    if (!found.length) parts.push("No chain ran. A lazy one runs only when it is read.");
    else if (unseenMs > msOf(found[0].lines) / 4)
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
