import { isThenable } from "../../core/show.js";
import { checkOrder } from "../../values/order.js";

/** A stable merge sort whose comparisons may be promises, which Array's own sort cannot wait for. */
export async function mergeSort(
  method: string,
  items: number[],
  order: (a: number, b: number) => unknown,
): Promise<number[]> {
  for (let width = 1; width < items.length; width *= 2) {
    const merged: number[] = [];
    for (let start = 0; start < items.length; start += 2 * width) {
      const middle = Math.min(start + width, items.length);
      const end = Math.min(middle + width, items.length);
      let left = start;
      let right = middle;
      while (left < middle && right < end) {
        const answer = order(items[left], items[right]);
        merged.push(items[checkOrder(method, isThenable(answer) ? await answer : answer) > 0 ? right++ : left++]);
      }
      while (left < middle) merged.push(items[left++]);
      while (right < end) merged.push(items[right++]);
    }
    items = merged;
  }
  return items;
}
