import { settings } from "../core/settings.js";
import { Code } from "../operators/template.js";

// The text of a generated loop is put together from the library's templates and from small integers, and nothing else.

let isForbidden = false;
let serial = 0;

export function mayGenerate(): boolean {
  return settings.compile && !isForbidden;
}

/** Writes one function. */
export class Writer {
  readonly constants: unknown[] = [];

  /** The text of a piece. Its `$names` get the suffix, and each key of `jumps`, such as `next`, becomes a block. */
  write(piece: Code | undefined, suffix: number | string, jumps: Record<string, string> = {}): string {
    if (piece === undefined) return "";
    const own = (text: string): string =>
      text.replace(/\$(\w+)|\b(next|stop)\(\);/g, (_, name?: string, jump?: string) =>
        name ? `${name}_${suffix}` : `{${jumps[jump!]}}`,
      );
    const part = (value: unknown): string =>
      value instanceof Code ? this.write(value, suffix, jumps) : `constant${this.constants.push(value) - 1}`;
    return piece.texts.map((text, at) => (at ? part(piece.parts[at - 1]) : "") + own(text)).join("");
  }

  /** Gives nothing if the host forbids it. */
  finish<Run>(parameters: string, body: string): Run | undefined {
    const names = this.constants.map((_, at) => `constant${at}`).join();
    // The serial number keeps V8 from sharing one function, and its type feedback, between loops of the same text.
    const text = `"use strict";const [${names}]=constants;return function fused${serial++}(${parameters}){${body}}`;
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place; see the top of the file
      return (new Function("constants", text) as (constants: unknown[]) => Run)(this.constants);
    } catch (error) {
      // A Content Security Policy or a V8 flag throws EvalError; hardened runtimes throw TypeError.
      if (!["EvalError", "TypeError"].includes((error as Error).name)) throw error;
      isForbidden = true;
      return undefined;
    }
  }
}
