import { fastPath } from "../values/configure.js";

// The one file that makes code from text. V8 keeps what it learns about calls and types with each function, so code that
// many chains share is slow for all of them. A copy starts with a clean record, and can have its blocks inlined.

/** A class or a function. */
export type Code = object;

/** What the build adds to a stage, and to a declaration that is tagged `@copied`. */
interface Recorded {
  readonly text: string;
  /** The top-level names that the text uses, with their values. */
  readonly uses: () => Record<string, unknown>;
}

let serial = 0;

function recordOf(code: unknown): Recorded | undefined {
  const isRecorded = typeof code === "function" && Object.hasOwn(code, "recorded");
  return isRecorded ? (code as unknown as { recorded: Recorded }).recorded : undefined;
}

export function canCopy(): boolean {
  return fastPath.compile;
}

/** A fresh copy, or the original if it has no text or the host forbids it. The text is only ever the library's own. */
export function copyOf<C extends Code>(original: C): C {
  const record = recordOf(original);
  if (record === undefined || !canCopy()) return original;
  // Its functions and its parent class are copied with it. Other classes stay, since instances of theirs are passed about.
  const isCopiedWithIt = (used: unknown): used is Code =>
    used === Object.getPrototypeOf(original) || recordOf(used)?.text.startsWith("function") === true;
  const uses = record.uses();
  const values = Object.values(uses).map((used) => (isCopiedWithIt(used) ? copyOf(used) : used));
  if (!canCopy()) return original;
  try {
    // The serial number keeps V8 from giving back the function that it made from the same text before.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see the top of the file
    const make = new Function(...Object.keys(uses), `"use strict"; return ${record.text} // ${serial++}`);
    return (make as (...values: unknown[]) => C)(...values);
  } catch (error) {
    // A Content Security Policy or a V8 flag throws EvalError; hardened runtimes throw TypeError.
    if (!/^(Eval|Type)/.test((error as Error).name)) throw error;
    fastPath.compile = false;
    return original;
  }
}
