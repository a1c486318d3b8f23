import { EventEmitter } from "node:events";
import { Duplex, Readable, Writable } from "node:stream";
import { isInCallback } from "./callback.js";

/** `pipe` adds a listener for `error` beside one for `unpipe`, but only to give up. */
function hasErrorListener(emitter: EventEmitter): boolean {
  return emitter.listenerCount("error") > emitter.listenerCount("unpipe");
}

/**
 * What `emit` throws in a listener would go to the event loop, not to the producer. The producer awaits an emitter,
 * though, and `once`, `finished` and `pipeline` all reject on its `error` event. So such an error becomes that event of
 * each emitter that was dispatching. `onCaught` learns whether any had a listener for it. `lastThrow` gives what `emit`
 * last threw, in a new box each time.
 */
export function relayThroughEmitters(
  isFromEmit: (error: unknown) => boolean,
  lastThrow: () => [unknown] | undefined,
  onCaught: (error: unknown, isHeard: boolean) => void,
): void {
  const dispatching: EventEmitter[] = [];
  const writing: Writable[] = [];
  const told = new WeakSet<EventEmitter>();
  const completed = new WeakSet<Writable>();

  /** Throws the error on if it is another's, or if the producer can catch it. */
  function relay(error: unknown): void {
    if (!isFromEmit(error) || !isInCallback()) throw error;
    for (const emitter of dispatching) {
      if (told.has(emitter) || !hasErrorListener(emitter)) continue;
      told.add(emitter);
      process.nextTick(() => emitter.emit("error", error));
    }
    onCaught(
      error,
      dispatching.some((emitter) => told.has(emitter)),
    );
  }

  /** A write that throws never calls back, so its stream would neither fail nor finish. */
  function completeWrites(destination: Writable): void {
    if (completed.has(destination)) return;
    completed.add(destination);
    const write = destination._write.bind(destination);
    destination._write = (chunk, encoding, done) => {
      let isDone = false;
      writing.push(destination);
      try {
        return write(chunk, encoding, (error) => {
          isDone = true;
          done(error);
        });
      } catch (error) {
        relay(error);
        const isHeard = hasErrorListener(destination);
        onCaught(error, isHeard);
        if (isHeard) destination.destroy(error as Error);
        if (!isDone) done();
      } finally {
        writing.pop();
      }
    };
  }

  // `pipeline` writes what an iterable gives without a `pipe`.
  for (const prototype of [Writable.prototype, Duplex.prototype]) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is applied to its stream below
    const { write } = prototype;
    prototype.write = function (this: Writable, ...args: unknown[]): boolean {
      if (hasErrorListener(this)) completeWrites(this);
      return Reflect.apply(write, this, args) as boolean;
    };
  }

  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is applied to its emitter below
  const dispatch = EventEmitter.prototype.emit;
  EventEmitter.prototype.emit = function emit(this: EventEmitter, ...event): boolean {
    if (event[0] === "pipe" && this instanceof Writable) completeWrites(this);
    dispatching.push(this);
    try {
      return dispatch.apply(this, event);
    } catch (error) {
      relay(error);
      const willBeHeard = told.has(this) || writing.some(hasErrorListener);
      if (willBeHeard && !(this instanceof Readable)) throw error;
      // It carries on, for a producer that awaits only its end. Data that the listener left unread would stall it.
      if (event[0] === "readable" && this instanceof Readable) while (this.read() !== null);
      return true;
    } finally {
      dispatching.pop();
    }
  };

  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is applied to its target below
  const { dispatchEvent } = EventTarget.prototype;
  // An EventTarget keeps what its listeners throw from whoever dispatches, and that is who must stop.
  EventTarget.prototype.dispatchEvent = function (this: EventTarget, ...event): boolean {
    const before = lastThrow();
    const result = dispatchEvent.apply(this, event);
    const thrown = lastThrow();
    if (!thrown || thrown === before) return result;
    relay(thrown[0]);
    if (writing.some(hasErrorListener)) throw thrown[0];
    return result;
  };
}
