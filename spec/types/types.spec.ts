import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { rejectionOf, root, tsc } from "../support/helpers.js";

describe("the types", function () {
  this.timeout(120_000);

  it("are exact, and refuse what must not compile", async () => {
    expect(await tsc(["-p", "spec/types"])).to.equal("");
  });

  it("explain a wrong call in a few readable lines", async () => {
    const wrongCalls = {
      "numbers.take('2')": "Argument of type 'string' is not assignable to parameter of type 'number'",
      "numbers.map((s: string) => s)": "Types of parameters 's' and 'value' are incompatible",
      "numbers.selekt(Boolean)": "Did you mean 'select'?",
      "feed.select({ pace: 2 }, Boolean)": "'pace' does not exist in type",
      "shifted.max()": "Expected 1-3 arguments, but got 0",
    };
    const prelude = `import { Enumerable, Enumerator } from "enumerant"; const numbers = Enumerator.from([1]); declare const shifted: Enumerable<number, [by: number]>; const feed = new (class extends Enumerable.argsFor("m", { using: { pause: 1 } })<number> {})();`;
    const path = join(root, "reports/wrong-calls.ts");
    mkdirSync(join(root, "reports"), { recursive: true });
    writeFileSync(path, [prelude, ...Object.keys(wrongCalls)].join("\n"));
    const { stdout } = await rejectionOf(
      tsc(["--ignoreConfig", "--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", path]),
    );
    const errors = stdout.split(/^(?=reports)/m);
    expect(errors).to.have.length(Object.keys(wrongCalls).length);
    Object.values(wrongCalls).forEach((words, at) => expect(errors[at]).to.include(words).and.have.length.below(2000));
  });
});
