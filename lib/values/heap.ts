import { fault } from "../core/check.js";
import { overflow } from "./overflow.js";
import type { Store } from "./stores.js";

// The guard refuses only on what is live after a full collection. Until then, its figures include garbage, and decide no
// more than when to look. Shares are of the old generation's limit.

/** Beyond this, V8 does little but collect garbage, and soon gives up. */
const FULL = 0.95;
/** Pages are never packed to the last byte. */
const PACKED = 0.99;
/** A collection waits for this much more, since V8 also gives up after a few that free nothing. */
const SLACK = 0.01;
/** What a run of unknown length is taken to want still, for each element that it holds. */
const BYTES_FOR_ELEMENT = 128;

interface V8 {
  getHeapStatistics(): { heap_size_limit: number };
  getHeapSpaceStatistics(): { space_name: string; space_used_size: number; space_available_size: number }[];
  setFlagsFromString(flags: string): void;
}

interface Host {
  /** An import would shut out browsers and edge runtimes. */
  process: { getBuiltinModule(name: string): unknown; execArgv: string[]; env: { NODE_OPTIONS?: string } };
  gc?: Collector;
}

type Collector = (options?: { type: "minor" }) => void;

const host = globalThis as unknown as Host;
let canLook = true;
let collector: Collector | undefined;
/** The most that the young generation has been seen to take. V8 counts it in the limit, but nothing can stay there. */
let young = 0;

/** What `--max-old-space-size` says, if that agrees with V8's limit for the whole heap. */
function declaredLimit(wholeLimit: number): number | undefined {
  const flags = `${host.process.env.NODE_OPTIONS} ${host.process.execArgv.join(" ")}`;
  const limit = Number(/.*--max[-_]old[-_]space[-_]size=(\d+)/.exec(flags)?.[1]) * 2 ** 20;
  return Number.isInteger(Math.log2((wholeLimit - limit) / 3)) ? limit : undefined;
}

function heapUse(v8: V8): { used: number; limit: number } {
  let used = 0;
  for (const { space_name, space_used_size, space_available_size } of v8.getHeapSpaceStatistics()) {
    used += space_used_size;
    // The generation is three equal parts, each a power of two in size, and new objects fill one of them.
    if (space_name === "new_space")
      young = Math.max(young, 3 * 2 ** Math.ceil(Math.log2(space_used_size + space_available_size)));
  }
  const wholeLimit = v8.getHeapStatistics().heap_size_limit;
  return { used, limit: declaredLimit(wholeLimit) ?? wholeLimit - young };
}

/** V8 gives its collector only to a context that is made under this flag. */
function collectorOf(v8: V8): Collector {
  if (typeof host.gc === "function") return host.gc;
  const vm = host.process.getBuiltinModule("vm") as { runInNewContext(code: string): Collector };
  v8.setFlagsFromString("--expose-gc");
  try {
    return vm.runInNewContext("gc");
  } finally {
    v8.setFlagsFromString("--no-expose-gc");
  }
}

/** By what share of itself the heap's use may grow before the next look; negative if the heap is full. */
function roomToGrow(v8: V8, growth: number, wanted: number): number {
  const room = (slack: number): number => {
    const { used, limit } = heapUse(v8);
    // A run that is nearly over, or that holds little of a heap which other data fills, may well fit.
    const ceiling = Math.max(FULL * limit, (PACKED - SLACK) * limit - wanted);
    return Math.min(ceiling + slack * limit, PACKED * limit - growth) / used - 1;
  };
  if (room(SLACK) < 0) (collector ??= collectorOf(v8))({ type: "minor" });
  if (room(SLACK) < 0) {
    (collector ??= collectorOf(v8))();
    if (room(0) < 0) return -1;
  }
  return Math.max(room(SLACK), 0);
}

/** Throws if the heap has no room for element number `count`. Otherwise gives the count beyond which to look again. */
export function nextLook(method: string, count: number, size: number | undefined, store: Store): number {
  if (!canLook) return Infinity;
  const [growsAt, growth = 0] = store.nextGrowth?.(count) ?? [];
  const wanted = size! >= count && size! < Infinity ? (size! - count) * 8 : count * BYTES_FOR_ELEMENT;
  let room: number;
  try {
    room = roomToGrow(host.process.getBuiltinModule("v8") as V8, count === growsAt ? growth : 0, wanted);
  } catch {
    // This host does not tell.
    canLook = false;
    return Infinity;
  }
  if (room < 0) {
    const { message } = overflow(method, count - 1);
    throw fault(RangeError, `${message}; the heap is full, and --max-old-space-size sets its size`);
  }
  const [nextGrowsAt] = store.nextGrowth?.(count + 1) ?? [Infinity];
  return Math.min(count + Math.max(64, Math.floor((count * room) / 3)), nextGrowsAt - 1);
}
