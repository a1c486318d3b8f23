import { checkLimit, refuse } from "./check.js";
import type { Reader } from "./reader.js";
import { isObject, show } from "./show.js";

/** The key under which an enumerator keeps its recipe. */
export const RECIPE = Symbol("recipe");

/** Traits, which a recipe inherits from those it is built on. It has one position, so it can be read once. */
export const ONE_SHOT = 1;
/** It is best run with a callback, since pulling from it means buffering it. */
export const PUSHES = 2;
/** It runs ahead of the cursor, so no `yield` waits for a feed. */
export const RUNS_AHEAD = 4;
/** It has an abort signal. */
export const ABORTABLE = 8;

export type Size = number | undefined;

/** Says how to run a source, any number of times. It is either a `Root`, or planned as stages over another recipe. */
export abstract class Recipe {
  declare traits: number;
  /** How many runs lie inside one another; each costs stack. */
  declare depth: number;
  /** The `size` option. */
  declare declaredSize: unknown;
  /** Set while a cursor has the only position in a one-shot source: gives a recipe that carries on from there. */
  declare handOver: (() => Recipe | undefined) | undefined;

  static {
    // Defaults live on the prototype: a constructor that so many classes share would store them slowly.
    this.prototype.traits = this.prototype.depth = 0;
  }

  abstract describe(depth: number): string;

  /** Puts its stages in front of those of `flow`, and gives the recipe that they read. A root has no such method. */
  plan?(flow: object): Recipe;
  /** The recipes that it is built on. */
  parts?(): readonly Recipe[];
  /** The size, where none is declared. */
  measure?(): Size;
  /** The same recipe with more arguments for the function at its root. */
  withArguments?(args: unknown[]): Recipe;
  /** For a range: whether the value lies between its ends. */
  covers?(value: unknown): boolean;
  /** Refuses a value that could not be delivered to its `yield`. */
  checkFeed?(value: unknown): void;
  /** Called by `rewind`, once the open run is closed. */
  rewind?(): unknown;
  /** Called by `close`: lets go of what it holds outside any run. */
  release?(): unknown;
  /** A one-shot root that has been opened. */
  declare spent?: boolean;
}

export abstract class Root extends Recipe {
  /** `scope` is for async sources: it lets them abort the whole run. */
  abstract open(scope?: object): Reader;
  /** Runs a callback producer directly. `accept` gives the reply to each value, or `END` to stop it. */
  drive?(accept: (value: unknown) => unknown): unknown;
}

export function recipeOf(value: unknown): Recipe | undefined {
  return isObject(value) ? (value[RECIPE] as Recipe | undefined) : undefined;
}

export function describePart(part: unknown, depth: number): string {
  if (!(part instanceof Recipe)) return show(part);
  return depth ? part.describe(depth - 1) : "...";
}

export function sizeOf(recipe: Recipe): Size {
  const declared = recipe.declaredSize;
  if (declared === undefined) return recipe.measure?.();
  const size: unknown = typeof declared === "function" ? (declared as () => unknown)() : declared;
  return size === undefined ? size : checkLimit("size", size);
}

export function declareSize(method: string, recipe: Recipe, size: unknown): Recipe {
  if (size !== undefined && typeof size !== "function") checkLimit(`${method}({ size })`, size);
  recipe.declaredSize = size;
  return recipe;
}

export function withArguments(recipe: Recipe, args: unknown[]): Recipe {
  return recipe.withArguments?.(args) ?? refuse("each", "only a block (this source takes no arguments)", args[0]);
}

/** The recipes at the bottom of this one. It does not recurse, since a chain may be very long. */
export function leavesOf(recipe: Recipe): Recipe[] {
  const all = new Set([recipe]);
  for (const each of all) for (const part of each.parts?.() ?? []) all.add(part);
  return [...all].filter((each) => !each.parts);
}
