// The methods of a Lazy and an AsyncLazy.
export * from "./enumerator.js";

export { scan } from "../inject.js";
export { tap } from "../tap.js";
export { toArray as force } from "../to-array.js";
export { transform } from "../transform.js";
export { lazyWithIndex as withIndex } from "../with-index.js";
