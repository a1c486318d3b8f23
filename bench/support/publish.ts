import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chartOf } from "../../lib/bench/compare/chart.js";
import type { Results } from "./suites.js";
import { geometricMean, type Line, linesOf, over, overFastest, table, tablesOf, times, whole } from "./tables.js";
import { ARRAY } from "./ways.js";

const PAGES = ["README.md", "docs/performance.md"];
const CHAIN = "map-select-inject, array";
const HEADLINES: [title: string, row: string, size: number][] = [
  ["`map`, `select`, `inject`, 10 elements", CHAIN, 10],
  ["the same, 1,000,000 elements", CHAIN, 1_000_000],
  ["`next()` over a generator", "next over a generator", 100_000],
  ["two cursors in lockstep", "lockstep of two cursors in a loop", 100_000],
];

function lineOf(results: Results[], name: string, size: number): Line {
  const line = results.flatMap(linesOf).find((line) => line.name === name && line.size === size);
  if (!line) throw new Error(`the docs need the row "${name}" at ${size}`);
  return line;
}

function headlines(results: Results[]): string {
  const body = HEADLINES.map(([title, name, size]) => {
    const line = lineOf(results, name, size);
    return [title, times(over(line)), times(over(line, ARRAY)), overFastest(line, (way) => way !== ARRAY)];
  });
  const methods = linesOf(results.find(({ name }) => name === "methods")!);
  const means = [10, 1000, 100_000].map(
    (size) => `${times(geometricMean(methods.filter((line) => line.size === size)))} at ${whole(size)}`,
  );
  return `${table(["work", "÷ hand loop", "÷ Array methods", "÷ fastest library"], body)}

Over every method, beside the usual way to do its job (an Array method, es-toolkit or a loop), the geometric mean is
${means.join(", ")} elements.`;
}

/** Rewrites the chart, and in the docs what stands between `<!-- name -->` and `<!-- /name -->` for each table's name. */
export function publish(results: Results[], machine: string, root = "."): void {
  const texts: Record<string, string> = {
    ...tablesOf(results),
    headlines: headlines(results),
    machine: `Measured on ${machine}.`,
  };
  const { rows } = lineOf(results, CHAIN, 1_000_000);
  writeFileSync(join(root, "docs/chart.svg"), chartOf([{ name: "map, select, inject", rows }]));
  for (const path of PAGES.map((page) => join(root, page))) {
    const page = readFileSync(path, "utf8").replace(/<!-- (.+) -->\n[^]*?<!-- \/\1 -->/g, (_, name: string) => {
      if (!texts[name]) throw new Error(`${path} has marks for "${name}", which is no table`);
      return `<!-- ${name} -->\n\n${texts[name]}\n\n<!-- /${name} -->`;
    });
    writeFileSync(path, page);
  }
}
