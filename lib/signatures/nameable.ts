// A user's declaration files must be able to name these: they spell out every method of a class expression.
export type { Operation, Reducer, Widened } from "./folding.js";
export type { Awaiting, Block, Class, Comparable, Comparator, Guard, Pattern } from "./form.js";
export type { Iterates, Made } from "./source.js";
export type { GrepPattern } from "./filtering.js";
