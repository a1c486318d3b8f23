// `npm run bench`: chooses rows from the files bench/*.bench.ts, hands them to `enumerant bench`, and sums up.
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { buildOther, commitOf, compileInto } from "./support/builds.js";
import { publish } from "./support/publish.js";
import { chooseSuites, runSuite } from "./support/suites.js";
import { tablesOf } from "./support/tables.js";

/** Some rows read a second group, or a whole statement. */
const SMALLEST_SIZE = 4;

const USAGE = `npm run bench -- [words] [options]

  words          keep the rows that match every word; "max,min" matches either. A word is the name of a file in bench/
                 (methods, pipelines, strymonas, cursors, programs, async, streams, growth), a word of a row's name,
                 a size, or "clean" for a process that has run nothing else
  --all          smaller sizes, clean processes and no codegen too
  --sizes N,N    the same work at these sizes instead
  --only A,B     beside enumerant and the baseline, only the ways whose names contain these, as in "lazy,codegen"
  --rounds N     measure everything N times and keep each way's best, for a noisy machine
  --against REF  build that git commit too, and measure the two versions in turn
  --json FILE    write the figures there too
  --docs         write the figures into docs/performance.md, its chart and README.md
  --tools        check the measuring tools themselves instead; the words are compare, profile and progress`;

function stop(problem: string): never {
  console.error(`bench: ${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const [flag, text] = [{ type: "boolean" }, { type: "string" }] as const;
  const options = {
    against: text,
    all: flag,
    docs: flag,
    help: flag,
    json: text,
    only: text,
    rounds: text,
    sizes: text,
    tools: flag,
  };
  try {
    return parseArgs({ allowPositionals: true, options });
  } catch (error) {
    stop((error as Error).message);
  }
}

function countOf(option: string, text: string, least: number): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= least) return count;
  stop(`expected a whole number from ${least} up after ${option}, but got "${text}"`);
}

const { values: options, positionals: words } = readArguments();
if (options.help) {
  console.log(USAGE);
  process.exit();
}
const { against, all, docs } = options;
const rounds = countOf("--rounds", options.rounds ?? "1", 1);
const sizes = options.sizes?.split(",").map((size) => countOf("--sizes", size, SMALLEST_SIZE));
const only = options.only?.toLowerCase().split(",");
if (docs && (words.length || all || sizes || only || against))
  stop("--docs chooses its own rows; leave out the words, --all, --sizes, --only and --against");
const other =
  against && (commitOf(against) ?? stop(`expected a git commit, branch or tag after --against, but got "${against}"`));

const folder = `reports/bench/run-${process.pid}`;
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
compileInto(folder);
if (options.tools) {
  const { status } = spawnSync(process.execPath, ["--expose-gc", `${folder}/tools/main.js`, ...words], {
    stdio: "inherit",
  });
  process.exit(status ?? 1);
}
const settings = { folder, otherFolder: other && buildOther(other), words, all, sizes, only, rounds };
const suites = await chooseSuites(settings);
if (!suites.length) stop(`nothing matches "${words.join(" ")}"`);
const ways = suites.flatMap((suite) => suite.ways).join("; ");
for (const part of only ?? []) if (!ways.toLowerCase().includes(part)) stop(`no contender's name contains "${part}"`);

const results = suites.map((suite) => runSuite(suite, settings));
const machine = `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${availableParallelism()} cores of ${cpus()[0].model.trim()}`;
for (const [name, text] of Object.entries(tablesOf(results))) console.log(`\n${name}\n\n${text}`);
console.log(`\n${machine}. A ratio is our time over the other's, so below 1 is a win.`);
if (options.json) writeFileSync(options.json, `${JSON.stringify({ machine, rounds, other, results }, null, 2)}\n`);
if (docs) publish(results, machine);
// Trying a row on the other version may have left a thread running.
process.stdout.write("", () => process.exit());
