import { figure } from "./report.js";

const [WIDTH, LABELS, BARS, LINE] = [680, 170, 430, 26];

/** One row as a bar chart in SVG. @type {(title: string, row: import("./plan.js").Row) => string} */
export function chart(title, { figures }) {
  const bars = Object.entries(figures).sort(([, a], [, b]) => a.ns - b.ns);
  const longest = bars[bars.length - 1][1].ns;
  const lines = bars.map(([name, { ns }], at) => {
    const y = (at + 2) * LINE;
    const width = Math.max(1, Math.round((BARS * ns) / longest));
    return (
      `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${name}</text>` +
      `<rect x="${LABELS}" y="${y - 14}" width="${width}" height="18" fill="${name.startsWith("enumerant") ? "#b3123b" : "#8c959f"}"/>` +
      `<text x="${LABELS + width + 6}" y="${y}">${figure(ns)}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${(bars.length + 2) * LINE}" font-family="sans-serif" font-size="13">`,
    `<title>${title}</title><rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="12" y="22" font-weight="bold">${title}</text>`,
    ...lines,
    "</svg>\n",
  ].join("\n");
}
