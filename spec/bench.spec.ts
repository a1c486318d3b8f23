import { readFileSync } from "node:fs";
import { expect } from "chai";
import { chart } from "../bench/chart.js";
import { matrix } from "../bench/report.js";
import { rejectionOf, run, scratchFolder } from "./support/helpers.js";

const bench = (...args) => run(process.execPath, ["bench/main.js", ...args]);

describe("the benchmark suite", function () {
  this.timeout(120_000);
  const folder = scratchFolder();

  it("runs the rows that a filter names, checks their results, and writes JSON", async () => {
    expect(await bench("peek", "array", "10", "mixed", "--json", folder.file("run.json"))).to.include(
      "| peek, array, 10, mixed |",
    );
    const [row, ...others] = JSON.parse(readFileSync(folder.file("run.json"), "utf8")).rows;
    expect([row.result, Object.keys(row.figures), others]).to.eql([9, ["hand loop", "enumerant", "iter-tools"], []]);
  });

  it("refuses a filter that matches nothing", async () => {
    expect((await rejectionOf(bench("nonsense"))).stderr).to.match(/^bench: nothing matches "nonsense"\n/);
  });

  it("marks a loss with the winner's name, and draws bars to scale", () => {
    const row = (size, ours) => ({
      job: "zip",
      source: "set",
      process: "mixed",
      size,
      figures: { "hand loop": { ns: 1 }, enumerant: { ns: ours }, IxJS: { ns: 10 } },
    });
    expect(matrix([row(10, 25), row(1000, 5)])).to.match(/\| zip, set \| \*\*2\.5\*\* IxJS \| 0\.50 +\|$/);
    expect(chart("title", row(10, 5)).match(/(?<=width=")\d+(?=" height="18")/g)).to.eql(["43", "215", "430"]);
  });
});
