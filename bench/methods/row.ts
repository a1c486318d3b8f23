import { Enumerator } from "enumerant";
import * as toolkit from "es-toolkit";

// A row is our call, then the usual way to do its job: an Array method, else es-toolkit, else a hand loop. Both are arrow
// functions, and may name only what this file exports. A name with a comma is a further row for its method.

export const { from } = Enumerator;
export { Enumerator, toolkit };

export type Side<T = never> = (list: T[]) => unknown;

export interface MethodRow {
  name: string;
  input: (size: number) => never[];
  ours: Side;
  usual: Side;
}

export function over<T>(input: (size: number) => T[], rows: Record<string, [Side<T>, Side<T>]>): MethodRow[] {
  return Object.entries(rows).map(([name, [ours, usual]]) => ({ name, input: input as () => never[], ours, usual }));
}

/** The same code as another call site would have it, with blocks of another text. */
export function elsewhere(side: Side): Side {
  const text = String(side).replaceAll("=>", "=> /* elsewhere */");
  return new Function("from", "Enumerator", "toolkit", `return ${text}`)(from, Enumerator, toolkit);
}
