import { checkCount, checkLimit, fault } from "../core/check.js";
import { type Size, sizeOf } from "../core/recipe.js";
import { show } from "../core/show.js";
import { refuseTooMany } from "../values/limits.js";
import { refuseEndless } from "../values/overflow.js";
import { SEVERAL_LISTS } from "../values/stores.js";
import type { Call } from "./call.js";
import type { Method } from "./method.js";

// Checks that several methods make of their arguments and their source.

/** Any list up to this long can be held. */
const SURELY_FITS = 2 ** 24;

/** Refuses the argument at this index. A bare number would read as a count of the arguments, and "function" as their type. */
export function refuseSurplus(name: string, expected: string, args: readonly unknown[], at: number): never {
  let surplus = show(args[at]);
  if (typeof args[at] === "number") surplus = `the number ${surplus} as argument ${at + 1}`;
  if (surplus === "function") surplus = `a function as argument ${at + 1}`;
  throw fault(TypeError, `${name}: expected ${expected}, but got ${surplus}`);
}

/** Refuses any argument after the first `count`, which would be ignored in silence. */
export function checkNoSurplus(name: string, expected: string, args: readonly unknown[], count: number): void {
  const at = args.findIndex((arg, index) => index >= count && arg !== undefined);
  if (at >= 0) refuseSurplus(name, expected, args, at);
}

/** A count, where `Infinity` is all. */
export function countOf({ name, args }: Call): number {
  return checkLimit(name, args[0]);
}

/** As in Ruby, `undefined` is no count. */
export function optionalCountOf(call: Call): number | undefined {
  if (call.args[0] !== undefined) return countOf(call);
  call.args.length = 0;
  return undefined;
}

/** The length of a slice or a window. */
export function widthOf({ name, args }: Call): number {
  return checkCount(name, args[0], 1);
}

/** For a method that needs the whole source. */
export function needsEnd(call: Call): void {
  refuseEndless(call.name, sizeOf(call.source));
}

/** The same, unless it has a block, which may end the run by throwing. */
export function needsEndOrBlock(call: Call): void {
  if (!call.block) needsEnd(call);
}

/** For a method that holds the whole source. */
export function needsRoom(call: Call): void {
  refuseTooMany(call.name, sizeOf(call.source));
}

/** The same, where it spreads the elements over several lists. */
export function needsRoomInLists(call: Call): void {
  refuseTooMany(call.name, sizeOf(call.source), SEVERAL_LISTS);
}

/** Refuses a list that could never be finished, or never be held. */
export function checkList({ name, source, setting }: Call, method: Method): void {
  if (method.stops && !((setting as number) > SURELY_FITS)) return;
  const size: Size = sizeOf(source);
  if (size === undefined || size <= SURELY_FITS) return;
  if (!method.stops || setting === Infinity) refuseEndless(name, size);
  if (method.size) refuseTooMany(name, method.size(size, setting));
}
