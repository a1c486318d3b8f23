// A user's declaration files must be able to name these: they spell out every method of a class expression.
export type { GrepPattern, Matched } from "./filtering.js";
export type { MethodName, Operation, Widened } from "./folding.js";
export type { Awaiting, Block, Class, Comparable, Comparator, Guard, Pattern, Reducer } from "./form.js";
export type { Hint, SourceOrMistake } from "./mistakes.js";
export type { OptionsFirst, WithOptions } from "./options.js";
export type { AnyGenerator, Iterates, Made, NoSource } from "./source.js";
export type { Blame, Blaming } from "./wrong-options.js";
