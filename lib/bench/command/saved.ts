import { readFileSync } from "node:fs";
import { isObject, show } from "../../core/show.js";
import type { Plan } from "../compare/comparison.js";
import type { Row } from "../compare/figures.js";
import { type Report, VERSION } from "../compare/report.js";
import { atSize, quoted } from "../compare/runner.js";
import { figure } from "../text.js";
import { refuseCall } from "./options.js";

type Saved = Pick<Report, "name" | "rows">;

function isRow(row: unknown): boolean {
  if (!isObject(row)) return false;
  return typeof row.way === "string" && typeof row.size === "number" && typeof row.ratio === "number" && row.ratio > 0;
}

function parse(file: string): unknown {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch (error) {
    refuseCall(`--against: cannot read ${file} as JSON: ${(error as Error).message}`);
  }
}

function read(file: string): Saved[] {
  const refuseContents = (): never => refuseCall(`--against: ${file} is not a list of reports, as --json prints one`);
  const reports = parse(file);
  if (!Array.isArray(reports) || !reports.every(isObject)) return refuseContents();
  for (const { version, name, rows } of reports) {
    if (version !== undefined && version !== VERSION)
      refuseCall(`--against: ${file} has a report of version ${show(version)}, and this release reads ${VERSION}`);
    if (!version || typeof name !== "string" || !Array.isArray(rows) || !rows.length || !rows.every(isRow))
      refuseContents();
  }
  return reports as unknown as Saved[];
}

const rowIn = ({ rows }: Saved, way: string, size: number): Row | undefined =>
  rows.find((row) => row.way === way && row.size === size);

function mismatchOf({ ways, sizes }: Plan, saved: Saved | undefined): string | undefined {
  if (!saved) return "has no such comparison";
  if (saved.rows[0].way !== ways[0]) return `has the baseline ${quoted(saved.rows[0].way)}, not ${quoted(ways[0])}`;
  for (const way of ways) {
    for (const size of sizes) if (!rowIn(saved, way, size)) return `has no ${quoted(way)} ${atSize(size)}`;
  }
  const gone = saved.rows.find(({ way, size }) => !ways.includes(way) || !sizes.includes(size));
  return gone && `has ${quoted(gone.way)} ${atSize(gone.size)}, which is gone`;
}

/** A file that `--json` wrote. */
export class SavedRun {
  private readonly unmatched: Saved[];

  constructor(private readonly file: string) {
    this.unmatched = read(file);
  }

  /** The saved report of a comparison. Those of one name are matched in their order. */
  match(plan: Plan): Saved {
    const at = this.unmatched.findIndex(({ name }) => name === plan.name);
    const mismatch = mismatchOf(plan, this.unmatched[at]);
    if (mismatch)
      refuseCall(`--against: for ${quoted(plan.name)}, ${this.file} ${mismatch}; save a new run with --json`);
    return this.unmatched.splice(at, 1)[0];
  }
}

/** A line for each ratio that has grown by more than the tolerance. */
export function regressionsOf({ name, rows }: Report, saved: Saved, tolerance: number): string[] {
  return rows.flatMap(({ way, size, ratio }) => {
    const before = rowIn(saved, way, size)!.ratio;
    if (ratio <= before * tolerance) return [];
    return `${name}: ${quoted(way)} ${atSize(size)} took ${figure(before)}× the baseline, and now takes ${figure(ratio)}×`;
  });
}
