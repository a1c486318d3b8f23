import { checkLimit, checkOptions, refuse } from "../core/check.js";
import { settings } from "../core/settings.js";

export const fastPath = { compile: true };

/**
 * Changes the process-wide settings. `maxBuffer` (50,000,000 at first) is the most elements that are collected from a
 * source of unknown size; `compile: false` turns off run-time code generation.
 * @example
 * configure({ maxBuffer: 1000 });
 * Enumerator.produce(1, (n) => n + 1).toArray(); // throws RangeError
 * configure({ maxBuffer: 50_000_000 });
 * @group Settings
 */
export function configure(options: { maxBuffer?: number; compile?: boolean }): void {
  const { maxBuffer = settings.maxBuffer, compile = fastPath.compile } = checkOptions("configure", options, [
    "maxBuffer",
    "compile",
  ]);
  if (typeof compile !== "boolean") refuse("configure", "true or false as compile", compile);
  settings.maxBuffer = checkLimit("configure({ maxBuffer })", maxBuffer, 1);
  fastPath.compile = compile;
}
