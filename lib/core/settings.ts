import { checkLimit, checkOptions, fault, refuse } from "./check.js";

export const settings = { maxBuffer: 50_000_000, compile: true };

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
  const { maxBuffer = settings.maxBuffer, compile = settings.compile } = checkOptions(
    "configure",
    options,
    Object.keys(settings),
  );
  if (typeof compile !== "boolean") refuse("configure", "true or false as compile", compile);
  settings.maxBuffer = checkLimit("configure({ maxBuffer })", maxBuffer, 1);
  settings.compile = compile;
}

const CURE = "use lazy() and stop with first(n) or take(n)";

export function refuseEndless(method: string, size: number | undefined): void {
  if (size === Infinity) throw fault(RangeError, `${method}: the source's size is Infinity; ${CURE}`);
}

export function overflow(method: string, limit: number, cure = `if the source is endless, ${CURE}`): RangeError {
  const raise = limit < settings.maxBuffer ? "" : ", or raise configure({ maxBuffer })";
  return fault(RangeError, `${method}: cannot hold more than ${limit} elements; ${cure}${raise}`);
}

/** How many elements may be held: `maxBuffer`, or all of a source that is known to end. Throws if `count` is more. */
export function checkHeld(method: string, count: number, size: number | undefined, cure?: string): number {
  const limit = size !== undefined && size < Infinity ? Math.max(size, settings.maxBuffer) : settings.maxBuffer;
  if (count > limit) throw overflow(method, limit, cure);
  return limit;
}
