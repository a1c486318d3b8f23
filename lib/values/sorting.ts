import { compare } from "./order.js";

/** Up to this many, inserting is quicker than merging. */
const MOST_INSERTED = 12;
/** From this many numbers on, it pays to copy them into a typed array, whose sort is native. */
const LEAST_TYPED = 200;

/** 1 if so, and otherwise 0. Numbers and strings each have a `<` of their own, so that V8 specialises both. */
function precedes(numbers: number[] | undefined, strings: string[], a: number, b: number): number {
  return numbers ? +(numbers[a] < numbers[b]) : +(strings[a] < strings[b]);
}

/** Sorts a stretch of positions in `into` by their keys, stably. `spare` starts as a copy of it. */
function mergeSort(
  numbers: number[] | undefined,
  strings: string[],
  into: number[],
  spare: number[],
  start: number,
  end: number,
): void {
  if (end - start <= MOST_INSERTED) {
    for (let next = start + 1; next < end; next++) {
      const position = into[next];
      let at = next;
      for (; at > start && precedes(numbers, strings, position, into[at - 1]); at--) into[at] = into[at - 1];
      into[at] = position;
    }
    return;
  }
  const middle = (start + end) >>> 1;
  mergeSort(numbers, strings, spare, into, start, middle);
  mergeSort(numbers, strings, spare, into, middle, end);
  const overlap = precedes(numbers, strings, spare[middle], spare[middle - 1]);
  for (let at = start, left = start, right = middle; at < end; at++) {
    // Which comes first is a toss-up, so a branch on it would be mispredicted half the time. Hence the arithmetic.
    const takesRight =
      left === middle ? 1 : overlap && right < end ? precedes(numbers, strings, spare[right], spare[left]) : 0;
    into[at] = spare[left + ((right - left) & -takesRight)];
    right += takesRight;
    left += 1 - takesRight;
  }
}

/** A copy of keys that are all numbers, which V8 can then hold unboxed. `NaN` is left for `compare` to refuse. */
function asNumbers(keys: unknown[]): number[] | undefined {
  const numbers = new Array<number>(keys.length);
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    if (typeof key !== "number" || key !== key) return undefined;
    numbers[at] = key;
  }
  return numbers;
}

/** Input that is in order already, or strictly in its reverse, is common and takes one look. */
function isOneRun(numbers: number[] | undefined, strings: string[], falls: boolean): boolean {
  for (let at = 1; at < strings.length; at++) if (precedes(numbers, strings, at, at - 1) !== +falls) return false;
  return true;
}

/** Equal numbers cannot be told apart, so any sort is stable. The exception is 0 and -0, which this one would order. */
function sortTyped(numbers: number[]): number[] | undefined {
  // V8 sorts integers without calling a comparator.
  const Typed = numbers.every((number) => Object.is(number | 0, number)) ? Int32Array : Float64Array;
  const typed = new Typed(numbers).sort();
  const result = new Array<number>(typed.length);
  for (let at = 0; at < typed.length; at++) {
    const number = typed[at];
    if (Object.is(number, -0)) return undefined;
    // Whole numbers go back as the small integers that they were.
    result[at] = (number | 0) === number ? number | 0 : number;
  }
  return result;
}

/** The values in the natural order of their keys, or with a `direction` of -1 in its reverse. Ties keep their order. */
export function sorted(method: string, values: unknown[], keys = values, direction = 1): unknown[] {
  const { length } = values;
  const numbers = typeof keys[0] === "number" ? asNumbers(keys) : undefined;
  const strings = keys as string[];
  const isUniform = numbers ?? keys.every((key) => typeof key === "string");
  if (isUniform && length > MOST_INSERTED) {
    if (isOneRun(numbers, strings, direction < 0)) return values.slice();
    if (direction > 0) {
      if (isOneRun(numbers, strings, true)) return values.slice().reverse();
      const result = numbers && keys === values && length >= LEAST_TYPED && sortTyped(numbers);
      if (result) return result;
    }
  }
  // Positions are sorted, not values: Array's sort would move `undefined` without asking.
  const order = new Array<number>(length);
  for (let at = 0; at < length; at++) order[at] = at;
  if (isUniform) {
    // Reversing before and after keeps ties in order.
    if (direction < 0) order.reverse();
    mergeSort(numbers, strings, order, length > MOST_INSERTED ? order.slice() : order, 0, length);
    if (direction < 0) order.reverse();
  } else order.sort((a, b) => (direction < 0 ? compare(method, keys[b], keys[a]) : compare(method, keys[a], keys[b])));
  const result = new Array<unknown>(length);
  for (let at = 0; at < length; at++) result[at] = values[order[at]];
  return result;
}
