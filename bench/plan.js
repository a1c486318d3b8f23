import { uniqBy } from "es-toolkit";
import { cases } from "./growth.js";
import { jobs } from "./jobs.js";
import { aliases, methodOf, methods } from "./methods.js";
import { targets } from "./targets.js";

/**
 * @typedef {{ ns: number, spread: number, bytes: number }} Figures for one element
 * @typedef {object} Row
 * @property {"pipelines" | "programs" | "methods"} suite
 * @property {string} job
 * @property {string} source
 * @property {number} size
 * @property {"mixed" | "clean"} process
 * @property {Record<string, Figures>} figures by contender
 * @property {number} [result] the digest that every contender gave
 */

const METHOD_SIZES = { all: [10, 100, 1000, 100_000, 1_000_000], usual: [10, 1000, 100_000] };

/** @returns {Generator<{ row: Row, isUsual: boolean }>} */
function* everyRow() {
  for (const [job, { suite, sources, sizes, usual }] of Object.entries(jobs)) {
    for (const source of sources) {
      /** @type {Row["process"][]} */
      const processes = source === "thread" ? ["clean"] : ["mixed", "clean"];
      for (const process of processes) {
        const isUsualProcess = process === processes[0] || (job === "map-select-inject" && source === "array");
        for (const size of sizes) {
          const isUsual = isUsualProcess && Boolean(usual[source]?.includes(size));
          yield { row: { suite, job, source, process, size, figures: {} }, isUsual };
        }
      }
    }
  }
  for (const job of Object.keys(methods)) {
    for (const size of METHOD_SIZES.all) {
      const isUsual = METHOD_SIZES.usual.includes(size);
      yield { row: { suite: "methods", job, source: "array", process: "mixed", size, figures: {} }, isUsual };
    }
  }
}

/** A job's whole name means that job alone; any other word, each job that has it. @type {(job: string, word: string) => boolean} */
const hasWord = (job, word) => (word in jobs ? job === word : job.split(" ").includes(word));

/** @type {(row: Row, word: string) => boolean} */
function matches(row, word) {
  const { suite, job, source, process, size } = row;
  if ([suite, source, process, String(size)].includes(word)) return true;
  if (suite === "methods" ? methodOf(job) === (aliases[word] ?? word) : hasWord(job, word)) return true;
  return targets.some(({ topic, needs }) => (word === "targets" || word === topic) && needs(row));
}

/** "a,b c" stands for both "a c" and "b c". @type {(words: string[]) => string[][]} */
const queries = ([word, ...others]) =>
  word === undefined ? [[]] : word.split(",").flatMap((one) => queries(others).map((rest) => [one, ...rest]));

/** The rows that match every word. Words that match none of the usual rows may match others. @type {(words: string[], all?: boolean) => Row[]} */
export function chooseRows(words, all = false) {
  const offered = [...everyRow()];
  const chosen = new Set(
    queries(words).flatMap((query) => {
      const matching = offered.filter(({ row }) => query.every((word) => matches(row, word)));
      const usual = matching.filter(({ isUsual }) => isUsual);
      return all || !usual.length ? matching : usual;
    }),
  );
  return offered.filter((offer) => chosen.has(offer)).map(({ row }) => row);
}

/** The same work at other sizes. @type {(rows: Row[], sizes: number[]) => Row[]} */
export const resized = (rows, sizes) =>
  uniqBy(rows, ({ suite, job, source, process }) => `${suite} ${job} ${source} ${process}`).flatMap((row) =>
    sizes.map((size) => ({ ...row, size, figures: {} })),
  );

/** The cases of growth.js that match every word. Those that are no target need the word "growth". @param {string[]} words */
export function chooseGrowth(words) {
  return Object.keys(cases).filter((name) => {
    const { topic } = cases[name];
    const suites = topic ? ["growth", "targets"] : ["growth"];
    return queries(words.length ? words : ["targets"]).some(
      (query) =>
        query.some((word) => suites.includes(word)) &&
        query.every((word) => suites.includes(word) || word === topic || name.includes(word)),
    );
  });
}
