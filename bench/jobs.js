import { number, order } from "./sources.js";

/**
 * @typedef {object} Job
 * @property {"pipelines" | "programs"} suite
 * @property {string[]} sources
 * @property {number[]} sizes
 * @property {import("./sources.js").Element} element
 * @property {Record<string, number[]>} usual the sources and sizes of the default run
 */

export const SOURCES = ["array", "set", "range", "generator"];
const SIZES = [10, 100, 1000, 1_000_000];

/** @type {(usual?: Job["usual"], more?: Partial<Job>) => Job} */
const sync = (usual = {}, more = {}) => ({
  suite: "pipelines",
  sources: SOURCES,
  sizes: SIZES,
  element: number,
  usual: { array: [1000], ...usual },
  ...more,
});

/** @type {(source: string, sizes: number[], more?: Partial<Job>) => Job} */
const only = (source, sizes, more = {}) => sync({}, { sources: [source], sizes, usual: { [source]: sizes }, ...more });

/** What the files in contenders/ do, each in its own way. @type {Record<string, Job>} */
export const jobs = {
  next: sync({ array: [10, 1_000_000], generator: [1_000_000] }),
  peek: sync({ array: [1_000_000] }),
  "next after a mark": only("array", [1_000_000]),
  backtrack: only("array", [100_000]),
  tee: only("generator", [100_000]),
  lockstep: sync({ array: [1_000_000] }),
  // Longer text would time the growth of the array of tokens, which is the same for both.
  tokenizer: only("string", [10_000]),
  zip: sync(),
  "for...of": sync(),
  "map-select-inject": sync({ array: SIZES, generator: [1_000_000] }),
  "early exit": sync(),
  flatMap: sync(),
  eachSlice: sync(),
  groupBy: sync(),
  uniq: sync(),
  forwarded: sync({ array: [10, 1000] }),
  records: sync({}, { sources: ["array", "set", "generator"], element: order }),
  mergeSorted: only("sorted", [100_000]),
  joinSorted: only("array", [100_000], { element: (at) => at >> 1 }),
  lines: only("file", [1_000_000]),
  parser: only("string", [100, 100_000], { suite: "programs" }),
  report: only("array", [100, 100_000], { suite: "programs", element: order }),
  "tree walk": only("tree", [100, 100_000], { suite: "programs" }),
  "async map-select-inject": only("async", [20_000]),
  "async next": only("async", [20_000]),
  "async mapConcurrent": only("async", [5000]),
  "fiber lockstep": only("thread", [2000]),
  "fiber prefetch": only("thread", [200_000]),
  "fiber start": only("thread", [1]),
};
