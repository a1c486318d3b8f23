import type { Plan } from "./comparison.js";
import { figuresOf, type Row } from "./figures.js";
import { Report } from "./report.js";
import { type Outcome, quoted, type Runner } from "./runner.js";
import type { Sample } from "./timer.js";

/** A runner, here or in another process. */
export type Runs = Pick<Runner, keyof Runner>;

/** Where a comparison's code runs. */
export interface Venue {
  runnerOf(way: string): Runs;
  /** One that may run any two ways. */
  referee(): Promise<Runs>;
  begin?(size: number): void;
  /** Awaited between turns, while nothing is being timed. */
  pause?(): unknown;
}

/** A slow way gets this many samples, however long they take. */
const LEAST_SAMPLES = 5;
const MOST_RETAKES = 2;

function warningsOf(ways: string[], outcomes: Outcome[]): string[] {
  const warnings = outcomes.flatMap(({ givesUndefined, changesInput, opaque }, at) => [
    givesUndefined && `${quoted(ways[at])} gives undefined, so its work may have been optimised away; return a result`,
    changesInput && `${quoted(ways[at])} changes its input, so its later runs may do other work than its first`,
    opaque !== undefined && `${quoted(ways[at])} gives ${opaque}, which shows nothing to compare; pass equal(a, b)`,
  ]);
  if (outcomes.some(({ input }) => input !== outcomes[0].input))
    warnings.push("input gives other data each time, so the ways were not timed on the same");
  return warnings.filter((warning) => warning !== false);
}

/** The ways take turns at short samples, so that a slow spell of the machine falls on all alike. */
async function takeTurns({ ways, timeMs }: Plan, venue: Venue): Promise<Sample[][]> {
  const samples = ways.map((): Sample[] => []);
  const wantsMore = (own: Sample[]): boolean =>
    own.length < LEAST_SAMPLES || own.reduce((spent, { ms }) => spent + ms, 0) < timeMs;
  for (let round = 0; samples.some(wantsMore); round++) {
    await venue.pause?.();
    for (let turn = 0; turn < ways.length; turn++) {
      const at = (round + turn) % ways.length;
      if (wantsMore(samples[at])) samples[at].push(await venue.runnerOf(ways[at]).sample(ways[at]));
    }
  }
  return samples;
}

/** A warm-up can be fooled by a way that gets faster slowly, or late. */
function isStillWarming(samples: Sample[]): boolean {
  const third = Math.ceil(samples.length / 3);
  return figuresOf(samples.slice(-third), 1).ns < 0.7 * figuresOf(samples.slice(0, third), 1).ns;
}

async function measureSize(plan: Plan, size: number, venue: Venue, warnings: Set<string>): Promise<Row[]> {
  const { ways } = plan;
  venue.begin?.(size);
  const outcomes: Outcome[] = [];
  for (const way of ways) outcomes.push(await venue.runnerOf(way).enter(way, size, plan.timeMs));
  for (const [at, way] of ways.entries()) {
    // Fingerprints that differ are no verdict, since the inputs may be random.
    const isInDoubt = plan.hasOwnEqual || outcomes[at].answer !== outcomes[0].answer;
    if (at > 0 && isInDoubt) await (await venue.referee()).checkAgreement(ways[0], way, size);
  }
  for (const warning of warningsOf(ways, outcomes)) warnings.add(warning);
  for (const way of ways) {
    await venue.pause?.();
    await venue.runnerOf(way).steady(way);
  }
  let samples = await takeTurns(plan, venue);
  for (let left = MOST_RETAKES; left > 0 && samples.some(isStillWarming); left--)
    samples = await takeTurns(plan, venue);
  const figures = samples.map((own) => figuresOf(own, size));
  for (const way of ways) await venue.runnerOf(way).checkAnswer(way);
  return figures.map(({ ns, spread }, at) => ({ way: ways[at], size, ns, spread, ratio: ns / figures[0].ns }));
}

export async function measure(plan: Plan, venue: Venue): Promise<Report> {
  const rows: Row[] = [];
  const warnings = new Set<string>();
  for (const size of plan.sizes) rows.push(...(await measureSize(plan, size, venue, warnings)));
  return new Report(plan.name, rows, Array.from(warnings));
}
