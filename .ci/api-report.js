// Compares the public API with .ci/enumerant.api.md. After a change that is meant, run it with --update.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { root } from "../spec/package/consumer.js";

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
  localBuild: process.argv.includes("--update"),
  printApiReportDiff: true,
});
process.exitCode = succeeded ? 0 : 1;
