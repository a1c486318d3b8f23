import { fault } from "../core/check.js";
import { overflow } from "./overflow.js";

/** Beyond this share of the heap, V8 does little but collect garbage, and soon gives up. */
const FULL = 0.95;
const PACKED = 0.97;

interface V8 {
  getHeapStatistics(): { heap_size_limit: number };
  getHeapSpaceStatistics(): { space_name: string; space_used_size: number; space_available_size: number }[];
}

/** The host's own way to ask, looked up at first need. An import would shut out browsers and edge runtimes. */
let v8: V8 | null | undefined;
/** The most that the young generation has been seen to take. V8 counts it in the limit, but nothing can stay there. */
let young = 0;

interface HeapUse {
  /** The bytes that have outlived a collection. */
  used: number;
  /** The bytes that have not met one yet, and may be garbage. */
  fresh: number;
  /** How many more can be made before the next collection. */
  room: number;
  most: number;
}

/** Where the host does not tell, `undefined`. */
function heapUse(): HeapUse | undefined {
  try {
    const host = globalThis as unknown as { process: { getBuiltinModule(name: string): V8 } };
    if (v8 === undefined) v8 = host.process.getBuiltinModule("v8");
    if (!v8) return undefined;
    let used = 0;
    let fresh = 0;
    let room = 0;
    for (const {
      space_name: name,
      space_used_size: bytes,
      space_available_size: free,
    } of v8.getHeapSpaceStatistics()) {
      if (name === "new_space") {
        fresh = bytes;
        room = free;
        // The generation is three equal parts, each a power of two in size, and new objects fill one of them.
        young = Math.max(young, 3 * 2 ** Math.ceil(Math.log2(bytes + free)));
      } else if (name === "new_large_object_space") {
        // A list has just grown by half. The copy that it replaces is garbage, but is still counted.
        used += bytes / 3;
      } else used += bytes;
    }
    return { used, fresh, room, most: v8.getHeapStatistics().heap_size_limit - young };
  } catch {
    v8 = null;
    return undefined;
  }
}

/** Using up the room is the only way to ask for a collection. */
function provokeCollection(room: number): void {
  const litter: unknown[] = [];
  for (let made = 0; made <= room; made += 4096) litter[0] = new Array(512);
}

/** V8 enlarges a full list by half, and doubles a full table. Gives when that is next due, and the bytes it takes. */
function nextGrowth(method: string, count: number): [at: number, bytes: number] {
  const keyBytes = /^(uniq|toSet)$/.test(method) ? 40 : /^(tally|toMap)$/.test(method) ? 56 : 0;
  let at = keyBytes ? 1 : 0;
  while (at < count) at += keyBytes ? at : Math.floor((at + 1) / 2) + 17;
  return [at, at * (keyBytes || 4)];
}

/** Throws if the heap is full, or is about to be. Otherwise gives the count beyond which to look again. */
export function nextLook(method: string, count: number, size: number | undefined, hasCollected = false): number {
  const heap = heapUse();
  if (!heap || count === size) return Infinity;
  const { fresh, most } = heap;
  const [growsAt, growth] = nextGrowth(method, count);
  const used = heap.used + (count === growsAt ? growth : 0);
  // All that is fresh may survive, and pages are never packed to the last byte.
  const free = PACKED * most - used - fresh;
  const left = Math.min(FULL * most - used, free);
  // A run that is nearly over, or that holds little of a heap which other data fills, may well fit.
  const wanted = size! > count && size! < Infinity ? (size! - count) * 8 : count * 1024;
  if (left < 0 && wanted > free) {
    if (!hasCollected && FULL * most > used) {
      // The fresh bytes decide it, and only a collection can tell whether they are garbage.
      provokeCollection(heap.room);
      return nextLook(method, count, size, true);
    }
    const { message } = overflow(method, count - 1);
    throw fault(RangeError, `${message}; the heap is full, and --max-old-space-size sets its size`);
  }
  const fitting = left / ((used + fresh) / count);
  return Math.min(count + Math.max(64, Math.floor(fitting / 3)), nextGrowth(method, count + 1)[0] - 1);
}
