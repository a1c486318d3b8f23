import { readFileSync, writeFileSync } from "node:fs";
import { chart } from "./chart.js";
import { detail, growthTable, label, matrix, summary } from "./report.js";

const PAGE = new URL("../docs/performance.md", import.meta.url);
const HEADLINE = "map-select-inject, array, 1,000,000, mixed";

/** Rewrites the parts of the performance page that this run covers; each stands between two comments that name it. */
export function publish({ machine, command, rows, growth }, all) {
  let page = readFileSync(PAGE, "utf8");
  const put = (part, text) => {
    const between = new RegExp(`(<!-- ${part} -->)[^]*?(<!-- /${part} -->)`);
    if (!between.test(page)) throw new Error(`bench: docs/performance.md has no part "${part}"; add its two comments`);
    page = page.replace(between, (_, start, end) => `${start}\n\n${text}\n\n${end}`);
  };
  const method = `\`${command}\` on ${machine}.`;
  if (all) put("matrix", `${method}\n\n${matrix(rows)}`);
  else {
    const headline = rows.find((row) => label(row) === HEADLINE);
    const shown = rows.filter((row) => /^(next|lockstep|forwarded|async map-)/.test(row.job));
    put("summary", `${method}\n\n${summary(rows)}`);
    put("details", [headline, ...shown].map(detail).join("\n\n"));
    put("growth", growthTable(growth));
    writeFileSync(new URL("chart.svg", PAGE), chart(`Nanoseconds an element: ${HEADLINE}`, headline));
  }
  writeFileSync(PAGE, page);
}
