import { ARRAY, BARE, DIRECT, HAND, OTHER, OURS, PLAIN, USUAL } from "./contenders.js";
import { methods } from "./methods.js";
import { fastest, geometricMean, isLibrary, ratio, worst } from "./ratios.js";

/** @typedef {import("./plan.js").Row} Row */
/**
 * @typedef {object} Target
 * @property {string} topic
 * @property {string} work
 * @property {number} limit the most that our time over the other's should be
 * @property {(row: Row) => boolean} needs
 * @property {(rows: Row[]) => { value: number, note?: string }} judge given the measured rows that it needs
 */

/** Memory is flat if nine million more elements leave no more than this: a few hundred kB may be compiled code. */
export const FLAT_BYTES = 500_000;

const LIBRARY = "the fastest library";
const METHOD_COUNT = Object.keys(methods).length;

/** @type {(job: string, source: string, size: number, over: string, limit: number, ours?: string) => Omit<Target, "topic">} */
const pipeline = (job, source, size, over, limit, ours = OURS) => ({
  work: `${job}, ${source}, ${size.toLocaleString("en")}${ours === PLAIN ? ", no codegen" : ""} ÷ ${over}`,
  limit,
  needs: (row) =>
    row.suite === "pipelines" &&
    row.process === "mixed" &&
    row.job === job &&
    row.source === source &&
    row.size === size,
  judge([row]) {
    const note = over === LIBRARY ? fastest(row, isLibrary) : undefined;
    return { value: ratio(row, note ?? over, ours), note };
  },
});

/** @type {(job: string) => Omit<Target, "topic">} */
const sorting = (job) => ({
  work: `${job}, 100,000 ÷ toSorted`,
  limit: 0.7,
  needs: (row) => row.suite === "methods" && row.job === job && row.size === 100_000,
  judge: ([row]) => ({ value: ratio(row, USUAL) }),
});

/** @type {(size: number, limit: number) => Omit<Target, "topic">} */
const everyMethod = (size, limit) => ({
  work: `every method, ${size.toLocaleString("en")} ÷ the usual way, geometric mean`,
  limit,
  needs: (row) => row.suite === "methods" && row.size === size,
  judge: (rows) => ({ value: rows.length === METHOD_COUNT ? geometricMean(rows, USUAL) : NaN }),
});

/** @type {Omit<Target, "topic">} */
const worstMethod = {
  work: "the worst method, from 1,000 up ÷ the usual way",
  limit: 3,
  needs: (row) => row.suite === "methods" && row.size >= 1000,
  judge(rows) {
    const row = worst(rows, USUAL);
    const isWhole = new Set(rows.map(({ job }) => job)).size === METHOD_COUNT;
    return { value: isWhole ? ratio(row, USUAL) : NaN, note: `${row.job}, ${row.size.toLocaleString("en")}` };
  },
};

const byTopic = {
  cursor: [
    pipeline("next", "array", 1_000_000, OTHER, 1),
    pipeline("next", "generator", 1_000_000, OTHER, 1),
    pipeline("next", "array", 10, "iterare", 1),
    pipeline("tokenizer", "string", 10_000, HAND, 3),
    pipeline("lockstep", "array", 1_000_000, HAND, 5),
  ],
  engine: [
    pipeline("map-select-inject", "array", 10, LIBRARY, 1),
    pipeline("map-select-inject", "array", 10, ARRAY, 3),
    pipeline("map-select-inject", "array", 100, LIBRARY, 0.5),
    pipeline("map-select-inject", "array", 100, ARRAY, 1),
    pipeline("map-select-inject", "array", 1_000_000, HAND, 2),
    everyMethod(10, 3),
    everyMethod(1000, 1),
    everyMethod(100_000, 1),
    worstMethod,
    sorting("sort"),
    sorting("sortBy"),
    sorting("sortBy, string key"),
    pipeline("zip", "array", 1000, "lazy.js", 1),
    pipeline("forwarded", "array", 10, DIRECT, 1.5),
    pipeline("forwarded", "array", 10, BARE, 1.5),
    pipeline("map-select-inject", "array", 10, LIBRARY, 2, PLAIN),
    pipeline("map-select-inject", "array", 1_000_000, LIBRARY, 1.5, PLAIN),
  ],
  async: [pipeline("async map-select-inject", "async", 20_000, HAND, 1.3)],
  tools: [
    pipeline("mergeSorted", "sorted", 100_000, HAND, 1.5),
    pipeline("mergeSorted", "sorted", 100_000, "iter-tools", 1),
    pipeline("lines", "file", 1_000_000, "readline", 1 / 1.5),
    pipeline("peek", "array", 1_000_000, OTHER, 1),
    pipeline("next after a mark", "array", 1_000_000, OTHER, 1),
  ],
};

/** @type {Target[]} */
export const targets = Object.entries(byTopic).flatMap(([topic, list]) => list.map((target) => ({ topic, ...target })));

/** The targets that these rows are enough to judge. @param {Row[]} rows */
export function judged(rows) {
  return targets.flatMap((target) => {
    const needed = rows.filter(target.needs);
    const verdict = needed.length ? target.judge(needed) : undefined;
    return verdict && !Number.isNaN(verdict.value) ? [{ ...target, ...verdict }] : [];
  });
}
