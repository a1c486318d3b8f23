export { OneShotError } from "../core/one-shot.js";
export { StopIteration } from "../core/stop.js";
export { AsyncEnumerable } from "./enumerable.js";
export { asyncEnumFor, AsyncEnumerator, AsyncLazy } from "./enumerator.js";
export { retrying, type RetryOptions } from "./concurrency/retrying.js";
export { asyncLines } from "./lines.js";
export { asyncLoop } from "./loop.js";

export type { Mark } from "../core/buffer.js";
export type { ConcurrencyOptions } from "./concurrency/pool.js";
export type { AsyncCursor } from "./cursor/cursor.js";
export type { ArgsForMethod } from "../trait/types.js";
export type { AsyncCollection } from "./enumerable.js";
export type { AsyncSource } from "./types.js";

// A user's declaration files must be able to name these, since inferred types contain them.
export type * from "../methods/nameable.js";
export type {
  AnyFixed,
  ArgsForSettings,
  Declared,
  DeclaredClass,
  MixedClass,
  Places,
  SettingsWith,
  Trait,
} from "../trait/types.js";
export type { AsyncForm } from "./enumerator.js";
export type {
  AsyncElementOf,
  AsyncFlattened,
  AsyncIterates,
  AsyncPass,
  AsyncRow,
  LockstepOptions,
  SignalOption,
} from "./types.js";
export type { PromisedSources } from "../signatures/mistakes.js";
export type { OrMaker, SourceOptions } from "../signatures/source.js";
