// Installs the packed package beside the real tools, and runs the programs in project/ through each.
// It packs today's build, unless given --tarball; --grep chooses checks by name.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { makeConsumer, npm } from "../../spec/package/consumer.js";
import { check, folder, newestNode, runIn, tarball } from "../checks.js";
import { PRESETS, runThroughBabel, runSpecsThroughBabel } from "./babel.js";
import { askNext } from "./next.js";

const OK = "program: ok\n";
const tools = join(import.meta.dirname, "node_modules");

symlinkSync(tools, join(folder, "node_modules"));
const project = makeConsumer(join(folder, "project"), tarball);
npm(["install", "--no-audit", "--no-fund", `other-copy@file:${tarball}`], project);
cpSync(join(import.meta.dirname, "project"), project, { recursive: true });
const node = (...args) => runIn(project, process.execPath, ...args);

await check("the program by itself", () => node("main.js"), OK);
for (const condition of ["edge-light", "workerd"]) {
  await check(`the condition ${condition}`, () => node("-C", condition, "main.js"), OK);
}

const commonJs = join(project, "jest");
writeFileSync(join(commonJs, "package.json"), "{}");
buildSync({ entryPoints: [join(project, "program.js")], format: "cjs", outdir: commonJs });
for (const [version, name] of [
  [29, "jest-29"],
  [30, "jest"],
]) {
  const jest = [join(tools, name, "bin/jest.js"), "--runInBand", "--no-cache"];
  await check(`Jest ${version}`, () => runIn(commonJs, process.execPath, ...jest, "test.js$"));
  await check(`Jest ${version}, Node 26`, () => runIn(commonJs, newestNode, ...jest, "test.js$"));
  for (const customExportConditions of [[], [""], ["worker", "browser"]]) {
    const options = JSON.stringify({ customExportConditions });
    await check(`Jest ${version}, ${options}`, () =>
      runIn(commonJs, process.execPath, ...jest, `--testEnvironmentOptions=${options}`, "test.js$"),
    );
  }
  await check(`Jest ${version}, ts-jest`, () =>
    runIn(commonJs, process.execPath, ...jest, "--preset=ts-jest", "typed"),
  );
}

await check("Vitest", () => node(join(tools, "vitest/vitest.mjs"), "run", "--dir", "vitest"));
await check(
  "Vite",
  () => {
    node(join(tools, "vite/bin/vite.js"), "build");
    const built = readFileSync(join(project, "built/main.js"), "utf8");
    if (built.includes("getHeapStatistics")) throw new Error("a bundle for browsers holds the heap guard");
    return node("built/main.js");
  },
  OK,
);
await check("Next.js", () => askNext(join(project, "next"), ["/middleware", "/api/server"]), OK + OK);
await check("workerd", () => {
  const app = join(project, "workerd");
  const asWrangler = { bundle: true, format: "esm", conditions: ["workerd", "worker", "browser"] };
  buildSync({ ...asWrangler, entryPoints: [join(app, "worker.js")], outfile: join(app, "bundle.js") });
  return runIn(app, join(tools, ".bin/workerd"), "test", "config.capnp");
});

for (const preset of Object.keys(PRESETS)) {
  await check(`Babel, ${preset}`, () => runThroughBabel(project, preset), OK);
  await check(`Babel, ${preset}, the specs`, () => runSpecsThroughBabel(folder, preset));
}

const hosts = { Vue: "vue", MobX: "mobx", "zone.js": "zone", "two copies": "two-copies", "date libraries": "dates" };
for (const [name, file] of Object.entries(hosts)) {
  await check(name, () => node("--test-reporter=spec", `hosts/${file}.js`));
}
await check("frozen built-ins", () => node("--import", "./hosts/freeze.js", "main.js"), OK);
await check("frozen built-ins, by Node's flag", () => node("--frozen-intrinsics", "main.js"), OK);
