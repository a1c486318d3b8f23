// The methods of every enumerator, sync or async, eager or lazy.
export * from "./collection.js";

export { chain } from "../chain.js";
export { chunks } from "../chunks.js";
export { dedup } from "../dedup.js";
export { dropLast } from "../drop-last.js";
export { each } from "../each.js";
export { injectBy } from "../inject-by.js";
export { intersperse } from "../intersperse.js";
export { last } from "../last.js";
export { lazy } from "../lazy.js";
export { mean } from "../mean.js";
export { memoize } from "../memoize.js";
export { pipe } from "../pipe.js";
export { rescue } from "../rescue.js";
export { rest } from "../rest.js";
export { sample } from "../sample.js";
export { stepBy } from "../step-by.js";
export { takeUntil } from "../take-until.js";
export { tallyBy } from "../tally-by.js";
export { tee } from "../tee.js";
export { through } from "../through.js";
export { describe as toString } from "../to-string.js";
export { unzip } from "../unzip.js";
export { windows } from "../windows.js";
export { withIndex } from "../with-index.js";
export { withObject } from "../with-object.js";
