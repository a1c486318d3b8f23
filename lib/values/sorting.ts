import { compare } from "./order.js";

/** Up to this many, inserting is quicker than merging. */
const MOST_INSERTED = 12;

/** Numbers and strings each have a `<` of their own, so that V8 specialises both. */
function precedes(numbers: number[] | undefined, strings: string[], a: number, b: number): boolean {
  return numbers ? numbers[a] < numbers[b] : strings[a] < strings[b];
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
    const takesRight =
      left === middle || (overlap && right < end && precedes(numbers, strings, spare[right], spare[left]));
    into[at] = spare[takesRight ? right++ : left++];
  }
}

/** The values in the natural order of their keys, or in its reverse. Ties keep their order either way. */
export function sorted(method: string, values: unknown[], keys = values, direction = 1): unknown[] {
  const { length } = values;
  const kind = typeof keys[0];
  const numbers: number[] | undefined = kind === "number" ? [] : undefined;
  // Positions are sorted, not values: Array's sort would move `undefined` without asking.
  const order: number[] = [];
  let isUniform = kind === "number" || kind === "string";
  for (let at = 0; at < length; at++) {
    const key = keys[at];
    order.push(at);
    if (numbers ? typeof key !== "number" || key !== key : typeof key !== "string") isUniform = false;
    else numbers?.push(key as number);
  }
  if (isUniform) {
    // Reversing before and after keeps ties in order.
    if (direction < 0) order.reverse();
    mergeSort(numbers, keys as string[], order, length > MOST_INSERTED ? order.slice() : order, 0, length);
    if (direction < 0) order.reverse();
  } else order.sort((a, b) => (direction < 0 ? compare(method, keys[b], keys[a]) : compare(method, keys[a], keys[b])));
  return order.map((at) => values[at]);
}
