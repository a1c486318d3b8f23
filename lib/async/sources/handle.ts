import type { AnyIterator } from "../../core/reader.js";
import { hasMethod } from "../../core/source.js";

export interface Handle extends AsyncIterable<unknown> {
  close(): unknown;
}

/** A handle's own iterator closes it, but only once that has started. */
export function readHandle(handle: Handle): AnyIterator {
  let iterator: AsyncIterator<unknown> | undefined;
  return {
    next: (fed) => (iterator ??= handle[Symbol.asyncIterator]()).next(fed),
    async return(reason) {
      if (hasMethod(handle, "return")) iterator ??= handle[Symbol.asyncIterator]();
      try {
        await (iterator ? iterator.return?.(reason) : handle.close());
      } catch (error) {
        // A directory, alone among Node's handles, minds being closed twice.
        if (iterator || (error as { code?: string } | undefined)?.code !== "ERR_DIR_CLOSED") throw error;
      }
    },
  };
}
