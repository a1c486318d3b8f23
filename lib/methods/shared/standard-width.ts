import { refuse } from "../../core/check.js";
import type { Call } from "../../run/call.js";

const LONGEST_ARRAY = 2 ** 32 - 1;
const EXPECTED = `a whole number from 1 to ${LONGEST_ARRAY}`;

/** The width of `chunks` or `windows`. To the standard a fraction is of the wrong type, where to us it is out of range. */
export function standardWidthOf({ name, args: [width] }: Call): number {
  if (typeof width !== "number" || !Number.isInteger(width)) refuse(name, EXPECTED, width);
  if (width < 1 || width > LONGEST_ARRAY) refuse(name, EXPECTED, width, RangeError);
  return width;
}
