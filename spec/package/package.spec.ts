import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { build } from "esbuild";
import { linksIn } from "../docs/links.js";
import { rejectionOf, root, run, scratchFolder } from "../support/helpers.js";
import { makeConsumer, pack } from "./consumer.js";

const EXPORTS = {
  enumerant:
    "ALONE Cursor Enumerable Enumerator Lazy OneShotError StopIteration configure deleteIf descending enumFor enumeratorCache keepIf loop mapInPlace values",
  "enumerant/async":
    "AsyncEnumerable AsyncEnumerator AsyncLazy OneShotError StopIteration asyncEnumFor asyncLines asyncLoop retrying",
  "enumerant/bench": "compare profile",
  "enumerant/cursor": "Cursor OneShotError StopIteration loop values",
  "enumerant/fiber": "fiber",
  "enumerant/io": "lines progress",
};

/** Tripwires for accidents, such as an entry that drags in another. When honest work reaches one, raise it. */
const SIZES = [
  ["{ Cursor, loop }", "enumerant/cursor", 7_500],
  ["{ Cursor, loop }", "enumerant", 7_500],
  ["{ Enumerator }", "enumerant", 45_000],
];

/** Which of the folders that hold an entry's classes may reach each bundle. */
const FOLDERS = [
  ["*", "enumerant/cursor", "core"],
  ["{ Enumerator }", "enumerant", "core enumerator"],
  ["*", "enumerant", "core enumerator trait"],
  ["*", "enumerant/async", "async core enumerator trait"],
  ["*", "enumerant/bench", "bench core enumerator"],
  ["*", "enumerant/facets", "core enumerator facets"],
  ["*", "enumerant/fiber", "core enumerator fiber"],
  ["{ lines }", "enumerant/io", "core enumerator io"],
  ["*", "enumerant/io", "async core enumerator io"],
];

