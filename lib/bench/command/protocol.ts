import type { Plan } from "../compare/comparison.js";
import type { Runs } from "../compare/measure.js";

/** What the command can ask of a child. */
export interface Services extends Runs {
  /** Imports a file, and gives the plan of each comparison that it exports. */
  list(file: string): Promise<Plan[]>;
  /** Imports a file, and makes its comparison at this place the one to run. */
  choose(file: string, place: number): Promise<void>;
}

export type Request = [service: keyof Services, ...args: unknown[]];

/** It has a key of ours, since the user's code may send messages too. */
export interface Reply {
  enumerant: { answer?: unknown; failure?: { message: string; stack: string | undefined } };
}
