import type { Row } from "enumerant/bench";
import { groupBy, maxBy, meanBy, minBy } from "es-toolkit";
import { everyday } from "../methods/everyday.js";
import { statics } from "../methods/statics.js";
import type { Results } from "./suites.js";
import { isOurs, OTHER, OURS, PLAIN } from "./ways.js";

/** One comparison at one size. The first row is the baseline's. */
export interface Line {
  name: string;
  size: number;
  rows: Row[];
}

export const whole = (n: number) => Math.round(n).toLocaleString("en-US");
const figure = (n: number) => (n >= 99.95 ? whole(n) : n.toPrecision(n < 1 ? 2 : 3));
export const times = (ratio: number) => (Number.isNaN(ratio) ? "" : `${figure(ratio)}×`);

/** In Markdown, without the columns that are empty. */
export function table(head: string[], body: string[][]): string {
  const kept = head.flatMap((_, at) => (body.some((cells) => cells[at]) ? at : []));
  const widths = head.map((title, at) => Math.max(3, title.length, ...body.map((cells) => cells[at].length)));
  const line = (cells: string[]) => `| ${kept.map((at) => cells[at].padEnd(widths[at])).join(" | ")} |`;
  return body.length ? [head, widths.map((width) => "-".repeat(width)), ...body].map(line).join("\n") : "";
}

export const linesOf = ({ reports }: Results): Line[] =>
  reports.flatMap(({ name, rows }) =>
    Object.values(groupBy(rows, ({ size }) => size)).map((own) => ({ name, size: own[0].size, rows: own })),
  );

const nsOf = ({ rows }: Line, way: string | undefined) => rows.find((row) => row.way === way)?.ns ?? NaN;

/** Our time over that of another way; NaN if it did not run. */
export const over = (line: Line, way: string | undefined = line.rows[0].way, ours = OURS) =>
  way === OURS ? NaN : nsOf(line, ours) / nsOf(line, way);

/** Our time over that of the fastest way that `isCounted`, with its name. */
export function overFastest(line: Line, isCounted: (way: string) => boolean = () => true): string {
  const peer = minBy(
    line.rows.slice(1).filter(({ way }) => !isOurs(way) && isCounted(way)),
    ({ ns }) => ns,
  );
  return peer ? `${times(over(line, peer.way))} ${peer.way}` : "";
}

export function rowTable(results: Results): string {
  const lines = linesOf(results);
  const baselines = groupBy(lines, ({ rows }) => rows[0].way);
  const usual = maxBy(Object.keys(baselines), (way) => baselines[way].length);
  const head = ["work", "elements", "ns each", `÷ ${usual}`, "÷ fastest peer", "no codegen", "÷ other version"];
  const body = lines.map((line) => {
    const { way } = line.rows[0];
    const ours = line.rows.find((row) => row.way === OURS) ?? line.rows.at(-1)!;
    return [
      line.name,
      whole(line.size),
      `${figure(ours.ns)} ±${Math.round(100 * ours.spread)}%`,
      way === ours.way ? "" : `${times(ours.ratio)}${way === usual ? "" : ` ${way}`}`,
      overFastest(line),
      times(over(line, way, PLAIN)),
      times(over(line, OTHER)),
    ];
  });
  return table(head, body);
}

/** Each method counts once: its further rows, and clean ones, have a comma. */
export const geometricMean = (lines: Line[], way?: string) =>
  Math.exp(
    meanBy(
      lines.filter((line) => !line.name.includes(",") && over(line, way)),
      (line) => Math.log(over(line, way)),
    ),
  );

/** For a suite whose rows all have one baseline. */
export function meanTable(results: Results): string {
  const head = ["elements", "geometric mean", "rows no slower", "worst", "mean ÷ other version"];
  const body = Object.values(groupBy(linesOf(results), ({ size }) => size)).map((lines) => {
    const worst = maxBy(lines, (line) => over(line))!;
    return [
      whole(lines[0].size),
      times(geometricMean(lines)),
      `${lines.filter((line) => over(line) <= 1).length} of ${lines.length}`,
      `${times(over(worst))} ${worst.name}`,
      times(geometricMean(lines, OTHER)),
    ];
  });
  return table(head, body);
}

export function growthTable(results: Results[]): string {
  const head = ["work", "elements", "ns each", "at 10 times", "kB held", "at 10 times"];
  const body = results
    .flatMap(({ growth }) => growth)
    .map(({ name, figures }) => [
      name,
      whole(figures[0].size),
      ...figures.map(({ ns }) => figure(ns)),
      ...figures.map(({ held }) => whole(Math.max(0, held) / 1000)),
    ]);
  return table(head, body);
}

/** Every table, by the name of the marks between which it stands in the docs. */
export function tablesOf(results: Results[]): Record<string, string> {
  const tables = results.flatMap((suite) => [
    [suite.name, rowTable(suite)],
    [`${suite.name} means`, ["methods", "strymonas"].includes(suite.name) ? meanTable(suite) : ""],
  ]);
  const everydayOnly = results
    .filter(({ name }) => name === "methods")
    .map((suite) => ({
      ...suite,
      reports: suite.reports.filter(({ name }) => [...everyday, ...statics].some((row) => row.name === name)),
    }));
  return Object.fromEntries(
    [
      ...tables,
      ...everydayOnly.map((suite) => ["everyday methods means", meanTable(suite)]),
      ["growth", growthTable(results)],
    ].filter(([, text]) => text),
  );
}
