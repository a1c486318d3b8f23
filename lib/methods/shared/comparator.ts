import { type Callback, refuse } from "../../core/check.js";
import type { Call } from "../../run/call.js";

/** `length` leaves out a rest parameter and those with defaults, so the text has the last word. */
function declaresOneParameter(block: Callback): boolean {
  if (block.length !== 1) return false;
  const text = Function.prototype.toString.call(block);
  let parameters = text.replace(/^(async\s+)?[\w$]+\s*=>/, "()").replace(/^[^(]*/, "");
  for (let last; last !== parameters;) parameters = (last = parameters).replace(/\{[^{}]*\}|\[[^[\]]*\]/, "_");
  return !/^[^)]*,\s*[^\s)]/.test(parameters) && !/\barguments\b/.test(text);
}

/** Refuses a block that was meant to give a key. `cure` names what takes one. */
export function checkCompares(method: string, block: Callback | undefined, cure: string): void {
  if (block && declaresOneParameter(block))
    refuse(method, `a comparator of two parameters (for a block that gives a key, use ${cure})`, block);
}

export function checkComparator({ name, block }: Call): undefined {
  if (block) checkCompares(name, block, `${name}By`);
}
