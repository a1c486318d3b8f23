import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import * as sync from "enumerant";
import * as async from "enumerant/async";
import * as bench from "enumerant/bench";
import * as cursor from "enumerant/cursor";
import * as facets from "enumerant/facets";
import * as fiber from "enumerant/fiber";
import * as io from "enumerant/io";
import ts from "typescript";
import { root, tsc } from "../support/helpers.js";
import { documented } from "./comments.js";
import { linksIn } from "./links.js";
import { PAGE, reference } from "./reference.js";

const entries = {
  enumerant: sync,
  "enumerant/async": async,
  "enumerant/bench": bench,
  "enumerant/cursor": cursor,
  "enumerant/facets": facets,
  "enumerant/fiber": fiber,
  "enumerant/io": io,
};
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md") && name !== "reference.md")
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(root, page), "utf8");
// Inside the package, so that "enumerant" resolves to what was built.
const folder = join(root, "reports/doc-examples");

/** An example in a doc comment may use every export, unless it has a variable of that name. */
function importsFor(code) {
  const isWanted = (module, name) =>
    (module === sync || !(name in sync)) && !new RegExp(`^const ${name}\\b`, "m").test(code);
  return Object.entries(entries)
    .map(
      ([entry, module]) =>
        `import { ${Object.keys(module).filter((name) => isWanted(module, name))} } from "${entry}";`,
    )
    .join("\n");
}

/** Turns `expression; // => value` and `expression; // throws Class` into assertions. */
function asserting(code) {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const statements = file.statements.map((statement) => {
    const [, claim, stated] = /^ *\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end)) ?? [];
    if (!claim) return statement.getText();
    const actual = statement.expression.getText();
    return claim === "=>"
      ? `{ const actual = ${actual}; assert.deepStrictEqual<unknown>(actual, ${stated}); }`
      : `await assert.rejects(async () => ${actual}, ${stated});`;
  });
  const text = statements.join("\n");
  expect(text.match(/ assert\.(deepStrictEqual|rejects)/g) ?? [], `results stated in\n${code}`).to.have.length(
    code.match(/\/\/ (=>|throws) /g)?.length ?? -1,
  );
  return `import assert from "node:assert";\n${text}`;
}

describe("the docs", function () {
  this.timeout(120_000);

  describe("examples", () => {
    const examples = [
      ...documented().map(({ path, name, example }) => ({
        title: `${name} in lib/${path}`,
        imports: importsFor(example),
        code: example,
      })),
      ...pages.flatMap((page) =>
        [...read(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], at) => ({
          title: `${page}, number ${at + 1}`,
          imports: "",
          code,
        })),
      ),
    ];

    before(async () => {
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder, { recursive: true });
      examples.forEach(({ imports, code }, at) =>
        writeFileSync(join(folder, `${at}.ts`), `${imports}\n${asserting(code)}`),
      );
      const compilerOptions = {
        target: "es2022",
        lib: ["es2023"],
        module: "nodenext",
        strict: true,
        types: ["node"],
        skipLibCheck: true,
      };
      writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
      await tsc(["-p", folder]);
    });

    examples.forEach(({ title }, at) =>
      it(`give what they state: ${title}`, () => import(pathToFileURL(join(folder, `${at}.js`)).href)),
    );
  });

  it("show a sentence and an example on every public signature", () => {
    const paths = ["", "async/", "bench/", "core/", "facets/", "fiber/", "io/"].map((entry) =>
      join(root, `dist/${entry}index.d.ts`),
    );
    const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
    const checker = program.getTypeChecker();
    const exported = paths
      .flatMap((path) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))))
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
    const symbols = exported
      .filter(({ name }) => Object.values(entries).some((module) => name in module))
      .flatMap((symbol) => {
        const isClass = symbol.flags & ts.SymbolFlags.Class && !/Error|Stop/.test(symbol.name);
        const members = isClass
          ? [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)].flatMap((type) =>
              type.getProperties(),
            )
          : [];
        return [symbol, ...members.filter(({ name }) => !/^(prototype|#private|__#|__@toStringTag)/.test(name))];
      });
    const isShown = (thing) =>
      thing.getDocumentationComment(checker).length > 0 &&
      thing.getJsDocTags(checker).some(({ name }) => name === "example");
    // A hidden overload only repeats another, or words an error.
    const isListed = (signature) => !signature.getJsDocTags().some(({ name }) => name === "hidden");
    const bare = symbols.filter(
      (symbol) => ![symbol, ...checker.getTypeOfSymbol(symbol).getCallSignatures().filter(isListed)].every(isShown),
    );
    expect(symbols.length).to.be.above(500);
    expect(bare.map(({ name }) => name)).to.eql([]);
  });

  it("have a reference that is up to date (npm run docs), with every method and export", () => {
    const text = reference();
    expect(readFileSync(PAGE, "utf8") === text).to.equal(true);
    const methods = Object.getOwnPropertyNames(async.AsyncLazy.prototype).filter((name) => name !== "constructor");
    const names = [...Object.values(entries).flatMap(Object.keys), ...methods];
    expect(names.filter((name) => !text.includes(`### ${name}\n`))).to.eql([]);
  });

  it("link only to files that exist", () => {
    const targets = pages.flatMap((page) => linksIn(join(root, page)));
    expect(targets.length).to.be.above(10);
    expect(targets.filter((path) => !existsSync(path))).to.eql([]);
  });
});