describe("the package", function () {
  this.timeout(60_000);
  const folder = scratchFolder();
  let consumer;
  const node = (args) => run(process.execPath, args, { cwd: consumer });
  const installed = (...path) => join(consumer, "node_modules/enumerant", ...path);
  const bundle = (options) =>
    build({
      absWorkingDir: consumer,
      bundle: true,
      minify: true,
      format: "esm",
      external: ["node:*"],
      write: false,
      metafile: true,
      outfile: "out.js",
      ...options,
    });
  const bundleOf = (names, entry, options) =>
    bundle({ stdin: { contents: `export ${names} from "${entry}";`, resolveDir: consumer }, ...options });
  const sourcesOf = (file) => JSON.parse(readFileSync(`${file}.map`, "utf8")).sources;
  before(() => (consumer = makeConsumer(folder.file("packed"), pack(folder.path))));

  it("runs when installed from its tarball, and brings nothing with it", async () => {
    expect((await node(["smoke.js"])) + (await node(["smoke-fiber.js"]))).to.equal("smoke: ok\nfiber: ok\n");
    expect(readdirSync(join(consumer, "node_modules")).filter((name) => !name.startsWith("."))).to.eql(["enumerant"]);
  });

  it("has a command, and no script that changes what is installed", async () => {
    const output = await run("npx", ["--no", "enumerant", "bench", "sum.bench.js"], { cwd: consumer });
    expect([output.split("\n")[0], await node(["smoke-bench.js"])]).to.eql(["sum", "bench: ok\n"]);

    const files = () =>
      readdirSync(installed(), { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const stamps = () => files().map(({ parentPath, name }) => `${name} ${statSync(join(parentPath, name)).mtimeMs}`);
    const before = stamps();
    // As for a user who has the same tools. Every other script begins with one of these, or only reads.
    const env = { ...process.env, PATH: `${join(root, "node_modules/.bin")}${delimiter}${process.env.PATH}` };
    const { scripts } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    for (const name of ["build", "build:quick", "bench", "docs", "format"])
      await rejectionOf(run(scripts[name], [], { cwd: installed(), env, shell: true }));
    expect(stamps()).to.eql(before);
  });

  it("gives the same classes to import and require, on Node and in a bundle", async () => {
    expect(await node(["one-copy.cjs"])).to.equal("one copy: ok\n");
    const contents = 'import { Lazy } from "enumerant"; console.log(Lazy === require("enumerant").Lazy);';
    for (const options of [{}, { conditions: ["worker"] }, { conditions: ["development"] }, { platform: "neutral" }]) {
      const { outputFiles } = await bundle({ stdin: { contents, resolveDir: consumer }, ...options });
      expect(outputFiles[0].text.match(/iteration reached an end/g), "copies").to.have.length(1);
      writeFileSync(join(consumer, "mixed.js"), outputFiles[0].contents);
      expect(await node(["mixed.js"]), JSON.stringify(options)).to.equal("true\n");
    }
  });

  for (const [entry, names] of Object.entries(EXPORTS)) {
    it(`exports these names from ${entry}, in every build`, async () => {
      const program = `console.log(Object.keys(require("${entry}")).sort().join(" "))`;
      for (const flags of [[], ["--no-experimental-require-module"], ["-C", "edge-light"], ["-C", "react-native"]])
        expect(await node([...flags, "--input-type=commonjs", "-e", program]), `${flags}`).to.equal(`${names}\n`);
    });
  }

  it("has source maps that lead to its sources", async () => {
    const files = readdirSync(installed("dist"), { recursive: true }).filter((path) => /(?<!require)\.js$/.test(path));
    const sources = files.flatMap((path) =>
      sourcesOf(installed("dist", path)).map((source) => installed("dist", dirname(path), source)),
    );
    expect(sources.filter((path) => !path.startsWith(installed("lib")) || !existsSync(path))).to.eql([]);

    const program = 'require("enumerant").loop(() => { console.log(new Error().stack); process.exit(); })';
    const stack = await node(["--enable-source-maps", "--input-type=commonjs", "-e", program]);
    const [, path, line] = /enumerant.(lib.+\.ts):(\d+)/.exec(stack);
    expect(readFileSync(installed(path), "utf8").split("\n")[line - 1]).to.include("block()");
  });

  it("has the manual, and all that it links to", () => {
    const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];
    const targets = pages.flatMap((page) => linksIn(installed(page)));
    expect(targets.length).to.be.above(10);
    expect(targets.filter((path) => !existsSync(path))).to.eql([]);
  });

  it("runs when bundled and minified", async () => {
    writeFileSync(join(consumer, "bundled.js"), (await bundle({ entryPoints: ["smoke.js"] })).outputFiles[0].contents);
    expect(await node(["bundled.js"])).to.equal("smoke: ok\n");
  });

  for (const [names, entry, mostBytes] of SIZES) {
    it(`puts ${names} from ${entry} into ${mostBytes} bytes, minified and gzipped`, async () => {
      const { outputFiles } = await bundleOf(names, entry);
      expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).to.be.at.most(mostBytes);
    });
  }

  for (const [names, entry, expected] of FOLDERS) {
    it(`puts nothing of other entries into a bundle of ${names} from ${entry}`, async () => {
      const { inputs } = (await bundleOf(names, entry)).metafile.outputs["out.js"];
      const folders = Object.keys(inputs)
        .filter((path) => inputs[path].bytesInOutput > 0)
        .flatMap((path) => sourcesOf(join(consumer, path)))
        .flatMap((source) => /lib\/(core|enumerator|trait|async|bench|facets|fiber|io)\//.exec(source)?.[1] ?? []);
      expect([...new Set(folders)].sort().join(" ")).to.equal(expected);
    });
  }

  it("leaves the heap guard out of a bundle for browsers", async () => {
    const guards = async (platform) =>
      (await bundleOf("*", "enumerant", { platform })).outputFiles[0].text.includes("getHeapStatistics");
    expect([await guards("node"), await guards("browser")]).to.eql([true, false]);
  });

  it("leaves the code generator out where the host forbids one", async () => {
    const generates = async (conditions) =>
      /\bFunction\(/.test((await bundleOf("*", "enumerant", { conditions })).outputFiles[0].text);
    const conditions = [["module"], ["edge-light"], ["workerd"], ["react-native"]];
    expect(await Promise.all(conditions.map(generates))).to.eql([true, false, false, false]);
  });
});
