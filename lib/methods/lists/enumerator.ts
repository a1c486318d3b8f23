// The methods of every enumerator, sync or async, eager or lazy.
export * from "./collection.js";

export { chain } from "../chain.js";
export { each } from "../each.js";
export { lazy } from "../lazy.js";
export { memoize } from "../memoize.js";
export { pipe } from "../pipe.js";
export { rest } from "../rest.js";
export { tee } from "../tee.js";
export { describe as toString } from "../to-string.js";
export { withIndex } from "../with-index.js";
export { withObject } from "../with-object.js";
