import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Comparison, Report, Row } from "enumerant/bench";
import { minBy } from "es-toolkit";
import type { Choice } from "./chosen.js";
import type { GrowthFigures } from "./growth-child.js";
import { OURS, PLAIN } from "./ways.js";

export interface Settings {
  /** Where bench/ has been compiled to, for this version and for the one that `--against` names. */
  folder: string;
  otherFolder?: string | undefined;
  words: string[];
  all?: boolean | undefined;
  sizes?: number[] | undefined;
  only?: string[] | undefined;
  rounds: number;
}

/** What a file `bench/<name>.bench.ts` has for this run. */
export interface Suite {
  name: string;
  choice: Choice;
  ways: string[];
  growth: string[];
}

export interface Results {
  name: string;
  reports: Pick<Report, "name" | "rows">[];
  growth: { name: string; figures: GrowthFigures[] }[];
}

const ALL_SIZES = [10, 100, 1000, 100_000];
const KINDS = ["mixed", "clean"];

/** Every word must match, and "a,b" matches either. */
function matches(words: string[], ...names: string[]): boolean {
  const own = names.flatMap((name) => [name, ...name.split(/[ ,()]+/)]);
  return words.every((word) => word.split(",").some((one) => own.includes(one)));
}

/** Whether the other version has what the row needs. */
async function canRun(url: string, name: string): Promise<boolean> {
  try {
    const row: Comparison = (await import(url)).default.find((row: Comparison) => row.name === name);
    await row.ways[OURS](await row.input(10));
    return true;
  } catch {
    return false;
  }
}

async function suiteOf(file: string, { folder, otherFolder, words, all, sizes, only }: Settings): Promise<Suite> {
  const suite = file.split(".")[0];
  const url = pathToFileURL(join(folder, file)).href;
  const otherUrl = otherFolder && pathToFileURL(join(otherFolder, file)).href;
  const { default: offered = [], growth = {} } = await import(url);
  const kinds = all || words.some((word) => word.includes("clean")) ? KINDS : ["mixed"];
  const rows: Choice["rows"] = [];
  for (const { name, ways, sizes: stated } of offered as (Comparison & { name: string; sizes: number[] })[]) {
    const addsPlain = Boolean(all || only?.some((part) => "no codegen".includes(part)));
    const most = Math.max(...stated);
    const usual = all
      ? [...new Set([...ALL_SIZES.filter((size) => size < most), ...stated])].sort((a, b) => a - b)
      : stated;
    for (const kind of kinds) {
      const chosen = usual.filter((size) => matches(words, suite, name, kind, String(size)));
      if (!chosen.length) continue;
      const addsOther = Boolean(otherUrl && (await canRun(otherUrl, name)));
      rows.push({
        name,
        sizes: sizes ?? chosen,
        isClean: kind === "clean",
        addsPlain: addsPlain && OURS in ways,
        addsOther,
      });
    }
  }
  const growing = Object.keys(growth).filter((name) => !sizes && matches(words, suite, name, "growth"));
  const ways = [PLAIN, ...offered.flatMap((row: Comparison) => Object.keys(row.ways))];
  return { name: suite, choice: { url, otherUrl, rows, only }, ways, growth: growing };
}

/** The suites that have a row which matches the words. */
export async function chooseSuites(settings: Settings): Promise<Suite[]> {
  const files = readdirSync(settings.folder).filter((file) => file.endsWith(".bench.js"));
  const suites = await Promise.all(files.map((file) => suiteOf(file, settings)));
  return suites.filter(({ choice, growth }) => choice.rows.length || growth.length);
}

function jsonFrom<T>(args: string[], env = {}): T {
  const options = { env: { ...process.env, ...env }, maxBuffer: 2 ** 26 };
  return JSON.parse(String(execFileSync(process.execPath, args, { ...options, stdio: ["ignore", "pipe", "inherit"] })));
}

/** Each way's fastest round counts. */
function bestOf(rounds: Row[][]): Row[] {
  const best = rounds[0].map((_, at) => minBy(rounds, (rows) => rows[at].ns)![at]);
  return best.map((row) => ({ ...row, ratio: row.ns / best.find(({ size }) => size === row.size)!.ns }));
}

export function runSuite({ name, choice, growth }: Suite, { folder, rounds }: Settings): Results {
  const command = ["dist/bench/command/main.js", "bench", join(folder, "support/chosen.js"), "--json"];
  const measure = () =>
    choice.rows.length ? jsonFrom<Report[]>(command, { BENCH_CHOICE: JSON.stringify(choice) }) : [];
  const runs = Array.from({ length: rounds }, measure);
  return {
    name,
    reports: runs[0].map(({ name }, at) => ({ name, rows: bestOf(runs.map((reports) => reports[at].rows)) })),
    growth: growth.map((name) => ({
      name,
      figures: jsonFrom(["--expose-gc", join(folder, "support/growth-child.js"), choice.url, name]),
    })),
  };
}
