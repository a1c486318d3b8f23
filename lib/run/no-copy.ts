// Stands in for copy.ts on hosts that forbid making code from text.
import type * as present from "./copy.js";

export const canCopy: typeof present.canCopy = () => false;
export const copyOf: typeof present.copyOf = (original) => original;
