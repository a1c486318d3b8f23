import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { DefaultRubyVM } from "@ruby/wasm-wasi/dist/node";
import { expect } from "chai";
import { Enumerable, Enumerator, Lazy } from "enumerant";
import fc from "fast-check";
import { families, nameHere, runHere } from "./programs.js";

const PROGRAMS = { "eager calls": 2000, "lazy chains": 2000, "blockless chains": 600, sizes: 600, cursors: 600 };
const BATCH = 100;

/** Ruby's methods that go by another kind of name here; docs/from-ruby.md lists them. */
const ELSEWHERE = { "+": "chain", inspect: "toString", to_enum: "each", enum_for: "each" };

describe("against CRuby 4.0", function () {
  this.timeout(120_000);
  let ruby;
  const programs = Object.fromEntries(
    Object.entries(families).map(([name, family]) => [
      name,
      fc.sample(family, { seed: Number(process.env.SEED ?? 4), numRuns: PROGRAMS[name] ?? 200 }),
    ]),
  );

  before(async () => {
    const binary = readFileSync(createRequire(import.meta.url).resolve("@ruby/4.0-wasm-wasi/dist/ruby.wasm"));
    const { vm } = await DefaultRubyVM(await WebAssembly.compile(binary));
    vm.eval(readFileSync(new URL("prelude.rb", import.meta.url), "utf8"));
    ruby = (code) => JSON.parse(vm.eval(code).toString());
    expect(ruby("dump(RUBY_VERSION)")).to.match(/^4\.0\./);
  });

  for (const [name, family] of Object.entries(programs)) {
    it(`agrees on ${family.length} programs: ${name}`, () => {
      const differences = [];
      Enumerator.from(family).eachSlice(BATCH, (batch) => {
        const answers = ruby(`"[" + [${batch.map(({ rb }) => `program { ${rb} }`).join(",\n")}].join(",") + "]"`);
        batch.forEach((program, at) => {
          const [here, there] = [runHere(program), answers[at]].map((answer) => JSON.stringify(answer));
          if (here !== there) differences.push(`${program.rb}\n  ruby: ${there}\n  here: ${here}`);
        });
      });
      const shortest = differences.sort((a, b) => a.length - b.length).slice(0, 5);
      expect(differences.length, `\n${shortest.join("\n")}\n`).to.equal(0);
    });
  }

  const owners = [
    ["Enumerable", Enumerable, () => true],
    ["Enumerator", Enumerator, () => true],
    ["Enumerator::Lazy", Lazy, (program) => program.names[0] === "lazy"],
  ];
  for (const [owner, Class, isRelevant] of owners) {
    it(`has a counterpart and a generated case for every method of ${owner}`, () => {
      const names = ruby(`dump(${owner}.instance_methods(false).map(&:to_s))`);
      const generated = new Set(
        Object.values(programs)
          .flat()
          .filter(isRelevant)
          .flatMap((program) => program.names),
      );
      expect(names.length).to.be.above(10);
      expect(names.filter((name) => !((ELSEWHERE[name] ?? nameHere(name)) in Class.prototype))).to.eql([]);
      expect(names.filter((name) => !generated.has(name) && !(name in ELSEWHERE))).to.eql([]);
    });
  }
});
