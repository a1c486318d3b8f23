import { settings } from "../core/settings.js";
import { checkHeld, overflow, refuseEndless } from "./overflow.js";
import { nextLook } from "./heap.js";

/** V8 ends the process when `push` grows an array beyond this. */
const LONGEST_LIST = 112_813_858;
/** V8 refuses a Map or Set with more entries, in words that would not help. */
export const MOST_KEYS = 16_777_215;

/** Shorter runs never look at the heap. */
const FIRST_LOOK = 16_384;

/** These two spread the elements over several lists. */
function mostHeld(method: string): number {
  return method === "groupBy" || method === "partition" ? 2 ** 32 - 1 : LONGEST_LIST;
}

/** How many elements may be held before the first call of `nextLimit`. */
export function firstLimit(): number {
  return Math.min(settings.maxBuffer, FIRST_LOOK);
}

/** Throws if `count` elements are too many to hold. Otherwise gives the count beyond which to ask again. */
export function nextLimit(method: string, count: number, size: number | undefined): number {
  const limit = Math.min(checkHeld(method, count, size), mostHeld(method));
  if (count > limit) throw overflow(method, limit);
  return Math.min(limit, count < FIRST_LOOK ? FIRST_LOOK : nextLook(method, count, size));
}

/** For a method that will hold something for every element: refuses a source that could never fit. */
export function refuseTooMany(method: string, size: number | undefined): void {
  refuseEndless(method, size);
  if (size! > LONGEST_LIST && size! > mostHeld(method)) throw overflow(method, mostHeld(method));
}
