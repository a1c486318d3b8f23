import { settings } from "../core/settings.js";
import { checkHeld, overflow, refuseEndless } from "./overflow.js";
import { nextLook } from "./heap.js";
import { ANY_LIST, type Store } from "./stores.js";

/** Shorter runs never look at the heap. */
const FIRST_LOOK = 16_384;

/** How many elements may be held before the first call of `nextLimit`. */
export function firstLimit(): number {
  return Math.min(settings.maxBuffer, FIRST_LOOK);
}

/** Throws if `count` elements are too many to hold. Otherwise gives the count beyond which to ask again. */
export function nextLimit(method: string, count: number, size: number | undefined, store: Store): number {
  const limit = Math.min(checkHeld(method, count, size), store.most);
  if (count > limit) throw overflow(method, limit);
  return Math.min(limit, count < FIRST_LOOK ? FIRST_LOOK : nextLook(method, count, size, store));
}

/** For a method that will hold something for every element: refuses a source that could never fit. */
export function refuseTooMany(method: string, size: number | undefined, { most }: Store = ANY_LIST): void {
  refuseEndless(method, size);
  if (size! > most) throw overflow(method, most);
}
