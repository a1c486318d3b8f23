import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { build } from "esbuild";
import { root, run, scratchFolder } from "../support/helpers.js";
import { makeConsumer, pack } from "./consumer.js";

/** Minified and gzipped, for a bundle that imports `Enumerator`. */
const MOST_BYTES = 17_500;

describe("the package", function () {
  this.timeout(300_000);
  const folder = scratchFolder();
  let consumer;
  const node = (args, cwd = consumer) => run(process.execPath, args, { cwd });
  const smoke = async (cwd) => (await node(["smoke.js"], cwd)) + (await node(["smoke-fiber.js"], cwd));
  const bundle = (options) =>
    build({
      absWorkingDir: consumer,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      metafile: true,
      outfile: "out.js",
      ...options,
    });
  before(() => (consumer = makeConsumer(folder.file("packed"), pack(folder.path))));

  it("runs when installed from its tarball, and brings nothing with it", async () => {
    expect(await smoke(consumer)).to.equal("smoke: ok\nfiber: ok\n");
    expect(readdirSync(join(consumer, "node_modules")).filter((name) => !name.startsWith("."))).to.eql(["enumerant"]);
  });

  it("runs when installed from a git URL", async () => {
    const repository = folder.file("repository");
    for (const name of [
      "lib",
      "package.json",
      "package-lock.json",
      "tsconfig.json",
      "rollup.config.js",
      ".gitignore",
      ".npmrc",
    ])
      cpSync(join(root, name), join(repository, name), { recursive: true });
    const identity = ["-c", "user.name=spec", "-c", "user.email=spec@example.com", "-c", "commit.gpgsign=false"];
    for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Copy"]])
      await run("git", args, { cwd: repository });
    expect(await smoke(makeConsumer(folder.file("cloned"), `git+${pathToFileURL(repository)}`))).to.equal(
      "smoke: ok\nfiber: ok\n",
    );
  });

  it("exports these names, and the same classes to import and require", async () => {
    const program = `
      const required = require("enumerant");
      import("enumerant").then(({ loop, Enumerator }) => {
        const names = ["", "/async", "/fiber"].map((entry) => Object.keys(require("enumerant" + entry)).join(" "));
        console.log(JSON.stringify([Enumerator === required.Enumerator, loop(() => { throw new required.StopIteration(7); }), ...names]));
      });`;
    expect(JSON.parse(await node(["--input-type=commonjs", "-e", program]))).to.eql([
      true,
      7,
      "ALONE Enumerable Enumerator Lazy OneShotError StopIteration configure deleteIf enumFor enumeratorCache keepIf loop mapInPlace values",
      "AsyncEnumerable AsyncEnumerator AsyncLazy OneShotError StopIteration asyncEnumFor asyncLoop",
      "fiber",
    ]);
  });

  it("has source maps that lead to its sources", () => {
    const dist = join(consumer, "node_modules/enumerant/dist");
    const { sources } = JSON.parse(readFileSync(join(dist, "index.js.map"), "utf8"));
    expect(existsSync(join(dist, sources[0]))).to.equal(true);
  });

  it("runs when bundled and minified", async () => {
    writeFileSync(join(consumer, "bundled.js"), (await bundle({ entryPoints: ["smoke.js"] })).outputFiles[0].contents);
    expect(await node(["bundled.js"])).to.equal("smoke: ok\n");
  });

  it("puts nothing but the enumerator into a bundle that imports only that, and stays small", async () => {
    const { outputFiles, metafile } = await bundle({
      stdin: { contents: 'export { Enumerator } from "enumerant";', resolveDir: consumer },
    });
    const folders = Object.keys(metafile.outputs["out.js"].inputs).flatMap(
      (path) => /dist\/(\w+)\//.exec(path)?.[1] ?? [],
    );
    expect([...new Set(folders)].sort()).to.eql(["core", "engine", "enumerator", "operators", "values"]);
    expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).to.be.at.most(MOST_BYTES);
  });
});
