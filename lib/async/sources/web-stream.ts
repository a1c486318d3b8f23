import type { AnyIterator } from "../../core/reader.js";
import { briefly } from "../support/closing.js";
import { nodeState } from "./node-state.js";

export interface WebStream {
  getReader(): { read(): Promise<{ done: boolean }>; cancel(reason: unknown): Promise<void>; releaseLock(): void };
}

interface StreamState {
  controller?: object;
  cancelAlgorithm?: { name: string };
}

/** Whether it comes from `tee`, as the body of a cloned Response does. Only Node can say that it does not. */
function mayBeBranch(stream: WebStream): boolean {
  const stateOf = (part: unknown) => nodeState(part, "kState") as StreamState | undefined;
  const cancel = stateOf(stateOf(stream)?.controller)?.cancelAlgorithm;
  return !cancel || /^cancel[12]Algorithm$/.test(cancel.name);
}

export function readWebStream(stream: WebStream): AnyIterator {
  const reader = stream.getReader();
  return {
    async next() {
      let step: { done: boolean } | undefined;
      try {
        step = await reader.read();
        return step;
      } finally {
        if (step?.done ?? true) reader.releaseLock();
      }
    },
    return(reason) {
      // A branch finishes cancelling only when the other one does, which may be never.
      const mayHang = mayBeBranch(stream);
      const closing = reader.cancel(reason);
      reader.releaseLock();
      return mayHang ? briefly(closing) : closing;
    },
  };
}
