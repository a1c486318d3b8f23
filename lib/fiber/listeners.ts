import { executionAsyncId, executionAsyncResource } from "node:async_hooks";
import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import { types } from "node:util";

/** Whether the event loop called the running code, so that a throw would reach no `await`. */
function isInCallback(): boolean {
  return executionAsyncId() > 0 && !types.isPromise(executionAsyncResource());
}

/**
 * What `emit` throws in a listener goes to the event loop, not to the producer. The producer awaits the emitter, though,
 * and `once`, `finished` and `pipeline` all reject on its `error` event. So this notes the emitters of this thread that
 * such an error passes through. It gives a function that tells them of it, and says whether any has listened.
 */
export function relayThroughEmitters(isFromEmit: (error: unknown) => boolean): (error: unknown) => boolean {
  const crossed = new Set<EventEmitter>();
  const told = new WeakSet<EventEmitter>();
  let isHeard = false;

  function relay(error: unknown): boolean {
    for (const emitter of crossed) {
      crossed.delete(emitter);
      if (told.has(emitter) || emitter.listenerCount("error") === 0) continue;
      told.add(emitter);
      isHeard = true;
      process.nextTick(() => emitter.emit("error", error));
    }
    return isHeard;
  }

  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is applied to its emitter below
  const dispatch = EventEmitter.prototype.emit;
  EventEmitter.prototype.emit = function emit(this: EventEmitter, ...event): boolean {
    try {
      return dispatch.apply(this, event);
    } catch (error) {
      if (!isFromEmit(error) || event[0] === "error") throw error;
      crossed.add(this);
      if (!(this instanceof Readable && isInCallback())) throw error;
      // A throw would stall the stream, and a producer that awaits only its `end` would wait for ever.
      relay(error);
      return true;
    }
  };
  return relay;
}
