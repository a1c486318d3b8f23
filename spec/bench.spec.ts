import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Enumerable, Enumerator } from "enumerant";
import { compare } from "enumerant/bench";
import { methodRows } from "../bench/methods/index.js";
import { publish } from "../bench/support/publish.js";
import { tablesOf } from "../bench/support/tables.js";
import { rejectionOf, root, run, scratchFolder, tsc } from "./support/helpers.js";

const bench = (...args) => run(process.execPath, ["--import", "tsx", "bench/main.ts", ...args]);
const suites = readdirSync(join(root, "bench")).flatMap((file) => /(.+)\.bench\.ts$/.exec(file)?.[1] ?? []);
const load = async (suite) => ({ default: [], growth: {}, ...(await import(`../bench/${suite}.bench.js`)) });
const methodOf = ({ name }) => name.split(",")[0];

/** What needs no row: the cursor, the ways to share a pass, and other names for a method that has one. */
const WITHOUT_ROW =
  `close feed hasNext mark memoize next nextIf nextOr nextValues nextWhile offset peek peekOr peekValues
  putBack rest rewind tee toString through rescue
  collect collectConcat detect entries filter findAll force includes member withObject`.split(/\s+/);

function methodsOf(prototype) {
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => typeof value === "function" && name !== "constructor")
    .map(([name]) => name);
  return [...own, ...methodsOf(Object.getPrototypeOf(prototype))];
}

/** A report in which the ways take these times. */
const timed = (name, sizes, times) => ({
  name,
  rows: sizes.flatMap((size) => times.map(([way, ns]) => ({ way, size, ns, spread: 0, ratio: ns / times[0][1] }))),
});

describe("the benchmark suite", function () {
  this.timeout(120_000);
  const folder = scratchFolder();

  it("type-checks", () => tsc(["-p", "bench"]));

  it("has a row for every collection method, which calls that method", () => {
    const e = Enumerator.from([]);
    const prototypes = [Enumerable.prototype, Object.getPrototypeOf(e), Object.getPrototypeOf(e.lazy())];
    const covered = [...WITHOUT_ROW, ...methodRows.map(methodOf)];
    expect(prototypes.flatMap(methodsOf).filter((name) => !covered.includes(name))).to.eql([]);
    for (const row of methodRows) expect(String(row.ours)).to.include(`.${methodOf(row)}(`);
  });

  for (const suite of suites) {
    it(`gets one answer from all the ways of each row, and the expected one from each job, in ${suite}`, async () => {
      const { default: rows, growth } = await load(suite);
      // A fiber's row leaves its thread open.
      for (const row of rows.filter(({ name }) => !name.startsWith("fiber"))) {
        const { warnings } = await compare({ ...row, warmUp: undefined, sizes: [101], timeMs: 0.01 });
        expect(warnings, row.name).to.eql([]);
      }
      for (const [name, { run, prepare, expected = (size) => size }] of Object.entries(growth)) {
        let probes = 0;
        await prepare?.(200);
        expect([await run(200, () => probes++), probes], name).to.eql([expected(200), 1]);
      }
    });
  }

  it("runs the rows, sizes and ways that are named, and writes JSON", async () => {
    const file = folder.file("run.json");
    const output = await bench("next", "array", "clean", "--sizes", "20", "--only", "lazy", "--json", file);
    expect(output).to.match(/\| next over an array, clean \| 20 /);
    const [{ reports }] = JSON.parse(readFileSync(file, "utf8")).results;
    expect(reports.map(({ rows }) => rows.map(({ way }) => way))).to.eql([["hand loop", "enumerant", "lazy.js"]]);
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

  it("takes geometric means, in which each method counts once", () => {
    const reports = Object.entries({ max: 16, sort: 1, "sort, again": 1 }).map(([name, ns]) =>
      timed(name, [10], Object.entries({ "usual way": 2, enumerant: ns })),
    );
    expect(tablesOf([{ name: "methods", reports, growth: [] }])["methods means"]).to.match(
      /\| 10 +\| 2\.00× +\| 2 of 3 +\| 8\.00× max \|$/,
    );
  });

  it("publishes figures into the docs, and leaves their prose alone", async () => {
    const pages = ["README.md", "docs/performance.md"];
    const read = (page) => readFileSync(folder.file(page), "utf8");
    const prose = () => pages.map((page) => read(page).replace(/<!-- (.+) -->[^]*?<!-- \/\1 -->/g, ""));
    for (const page of pages) cpSync(join(root, page), folder.file(page));
    const before = prose();
    const figures = [10, 100].map((size) => ({ size, ns: 7, held: 1000 * size }));
    const timesOf = (ways) => Object.keys(ways).map((way, at) => [way, at ? 6 : 2]);
    const results = [];
    for (const name of suites) {
      const { default: rows, growth } = await load(name);
      const reports = rows.map((row) => timed(row.name, row.sizes, timesOf(row.ways)));
      results.push({ name, reports, growth: Object.keys(growth).map((name) => ({ name, figures })) });
    }
    publish(results, "an abacus", folder.path);
    expect(read("README.md")).to.match(/\| 3\.00× +\| 1\.00× [^]*3\.00× at 10, 3\.00× at 1,000/);
    expect(read("docs/performance.md")).to.match(/on an abacus[^]*\| tree walk [^]*\| 7\.00 +\| 10 +\| 100 +\|/);
    expect(read("docs/chart.svg")).to.include(">Array methods<");
    expect(prose()).to.eql(before);
  });
});
