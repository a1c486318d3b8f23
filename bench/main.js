import { writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { buildOther, commitOf } from "./against.js";
import { contenders, OURS } from "./contenders.js";
import { cases } from "./growth.js";
import { jobs } from "./jobs.js";
import { chooseGrowth, chooseRows, resized } from "./plan.js";
import { checkPages, publish, PUBLISHED } from "./publish.js";
import { detail, growthTable, label, matrix, methodMeans, methodTable, summary, targetTable } from "./report.js";
import { measureAll, measureGrowth, progress } from "./run.js";
import { targets } from "./targets.js";

const PUBLISHED_ROUNDS = 3;
/** Some jobs read a second group, or a whole statement. */
const SMALLEST_SIZE = 4;

const USAGE = `npm run bench -- [words] [options]

  words          keep the rows that match every word; "max,min" matches either. A word is one of:
                 methods, pipelines, programs, growth, targets
                 a topic of the targets: ${[...new Set(targets.map(({ topic }) => topic))].join(", ")}
                 a method's name, a source, a size, mixed or clean
                 a job's name, or a word of it: ${Object.keys(jobs).join(", ")}
  --all          every source, size and kind of process, not just the usual ones
  --sizes N,N    the same work at these sizes instead
  --only A,B     beside enumerant, only the contenders whose names contain these, as in "hand,lazy,codegen"
  --rounds N     measure everything N times and keep each contender's best, for a noisy machine
  --against REF  build that git commit too, and measure the two versions in turn
  --json FILE    write the figures there too
  --docs         write the figures into docs/performance.md, its chart and README.md; ${PUBLISHED_ROUNDS} rounds by default`;

/** @param {string} problem @returns {never} */
function stop(problem) {
  console.error(`bench: ${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const [flag, text] = /** @type {const} */ ([{ type: "boolean" }, { type: "string" }]);
  try {
    return parseArgs({
      allowPositionals: true,
      options: { against: text, all: flag, docs: flag, help: flag, json: text, only: text, rounds: text, sizes: text },
    });
  } catch (error) {
    stop(/** @type {Error} */ (error).message);
  }
}

/** @type {(option: string, text: string, least?: number) => number} */
function countOf(option, text, least = 1) {
  const count = Number(text);
  if (Number.isInteger(count) && count >= least) return count;
  stop(`expected a whole number from ${least} up after ${option}, but got "${text}"`);
}

/** @param {string} part */
function contendersNamed(part) {
  const names = Object.keys(contenders);
  const named = names.filter((name) => name.toLowerCase().includes(part.toLowerCase()));
  return named.length ? named : stop(`no contender's name contains "${part}"; they are: ${names.join("; ")}`);
}

const { values: options, positionals: words } = readArguments();
if (options.help) {
  console.log(USAGE);
  process.exit();
}
const rounds = countOf("--rounds", options.rounds ?? String(options.docs ? PUBLISHED_ROUNDS : 1));
const sizes = options.sizes?.split(",").map((size) => countOf("--sizes", size, SMALLEST_SIZE));
const rivals = options.only?.split(",").flatMap(contendersNamed);
if (options.docs && (words.length || options.all || sizes || rivals))
  stop("--docs chooses its own rows; leave out the words, --all, --sizes and --only");
if (options.docs) checkPages();
const { against } = options;
const other =
  against === undefined
    ? undefined
    : (commitOf(against) ?? stop(`expected a git commit, branch or tag after --against, but got "${against}"`));

const matching = chooseRows(options.docs ? PUBLISHED : words, options.all);
const chosen = sizes ? resized(matching, sizes) : matching;
const growing = chooseGrowth(options.all && !words.length ? ["growth"] : words);
if (!chosen.length && !growing.length) stop(`nothing matches "${words.join(" ")}"`);

if (other) progress(`building ${against}`);
await measureAll(chosen, { rounds, rivals, otherFolder: other ? buildOther(other) : undefined });
const rows = chosen.filter((row) => OURS in row.figures);
const growth = growing.filter((name) => !cases[name].isMissing).map(measureGrowth);
progress("");

const methodRows = rows.filter(({ suite }) => suite === "methods");
const jobRows = rows.filter(({ suite }) => suite !== "methods");
const skipped = [
  ...chosen.filter((row) => !rows.includes(row)).map(label),
  ...growing.filter((name) => cases[name].isMissing).map((name) => `growth of ${name}`),
];
const machine = `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${availableParallelism()} cores of ${cpus()[0].model.trim()}`;
const tables = [
  ...jobRows.map(detail),
  summary(jobRows),
  options.all && matrix(jobRows),
  methodTable(methodRows),
  methodMeans(methodRows),
  growthTable(growth),
  targetTable(rows, growth),
];
const notes = [
  `${machine}. Times and bytes are for one element; a ratio below 1 is a win.`,
  other
    ? `The other version is ${against} (${other.slice(0, 7)}).`
    : "Targets set by an earlier version need --against.",
  skipped.length && `Skipped, as this version lacks the feature: ${skipped.join("; ")}.`,
  jobRows.length && !("Iterator" in globalThis) && "This Node has no iterator helpers; run Node 26 to include them.",
  jobRows.length && "iterare and iter-ops do not close a source on an early exit.",
];
console.log([...tables, notes.filter(Boolean).join("\n")].filter(Boolean).join("\n\n"));

const run = { machine, rounds, other, rows, growth };
if (options.json) writeFileSync(options.json, `${JSON.stringify(run, null, 2)}\n`);
if (options.docs) publish(run);
