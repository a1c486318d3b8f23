import { writeFileSync } from "node:fs";
import { expect } from "chai";
import { evaluate } from "../examples/calculator.js";
import { mergeLogs } from "../examples/merge-logs.js";
import { refusals, rejectionOf, run, scratchFolder, tsc } from "./support/helpers.js";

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

# pull-parser
first readings of 40 °C in 18 MB of XML: 1880, 5881, 9882

# overhead
map, select and sum 1,000,000 numbers; best of 7
for loop (figures)
enumerant lazy chain (figures)
enumerant next() (figures)
Array methods (figures)
`;

describe("the examples", function () {
  this.timeout(120_000);
  const folder = scratchFolder();
  const file = (name, contents) => (writeFileSync(folder.file(name), contents), folder.file(name));
  const entry = (second, text = "é") => `2026-01-01 00:00:${String(second).padStart(2, "0")} ${text}`;

  it("compile, and print this", async () => {
    const [errors, output] = await Promise.all([tsc(["-p", "examples"]), start()]);
    expect([errors, output.replace(/ +\d+\.\d ns each +\d+\.\d×/g, " (figures)")]).to.eql(["", TOUR]);
  });

  it("merge a user's own two files, and say what is wrong with a path", async () => {
    expect(await start("merge-logs", file("a", entry(2)), file("b", entry(1)))).to.equal(`${entry(1)}\n${entry(2)}\n`);
    const { code, stderr } = await rejectionOf(start("merge-logs", folder.file("a"), "missing.log"));
    expect([code, stderr]).to.eql([1, "ENOENT: no such file or directory, open 'missing.log'\n"]);
  });

  it("merge logs however they were saved, across any boundary between reads", () => {
    const lines = Array.from({ length: 9000 }, (_, at) => entry(1, "é".repeat(at % 5)));
    const savings = [
      lines.join("\n"),
      `\ufeff${lines.join("\r\n")}\r\n`,
      `${lines.join("\r")}\r`,
      Buffer.from(`\ufeff${lines.join("\r\n")}`, "utf16le"),
    ];
    for (const saved of savings) expect([...mergeLogs(file("a", saved), file("b", ""))]).to.eql(lines);
    const zones = ["[2026-01-01T09:00:00,5+09:00] east", "2026-01-01T00:00:01Z west"];
    expect([...mergeLogs(file("a", zones[1]), file("b", zones[0]))]).to.eql(zones);
  });

  refusals([
    [
      () => [...mergeLogs(file("a", `${entry(2)}\n${entry(1)}`), file("b", ""))],
      Error,
      /a:2: 2026-01-01 00:00:01 is earlier than the line before/,
    ],
    [() => [...mergeLogs(file("a", "no time"), file("b", ""))], Error, /a:1: expected a timestamp/],
    [
      () => [...mergeLogs(file("a", Buffer.from(entry(1, "é!"), "latin1")), file("b", ""))],
      Error,
      /expected a text file in UTF-8 or UTF-16$/,
    ],
    [() => evaluate("(1 + 2"), SyntaxError, 'expected ) in "(1 + 2", but found the end'],
    [() => evaluate("1.2.3"), SyntaxError, 'expected a number in "1.2.3", but found 1.2.3'],
    [() => evaluate("1 2"), SyntaxError, 'expected an operator in "1 2", but found 2'],
  ]);
});
