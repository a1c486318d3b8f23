import { checkBlock, checkCount, checkOptions, refuse, refuseNumber } from "../../core/check.js";
import { isPlainObject } from "../../core/show.js";
import { hasMethod } from "../../core/source.js";

/** Several ways to do one job, and what to time them on. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that `equal` needs no annotations
export interface Comparison<Input = unknown, Answer = any> {
  /** Named functions of the input, sync or async. The first is the baseline. */
  ways: Record<string, (input: NoInfer<Input>) => NoInfer<Answer> | PromiseLike<NoInfer<Answer>>>;
  /** Makes the input, outside the timing. Each way gets its own, and reads it many times. */
  input: (size: number) => Input | PromiseLike<Input>;
  /** `[10, 1_000, 100_000]` by default. */
  sizes?: readonly number[] | undefined;
  /** About how long to measure one way at one size; 250 by default. */
  timeMs?: number | undefined;
  /** Whether two answers agree; deep equality by default. */
  equal?: ((a: Answer, b: Answer) => boolean | PromiseLike<boolean>) | undefined;
  /** Runs once before any timing, as the rest of a real program would. It gets the ways that this process will run. */
  warmUp?: ((ways: string[]) => unknown) | undefined;
  /** A title. */
  name?: string | undefined;
  /** Stops the run. */
  signal?: AbortSignal | undefined;
}

/** What is to be measured, as data that can pass between processes. */
export interface Plan {
  name: string;
  ways: string[];
  sizes: number[];
  timeMs: number;
  hasOwnEqual: boolean;
}

const KEYS = ["ways", "input", "sizes", "timeMs", "equal", "warmUp", "name", "signal"];
const SIZES = [10, 1_000, 100_000];
const TIME_MS = 250;

function checkWays(ways: unknown): string[] {
  if (!isPlainObject(ways) || !Object.keys(ways).length)
    refuse("compare({ ways })", "an object with a function for each way, at least one", ways);
  for (const [name, way] of Object.entries(ways)) {
    if (typeof way !== "function") refuse("compare({ ways })", `a function as ${JSON.stringify(name)}`, way);
  }
  return Object.keys(ways);
}

function checkSizes(sizes: unknown): number[] {
  if (!Array.isArray(sizes) || !sizes.length || new Set(sizes).size < sizes.length)
    refuse("compare({ sizes })", "an array of different sizes, at least one", sizes);
  return Array.from(sizes, (size) => checkCount("compare({ sizes })", size, 1));
}

/** Checks a comparison, and fills in its defaults. */
export function planOf(comparison: unknown, defaultName = ""): Plan {
  const given = checkOptions("compare", comparison, KEYS);
  const { input, sizes = SIZES, timeMs = TIME_MS, name = defaultName, signal } = given;
  const ways = checkWays(given.ways);
  if (typeof input !== "function") refuse("compare({ input })", "a function that makes the input for a size", input);
  for (const key of ["equal", "warmUp"]) if (given[key] !== undefined) checkBlock(`compare({ ${key} })`, given[key]);
  if (typeof timeMs !== "number" || !(timeMs > 0 && timeMs < Infinity))
    refuseNumber("compare({ timeMs })", "a number of milliseconds above 0", timeMs);
  if (typeof name !== "string") refuse("compare({ name })", "a string", name);
  if (signal !== undefined && !hasMethod(signal, "throwIfAborted"))
    refuse("compare({ signal })", "an AbortSignal", signal);
  return { name, ways, sizes: checkSizes(sizes), timeMs, hasOwnEqual: given.equal !== undefined };
}
