// Installs the packed package outside the checkout, and tries it on every runtime, compiler and checker.
// It packs today's build, unless given --tarball; --grep chooses checks by name.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { makeConsumer, root } from "../spec/package/consumer.js";
import { runInChromium } from "./browser.js";
import { check, folder, newestNode, runIn, tarball } from "./checks.js";

const consumer = makeConsumer(join(folder, "consumer"), tarball);
const tool = (path) => join(root, ".ci/node_modules", path);
const run = (...words) => runIn(consumer, ...words);

const runtimes = {
  [`Node ${process.versions.node}`]: [process.execPath],
  "Node 26": [newestNode],
  Bun: [tool(".bin/bun")],
  Deno: [tool(".bin/deno"), "run", "--allow-read"],
};
for (const [name, command] of Object.entries(runtimes)) {
  await check(name, () => run(...command, "smoke.js"), "smoke: ok\n");
  await check(`${name}, fiber`, () => run(...command, "smoke-fiber.js"), "fiber: ok\n");
  await check(`${name}, bench`, () => run(...command, "smoke-bench.js"), "bench: ok\n");
  await check(`${name}, one copy`, () => run(...command, "one-copy.cjs"), "one copy: ok\n");
}
await check("Chromium", () => runInChromium(consumer, "smoke.js"), "smoke: ok; eval refused 0 times");
await check(
  "Chromium, eval forbidden",
  () => runInChromium(consumer, "smoke.js", true),
  "smoke: ok; eval refused 1 times",
);
await check("Chromium, bench", () => runInChromium(consumer, "smoke-bench.js"), "bench: ok; eval refused 0 times");

/** Runs the installed command on a file, and gives the ways that it timed. */
function waysTimedIn(project, command, file) {
  const [{ rows }] = JSON.parse(runIn(project, ...command, "bench", file, "--json"));
  return [...new Set(rows.map(({ way }) => way))].join(", ");
}

async function checkCommand(project, title) {
  const onNewest = [newestNode, "node_modules/.bin/enumerant"];
  cpSync(join(root, "examples/overhead.ts"), join(project, "overhead.ts"));
  await check(
    `${title}, a .js file`,
    () => waysTimedIn(project, ["npx", "--no", "enumerant"], "sum.bench.js"),
    "reduce, sum",
  );
  const ways = "for loop, lazy chain, next(), Array methods";
  await check(`${title}, a .ts file on Node 26`, () => waysTimedIn(project, onNewest, "overhead.ts"), ways);
}
await checkCommand(consumer, "the command");

cpSync(join(root, "node_modules/expect-type"), join(consumer, "node_modules/expect-type"), { recursive: true });
const compilers = {
  5.4: tool("typescript-5.4"),
  "6.0": join(root, "node_modules/typescript"),
  7: tool("typescript-7"),
};
const setups = [
  { type: "module", module: "nodenext", moduleResolution: "nodenext", versions: ["5.4", "6.0", "7"] },
  { type: "module", module: "esnext", moduleResolution: "bundler", versions: ["5.4", "6.0", "7"] },
  { type: "commonjs", module: "node16", moduleResolution: "node16", versions: ["5.4", "7"] },
  { type: "commonjs", module: "commonjs", moduleResolution: "node10", versions: ["5.4"] },
];
for (const { type, module, moduleResolution, versions } of setups) {
  const project = join(consumer, moduleResolution);
  const compilerOptions = { module, moduleResolution, noEmit: false, outDir: "out" };
  cpSync(join(root, "spec/types"), project, { recursive: true });
  writeFileSync(join(project, "package.json"), JSON.stringify({ type }));
  writeFileSync(join(project, "emit.json"), JSON.stringify({ extends: "./tsconfig.json", compilerOptions }));
  for (const version of versions) {
    const compile = () => runIn(project, process.execPath, join(compilers[version], "bin/tsc"), "-p", "emit.json");
    await check(`TypeScript ${version}, ${moduleResolution}, ${type}`, compile, "");
  }
}

await check("publint", () => run(tool(".bin/publint"), "run", tarball, "--strict"));
await check("Are the types wrong?", () => run(tool(".bin/attw"), tarball));

const cloned = join(folder, "cloned");
await check(
  "installed from the git URL of the last commit",
  () => {
    makeConsumer(cloned, `git+${pathToFileURL(root)}`);
    return runIn(cloned, process.execPath, "smoke.js") + runIn(cloned, process.execPath, "smoke-fiber.js");
  },
  "smoke: ok\nfiber: ok\n",
);
await checkCommand(cloned, "the command from the git URL");
