import { readFileSync, writeFileSync } from "node:fs";
import { chart } from "./chart.js";
import { ARRAY, HAND, OTHER, USUAL } from "./contenders.js";
import { chooseRows } from "./plan.js";
import { fastest, geometricMean, isLibrary, ratio } from "./ratios.js";
import { label, methodMeans, summary, table, targetTable, times, whole } from "./report.js";

/** @typedef {import("./plan.js").Row} Row */
/** @typedef {{ machine: string, rounds: number, rows: Row[], growth: import("./report.js").Growth[] }} Run */

/** The words that choose the rows which the docs show. */
export const PUBLISHED = ["methods,programs,targets,async,thread"];

const ROOT = new URL("..", import.meta.url);
const PAGE = "docs/performance.md";
const CHARTED = "map-select-inject, array, 1,000,000, mixed";
const HEADLINES = {
  "`map`, `select`, `inject`, 10 elements": "map-select-inject, array, 10, mixed",
  "the same, 1,000,000 elements": CHARTED,
  "`next()` over a generator": "next, generator, 1,000,000, mixed",
  "two arrays in lockstep": "lockstep, array, 1,000,000, mixed",
};

/** @type {(rows: Row[], wanted: string) => Row} */
function rowLabelled(rows, wanted) {
  const row = rows.find((row) => label(row) === wanted);
  if (!row) throw new Error(`bench: the docs need the row "${wanted}"`);
  return row;
}

/** @param {Run} run */
function headlines({ machine, rows }) {
  const lines = Object.entries(HEADLINES).map(([work, wanted]) => {
    const row = rowLabelled(rows, wanted);
    const library = fastest(row, isLibrary);
    return [work, times(ratio(row, HAND)), times(ratio(row, ARRAY)), `${times(ratio(row, library))} (${library})`];
  });
  const means = [10, 1000, 100_000].map((size) => {
    const sized = rows.filter((row) => row.suite === "methods" && row.size === size);
    return `${times(geometricMean(sized, USUAL))} at ${whole(size)}`;
  });
  return [
    `Our time over the other's, on ${machine.split(",")[0]}, in a process that has run other pipelines, over every kind of array. Below 1 is a win.`,
    table(["work", "÷ hand loop", "÷ Array methods", "÷ fastest library"], lines),
    "Over every method, beside the usual way to do its job (an Array method, es-toolkit or a loop), the geometric mean is\n" +
      `${means.join(", ")} elements. [Performance](${PAGE}) has the method and the losses;\n` +
      "`npm run bench` measures your machine.",
  ].join("\n\n");
}

/** @typedef {{ file: string, start: string, end: string, text: (run: Run) => string }} Part */

/** @type {(name: string, text: Part["text"]) => Part} */
const marked = (name, text) => ({ file: PAGE, start: `<!-- ${name} -->`, end: `<!-- /${name} -->`, text });

/** @type {Part[]} */
const parts = [
  marked("machine", ({ machine, rounds }) => `From \`npm run bench -- --docs --rounds ${rounds}\` on ${machine}.`),
  marked("methods", ({ rows }) => methodMeans(rows.filter(({ suite }) => suite === "methods"))),
  marked("programs", ({ rows }) => summary(rows.filter(({ suite }) => suite === "programs"))),
  marked("targets", ({ rows, growth }) => targetTable(rows, growth)),
  marked("async", ({ rows }) => summary(rows.filter(({ source }) => source === "async" || source === "thread"))),
  { file: "README.md", start: "\n## Speed", end: "## ", text: headlines },
];

/** The text of a part's file before the part, and after it. @type {(part: Part, root: URL) => string[]} */
function around({ file, start, end }, root) {
  const page = readFileSync(new URL(file, root), "utf8");
  const from = page.indexOf(`${start}\n`);
  const to = page.indexOf(`\n${end}`, from + start.length);
  if (from < 0 || to < 0)
    throw new Error(`bench: ${file} needs a line "${start.trim()}", then one that starts "${end}"`);
  return [page.slice(0, from + start.length), page.slice(to + 1)];
}

/** Fails before a long run, rather than after it, if a page has no place for its figures. */
export const checkPages = (root = ROOT) => parts.forEach((part) => around(part, root));

/** Rewrites the chart, and each part of the docs that holds figures. @type {(run: Run, root?: URL) => void} */
export function publish(run, root = ROOT) {
  const usual = chooseRows(PUBLISHED).map(label);
  // The docs are about this version alone.
  const rows = run.rows
    .filter((row) => usual.includes(label(row)))
    .map(({ figures: { [OTHER]: _other, ...figures }, ...row }) => ({ ...row, figures }));
  const title = "Nanoseconds an element: map, select and inject over an array of 1,000,000";
  writeFileSync(new URL("docs/chart.svg", root), chart(title, rowLabelled(rows, CHARTED)));
  for (const part of parts) {
    writeFileSync(new URL(part.file, root), around(part, root).join(`\n\n${part.text({ ...run, rows })}\n\n`));
  }
}
