import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { Enumerable, Enumerator } from "enumerant";
import { chart } from "../bench/chart.js";
import { contenders, jobOf, load, mayEnter } from "../bench/contenders.js";
import { digest } from "../bench/digest.js";
import { jobs } from "../bench/jobs.js";
import { aliases, methodOf, methods, usualWay } from "../bench/methods.js";
import { chooseGrowth, chooseRows } from "../bench/plan.js";
import { checkPages, publish } from "../bench/publish.js";
import { label, matrix, methodMeans, targetTable } from "../bench/report.js";
import { checkResult } from "../bench/run.js";
import { lists, sources } from "../bench/sources.js";
import { targets } from "../bench/targets.js";
import { rejectionOf, root, run, scratchFolder, tsc } from "./support/helpers.js";

const bench = (...args) => run(process.execPath, ["bench/main.js", ...args]);
const timed = (times) =>
  Object.fromEntries(Object.entries(times).map(([name, ns]) => [name, { ns, spread: 0, bytes: 0 }]));

/** What an enumerator has that is no collection method: its cursor, and the ways to share a pass. */
const STEPS = `close feed hasNext mark memoize next nextIf nextOr nextValues nextWhile peek peekOr peekValues putBack
  rest rewind tee toString`.split(/\s+/);

function methodsOf(prototype) {
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => typeof value === "function" && name !== "constructor")
    .map(([name]) => name);
  return [...own, ...methodsOf(Object.getPrototypeOf(prototype))];
}

