import { figure, printable, whole } from "../text.js";
import { type Row, rowsBy, verdictOf } from "./figures.js";

const LINE = 24;
const MARGIN = 12;
const LONGEST_BAR = 320;
/** About the widest that a character is on average, in pixels. */
const CHARACTER = 7.5;
const NOTE_CHARACTERS = 26;

interface Panel {
  title: string;
  rows: Row[];
}

const escaped = (text: string): string => printable(text).replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
const widthOf = (texts: string[]): number => Math.ceil(CHARACTER * Math.max(...texts.map(({ length }) => length)));

function drawPanel({ title, rows }: Panel, top: number, left: number): string[] {
  const longest = Math.max(...rows.map(({ ns }) => ns));
  const bars = rows.map((row, at) => {
    const y = top + (at + 2) * LINE;
    const width = Math.max(1, Math.round((LONGEST_BAR * row.ns) / longest));
    return (
      `<text x="${left - 8}" y="${y}" text-anchor="end">${escaped(row.way)}</text>` +
      `<rect x="${left}" y="${y - 13}" width="${width}" height="17" fill="${at === 0 ? "#8c959f" : "#b3123b"}"/>` +
      `<text x="${left + width + 6}" y="${y}">${figure(row.ns)} ns, ${verdictOf(row, rows[0])}</text>`
    );
  });
  return [`<text x="${MARGIN}" y="${top + LINE}" font-weight="bold">${escaped(title)}</text>`, ...bars];
}

/** One SVG, with a panel for each size of each report. Each panel has its own scale. */
export function chartOf(reports: readonly { name: string; rows: readonly Row[] }[]): string {
  const panels = reports.flatMap(({ name, rows }) =>
    rowsBy("size", rows).map((own) => ({
      title: `${name && `${name}: `}time for each of ${whole(own[0].size)} elements`,
      rows: own,
    })),
  );
  const left = 2 * MARGIN + widthOf(panels.flatMap(({ rows }) => rows.map(({ way }) => printable(way))));
  const titles = 2 * MARGIN + widthOf(panels.map(({ title }) => printable(title)));
  const width = Math.max(titles, left + LONGEST_BAR + CHARACTER * NOTE_CHARACTERS);
  const shapes: string[] = [];
  let height = 0;
  for (const panel of panels) {
    shapes.push(...drawPanel(panel, height, left));
    height += (panel.rows.length + 1.5) * LINE;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="13">`,
    `<title>${escaped(reports.map(({ name }) => name || "comparison").join("; "))}</title>`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
