export { Cursor } from "./core/cursor.js";
export { OneShotError } from "./core/one-shot.js";
export { configure } from "./values/configure.js";
export { loop, StopIteration } from "./core/stop.js";
export { values } from "./core/yielded.js";
export { Enumerator, enumFor, Lazy } from "./enumerator/enumerator.js";
export { deleteIf, keepIf, mapInPlace } from "./enumerator/in-place.js";
export { ALONE } from "./methods/chunk.js";
export { enumeratorCache } from "./trait/cache.js";
export { Enumerable } from "./trait/enumerable.js";
export { descending } from "./values/order.js";

export type { Mark } from "./core/buffer.js";
export type { Source } from "./signatures/source.js";
export type { EnumArgs, EnumeratorCache } from "./trait/declaration.js";
export type { Collection } from "./trait/enumerable.js";
export type { ArgsForMethod } from "./trait/types.js";
export type { Descending } from "./values/order.js";

// A user's declaration files must be able to name these, since inferred types contain them.
export type { EagerForm } from "./enumerator/enumerator.js";
export type * from "./methods/nameable.js";
export type { Pass } from "./signatures/source.js";
export type {
  AnyFixed,
  ArgsForSettings,
  Declared,
  DeclaredClass,
  MixedClass,
  Places,
  SettingsWith,
  Trait,
} from "./trait/types.js";
