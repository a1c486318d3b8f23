import { fault } from "../core/check.js";
import { checkHeld, overflow, refuseEndless, settings } from "../core/settings.js";
import { heapUse } from "./heap.js";

/** V8 ends the process when `push` grows an array beyond this. */
const LONGEST_LIST = 112_813_858;
/** V8 refuses a Map or Set with more entries, in words that would not help. */
export const MOST_KEYS = 2 ** 24 - 1;

/** Shorter runs never look at the heap. */
const FIRST_LOOK = 16_384;
/** Beyond this share of the heap, V8 does little but collect garbage, and soon gives up. */
const FULL = 0.95;

/** These two spread the elements over several lists. */
function mostHeld(method: string): number {
  return method === "groupBy" || method === "partition" ? 2 ** 32 - 1 : LONGEST_LIST;
}

/** How many elements may be held before the first call of `nextLimit`. */
export function firstLimit(): number {
  return Math.min(settings.maxBuffer, FIRST_LOOK);
}

/** V8 enlarges a full list by half, and doubles a full table. Gives when that is next due, and the bytes it takes. */
function nextGrowth(method: string, count: number): [at: number, bytes: number] {
  const keyBytes = /^(uniq|toSet)$/.test(method) ? 40 : /^(tally|toMap)$/.test(method) ? 56 : 0;
  let at = keyBytes ? 1 : 0;
  while (at < count) at += keyBytes ? at : Math.floor((at + 1) / 2) + 17;
  return [at, at * (keyBytes || 4)];
}

/** Throws if the heap is full, or is about to be. Otherwise gives the count beyond which to look again. */
function nextLook(method: string, count: number, size: number | undefined): number {
  const heap = heapUse();
  if (!heap || count === size) return Infinity;
  const { fresh, most } = heap;
  const [growsAt, growth] = nextGrowth(method, count);
  const used = heap.used + (count === growsAt ? growth : 0);
  const left = Math.min(FULL * most - used, most - used - fresh);
  // A run that is nearly over, or that holds little of a heap which other data fills, may well fit.
  const wanted = size! > count && size! < Infinity ? (size! - count) * 8 : count * 1024;
  if (left < 0 && wanted > most - used - fresh) {
    const { message } = overflow(method, count - 1);
    throw fault(RangeError, `${message}; the heap is full, and --max-old-space-size sets its size`);
  }
  const fitting = left / ((used + fresh) / count);
  return Math.min(count + Math.max(64, Math.floor(fitting / 3)), nextGrowth(method, count + 1)[0] - 1);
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
