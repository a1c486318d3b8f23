// Compares the public API with .ci/enumerant.api.md. After a change that is meant, run it with --update.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import ts from "typescript";
import { root } from "../spec/package/consumer.js";

const isUpdate = process.argv.includes("--update");

// The tool takes one entry, so this one gathers them all.
const entry = join(root, "reports/entries.d.ts");
const entries = {
  main: "",
  async: "async/",
  bench: "bench/",
  cursor: "core/",
  facets: "facets/",
  fiber: "fiber/",
  io: "io/",
};
mkdirSync(join(root, "reports"), { recursive: true });
writeFileSync(
  entry,
  Object.entries(entries)
    .map(([name, path]) => `import * as ${name}Entry from "../dist/cjs/${path}index.js";\nexport { ${name}Entry };\n`)
    .join(""),
);

const silent = { default: { logLevel: "none", addToApiReportFile: false } };
const config = ExtractorConfig.prepare({
  packageJsonFullPath: join(root, "package.json"),
  configObjectFullPath: undefined,
  configObject: {
    projectFolder: root,
    mainEntryPointFilePath: entry,
    newlineKind: "lf",
    compiler: {
      overrideTsconfig: { compilerOptions: { module: "nodenext", strict: true, types: [] }, files: [entry] },
    },
    apiReport: {
      enabled: true,
      reportFileName: "enumerant",
      reportFolder: join(root, ".ci"),
      reportTempFolder: join(root, "reports"),
      includeForgottenExports: true,
    },
    messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
  },
});
const { succeeded } = Extractor.invoke(config, {
  localBuild: isUpdate,
  printApiReportDiff: true,
});

// The tool passes over `declare module`, by which each method adds its signatures. So those have a report of their own.
const folder = join(root, "dist/cjs/methods");
const printer = ts.createPrinter({ removeComments: true });
const signatures = readdirSync(folder)
  .filter((name) => name.endsWith(".d.ts"))
  .sort()
  .flatMap((name) => {
    const file = ts.createSourceFile(name, readFileSync(join(folder, name), "utf8"), ts.ScriptTarget.Latest);
    const types = file.statements.filter((node) => ts.isTypeAliasDeclaration(node) || ts.isModuleDeclaration(node));
    if (!types.some(ts.isModuleDeclaration)) return [];
    return types.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, file));
  });
const report = join(root, ".ci/enumerant.methods.md");
const text = `## The signatures of the methods\n\n\`\`\`ts\n${signatures.join("\n")}\n\`\`\`\n`;
if (isUpdate) writeFileSync(report, text);
const isSame = readFileSync(report, "utf8") === text;
if (!isSame) console.error("The methods' signatures differ from .ci/enumerant.methods.md; see how with --update");
process.exitCode = succeeded && isSame ? 0 : 1;
