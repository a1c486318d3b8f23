import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { expect } from "chai";
import { evaluate } from "../examples/calculator.js";
import { timeOf } from "../examples/log-time.js";
import { mergeLogs } from "../examples/merge-logs.js";
import { refusals, rejectionOf, root, run, scratchFolder, tsc } from "./support/helpers.js";

const start = (...args) => run("npm", ["start", "--silent", "--", ...args]);

const TOUR = `
# calculator
2 * (3 + 4.5) - 10 / 4 = 12.5
-(8 - 2 - 1) * 3 = -15

# merge-logs
2026-03-01T09:00:01Z web POST /orders 202
2026-03-01T09:00:02Z worker charging order 17
2026-03-01T09:00:03Z worker Error: card declined
    at charge (billing.js:40)
2026-03-01T09:00:04Z web GET /orders/17 200
2026-03-01T09:00:07Z worker order 17 paid
2026-03-01T09:00:09Z web GET /café 404

# lockstep
the same 4 leaves
leaf 2 differs: c against x
leaf 3 differs: d against nothing

# squad
can hit at 4: archer, slinger, catapult
within 80 cpu: archer, slinger
longest range within 80 cpu: archer

# paged-client
first three: 1 2 3
  200 from=0&size=2
  200 from=2&size=2
over 400 pages: 5 10 15 20
  200 from=0&size=8
  200 from=8&size=8
  429 from=16&size=8
  200 from=16&size=8

# event-client
1 queued
2 building
3 testing
4 deploying
5 live

# etl
line 400: an order needs an id and a total
line 800: an order needs an id and a total
saved 998 orders

# pull-parser
first readings of 40 °C in 18 MB of XML: 1880, 5881, 9882

# overhead
map, select and sum

size way ns/element
10 for loop
lazy chain
next()
Array methods
100,000 for loop
lazy chain
next()
Array methods

way ns/call + ns/element
for loop
lazy chain
next()
Array methods
`;

const withoutFigures = (table) => table.replace(/(?<=[a-z)]) {2,}\d.*|^ +/gm, "").replace(/ +/g, " ");

