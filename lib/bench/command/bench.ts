import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fault } from "../../core/check.js";
import { chartOf } from "../compare/chart.js";
import type { Plan } from "../compare/comparison.js";
import { measure, type Runs } from "../compare/measure.js";
import type { Report } from "../compare/report.js";
import { atSize, quoted } from "../compare/runner.js";
import { printable } from "../text.js";
import type { Children } from "./children.js";
import { type Options, refuseCall } from "./options.js";
import { regressionsOf, SavedRun } from "./saved.js";

/** A comparison, and where a child finds it. */
interface Job {
  file: string;
  place: number;
  plan: Plan;
}

/** Says what is being measured. On a terminal each line replaces the last, and an empty one clears it. */
export function announce(text: string): void {
  const { stderr } = process;
  if (stderr.isTTY) stderr.write(`\r${printable(text).slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  else if (text) stderr.write(`${printable(text)}\n`);
}

async function jobsIn(file: string, children: Children): Promise<Job[]> {
  const plans = await children
    .start(() => "this file")
    .list(resolve(file))
    .catch(({ message, cause }: Error) => {
      const hint = /file extension "\.[cm]?ts"/.test(message)
        ? '; use a newer Node, or NODE_OPTIONS="--import tsx"'
        : "";
      refuseCall(`${file}: ${message}${hint}`, hint ? undefined : cause);
    });
  await children.stopAll();
  if (!plans.length) refuseCall(`${file} exports no comparison, which is an object with ways and input`);
  return plans.map((plan, place) => ({ file: resolve(file), place, plan }));
}

function narrowed(job: Job, word: string): Job | undefined {
  const has = (name: string): boolean => name.toLowerCase().includes(word.toLowerCase());
  const { name, ways } = job.plan;
  if (has(name)) return job;
  const plan = { ...job.plan, ways: ways.filter((way, at) => at === 0 || has(way)) };
  return ways.some(has) ? { ...job, plan } : undefined;
}

async function measureApart({ file, place, plan }: Job, children: Children, title: string): Promise<Report> {
  let where = "before it was timed";
  const startFor = async (ways: string[]): Promise<Runs> => {
    const child = children.start(() => `${ways.map(quoted).join(" and ")}, ${where},`);
    await child.choose(file, place);
    await child.warmUp(ways);
    return child;
  };
  announce(title);
  const runners = await Promise.all(plan.ways.map((way) => startFor([way])));
  let referee: Promise<Runs> | undefined;
  const report = await measure(plan, {
    runnerOf: (way) => runners[plan.ways.indexOf(way)],
    referee: () => (referee ??= startFor(plan.ways)),
    begin(size) {
      where = atSize(size);
      if (process.stderr.isTTY) announce(`${title}, ${where}`);
    },
  });
  await children.stopAll();
  announce("");
  return report;
}

/** Runs `enumerant bench`, and gives whether no ratio has grown. */
export async function bench(
  { files, only, json, svg, against, tolerance }: Options,
  children: Children,
): Promise<boolean> {
  const savedRun = against === undefined ? undefined : new SavedRun(against);
  const offered: Job[] = [];
  for (const file of files) offered.push(...(await jobsIn(file, children)));
  const chosen = offered.flatMap((whole) => {
    const job = narrowed(whole, only ?? "");
    return job ? { job, saved: savedRun?.match(whole.plan) } : [];
  });
  if (!chosen.length) refuseCall(`--only: no comparison or way has "${only}" in its name`);

  const reports: Report[] = [];
  const regressions: string[] = [];
  for (const [at, { job, saved }] of chosen.entries()) {
    const { name } = job.plan;
    const report = await measureApart(job, children, `${at + 1}/${chosen.length} ${name}`).catch((error: Error) => {
      throw fault(Error, `${name}: ${error.message.replace(/^compare: /, "")}`, { cause: error.cause });
    });
    if (!json) console.log(`${at ? "\n" : ""}${String(report)}`);
    if (saved) regressions.push(...regressionsOf(report, saved, tolerance));
    reports.push(report);
  }
  if (json) console.log(JSON.stringify(reports, undefined, 2));
  if (svg !== undefined) writeFileSync(svg, chartOf(reports));
  const verdict = `${regressions.length || "no"} ${regressions.length > 1 ? "ratios have" : "ratio has"} grown`;
  if (savedRun)
    console.error([`\nSince ${against}, ${verdict} more than ${tolerance}×`, ...regressions.map(printable)].join("\n"));
  return !regressions.length;
}
