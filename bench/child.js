import { contenders, jobOf, load, OURS, USUAL } from "./contenders.js";
import { jobs } from "./jobs.js";
import { mixJobs, mixMethods } from "./mix.js";
import { lists, sources } from "./sources.js";
import { Timer } from "./timer.js";

// One contender's process. It does one command of run.js at a time, and is idle while the other contenders run.

/** @typedef {import("./plan.js").Row} Row */
/** @typedef {(row: Row) => import("./timer.js").Work} Prepare */

const name = process.argv[2];
/** @type {Prepare} */
let prepare;
/** @type {Timer} */
let timer;

/** @param {Row[]} rows */
async function enterMethods(rows) {
  const { isBuilt, methods, usualWay } = await import("./methods.js");
  /** @param {import("./methods.js").Method} method */
  const side = (method) => (name === USUAL ? usualWay(method).run : method.ours);
  await mixMethods(name, side);
  prepare = ({ job, size }) => {
    const source = lists[methods[job].list](size);
    return { run: side(methods[job]), make: Object.assign(() => source, { source }), size };
  };
  return rows.map(({ job }) => isBuilt(job));
}

/** @param {Row[]} rows */
async function enterJobs(rows) {
  const { configure, table } = contenders[name];
  if (configure) (await import("enumerant")).configure(configure);
  const module = await load(name);
  const able = rows.map(({ job, source }) => Boolean(jobOf(name, module, job, source)));
  if (able.includes(true) && rows[0].process === "mixed")
    await mixJobs(table ? OURS : name, rows[0].source === "async");
  prepare = ({ job, source, size }) => ({
    run: /** @type {import("./contenders.js").Run} */ (jobOf(name, module, job, source)),
    make: sources[source](size, jobs[job].element, module),
    size,
  });
  return able;
}

const commands = {
  /** Gets ready for these rows, and says which of them it can do. @param {Row[]} rows */
  enter: (rows) => (rows[0].suite === "methods" ? enterMethods(rows) : enterJobs(rows)),
  /** @param {Row} row */
  warmUp: (row) => (timer = new Timer(prepare(row))).warmUp(),
  sample: () => timer.sample(),
  finish: () => timer.finish(),
};
/** @typedef {typeof commands} Commands */

process.on("message", async (/** @type {[keyof Commands, any]} */ [command, argument]) => {
  process.send?.({ answer: await commands[command](argument) });
});
// A fiber's or synckit's thread would keep the process alive.
process.on("disconnect", () => process.exit());
process.on("SIGINT", () => process.exit(130));