describe("the examples", function () {
  this.timeout(120_000);
  const folder = scratchFolder();
  const file = (name, contents) => (writeFileSync(folder.file(name), contents), folder.file(name));
  const entry = (second, text = "é") => `2026-01-01 00:00:${String(second).padStart(2, "0")} ${text}`;

  it("compile, and print this", async () => {
    const [errors, output] = await Promise.all([tsc(["-p", "examples"]), start()]);
    expect([errors, output.replace(/(?<=# overhead\n)[^]*/, withoutFigures)]).to.eql(["", TOUR]);
  });

  it("merge a user's own files, and say what is wrong with one", async () => {
    const legacy = file("c", Buffer.from(entry(3, "é!"), "latin1"));
    const paths = [legacy, file("a", entry(2, "two")), file("b", entry(1, "one"))];
    const [merged, missing, undecoded] = await Promise.all([
      start("merge-logs", "--encoding", "latin1", ...paths),
      rejectionOf(start("merge-logs", folder.file("a"), "missing.log")),
      rejectionOf(start("merge-logs", ...paths)),
    ]);
    expect(merged).to.equal(`${entry(1, "one")}\n${entry(2, "two")}\n${entry(3, "é!")}\n`);
    expect([missing.code, missing.stderr]).to.eql([1, "ENOENT: no such file or directory, open 'missing.log'\n"]);
    expect(undecoded.stderr).to.match(/c:1: the line is not valid utf-8; .* such as --encoding windows-1252\n$/);
  });

  it("merge standard input, and end quietly when the reader has had enough", async () => {
    const args = ["start", "--silent", "--", "merge-logs", file("a", `${entry(2)}\n`.repeat(100_000)), "-"];
    const child = spawn("npm", args, { cwd: root, env: { ...process.env, NODE_NO_WARNINGS: "1" } });
    child.stdin.end(entry(1));
    expect(String(await once(child.stdout, "data")).split("\n", 2)).to.eql([entry(1), entry(2)]);
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, "exit")])).to.eql(["", [0, null]]);
  });

  it("merge any number of logs, with titles on top and a trace beside its entry", () => {
    const logs = [
      ["Web log", "", entry(2, "web"), "  at web.js"],
      ["# by the worker", entry(1), entry(2, "worker"), "  at worker.js"],
      [],
      [`\x1b[32m${entry(0)}\x1b[0m`, entry(3)],
    ];
    const [web, worker, , coloured] = logs;
    const paths = logs.map((log, at) => file(`${at}.log`, `\ufeff${log.join("\r\n")}`));
    expect([...mergeLogs(...paths)]).to.eql(
      [web.slice(0, 2), worker[0], coloured[0], worker[1], web.slice(2), worker.slice(2), coloured[1]].flat(),
    );
    expect([...mergeLogs(paths[0])]).to.eql(web);
  });

  it("read one instant however a log spells it", () => {
    const spellings = [
      "2026-03-01T09:00:00Z",
      "2026-03-01 14:30:00 +0530 paid",
      "2026-03-01 14:30:00 +05:30",
      "2026-03-01T14:30+0530",
      "2026-03-01 14:30 +5:30",
      "2026-03-01t09:00:00z",
      "[2026-03-01T18:00:00,000+09:00]",
      "2026-03-01 06:00:00.000 -03 [41]",
      "2026-03-01 12:00:00+03 paid",
      "2026-03-01 09:00:00 UTC -10 degrees",
      "2026-03-01 09:00:00Z -1234 owed",
      "2026-03-01 14:30:00 GMT+5:30",
      "2026-03-01 14:30:00 +0530 IST",
      "2026-03-01 19:30:00 ACDT",
      "2026/3/1 1:00:00 PST",
      '"2026-03-01 06:00:00 PM JST"',
      "\x1b[2m2026-03-01\x1b[0m \x1b[1;32m14:30:00\x1b[0m +0530",
    ];
    const instant = BigInt(Date.UTC(2026, 2, 1, 9)) * 1_000_000n;
    expect(spellings.filter((line) => timeOf(line) !== instant)).to.eql([]);
    expect(timeOf("2026-03-01T09:00:00.000012Z") - instant).to.equal(12_000n);
    expect(timeOf("2026-03-01 09:00:00 GET /")).to.equal(BigInt(+new Date(2026, 2, 1, 9)) * 1_000_000n);
  });

  refusals([
    [
      () => [...mergeLogs(file("a", `${entry(2)}\n${entry(1)}`))],
      Error,
      /a:2: 2026-01-01 00:00:01 is earlier than the line before/,
    ],
    [() => [...mergeLogs(file("a", "no time"))], Error, /a:1: expected a timestamp/],
    [() => [...mergeLogs(file("a", `${"\n".repeat(2000)}${entry(1)}`))], Error, /a:1: expected a timestamp/],
    [() => [...mergeLogs(file("a", `${entry(1)}\n03/01/2026 09:00`))], Error, /a:2: .* but got "03\/01\/2026 09:00"/],
    [() => mergeLogs("-", "-"), Error, 'standard input ("-") can be read only once'],
    [() => timeOf("2026-02-30 09:00"), Error, /^expected a timestamp/],
    [() => timeOf("2026-03-01 09:00 IST"), Error, "IST names several zones; write an offset, such as +0530"],
    [() => evaluate("(1 + 2"), SyntaxError, 'expected ) in "(1 + 2", but found the end'],
    [() => evaluate("1.2.3"), SyntaxError, 'expected a number in "1.2.3", but found 1.2.3'],
    [() => evaluate("1 2"), SyntaxError, 'expected an operator in "1 2", but found 2'],
  ]);
});
