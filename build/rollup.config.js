// Bundles lib/ into a few chunks, since Node takes longer to find and link a hundred modules than to run them.
import { rmSync } from "node:fs";
import { posix, relative, resolve, sep } from "node:path";
import esbuild from "rollup-plugin-esbuild";
import { record } from "./record.js";

const ENTRIES = ["index", "async/index", "bench/index", "core/index", "facets/index", "fiber/index", "io/index"];
const WORKERS = ["fiber/producer", "fiber/supervisor"];
const COMMAND = ["bench/command/main", "bench/command/child"];

/** The chunk of each folder that several entries share. A user's bundler drops an unused chunk whole. */
const CHUNKS = {
  core: "core",
  values: "enumerator",
  run: "enumerator",
  methods: "enumerator",
  enumerator: "enumerator",
  trait: "trait",
  text: "text",
};

/** Files of their own in the main build, so that package.json's "browser" can put one in the other's place. */
const HEAPS = ["values/heap", "values/no-heap"];
/** What the heap guard imports. Inside the chunk that imports the guard, it would make a cycle. */
const BELOW_HEAP = "values/overflow";

/** Edge runtimes and React Native make no code from text, and do not tell of their heap. */
const STAND_INS = { "values/heap": "values/no-heap", "run/copy": "run/no-copy" };

const nameOf = (id) => relative("lib", id).replaceAll(sep, "/").replace(/\.ts$/, "");
const folderOf = (id) => nameOf(id).split("/")[0];

const standIns = {
  name: "stand-ins",
  async resolveId(path, importer) {
    const standIn = STAND_INS[nameOf((await this.resolve(path, importer)).id)];
    return standIn && resolve(`lib/${standIn}.ts`);
  },
};

const commonJs = {
  name: "commonjs",
  // Node itself loads a fiber's workers, even under Jest, so this build starts those of the ES build.
  resolveImportMeta(property, { chunkId }) {
    if (property !== "url") this.error(`import.meta.${property} has no CommonJS form`);
    const twin = posix.relative(posix.dirname(`cjs/${chunkId}`), chunkId);
    return `require("node:url").pathToFileURL(require("node:path").join(__dirname, "${twin}")).href`;
  },
  generateBundle() {
    const source = JSON.stringify({ type: "commonjs", sideEffects: false });
    this.emitFile({ type: "asset", fileName: "package.json", source });
  },
};

/**
 * What `require` gets from a tool without the condition `module`. Jest and a bundler may have the very same conditions, yet
 * Jest needs CommonJS, and a bundle must share the copy that `import` gets. Only a loader gives a module a file name.
 */
const requireEntries = {
  name: "require-entries",
  generateBundle() {
    for (const name of ENTRIES) {
      const folder = posix.dirname(name);
      const shared = posix.relative(`cjs/${folder}`, `${name}.js`);
      const source =
        "const loaded = module; // By another name, so that a bundler leaves the CommonJS build out.\n" +
        `module.exports = loaded.filename ? loaded.require("./index.js") : require("${shared}");\n`;
      this.emitFile({ type: "asset", fileName: posix.join(folder, "require.js"), source });
    }
  },
};

/** There is one set of declarations, in dist/cjs, so that a class has one type under `import` and `require`. */
const declarations = {
  name: "declarations",
  generateBundle() {
    for (const name of ENTRIES) {
      const source = `export * from "${name.includes("/") ? ".." : "."}/cjs/${name}.js";\n`;
      this.emitFile({ type: "asset", fileName: `${name}.d.ts`, source });
    }
  },
};

function build(dir, format, inputs, plugins) {
  return {
    input: Object.fromEntries(inputs.map((name) => [name, `lib/${name}.ts`])),
    external: /^node:/,
    treeshake: false,
    // Its default target turns each private member into a WeakMap.
    plugins: [...plugins, esbuild({ target: "es2022", format: "esm" })],
    output: {
      dir,
      format,
      esModule: true,
      generatedCode: { preset: "es2015", symbols: false },
      manualChunks: (id) =>
        inputs.includes(HEAPS[0]) && [...HEAPS, BELOW_HEAP].includes(nameOf(id))
          ? posix.basename(nameOf(id))
          : CHUNKS[folderOf(id)],
      // The fiber looks for its workers beside its own file.
      chunkFileNames: ({ moduleIds }) => `${folderOf(moduleIds[0]) === "fiber" ? "fiber" : "chunks"}/[name].js`,
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  };
}

const main = build("dist", "es", [...ENTRIES, ...WORKERS, ...COMMAND, ...HEAPS, "internals"], [record, declarations]);

/** `--configQuick` renews only what Node and the specs load. */
export default ({ configQuick }) => {
  if (configQuick) return main;
  rmSync("dist", { recursive: true, force: true });
  return [
    main,
    build("dist/cjs", "cjs", ENTRIES, [record, commonJs, requireEntries]),
    build("dist/edge", "es", [...ENTRIES, ...WORKERS], [standIns]),
    build("dist/native", "cjs", ENTRIES, [standIns, commonJs]),
  ];
};
