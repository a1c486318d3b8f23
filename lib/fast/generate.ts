import { fastPath } from "../values/configure.js";
import { code, constants } from "../operators/template.js";

// The text of a generated loop is put together from the library's templates and from small integers, and nothing else.

let serial = 0;

/** A piece of code as the step at `place`: its `$names` become its own, and `next();` and `stop();` become blocks. */
export function fill(piece = "", place: number | string = "", next = "", stop = ""): string {
  return piece
    .replace(/\$(\w+)/g, `$1_${place}`)
    .replaceAll(code`stop();`, `{${stop}}`)
    .replaceAll(code`next();`, `{${next}}`);
}

/** Gives nothing if the host forbids it. */
export function generate<Run>(parameters: string, body: string): Run | undefined {
  const names = constants.map((_, at) => `k${at + 1}`);
  // The serial number keeps V8 from sharing one function, and its type feedback, between loops of the same text.
  const text = `"use strict";return function fused${serial++}(${parameters}){${body}}`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place; see the top of the file
    return (new Function(...names, text) as (...constants: unknown[]) => Run)(...constants);
  } catch (error) {
    // A Content Security Policy or a V8 flag throws EvalError; hardened runtimes throw TypeError.
    if (!/^(Eval|Type)/.test((error as Error).name)) throw error;
    fastPath.compile = false;
    return undefined;
  }
}
