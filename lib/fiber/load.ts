import { createRequire } from "node:module";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { type Callback, refuse } from "../core/check.js";
import { hasModuleHooks } from "./flags.js";

type Exports = Record<string, unknown> & { default?: Record<string, unknown> };

/** Loads as a `Worker` loads its file: `import` knows nothing of a `require` hook, such as `ts-node/register`. */
async function load(url: string): Promise<Exports> {
  if (url.startsWith("file:") && !hasModuleHooks()) {
    const path = fileURLToPath(url);
    const require = createRequire(path);
    try {
      if (extname(path) !== ".js" && extname(path) in require.extensions) return { default: require(path) as Exports };
    } catch (error) {
      if (!/^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test((error as NodeJS.ErrnoException | null)?.code ?? "")) throw error;
    }
  }
  return (await import(url)) as Exports;
}

export async function loadProducer(url: string, exportName: string): Promise<Callback> {
  const exports = await load(url);
  // What a CommonJS module exports is under `default`.
  const producer = [exports[exportName], exports.default?.[exportName]].find((each) => typeof each === "function");
  if (!producer) {
    const names = Object.keys({ ...exports, ...(typeof exports.default === "object" && exports.default) });
    refuse("fiber", `the name of a function that ${url} exports (${names.join(", ")})`, exportName);
  }
  if (/Generator/.test(producer.constructor.name))
    refuse("fiber", "a function that calls emit (a generator goes to Enumerator.from)", producer);
  return producer as Callback;
}
