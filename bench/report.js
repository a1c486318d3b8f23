import { HAND, OTHER, OURS, PLAIN, USUAL } from "./contenders.js";
import { cases } from "./growth.js";
import { methods, usualWay } from "./methods.js";
import { fastest, geometricMean, isPeer, ratio, worst } from "./ratios.js";
import { FLAT_BYTES, judged } from "./targets.js";

/** @typedef {import("./plan.js").Row} Row */
/** @typedef {import("./plan.js").Figures} Figures */
/** @typedef {{ name: string, figures: { size: number, ns: number, held: number }[] }} Growth */

/** @param {number} n */
export const whole = (n) => Math.round(n).toLocaleString("en");
/** @param {number} n */
export const figure = (n) => (n >= 100 ? whole(n) : n.toPrecision(n >= 1 ? 3 : 2));
/** @param {number} ratio */
export const times = (ratio) => (Number.isFinite(ratio) ? `${figure(ratio)}×` : "");
/** @param {Figures} figures */
const spread = ({ spread }) => `±${Math.round(spread * 50)}%`;
/** @param {Figures} figures */
const bytes = ({ bytes }) => (bytes < 0.05 ? "0" : figure(bytes));
/** @param {number} bytes */
const kB = (bytes) => whole(Math.max(0, bytes) / 1000);
/** @param {boolean} isMet */
const verdict = (isMet) => (isMet ? "met" : "**missed**");
/** @param {Row[]} rows */
const sizesOf = (rows) => [...new Set(rows.map(({ size }) => size))].sort((a, b) => a - b);

/** @param {Row} row */
export const label = ({ suite, job, source, size, process }) =>
  `${suite === "methods" ? "method " : ""}${job}, ${source}, ${whole(size)}, ${process}`;

/**
 * Columns are padded, so that it reads in a terminal as well as it does in Markdown. Empty ones are left out.
 * @type {(head: string[], rows: string[][]) => string}
 */
export function table(head, rows) {
  if (!rows.length) return "";
  const columns = [...head.keys()].filter((column) => rows.some((row) => row[column]));
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column]?.length ?? 0)));
  /** @param {string[]} cells */
  const line = (cells) => `| ${columns.map((column) => (cells[column] ?? "").padEnd(widths[column])).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

/** One line for each row. A ratio is our time over the other's, so below 1 we are faster. @param {Row[]} rows */
export function summary(rows) {
  const lines = rows.map((row) => {
    const ours = row.figures[OURS];
    const peer = fastest(row, isPeer);
    const own = [label(row), `${figure(ours.ns)} ${spread(ours)}`, bytes(ours), times(ratio(row, OTHER))];
    return [...own, times(ratio(row, HAND)), peer ?? "", times(ratio(row, peer)), times(ratio(row, peer, PLAIN))];
  });
  return table(
    ["work", "ns", "bytes", "÷ other version", "÷ hand", "fastest peer", "÷ peer", "no codegen ÷ peer"],
    lines,
  );
}

/** Every contender of one row. @param {Row} row */
export function detail(row) {
  const lines = Object.entries(row.figures)
    .sort(([, a], [, b]) => a.ns - b.ns)
    .map(([name, its]) => [name, figure(its.ns), spread(its), times(ratio(row, OURS, name)), bytes(its)]);
  return table([label(row), "ns", "spread", "÷ enumerant", "bytes"], lines);
}

/**
 * Our time over the fastest peer's, for every size and kind of process. A loss is bold, and names the winner.
 * @param {Row[]} rows
 */
export function matrix(rows) {
  /** @param {Row} row */
  const columnOf = ({ process, size }) => `${process} ${whole(size)}`;
  const shown = rows.filter((row) => fastest(row, isPeer));
  const head = ["work", ...new Set(shown.map(columnOf))];
  /** @type {Map<string, string[]>} */
  const lines = new Map();
  for (const row of shown) {
    const peer = fastest(row, isPeer);
    const value = ratio(row, peer);
    const work = `${row.job}, ${row.source}`;
    const line = lines.get(work) ?? [work];
    line[head.indexOf(columnOf(row))] = value > 1 ? `**${value.toFixed(1)}** ${peer}` : value.toFixed(2);
    lines.set(work, line);
  }
  return table(head, [...lines.values()]);
}

/** One line for each method, the worst first. @param {Row[]} rows */
export function methodTable(rows) {
  const sizes = sizesOf(rows);
  const worstFirst = rows.toSorted((a, b) => ratio(b, USUAL) - ratio(a, USUAL));
  const lines = [...new Set(worstFirst.map(({ job }) => job))].map((job) => [
    job,
    usualWay(methods[job]).name,
    ...sizes.flatMap((size) => {
      const row = rows.find((row) => row.job === job && row.size === size);
      if (!row) return ["", "", "", ""];
      const { [OURS]: ours, [USUAL]: usual } = row.figures;
      const against = [times(ratio(row, USUAL)), times(ratio(row, OTHER))];
      return [
        `${figure(ours.ns)} / ${figure(usual.ns)}`,
        sizes.length > 1 ? "" : `${bytes(ours)} / ${bytes(usual)}`,
        ...against,
      ];
    }),
  ]);
  const head = sizes.flatMap((size) => [`${whole(size)}: ns / usual`, "bytes / usual", "÷ usual", "÷ other version"]);
  return table(["method", "usual way", ...head], lines);
}

/** The method table in a line for each size. @param {Row[]} rows */
export function methodMeans(rows) {
  const lines = sizesOf(rows).map((size) => {
    const sized = rows.filter((row) => row.size === size);
    const last = worst(sized, USUAL);
    return [
      whole(size),
      times(geometricMean(sized, USUAL)),
      times(geometricMean(sized, OTHER)),
      `${sized.filter((row) => ratio(row, USUAL) <= 1).length} of ${sized.length}`,
      `${last.job}, ${times(ratio(last, USUAL))}`,
    ];
  });
  return table(["elements", "geometric mean ÷ usual way", "÷ other version", "rows no slower", "worst"], lines);
}

/** @type {(rows: Row[], growth: Growth[]) => string} */
export function targetTable(rows, growth) {
  const lines = judged(rows).map(({ work, note, limit, value }) => [
    note ? `${work} (${note})` : work,
    `${Number(limit.toFixed(2))}×`,
    times(value),
    verdict(value <= limit),
  ]);
  for (const { name, figures } of growth.filter(({ name }) => cases[name].topic)) {
    const [small, large] = figures;
    const more = large.held - Math.max(0, small.held);
    const work = `${name}: memory held at ${whole(large.size)}, less that at ${whole(small.size)}`;
    lines.push([work, `${kB(FLAT_BYTES)} kB`, `${kB(more)} kB`, verdict(more <= FLAT_BYTES)]);
  }
  return table(["target", "at most", "measured", ""], lines);
}

/** @param {Growth[]} growth */
export function growthTable(growth) {
  const lines = growth.map(({ name, figures }) => [
    name,
    figures.map(({ size }) => whole(size)).join(" → "),
    figures.map(({ ns }) => figure(ns)).join(" → "),
    figures.map(({ held }) => kB(held)).join(" → "),
  ]);
  return table(["growth", "elements", "ns", "kB held"], lines);
}
