import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "@babel/core";
import { root } from "../../spec/package/consumer.js";
import { runIn } from "../checks.js";

/** Each preset, given whether it should leave `import` alone, and the conditions that its usual bundler resolves. */
export const PRESETS = {
  "React Native": {
    preset: (keepsImports) => [
      "module:@react-native/babel-preset",
      { disableImportExportTransform: keepsImports, enableBabelRuntime: !keepsImports },
    ],
    flags: ["-C", "react-native"],
  },
  "preset-env loose": {
    preset: (keepsImports) => ["@babel/preset-env", { loose: true, targets: "ie 11", modules: !keepsImports && "cjs" }],
    flags: [],
  },
};

/** The specs that state results, not how the library is laid out. Those of a runaway measure its heap, and are left out. */
const SPECS = ["spec/{core,enumerator,operators,values,facets,trait}/*.spec.ts", "spec/laws.spec.ts"];

function transform(path, preset) {
  const options = { filename: path, cwd: import.meta.dirname, presets: [preset], babelrc: false, configFile: false };
  writeFileSync(path, transformSync(readFileSync(path, "utf8"), { ...options, compact: false }).code);
}

/** The files of a build that an app without Node's modules can reach. */
function portableFiles(build) {
  return readdirSync(build, { recursive: true })
    .filter((path) => path.endsWith(".js") && !/^(cjs|edge|native|fiber|io)\b/.test(path))
    .map((path) => join(build, path));
}

/** Transforms both the program and the installed library, as an app's build does, and runs them. */
export function runThroughBabel(project, name) {
  const { preset, flags } = PRESETS[name];
  const app = `${project} under ${name}`;
  const isNative = flags.length > 0;
  cpSync(project, app, { recursive: true, filter: (path) => !path.endsWith(".next") });
  writeFileSync(join(app, "package.json"), JSON.stringify({ type: isNative ? "commonjs" : "module" }));
  const library = portableFiles(join(app, "node_modules/enumerant/dist", isNative ? "native" : ""));
  for (const path of [...library, join(app, "program.js"), join(app, "main.js")]) transform(path, preset(!isNative));
  return runIn(app, process.execPath, ...flags, "main.js");
}

/** Runs the project's own specs, as they are written, on a transformed copy of today's build. */
export function runSpecsThroughBabel(folder, name) {
  const copy = join(folder, `specs under ${name}`);
  for (const path of ["dist", "spec", "examples", "package.json", "tsconfig.json"]) {
    cpSync(join(root, path), join(copy, path), { recursive: true });
  }
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  for (const path of portableFiles(join(copy, "dist"))) transform(path, PRESETS[name].preset(true));
  const flags = ["--config", join(root, ".ci/mocharc.cjs"), "--fail-zero", "--invert", "--grep", "^a runaway"];
  return runIn(copy, process.execPath, "node_modules/mocha/bin/mocha.js", ...flags, ...SPECS);
}
