import { checkLimit } from "./check.js";
import type { Reader } from "./reader.js";
import { isObject } from "./show.js";

/** The key under which a cursor keeps its recipe. */
export const RECIPE = Symbol();

// A recipe inherits the flags of those that it is built on.
/** It may be readable only once. */
export const ONE_SHOT = 1;
/** It is readable only once, and has been opened. */
export const SPENT = 2;
/** It moves a cursor, so a second run carries on from the first. */
export const MOVES_CURSOR = 4;
/** It is best run with a callback, since pulling from it means buffering it. */
export const PUSHES = 8;
/** It runs ahead of the cursor, so no `yield` waits for a feed. */
export const RUNS_AHEAD = 16;
/** It has an abort signal. */
export const ABORTABLE = 32;

export type Size = number | undefined;

/** A cursor's position, as a recipe sees it. */
export interface Holder {
  /** Gives a reader that carries on from here, if a new run would lose elements. */
  handOver(): Reader | undefined;
}

/** Says how to run a source, any number of times. */
export abstract class Recipe {
  declare flags: number;
  /** How many runs lie inside one another; each costs stack. */
  declare depth: number;
  /** The `size` option. */
  declare declaredSize: unknown;
  /** It is itself the source that can be read only once, and is not just built on one. */
  declare isOneShot: boolean | undefined;
  /** For such a source: how many passes are running over it. */
  declare passes: number | undefined;
  /** The position of its cursor, where it cannot simply start again. */
  declare holder: Holder | undefined;

  abstract describe(depth: number): string;

  /** Starts a run. A recipe that has no `plan` overrides this. `scope` lets an async source abort the whole run. */
  open(_scope?: object): Reader {
    const source = this.plan!();
    return source instanceof Recipe ? openPass(source) : source;
  }

  /** Called by the cursor's `close`: lets go of what it holds outside any run. */
  close(): unknown {
    return undefined;
  }

  /** Puts its stages, if it has any, in front of those of `flow`, and gives the source that they read. */
  plan?(flow?: object): Recipe | Reader;
  /** Runs a callback producer directly. `accept` gives the reply to each value, or `END` to stop it. */
  drive?(accept: (value: unknown) => unknown): unknown;
  /** The recipes that it is built on. */
  parts?(): readonly Recipe[];
  /** The size, where none is declared. */
  measure?(): Size;
  /** The same recipe with more arguments for the function at its root. */
  withArguments?(args: unknown[]): Recipe | undefined;
  /** For a range: whether the value lies between its ends. */
  covers?(value: unknown): boolean;
  /** Refuses a value that could not be delivered to its `yield`. */
  checkFeed?(value: unknown): void;
  /** Called by `rewind`, once the open run is closed. */
  rewind?(): unknown;
  /** For `rest()`: the position that its own cursor uses too. */
  lend?(): Holder;
}

// Defaults live on the prototype: a constructor that so many classes share would store them slowly.
Recipe.prototype.flags = Recipe.prototype.depth = 0;

/** Set while `profile` runs, so that it sees even a run that has no stages. */
export const profiling: { open: ((recipe: Recipe) => Reader) | undefined } = { open: undefined };

/** Opens a run for a cursor or a pass. */
export function openRun(recipe: Recipe): Reader {
  return profiling.open === undefined ? recipe.open() : profiling.open(recipe);
}

/** Opens a pass, which carries on from the cursor where it cannot start again. */
export function openPass(recipe: Recipe): Reader {
  return recipe.holder?.handOver() ?? openRun(recipe);
}

export function recipeOf(value: unknown): Recipe | undefined {
  return isObject(value) ? (value[RECIPE] as Recipe | undefined) : undefined;
}

export function sizeOf(recipe: Recipe): Size {
  const declared = recipe.declaredSize;
  if (declared === undefined) return recipe.measure?.();
  const size: unknown = typeof declared === "function" ? (declared as () => unknown)() : declared;
  return size === undefined ? size : checkLimit("size", size);
}

export function declareSize(method: string, recipe: Recipe, size: unknown): Recipe {
  if (size === undefined) return recipe;
  recipe.declaredSize = typeof size === "function" ? size : checkLimit(`${method}({ size })`, size);
  return recipe;
}

/** This recipe and all under it. It does not recurse, since a chain may be very long. */
export function recipesIn(recipe: Recipe): Recipe[] {
  const all = new Set([recipe]);
  all.forEach((each) => each.parts?.().forEach((part) => all.add(part)));
  return Array.from(all);
}
