import { createRequire } from "node:module";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { type Callback, refuse } from "../core/check.js";
import { tagOf } from "../core/show.js";
import { hasModuleHooks } from "./flags.js";

type Exports = Record<string, unknown> & { default?: Record<string, unknown> };

const codeOf = (error: unknown): string => String((error as NodeJS.ErrnoException | null)?.code);

/** Loads through a `require` hook, such as `ts-node/register`, of which `import` knows nothing. */
function requireHooked(url: string): Exports | undefined {
  if (!url.startsWith("file:")) return undefined;
  const path = fileURLToPath(url);
  const require = createRequire(path);
  // The hooks for `.ts` take `.cts` and `.mts` too, without listing them.
  const extension = extname(path).replace(/^\.[cm]ts$/, ".ts");
  if (extension === ".js" || !(extension in require.extensions)) return undefined;
  try {
    return { default: require(path) as Exports };
  } catch (error) {
    if (/^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test(codeOf(error))) return undefined;
    throw error;
  }
}

/** Tries the two loaders in the order in which a `Worker` would for its own file. */
async function load(url: string): Promise<Exports> {
  const importsFirst = hasModuleHooks();
  const required = importsFirst ? undefined : requireHooked(url);
  try {
    return required ?? ((await import(url)) as Exports);
  } catch (error) {
    if (codeOf(error) !== "ERR_UNKNOWN_FILE_EXTENSION") throw error;
    // On Node 20, tsx gives a worker its `require` hook alone.
    const exports = importsFirst && requireHooked(url);
    if (exports) return exports;
    (error as Error).message +=
      "; a fiber has only the loaders that Node was started with, so pass one (such as --import tsx) or compile the file";
    throw error;
  }
}

export async function loadProducer(url: string, exportName: string): Promise<Callback> {
  const exports = await load(url);
  // What a CommonJS module exports is under `default`.
  const producer = [exports[exportName], exports.default?.[exportName]].find((each) => typeof each === "function");
  if (!producer) {
    const names = Object.keys({ ...exports, ...(typeof exports.default === "object" && exports.default) });
    refuse("fiber", `the name of a function that ${url} exports (${names.join(", ")})`, exportName);
  }
  if (tagOf(producer)?.includes("Generator"))
    refuse("fiber", "a function that calls emit (a generator goes to Enumerator.from)", producer);
  return producer as Callback;
}
