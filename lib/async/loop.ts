import { checkLoopBlock, resultOfStop } from "../core/stop.js";

/**
 * Calls and awaits the block until a `StopIteration` escapes from it, and gives that error's `result`.
 * @example
 * const e = AsyncEnumerator.from([1, 2]);
 * let total = 0;
 * await asyncLoop(async () => (total += await e.next()));
 * total; // => 3
 * @group Async
 */
export async function asyncLoop(block: () => unknown): Promise<unknown> {
  checkLoopBlock("asyncLoop", block);
  try {
    for (;;) await block();
  } catch (error) {
    return resultOfStop(error);
  }
}
