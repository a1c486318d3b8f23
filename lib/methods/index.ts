export * as collectionMethods from "./lists/collection.js";
export * as enumeratorMethods from "./lists/enumerator.js";
export * as lazyMethods from "./lists/lazy.js";

// Whole only with the lists above, whose files add their signatures to them.
export type { EagerMethods, LazyMethods, Mapping, Methods } from "../signatures/collection.js";
