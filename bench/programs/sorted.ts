import { listOf, shuffled } from "../support/inputs.js";

interface Head {
  value: number;
  place: number;
  iterator: Iterator<number>;
}

const PARTS = 50;

function* replaying(items: number[]) {
  for (let at = 0; at < items.length; at++) yield items[at];
}

/** Gives a function that makes sorted generators, with `size` numbers between them. */
export function sortedParts(size: number): () => Generator<number>[] {
  const parts = listOf<number[]>(PARTS, () => []);
  shuffled(size).forEach((n, at) => parts[(n + 1) % PARTS].push(at));
  return () => parts.map(replaying);
}

const isBefore = (a: Head, b: Head) => a.value < b.value || (a.value === b.value && a.place < b.place);

function siftDown(heap: Head[], at: number): void {
  const entry = heap[at];
  for (let child; (child = 2 * at + 1) < heap.length; at = child) {
    if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
    if (!isBefore(heap[child], entry)) break;
    heap[at] = heap[child];
  }
  heap[at] = entry;
}

export function mergeByHand(sources: Iterator<number>[]): number {
  const heap: Head[] = [];
  sources.forEach((iterator, place) => {
    const { done, value } = iterator.next();
    if (!done) heap.push({ value, place, iterator });
  });
  for (let at = (heap.length >> 1) - 1; at >= 0; at--) siftDown(heap, at);
  let hash = 0;
  while (heap.length) {
    const least = heap[0];
    hash = (hash * 31 + least.value) | 0;
    const step = least.iterator.next();
    if (!step.done) least.value = step.value;
    else if (heap.length > 1) heap[0] = heap.pop()!;
    else break;
    siftDown(heap, 0);
  }
  return hash;
}

export function joinByHand(lefts: number[], rights: number[]): number {
  let hash = 0;
  for (let l = 0, r = 0; l < lefts.length || r < rights.length;) {
    const key = r === rights.length || (l < lefts.length && lefts[l] < rights[r]) ? lefts[l] : rights[r];
    const left = [];
    const right = [];
    while (l < lefts.length && lefts[l] === key) left.push(lefts[l++]);
    while (r < rights.length && rights[r] === key) right.push(rights[r++]);
    hash = (hash * 31 + key + left.length * right.length) | 0;
  }
  return hash;
}
