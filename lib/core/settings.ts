import { checkLimit, checkOptions, fault, refuse } from "./check.js";
import { type Recipe, sizeOf } from "./recipe.js";

export const settings = { maxBuffer: 50_000_000 };
/** Apart, so that a bundle of the core alone leaves it out. */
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

export function tooMany(method: string, limit: number, cure: string): RangeError {
  return fault(RangeError, `${method}: cannot hold more than ${limit} elements; ${cure}`);
}

/** Refuses to hold one more of a recipe's values beyond `maxBuffer`, unless the recipe is known to end. */
export function checkRoom(method: string, held: number, recipe: Recipe, cure = "read less ahead"): void {
  if (held < settings.maxBuffer) return;
  const size = sizeOf(recipe)!;
  if (!(held <= size && size < Infinity)) throw tooMany(method, settings.maxBuffer, `${cure}, or raise maxBuffer`);
}