describe("the benchmark suite", function () {
  this.timeout(120_000);
  const folder = scratchFolder();

  it("type-checks", () => tsc(["-p", "bench"]));

  describe("the table of methods", () => {
    it("has a row for every collection method, or for the method that it is another name of", () => {
      const e = Enumerator.from([]);
      const prototypes = [Enumerable.prototype, Object.getPrototypeOf(e), Object.getPrototypeOf(e.lazy())];
      const names = new Set(prototypes.flatMap(methodsOf).filter((name) => !STEPS.includes(name)));
      const rows = new Set(Object.keys(methods).map(methodOf));
      expect([...rows, ...Object.keys(aliases)]).to.have.members([...names]);
      expect([...rows]).to.include.members([...new Set(Object.values(aliases))]);
    });

    it("calls each row's own method, and gives what the usual way gives", () => {
      for (const [job, method] of Object.entries(methods)) {
        expect(String(method.ours)).to.include(`.${methodOf(job)}(`);
        for (const size of [10, 101]) {
          const list = lists[method.list](size);
          expect(digest(method.ours(list, size)), job).to.equal(digest(usualWay(method).run(list, size)));
        }
      }
    });
  });

  it("gets the same result from every contender at each job", async () => {
    for (const [job, { sources: kinds, element }] of Object.entries(jobs)) {
      for (const source of kinds.filter((kind) => kind !== "thread")) {
        const results = new Set();
        for (const name of Object.keys(contenders).filter((name) => mayEnter(name, job, source))) {
          const module = await load(name);
          const work = jobOf(name, module, job, source);
          if (!work) continue;
          const make = sources[source](100, element, module);
          results.add(digest(await work(make(), 100, make)));
        }
        expect(results.size, `${job}, ${source}`).to.equal(1);
      }
    }
  });

  it("stops when results differ, if only in order or nesting", () => {
    const row = chooseRows(["sort", "10"])[0];
    checkResult(row, "enumerant", digest([1, [2, 3]]));
    for (const other of [
      [1, [3, 2]],
      [[1, 2], 3],
      [1, ["2", 3]],
    ])
      expect(() => checkResult(row, "usual way", digest(other))).to.throw(
        /^method sort, array, 10, mixed: usual way gave/,
      );
  });

  it("has the rows for every target in its default run", () => {
    const rows = chooseRows([]);
    expect(targets.filter(({ needs }) => !rows.some(needs))).to.eql([]);
  });

  it("chooses rows by words", () => {
    expect(chooseRows(["collect,max", "1000"]).map(label)).to.eql([
      "method map, array, 1,000, mixed",
      "method max, array, 1,000, mixed",
    ]);
    expect(chooseRows(["next", "set", "10", "clean"]).map(label)).to.eql(["next, set, 10, clean"]);
    expect([chooseGrowth(["lines"]), chooseGrowth(["growth", "lines"])]).to.eql([[], ["lines"]]);
  });

  it("runs the rows and contenders that are named, and writes JSON", async () => {
    const file = folder.file("run.json");
    const output = await bench("peek", "clean", "array", "--sizes", "10", "--only", "hand", "--json", file);
    expect(output).to.include("| peek, array, 10, clean |");
    const [row, ...others] = JSON.parse(readFileSync(file, "utf8")).rows;
    expect([row.result, Object.keys(row.figures), others]).to.eql([9, ["enumerant", "hand loop"], []]);
  });

  for (const [args, message] of [
    [["nonsense"], 'nothing matches "nonsense"'],
    [["--sizes", "ten"], 'expected a whole number from 4 up after --sizes, but got "ten"'],
    [["--only", "nobody"], `no contender's name contains "nobody"`],
    [["--against", "no-such-ref"], 'expected a git commit, branch or tag after --against, but got "no-such-ref"'],
    [["max", "--docs"], "--docs chooses its own rows"],
  ]) {
    it(`refuses ${args.join(" ")}`, async () => {
      expect((await rejectionOf(bench(...args))).stderr).to.include(`bench: ${message}`);
    });
  }

  it("marks a loss with the winner's name, and draws bars to scale", () => {
    const row = (size, enumerant) => ({
      job: "zip",
      source: "set",
      process: "mixed",
      size,
      figures: timed({ "hand loop": 1, enumerant, IxJS: 10 }),
    });
    expect(matrix([row(10, 25), row(1000, 5)])).to.match(/\| zip, set \| \*\*2\.5\*\* IxJS \| 0\.50 +\|$/);
    expect(chart("title", row(10, 5)).match(/(?<=width=")\d+(?=" height="18")/g)).to.eql(["43", "215", "430"]);
  });

  it("takes geometric means, and judges targets of time and of memory", () => {
    const rows = chooseRows(["sort,max", "100000"]);
    rows[0].figures = timed({ enumerant: 8, "usual way": 1 });
    rows[1].figures = timed({ enumerant: 1, "usual way": 2 });
    expect(methodMeans(rows)).to.match(/\| 100,000 +\| 2\.00× +\| 1 of 2 +\| max, 8\.00× +\|$/);
    const figures = [1e6, 1e7].map((size) => ({ size, ns: 1, held: size }));
    const verdicts = targetTable(rows, [{ name: "lines", figures }])
      .split("\n")
      .slice(2);
    expect(verdicts.map((line) => line.split(/ *\| */).slice(2, 5))).to.eql([
      ["0.7×", "0.50×", "met"],
      ["500 kB", "9,000 kB", "**missed**"],
    ]);
  });

  it("publishes figures into the docs, and leaves their prose alone", () => {
    const copy = pathToFileURL(folder.file("pages/"));
    const read = (page) => readFileSync(new URL(page, copy), "utf8");
    const headings = () => ["README.md", "docs/performance.md"].map((page) => read(page).match(/^(#+|-) .*/gm));
    for (const page of ["README.md", "docs/performance.md"]) cpSync(join(root, page), new URL(page, copy));
    const before = headings();
    const figures = timed({ enumerant: 6, "hand loop": 2, "usual way": 3, "Array methods": 4 });
    const rows = chooseRows([]).map((row) => ({ ...row, figures }));
    publish({ machine: "Node 99, abacus", rounds: 3, rows, growth: [] }, copy);
    expect(read("README.md")).to.match(/on Node 99,[^]*\| 3\.00× +\| 1\.50× [^]*2\.00× at 10, 2\.00× at 1,000/);
    expect(read("docs/performance.md")).to.match(/on Node 99, abacus[^]*\| 1,000 +\| 2\.00× [^]*\| tree walk/);
    expect(read("docs/chart.svg")).to.include(">Array methods<");
    expect(headings()).to.eql(before);
    writeFileSync(new URL("README.md", copy), "# enumerant\n");
    expect(() => checkPages(copy)).to.throw('README.md needs a line "## Speed"');
  });
});
