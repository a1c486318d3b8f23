import { execFileSync, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { contenders, mayEnter, OTHER, OURS, USUAL } from "./contenders.js";
import { SOURCES } from "./jobs.js";
import { label } from "./report.js";

/** @typedef {import("./plan.js").Row} Row */
/** @typedef {import("./child.js").Commands} Commands */

/** @typedef {{ rounds: number, otherFolder?: URL, rivals?: string[] }} Setting `rivals` narrows the contenders */

const SAMPLES = { least: 3, most: 10 };
/** Work that is slow stops at the least number of samples, once it has had this long. */
const ENOUGH_NS = 60e6;

/** @param {string} text */
export function progress(text) {
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${text}` : text && `${text}\n`);
}

/** A contender's process. */
class Entrant {
  #child;
  #exit;

  /** @param {string} name @param {URL} [otherFolder] */
  constructor(name, otherFolder) {
    this.name = name;
    const [folder, as] = name === OTHER ? [otherFolder, OURS] : [import.meta.url, name];
    this.#child = fork(new URL("child.js", folder), [as], {
      // V8 would shrink the heap of a process that waits its turn, and its next samples would pay to grow it again.
      execArgv: [...process.execArgv, "--no-memory-reducer"],
      stdio: ["ignore", "inherit", "inherit", "ipc"],
    });
    this.#exit = new Promise((resolve) => this.#child.once("exit", resolve));
  }

  /**
   * @template {keyof Commands} C
   * @param {C} command
   * @param {Parameters<Commands[C]>[0]} [argument]
   * @returns {Promise<Awaited<ReturnType<Commands[C]>>>}
   */
  ask(command, argument) {
    return new Promise((resolve, reject) => {
      const fail = () => reject(new Error(`the process of ${this.name} failed`));
      this.#child.once("exit", fail).once("message", (/** @type {{ answer: any }} */ { answer }) => {
        this.#child.off("exit", fail);
        resolve(answer);
      });
      this.#child.send([command, argument], (error) => error && fail());
    });
  }

  close() {
    if (this.#child.connected) this.#child.disconnect();
    return this.#exit;
  }
}

/** Rows share a process, as long as no job's function sees two kinds of source. @param {Row[]} rows */
function batches(rows) {
  /** @type {Map<string, Row[]>} */
  const sharing = new Map();
  for (const row of rows) {
    const { suite, job, source, process } = row;
    const kind = [...SOURCES, "async"].includes(source) ? source : "array";
    const key = suite === "methods" ? suite : process === "clean" ? `${job}, ${source}` : kind;
    sharing.set(key, [...(sharing.get(key) ?? []), row]);
  }
  return [...sharing.values()];
}

/** @type {(row: Row, name: string, result: number) => void} */
export function checkResult(row, name, result) {
  row.result ??= result;
  if (typeof result !== "number" || result !== row.result)
    throw new Error(`${label(row)}: ${name} gave ${result}, not ${row.result}`);
}

/** The entrants take turns at short samples, so that a slow spell of the machine falls on all alike. @type {(row: Row, entrants: Entrant[]) => Promise<void>} */
async function measureRow(row, entrants) {
  for (const entrant of entrants) checkResult(row, entrant.name, await entrant.ask("warmUp", row));
  const samples = entrants.map(() => /** @type {number[]} */ ([]));
  for (let turn = 0; turn < SAMPLES.most; turn++) {
    for (const [at, entrant] of entrants.entries()) {
      const spent = samples[at].reduce((sum, ns) => sum + ns, 0);
      if (turn < SAMPLES.least || spent < ENOUGH_NS) samples[at].push(await entrant.ask("sample"));
    }
  }
  for (const [at, entrant] of entrants.entries()) {
    const { result, bytes } = await entrant.ask("finish");
    checkResult(row, entrant.name, result);
    const sorted = samples[at].sort((a, b) => a - b);
    const [p25, p50, p75] = [0.25, 0.5, 0.75].map((share) => sorted[Math.floor(share * sorted.length)] / row.size);
    // Noise only ever adds time, so the lower quartile is steadier than the median.
    if (!(row.figures[entrant.name]?.ns < p25))
      row.figures[entrant.name] = { ns: p25, spread: (p75 - p25) / p50, bytes: bytes / row.size };
  }
}

/** @type {(rows: Row[], setting: Setting, announce: (row: Row) => void) => Promise<void>} */
async function measureBatch(rows, { otherFolder, rivals = Object.keys(contenders) }, announce) {
  const names =
    rows[0].suite === "methods"
      ? [USUAL, OURS]
      : [...new Set([OURS, ...rivals])].filter((name) => rows.some(({ job, source }) => mayEnter(name, job, source)));
  if (otherFolder) names.splice(names.indexOf(OURS) + 1, 0, OTHER);
  const entrants = names.map((name) => new Entrant(name, otherFolder));
  try {
    const able = await Promise.all(entrants.map((entrant) => entrant.ask("enter", rows)));
    for (const [at, row] of rows.entries()) {
      announce(row);
      const present = entrants.filter((_, entrant) => able[entrant][at]);
      if (present.some(({ name }) => name === OURS)) await measureRow(row, present);
    }
  } finally {
    await Promise.all(entrants.map((entrant) => entrant.close()));
  }
}

/**
 * Fills in each row's figures, and checks that its contenders agree. Each round has new processes, and each contender's
 * fastest round counts. A row stays empty if this version lacks its feature.
 * @type {(rows: Row[], setting: Setting) => Promise<void>}
 */
export async function measureAll(rows, setting) {
  const { rounds } = setting;
  let done = 0;
  for (let round = 0; round < rounds; round++) {
    for (const batch of batches(rows)) {
      await measureBatch(batch, setting, (row) => {
        if (process.stderr.isTTY || row === batch[0]) progress(`${done + 1}/${rounds * rows.length} ${label(row)}`);
        done++;
      });
    }
  }
}

/** @type {(name: string) => import("./report.js").Growth} */
export function measureGrowth(name) {
  progress(`growth: ${name}`);
  const script = fileURLToPath(new URL("growth-child.js", import.meta.url));
  const output = execFileSync(process.execPath, ["--expose-gc", script, name], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  return { name, figures: JSON.parse(String(output)) };
}
