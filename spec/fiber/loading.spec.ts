import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { root, run, scratchFolder } from "../support/helpers.js";

const TS_NODE_HOOKS = join(root, "spec/support/register.js");

/** Type stripping refuses an enum, so only a loader can run this. */
const WITH_ENUM = `enum Size { small = 7 }
  export function produce(emit: (size: Size) => void): void { emit(Size.small); }`;

const MAIN = `import { fiber } from ${JSON.stringify(import.meta.resolve("enumerant/fiber"))};
  try {
    console.log(fiber(process.argv.at(-1), "produce", { timeout: Number(process.env.TIMEOUT ?? 50_000) }).first());
  } catch (error) {
    console.log(error.message, "|", error.cause?.code);
  }`;

describe("a fiber's module", function () {
  this.timeout(60_000);
  const folder = scratchFolder();
  const file = (name, text) => (writeFileSync(folder.file(name), text), folder.file(name));

  async function firstOf(path, flags = [], env = {}) {
    const options = { env: { ...process.env, NODE_NO_WARNINGS: "1", ...env } };
    return (await run(process.execPath, [...flags, file("main.mjs", MAIN), path], options)).trim();
  }

  before(() => {
    file("one.mjs", "export const produce = (emit) => emit(1);");
    for (const type of ["module", "commonjs"]) {
      mkdirSync(folder.file(type));
      file(`${type}/package.json`, JSON.stringify({ type }));
      const compilerOptions = { module: "nodenext", target: "es2022" };
      file(`${type}/tsconfig.json`, JSON.stringify({ compilerOptions, "ts-node": { transpileOnly: true } }));
      file(`${type}/producer.ts`, WITH_ENUM);
      file(`${type}/producer.cts`, WITH_ENUM);
    }
  });

  const loaders = [
    ["ts-node's hooks", "module", ["--import", TS_NODE_HOOKS]],
    ["-r ts-node/register", "commonjs", ["-r", "ts-node/register"]],
    ["-r ts-node/register", "commonjs", ["-r", "ts-node/register"], "producer.cts"],
    ["-r tsx/cjs", "commonjs", ["-r", "tsx/cjs"], "producer.cts"],
    ["--import tsx", "module", ["--import", "tsx"]],
    ["the tsx command", "commonjs", [join(root, "node_modules/tsx/dist/cli.mjs")]],
  ];
  for (const [loader, type, flags, name = "producer.ts"] of loaders) {
    it(`is ${name} in a ${type} package, under ${loader}`, async () => {
      const env = { TS_NODE_PROJECT: folder.file(`${type}/tsconfig.json`) };
      expect(await firstOf(folder.file(`${type}/${name}`), flags, env)).to.equal("7");
    });
  }

  it("is TypeScript without a loader where Node strips types, and elsewhere the error has the cure", async () => {
    const path = file("module/plain.ts", "export const produce = (emit: (n: number) => void) => emit(7);");
    expect(await firstOf(path)).to.match(process.features.typescript ? /^7$/ : /"\.ts".*such as --import tsx/);
  });

  it("has the globals of an ordinary module", async () => {
    const path = file("globals.mjs", "export const produce = (emit) => emit(typeof require + typeof __dirname);");
    expect(await firstOf(path)).to.equal("undefinedundefined");
  });

  it("follows the preloads, from flags or NODE_OPTIONS, beside flags that a thread cannot take", async () => {
    const path = file("preloaded.mjs", "export const produce = (emit) => emit(globalThis.loads);");
    const preload = file("count.cjs", "globalThis.loads = (globalThis.loads ?? 0) + 1;");
    const wide = ["--max-old-space-size=500", "--expose-gc", "--title", "fibers"];
    expect(await firstOf(path, [...wide, "--import", preload])).to.equal("1");
    expect(await firstOf(path, [], { NODE_OPTIONS: `--max-old-space-size=500 -r ${preload}` })).to.equal("1");
  });

  describe("after a preload that fails in workers", () => {
    const inWorkers = (code) => file("preload.cjs", `if (!require("node:worker_threads").isMainThread) { ${code} }`);
    const THROWS = `throw Object.assign(new Error("no threads"), { code: "E_MAIN" });`;
    const REPORT = "fiber: the thread of produce could not start: no threads | E_MAIN";

    it("is an error with the cause", async () => {
      const path = folder.file("one.mjs");
      expect(await firstOf(path, ["-r", inWorkers(THROWS)])).to.equal(REPORT);
      expect(await firstOf(path, ["--import", inWorkers(THROWS)])).to.equal(REPORT);
      expect(await firstOf(path, [], { NODE_OPTIONS: `--require=${inWorkers(THROWS)}` })).to.equal(REPORT);
      expect(await firstOf(path, ["-r", inWorkers("process.exit(4);")])).to.match(/start: it exited with code 4/);
    });

    it("is given up soon after the timeout if it hangs", async () => {
      const hangs = inWorkers("Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);");
      expect(await firstOf(folder.file("one.mjs"), ["-r", hangs], { TIMEOUT: "1" })).to.match(/not start within 5001/);
    });
  });
});
