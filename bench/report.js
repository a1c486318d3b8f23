import { DIRECT, HAND, OURS, PLAIN } from "./plan.js";

const isPeer = (name) => ![HAND, OURS, PLAIN, DIRECT].includes(name);

export const figure = (n) => (n >= 100 ? Math.round(n).toLocaleString("en") : n.toPrecision(n >= 1 ? 3 : 2));
const times = (ratio) => (Number.isFinite(ratio) ? `${figure(ratio)}×` : "");
const spread = ({ spread }) => `±${Math.round(spread * 50)}%`;
const bytes = ({ bytes }) => (bytes < 0.05 ? "0" : figure(bytes));

export const label = ({ job, source, size, process }) => `${job}, ${source}, ${size.toLocaleString("en")}, ${process}`;

export function fastestPeer({ figures }) {
  return (
    Object.entries(figures)
      .filter(([name]) => isPeer(name))
      .sort(([, a], [, b]) => a.ns - b.ns)[0] ?? []
  );
}

/** Columns are padded, so that it reads in a terminal as well as it does in Markdown. */
export function table(head, rows) {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

/** One line for each row. A ratio is our time over the other's, so below 1 we are faster. */
export function summary(rows) {
  const lines = rows.map((row) => {
    const { [OURS]: ours, [HAND]: hand, [PLAIN]: plain } = row.figures;
    const [name, peer] = fastestPeer(row);
    const against = [times(ours.ns / hand?.ns), name ?? "", times(ours.ns / peer?.ns), times(plain?.ns / peer?.ns)];
    return [label(row), `${figure(ours.ns)} ${spread(ours)}`, bytes(ours), ...against];
  });
  return table(["work", "ns", "bytes", "÷ hand", "fastest peer", "÷ peer", "no codegen ÷ peer"], lines);
}

/** Every contender of one row. */
export function detail(row) {
  const lines = Object.entries(row.figures)
    .sort(([, a], [, b]) => a.ns - b.ns)
    .map(([name, its]) => [name, figure(its.ns), spread(its), times(its.ns / row.figures[OURS].ns), bytes(its)]);
  return table([label(row), "ns", "spread", "÷ enumerant", "bytes"], lines);
}

/** Our time over the fastest peer's, for every size and kind of process. A loss is bold, and names the winner. */
export function matrix(rows) {
  const lines = new Map();
  const head = new Set(["work"]);
  for (const row of rows.filter(({ source }) => source !== "async" && source !== "thread")) {
    const [name, peer] = fastestPeer(row);
    const ratio = row.figures[OURS].ns / peer.ns;
    const work = `${row.job}, ${row.source}`;
    head.add(`${row.process} ${row.size.toLocaleString("en")}`);
    lines.set(work, [...(lines.get(work) ?? [work]), ratio > 1 ? `**${ratio.toFixed(1)}** ${name}` : ratio.toFixed(2)]);
  }
  return table([...head], [...lines.values()]);
}

export function growthTable(cases) {
  const kilobytes = (bytes) => Math.round(Math.max(0, bytes) / 1000).toLocaleString("en");
  const lines = cases.map(({ name, figures: [small, large] }) => [
    name,
    ...[small, large].flatMap(({ size, ns, held }) => [size.toLocaleString("en"), figure(ns), kilobytes(held)]),
  ]);
  return table(["growth", "elements", "ns", "kB held", "elements", "ns", "kB held"], lines);
}
