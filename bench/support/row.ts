import type { Comparison } from "enumerant/bench";
import { mix } from "./mix.js";
import { OURS, PLAIN } from "./ways.js";

export * from "./ways.js";

const TIME_MS = 60;

/** A comparison in a mixed process. Its first way is the baseline, and one is `OURS`. */
export function row<Input>(name: string, comparison: Comparison<Input>): Comparison<Input> {
  return { name, sizes: [100_000], timeMs: TIME_MS, warmUp: mix, ...comparison };
}

/** Enters our way again, for a process without code generation. */
export function withPlain<Input>(comparison: Comparison<Input>): Comparison<Input> {
  return { ...comparison, ways: { ...comparison.ways, [PLAIN]: comparison.ways[OURS] } };
}

/** A way for the runtimes that have iterator helpers. */
export function helpers<Input>(way: (input: Input) => unknown): Record<string, (input: Input) => unknown> {
  return "Iterator" in globalThis ? { "iterator helpers": way } : {};
}
