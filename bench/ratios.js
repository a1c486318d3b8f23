import { ARRAY, HAND, OURS } from "./contenders.js";

/** @typedef {import("./plan.js").Row} Row */

/** @param {string} name */
export const isPeer = (name) => name !== HAND && !name.startsWith(OURS);
/** @param {string} name */
export const isLibrary = (name) => isPeer(name) && name !== ARRAY;

/** Our time over another's; NaN if either did not run. @type {(row: Row, over?: string, ours?: string) => number} */
export const ratio = ({ figures }, over = "", ours = OURS) => figures[ours]?.ns / figures[over]?.ns;

/** @type {(row: Row, isCounted: (name: string) => boolean) => string | undefined} */
export const fastest = ({ figures }, isCounted) =>
  Object.keys(figures)
    .filter(isCounted)
    .sort((a, b) => figures[a].ns - figures[b].ns)[0];

/** @type {(rows: Row[], over: string) => Row} */
export const worst = (rows, over) => rows.reduce((a, b) => (ratio(b, over) > ratio(a, over) ? b : a));

/** Each method counts once: its further rows are left out. @type {(rows: Row[], over: string) => number} */
export function geometricMean(rows, over) {
  const counted = rows.filter(({ job }) => !job.includes(","));
  return Math.exp(counted.reduce((sum, row) => sum + Math.log(ratio(row, over)), 0) / counted.length);
}
