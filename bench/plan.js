import { number, order } from "./sources.js";

const SOURCES = ["array", "set", "range", "generator"];
const SIZES = [10, 1000, 1_000_000];

export const OURS = "enumerant";
export const HAND = "hand loop";
export const PLAIN = "enumerant, no codegen";
export const DIRECT = "enumerant, not forwarded";

/** A contender is a file of `jobs`, each `(source, size, makeSource) => number`. */
export const contenders = {
  [HAND]: { file: "hand" },
  [OURS]: { file: "enumerant" },
  [PLAIN]: { file: "enumerant", configure: { compile: false }, skips: /^(next|peek|lockstep|for...of|async|fiber)/ },
  [DIRECT]: { file: "enumerant", table: "direct" },
  "Array methods": { file: "array" },
  "iterator helpers": { file: "helpers", isMissing: !globalThis.Iterator },
  "lazy.js": { file: "lazyjs", sources: ["array", "range"] },
  transducers: { file: "transducers" },
  iterare: { file: "iterare" },
  "iter-ops": { file: "iter-ops" },
  "iter-tools": { file: "iter-tools" },
  IxJS: { file: "ix" },
  "Node streams": { file: "streams" },
  "p-map": { file: "p-map" },
  synckit: { file: "synckit" },
};

const sync = (usual = {}, more = {}) => ({
  sources: SOURCES,
  sizes: SIZES,
  element: number,
  usual: { array: [1000], ...usual },
  ...more,
});
const only = (source, size) => ({ sources: [source], sizes: [size], element: number, usual: { [source]: [size] } });

/** `usual` has the sources and sizes of the default run. */
export const jobs = {
  next: sync({ array: [1_000_000], generator: [1_000_000] }),
  peek: sync({ array: [1_000_000] }),
  lockstep: sync({ array: [1_000_000] }),
  zip: sync(),
  "for...of": sync(),
  "map-select-inject": sync({ array: SIZES, generator: [1_000_000] }),
  "early exit": sync(),
  flatMap: sync(),
  eachSlice: sync(),
  groupBy: sync(),
  uniq: sync(),
  forwarded: sync(),
  records: sync({}, { sources: ["array", "set", "generator"], element: order }),
  "async map-select-inject": only("async", 20_000),
  "async next": only("async", 20_000),
  "async mapConcurrent": only("async", 5000),
  "fiber lockstep": only("thread", 2000),
  "fiber prefetch": only("thread", 200_000),
  "fiber start": only("thread", 1),
};

export async function load(name, query = "") {
  const { file, table = "jobs" } = contenders[name];
  const module = await import(`./contenders/${file}.js${query}`);
  return { ...module, jobs: module[table] };
}

/** The job as this contender does it over this kind of source, if it can. */
export function jobOf(name, module, job, source) {
  const { isMissing, sources, skips } = contenders[name];
  if (isMissing || skips?.test(job) || (sources && !sources.includes(source))) return undefined;
  return module.jobsOver?.[source]?.[job] ?? module.jobs[job];
}

/** What to measure. A group is one job, source and kind of process, at one or more sizes. */
export function groups({ all, filters }) {
  const chosen = [];
  for (const [job, { sources, sizes, usual }] of Object.entries(jobs)) {
    for (const source of sources) {
      for (const process of source === "thread" ? ["clean"] : ["mixed", "clean"]) {
        const isUsual =
          process === "mixed" || source === "thread" || (job === "map-select-inject" && source === "array");
        const offered = all ? sizes : isUsual ? (usual[source] ?? []) : [];
        const matching = offered.filter((size) =>
          filters.every((word) => job.includes(word) || [source, process, String(size)].includes(word)),
        );
        if (matching.length) chosen.push({ job, source, process, sizes: matching });
      }
    }
  }
  return chosen;
}
