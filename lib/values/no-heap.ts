// Stands in for heap.ts on hosts that do not say how full the heap is.
import type * as present from "./heap.js";

export const nextLook: typeof present.nextLook = () => Infinity;
