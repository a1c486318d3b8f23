import { parseByHand, tokenizeByHand } from "../programs/parser.js";
import { surveyByHand } from "../programs/tree.js";

// Over an array, the loops that do little else use an index, which is the fastest way. A range is given as an array.

const ranges = new Map();

export function range(size) {
  if (!ranges.has(size))
    ranges.set(
      size,
      Array.from({ length: size }, (_, n) => n),
    );
  return ranges.get(size);
}

const isBefore = (a, b) => a.value < b.value || (a.value === b.value && a.place < b.place);

function siftDown(heap, at) {
  const entry = heap[at];
  for (let child; (child = 2 * at + 1) < heap.length; at = child) {
    if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
    if (!isBefore(heap[child], entry)) break;
    heap[at] = heap[child];
  }
  heap[at] = entry;
}

export const jobs = {
  next(source, size) {
    const iterator = source[Symbol.iterator]();
    let sum = 0;
    for (let at = 0; at < size; at++) sum = (sum + iterator.next().value) & 0xffff;
    return sum;
  },
  peek(source) {
    const iterator = source[Symbol.iterator]();
    let sum = 0;
    for (let step = iterator.next(); !step.done; step = iterator.next())
      sum = (step.value & 1 ? sum + step.value : sum ^ step.value) & 0xffff;
    return sum;
  },
  backtrack(source) {
    let pairs = 0;
    for (let at = 0; at + 1 < source.length; at++) {
      if ((source[at] + source[at + 1]) % 3 !== 0) continue;
      pairs++;
      at++;
    }
    return pairs;
  },
  tee(source, size) {
    const gap = [];
    const left = () => gap[gap.push(source.next().value) - 1];
    const right = () => gap.shift();
    let sum = 0;
    for (let at = 0; at < size; at++) sum = (sum + left() + 2 * right()) & 0xffff;
    return sum;
  },
  lockstep(source, _, make) {
    const right = make()[Symbol.iterator]();
    let same = 0;
    for (const n of source) if (n === right.next().value) same++;
    return same;
  },
  zip(source, _, make) {
    const right = make()[Symbol.iterator]();
    let sum = 0;
    for (const n of source) sum += n + right.next().value;
    return sum;
  },
  "map-select-inject"(source) {
    let sum = 0;
    for (const n of source) {
      const tripled = n * 3;
      if (tripled % 2 === 0) sum += tripled;
    }
    return sum;
  },
  "early exit"(source, size) {
    for (const n of source) {
      if (n * 2 >= size) return n * 2;
    }
  },
  flatMap(source) {
    let sum = 0;
    for (const n of source) {
      sum += n + (n + 1);
    }
    return sum;
  },
  eachSlice(source) {
    let sum = 0;
    let slice = [];
    for (const n of source) {
      if (slice.push(n) < 4) continue;
      sum += slice[0] + slice.length;
      slice = [];
    }
    return slice.length ? sum + slice[0] + slice.length : sum;
  },
  groupBy(source) {
    const groups = new Map();
    for (const n of source) {
      const group = groups.get(n % 16);
      if (group) group.push(n);
      else groups.set(n % 16, [n]);
    }
    return groups.get(1).length;
  },
  uniq(source) {
    const seen = new Set();
    for (const n of source) {
      seen.add(n % 500);
    }
    return [...seen].length;
  },
  forwarded(source) {
    const kept = [];
    for (const n of source) {
      if (n % 3 === 0) kept.push(n);
    }
    return kept.length;
  },
  records(source) {
    let length = 0;
    for (const order of source) {
      if (order.state !== "paid" || order.cents <= 30) continue;
      const who = order.customer.slice(0, order.customer.indexOf("@"));
      if (order.country !== "us" && !who.endsWith("7")) length += who.length;
    }
    return length;
  },
  mergeSorted(sources) {
    const heap = [];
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
      else if (heap.length > 1) heap[0] = heap.pop();
      else break;
      siftDown(heap, 0);
    }
    return hash;
  },
  joinSorted(lefts, _, make) {
    const rights = make();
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
  },
  tokenizer: tokenizeByHand,

  parser: parseByHand,
  report(orders) {
    const totals = new Map();
    for (const { state, customer, cents } of orders) {
      if (state !== "paid") continue;
      const total = totals.get(customer);
      if (total) total.cents += cents;
      else totals.set(customer, { customer, cents });
    }
    return [...totals.values()].sort((a, b) => b.cents - a.cents).slice(0, 10);
  },
  "tree walk": surveyByHand,

  async "async map-select-inject"(source) {
    let sum = 0;
    for await (const n of source) {
      const tripled = n * 3;
      if (tripled % 2 === 0) sum += tripled;
    }
    return sum;
  },
  async "async next"(source, size) {
    let sum = 0;
    for (let at = 0; at < size; at++) sum += (await source.next()).value;
    return sum;
  },
  async "async mapConcurrent"(source) {
    let sum = 0;
    const double = async (n) => n * 2;
    for await (const n of source) sum += await double(n);
    return sum;
  },
};

const indexed = {
  next(source, size) {
    let sum = 0;
    for (let at = 0; at < size; at++) sum = (sum + source[at]) & 0xffff;
    return sum;
  },
  peek(source, size) {
    let sum = 0;
    for (let at = 0; at < size; at++) sum = (source[at] & 1 ? sum + source[at] : sum ^ source[at]) & 0xffff;
    return sum;
  },
  lockstep(source, size, make) {
    const right = make();
    let same = 0;
    for (let at = 0; at < size; at++) if (source[at] === right[at]) same++;
    return same;
  },
  zip(source, size, make) {
    const right = make();
    let sum = 0;
    for (let at = 0; at < size; at++) sum += source[at] + right[at];
    return sum;
  },
  "map-select-inject"(source) {
    let sum = 0;
    for (let at = 0; at < source.length; at++) {
      const n = source[at];
      const tripled = n * 3;
      if (tripled % 2 === 0) sum += tripled;
    }
    return sum;
  },
  "early exit"(source, size) {
    for (let at = 0; at < source.length; at++) {
      const n = source[at];
      if (n * 2 >= size) return n * 2;
    }
  },
  flatMap(source) {
    let sum = 0;
    for (let at = 0; at < source.length; at++) {
      const n = source[at];
      sum += n + (n + 1);
    }
    return sum;
  },
};

for (const table of [jobs, indexed]) table["for...of"] = table["map-select-inject"];

indexed["next after a mark"] = indexed.next;

export const jobsOver = { array: indexed, range: indexed };
