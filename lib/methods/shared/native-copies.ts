import { SKIP } from "../../core/reader.js";

// Plain copies of an array, with `undefined` in its holes, as a run would make. They give `SKIP` on an older runtime.

const { toSpliced } = Array.prototype as { toSpliced?: unknown[]["toSpliced"] };

export function copyOfFirst(items: readonly unknown[], count: number): unknown {
  return toSpliced ? toSpliced.call(items, count, items.length) : SKIP;
}

export function copyWithoutFirst(items: readonly unknown[], count: number): unknown {
  return toSpliced ? toSpliced.call(items, 0, count) : SKIP;
}
