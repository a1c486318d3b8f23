import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { root, scratchFolder } from "../support/helpers.js";

/** Each file has a fake clock, and tells the id of every process that imports it. */
const PRELUDE = `let now = 0;
performance.now = () => now;
console.log("pid", process.pid);
const costing = (ms) => (size) => ((now += ms), size);
const base = { input: (size) => size, sizes: [10], timeMs: 5 };
`;

describe("enumerant bench", () => {
  const folder = scratchFolder();
  const write = (name, text) => (writeFileSync(folder.file(name), text), name);
  const file = (text, name = "a.mjs") => write(name, PRELUDE + text);
  const withWay = (way) => file(`export const job = { ...base, ways: { a: costing(1), b: ${way} } };`);

  function isAlive(pid) {
    try {
      return process.kill(pid, 0);
    } catch {
      return false;
    }
  }

  async function command(args, { flags = [], env = {}, onStderr = (_text, _child) => {} } = {}) {
    const script = join(root, "dist/bench/command/main.js");
    const options = { cwd: folder.path, env: { ...process.env, ...env } };
    const child = spawn(process.execPath, [...flags, script, ...args], options);
    let [stdout, stderr] = ["", ""];
    child.stdout.setEncoding("utf8").on("data", (text) => (stdout += text));
    child.stderr.setEncoding("utf8").on("data", (text) => onStderr((stderr += text), child));
    const [code] = await once(child, "close");
    expect([...stderr.matchAll(/^pid (\d+)/gm)].map(([, pid]) => +pid).filter(isAlive), "left running").to.eql([]);
    return { code, stdout, stderr };
  }
  const bench = (...args) => command(["bench", ...args]);
  const ratios = ({ stdout }) => JSON.parse(stdout).map(({ name, rows }) => [name, ...rows.map(({ ratio }) => ratio)]);

  it("runs every comparison that the files export, and prints tables and a chart", async () => {
    const a = file(`export const other = 5, list = [{ ...base, name: "named", ways: { a: costing(1) } }];
      export default { ...base, ways: { a: costing(1), b: costing(3) } };`);
    const b = file(`module.exports = { common: { ...base, ways: { a: costing(1) } } };`, "b.cjs");
    const { code, stdout, stderr } = await bench(a, b, "--svg", "out.svg");
    expect(stdout).to.match(/^a\.mjs\n[^]* b +300,000 +±0% +3\.00× slower[^]*\nnamed\n[^]*\ncommon\n/);
    expect([code, stderr.match(/^\d\/.*/gm)]).to.eql([0, ["1/3 a.mjs", "2/3 named", "3/3 common"]]);
    expect(readFileSync(folder.file("out.svg"), "utf8").match(/<svg|font-weight/g)).to.have.length(4);
  });

  it("gives each way a process of its own, with the same flags and NODE_OPTIONS, and leaves none", async () => {
    const name = file(`let warmed, seen;
      setInterval(() => {}, 1000);
      const way = (name) => (size) => {
        process.send("noise");
        if ((seen ??= name) !== name || warmed != name || !globalThis.gc || Error.stackTraceLimit !== 7) throw 1;
        return costing(1)(size);
      };
      export const job = { ...base, warmUp: (ways) => (warmed = ways), ways: { a: way("a"), b: way("b") } };`);
    const options = { flags: ["--expose-gc"], env: { NODE_OPTIONS: "--stack-trace-limit=7" } };
    expect(ratios(await command(["bench", name, "--json"], options))).to.eql([["job", 1, 1]]);
  });

  it("accepts a random input, and an equal that needs the answers themselves", async () => {
    const name = file(`class Box { #n; constructor(n) { this.#n = n; } is(other) { return this.#n === other.#n; } }
      const boxing = (extra) => (size) => new Box(costing(1)(size) + extra);
      export const a = { ...base, input: Math.random, ways: { a: costing(1), b: costing(2) } };
      export const b = { ...base, equal: (a, b) => a.is(b), ways: { a: boxing(0), b: boxing(0), c: boxing(1) } };`);
    const { stdout, stderr } = await bench(name);
    expect(stdout).to.include("2.00× slower");
    expect(stderr).to.include('enumerant: b: "a" and "c" disagree at size 10');
  });

  it("narrows by a comparison's name or a way's", async () => {
    const name = file(`const ways = { a: costing(1), b: costing(2), lazy: costing(4) };
      export const one = { ...base, ways }, two = { ...base, ways: { a: ways.a } };`);
    expect(ratios(await bench(name, "--json", "--only", "TWO"))).to.eql([["two", 1]]);
    expect(ratios(await bench(name, "--json", "--only", "lazy"))).to.eql([["one", 1, 4]]);
  });

  describe("--against", () => {
    const row = (way, ratio, size = 10) => ({ way, size, ns: 1, spread: 0, ratio });
    const saving = (rows, more = {}) =>
      write("saved.json", JSON.stringify([{ version: 1, name: "job", rows, ...more }]));

    it("compares ratios, never times, within the tolerance", async () => {
      const saved = write("saved.json", (await bench(withWay("costing(2)"), "--json")).stdout);
      const slower = (ms) => file(`export const job = { ...base, ways: { a: costing(10), b: costing(${ms}) } };`);
      expect(await bench(slower(24), "--against", saved)).to.include({ code: 0 });
      const { code, stderr } = await bench(slower(26), "--against", saved);
      expect([code, stderr.split("\n").at(-2)]).to.eql([
        1,
        'job: "b" at size 10 took 2.00× the baseline, and now takes 2.60×',
      ]);
      expect(await bench(slower(26), "--against", saved, "--tolerance", "1.5")).to.include({ code: 0 });
    });

    for (const [message, save] of Object.entries({
      "has no such comparison": () => saving([row("a", 1)], { name: "other" }),
      'has no "b" at size 10': () => saving([row("a", 1), row("b", 1, 20)]),
      'has the baseline "b", not "a"': () => saving([row("b", 1), row("a", 1)]),
      'has "c" at size 10, which is gone': () => saving([row("a", 1), row("b", 1), row("c", 1)]),
      "has a report of version 2": () => saving([], { version: 2 }),
      "is not a list of reports": () => saving([row("a", null)]),
      "as JSON": () => write("saved.json", "{"),
    })) {
      it(`refuses a saved run: ${message}`, async () => {
        const { code, stdout, stderr } = await bench(withWay("costing(1)"), "--against", save());
        expect([code, stdout]).to.eql([2, ""]);
        expect(stderr).to.include(`saved.json ${message}`);
      });
    }
  });

  for (const [way, message] of [
    ["() => { throw new Error('no'); }", /job: "b" failed at size 10: no\n\nError: no\n.*a\.mjs/],
    ["() => process.exit(3)", /job: the process of "b", at size 10, exited with code 3/],
    ["() => new Promise(() => {})", /job: the process of "b", at size 10, .*waits for what can never come/],
    ["(size) => costing(1)(size) + 1", /job: "a" and "b" disagree at size 10, with 10 and 11/],
  ]) {
    it(`exits with 1 for the way ${way}`, async () => {
      const { code, stderr } = await bench(withWay(way));
      expect(stderr).to.match(message);
      expect(code).to.equal(1);
    });
  }

  it("leaves no process after an interrupt, even one that is stuck in a loop", async () => {
    const name = withWay(`() => { process.on("SIGINT", () => {}); console.log("stuck"); for (;;); }`);
    const onStderr = (text, child) => text.endsWith("stuck\n") && child.kill("SIGINT");
    const { code, stderr } = await command(["bench", name], { onStderr });
    expect([code, stderr.includes("enumerant:")]).to.eql([130, false]);
  });

  for (const [message, args] of Object.entries({
    'expected the command "bench"': () => [],
    "expected a file": () => ["bench"],
    "there is no file nowhere.js": () => ["bench", "nowhere.js"],
    "Unknown option '--fast'": () => ["bench", file(""), "--fast"],
    "a.mjs exports no comparison": () => ["bench", file("export const n = 1;")],
    "a.mjs: Unexpected token": () => ["bench", file("export }")],
    "a.mjs: compare({ ways })": () => ["bench", file("export default base;")],
    "but got 0.5": () => ["bench", file("export default { ...base, ways: { a() {} }, sizes: [0.5] };")],
    'no comparison or way has "zzz"': () => ["bench", withWay("costing(1)"), "--only", "zzz"],
    "--svg: expected a file in a folder": () => ["bench", file(""), "--svg", "no/where.svg"],
    "--tolerance needs --against": () => ["bench", file(""), "--tolerance", "2"],
    '1 or more, but got "much"': () => ["bench", file(""), "--against", "x", "--tolerance", "much"],
  })) {
    it(`exits with 2: ${message}`, async () => {
      const { code, stderr } = await command(args());
      expect(stderr).to.include(message);
      expect(code).to.equal(2);
    });
  }

  it("shows a whole example in its help", async () => {
    const { code, stdout } = await command(["--help"]);
    const [example] = /(?<=bench\.mjs\n)[^]*?\n {2}};/.exec(stdout);
    const entry = JSON.stringify(import.meta.resolve("enumerant"));
    const quick = example.replace('"enumerant"', entry).replace("ways:", "timeMs: 1, ways:");
    expect([code, (await bench(write("sum.mjs", quick))).stdout.match(/lazy chain/g).length]).to.eql([0, 4]);
  });
});
