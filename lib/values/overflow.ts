import { fault } from "../core/check.js";
import { settings, tooMany } from "../core/settings.js";

const CURE = "use lazy() and stop with first(n) or take(n)";

export function refuseEndless(method: string, size: number | undefined): void {
  if (size === Infinity) throw fault(RangeError, `${method}: the source's size is Infinity; ${CURE}`);
}

export function overflow(method: string, limit: number): RangeError {
  const raise = limit < settings.maxBuffer ? "" : ", or raise configure({ maxBuffer })";
  return tooMany(method, limit, `if the source is endless, ${CURE}${raise}`);
}

/** How many elements may be held: `maxBuffer`, or all of a source that is known to end. Throws if `count` is more. */
export function checkHeld(method: string, count: number, size: number | undefined): number {
  const limit = Math.max(size! < Infinity ? size! : 0, settings.maxBuffer);
  if (count > limit) throw overflow(method, limit);
  return limit;
}
