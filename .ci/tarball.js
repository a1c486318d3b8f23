// Installs the packed package outside the checkout, and tries it on every runtime, compiler and checker.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { makeConsumer, pack, root } from "../spec/package/consumer.js";
import { runInChromium } from "./browser.js";

const folder = mkdtempSync(join(tmpdir(), "enumerant-"));
const tarball = pack(folder);
const consumer = makeConsumer(join(folder, "consumer"), tarball);
const tool = (path) => join(root, ".ci/node_modules", path);
const env = { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
const run = (...words) =>
  execFileSync(words[0], words.slice(1), { cwd: consumer, env, encoding: "utf8", timeout: 120_000 });

async function check(name, action, expected) {
  try {
    const output = await action();
    if (expected !== undefined && output !== expected)
      throw new Error(`expected ${JSON.stringify(expected)}, but got ${JSON.stringify(output)}`);
    console.log(`ok      ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${error.message}\n${error.stdout ?? ""}`);
    process.exitCode = 1;
  }
}

const runtimes = {
  [`Node ${process.versions.node}`]: [process.execPath],
  "Node 26": [tool(".bin/node")],
  Bun: [tool(".bin/bun")],
  Deno: [tool(".bin/deno"), "run", "--allow-read"],
};
for (const [name, command] of Object.entries(runtimes)) {
  await check(name, () => run(...command, "smoke.js"), "smoke: ok\n");
  await check(`${name}, fiber`, () => run(...command, "smoke-fiber.js"), "fiber: ok\n");
}
await check("Chromium", () => runInChromium(consumer, false), "smoke: ok; eval refused 0 times");
await check("Chromium, eval forbidden", () => runInChromium(consumer, true), "smoke: ok; eval refused 1 times");

cpSync(join(root, "spec/types"), consumer, { recursive: true });
cpSync(join(root, "node_modules/expect-type"), join(consumer, "node_modules/expect-type"), { recursive: true });
const compilers = {
  5.4: tool("typescript-5.4"),
  "6.0": join(root, "node_modules/typescript"),
  7: tool("typescript-7"),
};
for (const [module, moduleResolution] of [
  ["nodenext", "nodenext"],
  ["esnext", "bundler"],
]) {
  const compilerOptions = { module, moduleResolution, noEmit: false, outDir: "out" };
  writeFileSync(join(consumer, "emit.json"), JSON.stringify({ extends: "./tsconfig.json", compilerOptions }));
  for (const [version, path] of Object.entries(compilers)) {
    await check(
      `TypeScript ${version}, ${moduleResolution}`,
      () => run(process.execPath, join(path, "bin/tsc"), "-p", "emit.json"),
      "",
    );
  }
}

await check("publint", () => run(tool(".bin/publint"), "run", tarball, "--strict"));
await check("Are the types wrong?", () => run(tool(".bin/attw"), tarball, "--profile", "esm-only"));
rmSync(folder, { recursive: true });
