import { type Callback, checkBlock, fault, refuse } from "../core/check.js";
import { tagOf } from "../core/show.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import { from } from "./source.js";

/** As `from`, for a function that reads to the end. A method would advise `lazy()`, which defers no function. */
export function whole<T = unknown>(caller: string, source: unknown): Enumerator<T> {
  const elements = from<T>(caller, source);
  if (elements.size === Infinity) {
    throw fault(RangeError, `${caller}: the source's size is Infinity; pass a part of it that ends, such as take(n)`);
  }
  return elements;
}

/** Takes the block off the end of `args`, which leaves one optional argument at most. */
export function popBlock(caller: string, args: unknown[]): Callback {
  const block = checkBlock(caller, args.pop());
  if (args.length > 1) refuse(caller, "at most one argument between the source and the block", args);
  return block;
}

/** For a block whose answer is tested or compared: a promise is always truthy, and equals nothing. */
export function refuseAsync<B>(caller: string, block: B): B {
  if (tagOf(block) === "AsyncFunction") {
    refuse(caller, "a block that is not async (await the answers first, as with threadedMap)", block);
  }
  return block;
}

/** Other surplus arguments are let be, so that `lists.map(only)` works. */
export function refuseBlock(caller: string, surplus: unknown[], cure: string): void {
  if (typeof surplus[0] === "function") refuse(caller, `no block (${cure})`, surplus[0]);
}
