import { fault } from "../../core/check.js";
import type { AnyIterator } from "../../core/reader.js";
import { recipeOf } from "../../core/recipe.js";
import { hasMethod } from "../../core/source.js";
import { ignore } from "../support/closing.js";

// Sources whose own iterator is not enough: it cannot be closed before its first read or during one, or it misses what
// came before it was made. They are told by their members, so that this entry imports nothing from Node.

interface NodeStream extends AsyncIterable<unknown> {
  autoClose?: boolean;
  pending?: boolean;
  httpVersion?: string;
  method?: string;
  destroy(): void;
  listenerCount(event: string): number;
  on(event: string, listener: (this: NodeStream) => void): unknown;
  removeListener(event: string, listener: (this: NodeStream) => void): unknown;
}

interface Readline extends AsyncIterable<unknown> {
  input?: NodeStream;
  closed?: boolean;
  close(): void;
}

interface Handle extends AsyncIterable<unknown> {
  close(): unknown;
}

interface WebStream {
  getReader(): { read(): Promise<{ done: boolean }>; cancel(reason: unknown): Promise<void>; releaseLock(): void };
}

function listenOnce(stream: NodeStream, event: string, listener: (this: NodeStream) => void): void {
  stream.removeListener(event, listener);
  stream.on(event, listener);
}

/** More chunks than a pipe holds. */
const MOST_RESCUED = 64;

/** A stream's iterator, and the steps that were asked of that before it had a reader. */
type Reading = [AsyncIterator<unknown>, Promise<IteratorResult<unknown>>[]];

const rescues = new WeakMap<NodeStream, Reading>();

/**
 * When a child process exits, Node resumes those of its pipes that nobody reads yet, to throw their data away. Pausing
 * would keep the data too, but the child would never emit "close".
 */
function rescue(this: NodeStream): void {
  this.removeListener("resume", rescue);
  if (this.listenerCount("data")) return;
  const iterator = this[Symbol.asyncIterator]();
  const steps = Array.from({ length: MOST_RESCUED }, () => iterator.next());
  for (const step of steps) step.catch(ignore);
  rescues.set(this, [iterator, steps]);
}

function stopGuarding(this: NodeStream): void {
  this.removeListener("error", ignore);
  this.removeListener("resume", rescue);
  this.removeListener("close", stopGuarding);
  this.removeListener("ready", stopGuarding);
}

/** A stream keeps its error for its reader; with no listener meanwhile, the error would end the process. */
function guard(stream: NodeStream): void {
  listenOnce(stream, "error", ignore);
  listenOnce(stream, "close", stopGuarding);
}

function readNodeStream(stream: NodeStream): AnyIterator {
  // A server's request shares its socket with the response, which has yet to be sent.
  const isRequest = !!stream.httpVersion && !!stream.method;
  let reading: Reading | undefined;
  // Not before the first pull: a zip opens all its sources, and then waits for one after another.
  const start = (): Reading => {
    stream.removeListener("resume", rescue);
    return rescues.get(stream) ?? [stream[Symbol.asyncIterator](), []];
  };
  return {
    next() {
      const [iterator, rescued] = (reading ??= start());
      return rescued.shift() ?? iterator.next();
    },
    async return() {
      const closing = (reading ?? start())[0].return?.();
      // The server itself drains a request that was never read.
      if (isRequest && !reading) return;
      // Between reads, the iterator has by now released the stream in Node's own way, and what follows does nothing.
      await Promise.resolve();
      if (isRequest) Reflect.set(stream, "socket", null);
      stream.destroy();
      await closing;
    },
  };
}

function readWebStream(stream: WebStream): AnyIterator {
  const reader = stream.getReader();
  return {
    async next() {
      let step: { done: boolean } | undefined;
      try {
        return (step = await reader.read());
      } finally {
        if (step?.done ?? true) reader.releaseLock();
      }
    },
    return(reason) {
      const closing = reader.cancel(reason);
      reader.releaseLock();
      return closing;
    },
  };
}

/** An iterator that is made after its interface has closed waits for ever. One from before answers at once. */
async function nextOfClosed(iterator: AsyncIterator<unknown>): Promise<unknown> {
  const step = await Promise.race([iterator.next(), Promise.resolve()]);
  if (step) return step;
  throw fault(
    TypeError,
    "from: this readline interface had already closed, and its lines are gone; " +
      "pass it on with no await in between, or pass a function that makes it",
  );
}

function readLines(lines: Readline): AnyIterator {
  const iterator = lines[Symbol.asyncIterator]();
  const { input, closed } = lines;
  return {
    next: () => (closed ? nextOfClosed(iterator) : iterator.next()),
    return() {
      const closing = iterator.return?.();
      lines.close();
      // Only a file that would have closed itself at its end: a socket or standard input may have other uses.
      if (input?.autoClose) {
        guard(input);
        input.destroy();
      } else if (input?.pending === true) {
        // The interface was what listened for a failure to open.
        guard(input);
        listenOnce(input, "ready", stopGuarding);
      }
      return closing;
    },
  };
}

/** A handle's own iterator closes it, but only once that has started. */
function readHandle(handle: Handle): AnyIterator {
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

/** For a handle, a web stream, a Node stream or a readline interface, gives the function that opens it. */
export function adapterFor(source: unknown): (() => AnyIterator) | undefined {
  const has = (...keys: PropertyKey[]): boolean => keys.every((key) => hasMethod(source, key));
  if (has("getReader")) return () => readWebStream(source as WebStream);
  if (has("destroy", "read", "on", "removeListener", Symbol.asyncIterator)) {
    const stream = source as NodeStream;
    guard(stream);
    // A child's pipe is a socket.
    if (has("unref")) listenOnce(stream, "resume", rescue);
    return () => readNodeStream(stream);
  }
  if (!has("close", Symbol.asyncIterator) || recipeOf(source)) return undefined;
  if (!has("prompt")) return has("next") || has("read") ? () => readHandle(source as Handle) : undefined;
  // It is reading already, and drops each line that comes before somebody listens.
  const iterator = readLines(source as Readline);
  return () => iterator;
}
