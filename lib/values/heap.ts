interface V8 {
  getHeapStatistics(): { heap_size_limit: number };
  getHeapSpaceStatistics(): { space_name: string; space_size: number; space_used_size: number }[];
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
  most: number;
}

/** Where the host does not tell, `undefined`. */
export function heapUse(): HeapUse | undefined {
  try {
    const host = globalThis as unknown as { process: { getBuiltinModule(name: string): V8 } };
    if (v8 === undefined) v8 = host.process.getBuiltinModule("v8");
    if (!v8) return undefined;
    let used = 0;
    let fresh = 0;
    for (const { space_name: name, space_size: size, space_used_size: bytes } of v8.getHeapSpaceStatistics()) {
      if (name === "new_space") {
        fresh = bytes;
        // The generation is three equal parts, each a power of two in size, and this space is two of them.
        young = Math.max(young, 1.5 * 2 ** Math.ceil(Math.log2(size)));
      } else if (name === "new_large_object_space") {
        // A list has just grown by half. The copy that it replaces is garbage, but is still counted.
        used += bytes / 3;
      } else used += bytes;
    }
    return { used, fresh, most: v8.getHeapStatistics().heap_size_limit - young };
  } catch {
    v8 = null;
    return undefined;
  }
}
