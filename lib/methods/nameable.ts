// A user's declaration files must be able to name these: they spell out every method of a class expression.
export type { GrepPattern, Matched } from "./grep.js";
export type { MethodName, Operation, Widened } from "./inject.js";
export type { Awaiting, Block, Class, Comparable, Comparator, Guard, Pattern, Reducer } from "../signatures/form.js";
export type { ByOption, KeyOfEach, SourceList } from "../signatures/join.js";
export type { Hint, ListOrMistake, Skipped, SourceOrMistake } from "../signatures/mistakes.js";
export type { OptionsAlone, OptionsFirst, WithOptions } from "../signatures/options.js";
export type {
  AnyGenerator,
  ElementOf,
  Emit,
  Iterates,
  Made,
  NoSource,
  Padded,
  SizeOption,
  SourceRow,
} from "../signatures/source.js";
export type { Blame, Blaming } from "../signatures/wrong-options.js";
export type { Unwrapped } from "../values/unwrap.js";
