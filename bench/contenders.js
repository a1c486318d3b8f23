export const OURS = "enumerant";
export const HAND = "hand loop";
export const ARRAY = "Array methods";
export const PLAIN = "enumerant, no codegen";
export const CURSOR = "enumerant, Cursor";
export const DIRECT = "enumerant, not forwarded";
export const BARE = "enumerant, bare source";
/** The other side of a row of the method table. */
export const USUAL = "usual way";
/** The version that `--against` names. */
export const OTHER = "enumerant, other version";

/**
 * @typedef {(source: any, size: number, makeSource: () => any) => unknown} Run
 * @typedef {Record<string, Run | undefined>} Runs
 * @typedef {Record<string, (...args: any[]) => any>} Operations
 * @typedef {{ jobs: Runs, jobsOver?: Record<string, Runs>, range?: (size: number) => unknown, ops?: Operations, asyncOps?: Operations }} Loaded
 * @typedef {{ file: string, table?: string, configure?: { compile: boolean }, only?: RegExp, skips?: RegExp, sources?: string[], isMissing?: boolean }} Contender
 */

/** A contender is a file of `jobs`. `only` and `sources` spare it a process where it has none. @type {Record<string, Contender>} */
export const contenders = {
  [HAND]: { file: "hand", skips: /^fiber/ },
  [OURS]: { file: "enumerant" },
  [PLAIN]: {
    file: "enumerant",
    configure: { compile: false },
    skips: /^(next|peek|lockstep|tokenizer|parser|backtrack|tee|lines|for...of|async|fiber)/,
  },
  [CURSOR]: { file: "enumerant", table: "cursor", only: /^(next|lockstep)$/ },
  [DIRECT]: { file: "enumerant", table: "direct", only: /^forwarded/ },
  [BARE]: { file: "enumerant", table: "bare", only: /^forwarded/ },
  [ARRAY]: { file: "array", skips: /^(async|fiber)/ },
  "iterator helpers": { file: "helpers", skips: /^(async|fiber)/, isMissing: !("Iterator" in globalThis) },
  "lazy.js": { file: "lazyjs", sources: ["array", "range"] },
  remeda: { file: "remeda", sources: ["array"] },
  transducers: { file: "transducers", skips: /^(async|fiber)/ },
  iterare: { file: "iterare", skips: /^(async|fiber)/ },
  "iter-ops": { file: "iter-ops", skips: /^fiber/ },
  "iter-tools": { file: "iter-tools", skips: /^fiber/ },
  IxJS: { file: "ix", skips: /^fiber/ },
  "Node streams": { file: "streams", sources: ["async"] },
  readline: { file: "readline", sources: ["file"] },
  "p-map": { file: "p-map", sources: ["async"] },
  synckit: { file: "synckit", only: /^fiber lockstep/ },
};

/** @type {(name: string, importing?: (url: URL) => Promise<any>) => Promise<Loaded>} */
export async function load(name, importing = (/** @type {URL} */ url) => import(url.href)) {
  const { file, table = "jobs" } = contenders[name];
  const module = await importing(new URL(`contenders/${file}.js`, import.meta.url));
  return { ...module, jobs: module[table] };
}

/** @type {(name: string, job: string, source: string) => boolean} */
export function mayEnter(name, job, source) {
  const { isMissing, only, skips, sources } = contenders[name];
  return !isMissing && !skips?.test(job) && (only?.test(job) ?? true) && (sources?.includes(source) ?? true);
}

/**
 * The job as this contender does it over this kind of source, if it can.
 * @type {(name: string, module: Loaded, job: string, source: string) => Run | undefined}
 */
export function jobOf(name, module, job, source) {
  return mayEnter(name, job, source) ? (module.jobsOver?.[source]?.[job] ?? module.jobs[job]) : undefined;
}
