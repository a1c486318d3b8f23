import { writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { cases } from "./growth.js";
import { groups, jobs } from "./plan.js";
import { publish } from "./publish.js";
import { detail, growthTable, summary } from "./report.js";
import { inChild, measureAll, progress } from "./run.js";

const USAGE = `npm run bench -- [words] [--all] [--rounds N] [--json FILE] [--docs]

  words       keep the rows that match every word: part of a job's name, a source, a size, mixed or clean
              jobs: ${Object.keys(jobs).join(", ")}, growth
  --all       every source, size and kind of process, not just the usual ones
  --rounds N  measure everything N times and keep each contender's best, for a noisy machine
  --json FILE write the figures there too
  --docs      write the figures into docs/performance.md`;

function stop(problem) {
  console.error(`bench: ${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const [flag, text] = [{ type: "boolean" }, { type: "string" }];
  try {
    return parseArgs({
      allowPositionals: true,
      options: { all: flag, docs: flag, help: flag, json: text, rounds: text },
    });
  } catch (error) {
    stop(error.message);
  }
}

const { values: options, positionals: filters } = readArguments();
if (options.help) {
  console.log(USAGE);
  process.exit();
}
const rounds = Number(options.rounds ?? 1);
if (!Number.isInteger(rounds) || rounds < 1) stop(`expected a whole number of rounds, but got "${options.rounds}"`);
if (options.docs && filters.length) stop("--docs needs every row; leave out the words");

// Words that match none of the usual rows may match others.
const usual = groups({ all: options.all, filters });
const chosen = usual.length ? usual : groups({ all: true, filters });
const growing = Object.keys(cases).filter(
  (name) =>
    filters.length === 0 || (filters.includes("growth") && filters.every((word) => `growth ${name}`.includes(word))),
);
if (!chosen.length && !growing.length) stop(`nothing matches "${filters.join(" ")}"`);

const rows = await measureAll(chosen, rounds);
const growth = growing.map(
  (name) => (progress(`growth: ${name}`), { name, figures: inChild("growth-child.js", name, ["--expose-gc"]) }),
);
progress("");

const machine = `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${availableParallelism()} cores of ${cpus()[0].model.trim()}`;
const tables = [...rows.map(detail), rows.length && summary(rows), growth.length && growthTable(growth)];
console.log(
  `${tables.filter(Boolean).join("\n\n")}\n\n${machine}. Times and bytes are for one element; a ratio below 1 is a win.`,
);
if (!globalThis.Iterator) console.log("This Node has no iterator helpers; run Node 26 to include them.");
console.log("iterare and iter-ops do not close a source on an early exit.");

const command = `npm run bench --${options.all ? " --all" : ""} --rounds ${rounds}`;
const run = { machine, command, rows, growth };
if (options.json) writeFileSync(options.json, `${JSON.stringify(run, null, 2)}\n`);
if (options.docs) publish(run, options.all);
