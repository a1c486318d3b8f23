// Bundles lib/ into a few chunks, since Node takes longer to find and link a hundred modules than to run them.
// Rollup leaves top-level `const` and `class` as they are, which V8 needs in order to fold them into the hot loops.
import { basename, posix, relative, resolve, sep } from "node:path";
import { constantBindings } from "./bindings.js";
import { compress } from "./compress.js";
import { shortNames } from "./names.js";
import { sourceOf, transpile } from "./transpile.js";

const ENTRIES = ["index", "async/index", "core/index", "facets/index", "fiber/index", "io/index"];
const WORKERS = ["fiber/producer", "fiber/supervisor"];

/** The chunk of each folder that several entries share. A user's bundler drops an unused chunk whole. */
const CHUNKS = {
  core: "core",
  values: "enumerator",
  operators: "enumerator",
  fast: "enumerator",
  engine: "enumerator",
  enumerator: "enumerator",
  trait: "trait",
};

const folderOf = (id) => relative("lib", id).split(sep)[0];

const transpiled = new Map();

/** Files of their own in the main build, so that package.json's "browser" can put one in the other's place. */
const HEAPS = ["values/heap", "values/no-heap"];
/** What the heap guard imports. Inside the chunk that imports the guard, it would make a cycle. */
const BELOW_HEAP = resolve("lib/values/overflow.ts");

const typescript = (generatesCode) => ({
  name: "typescript",
  resolveId(path, importer) {
    if (!importer) return null;
    const id = sourceOf(importer, path);
    if (!generatesCode && id === resolve("lib/values/heap.ts")) return resolve("lib/values/no-heap.ts");
    return !generatesCode && id === resolve("lib/fast/index.ts") ? resolve("lib/fast/absent.ts") : id;
  },
  transform(text, id) {
    const key = `${generatesCode} ${id}`;
    if (!transpiled.has(key)) transpiled.set(key, transpile(text, id, generatesCode));
    return transpiled.get(key);
  },
});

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

function build(dir, { format, generatesCode, inputs, plugins = [] }) {
  return {
    input: Object.fromEntries(inputs.map((name) => [name, `lib/${name}.ts`])),
    external: /^node:/,
    treeshake: false,
    plugins: [typescript(generatesCode), shortNames, ...compress, ...plugins],
    output: {
      dir,
      format,
      esModule: true,
      generatedCode: { preset: "es2015", symbols: false },
      manualChunks: (id, { getModuleInfo }) =>
        folderOf(id) === "values" && (getModuleInfo(id).isEntry || id === BELOW_HEAP)
          ? basename(id, ".ts")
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

const es = { format: "es", inputs: [...ENTRIES, ...WORKERS] };
const cjs = { format: "cjs", inputs: ENTRIES, plugins: [commonJs] };
const main = build("dist", {
  ...es,
  generatesCode: true,
  inputs: [...es.inputs, ...HEAPS, "internals"],
  plugins: [constantBindings, declarations],
});

/** `--configQuick` makes only what Node and the specs load. */
export default ({ configQuick }) =>
  configQuick
    ? main
    : [
        main,
        build("dist/cjs", { ...cjs, generatesCode: true }),
        build("dist/edge", { ...es, generatesCode: false }),
        build("dist/native", { ...cjs, generatesCode: false }),
      ];
