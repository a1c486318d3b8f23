export { defer, filterInto, occur, purge, squeeze, uniqBy } from "./filtering.js";
export { cluster, eachBy, modulate, organizeBy, pair, unassociate } from "./grouping.js";
export { compactMap, mapTo, mapWith, mapWithIndex, sum } from "./mapping.js";
export { frequency, graph, hashify, hinge, keyBy, mapBy, mash, valueBy } from "./maps.js";
export { accumulate, accumulateAll, expand, recursively, visit } from "./nesting.js";
export { every, everyInPlace, per } from "./proxies.js";
export { exclude, findYield, incase, isOnly, mapDetect, only } from "./searching.js";
export { apply, elementwise, ewise, mapSend, threadedMap, threadedMapSend } from "./sending.js";

// A user's declaration files must be able to name these, since inferred types contain them.
export type { Hashifier } from "./maps.js";
export type { Recursor } from "./nesting.js";
export type { InPlace, Per, Sending, SendingPairs } from "./proxies.js";
