import type { AnyIterator } from "../../core/reader.js";
import { hasMethod } from "../../core/source.js";
import { ignore } from "../support/closing.js";

type Listener = (this: NodeStream, other: NodeStream) => void;

export interface NodeStream extends AsyncIterable<unknown> {
  autoClose?: boolean;
  bytesRead?: number;
  destroyed?: boolean;
  errored?: unknown;
  fd?: number;
  httpVersion?: string;
  method?: string;
  pending?: boolean;
  readableEnded?: boolean;
  readableLength: number;
  destroy(): void;
  resume(): void;
  pipe(destination: NodeStream, options: { end: boolean }): unknown;
  listenerCount(event: string): number;
  listeners(event: string): (() => void)[];
  prependListener(event: string, listener: Listener): unknown;
  on(event: string, listener: Listener): unknown;
  removeListener(event: string, listener: Listener): unknown;
}

/** Pipes and terminals are sockets too. */
export function isSocket(stream: NodeStream): boolean {
  return hasMethod(stream, "unref");
}

function listenOnce(stream: NodeStream, event: string, listener: Listener): void {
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
export function guard(stream: NodeStream): void {
  listenOnce(stream, "error", ignore);
  listenOnce(stream, "close", stopGuarding);
}

/** For an input that nobody will read, and whose failure to open is therefore nobody's to report. */
export function guardWhileOpening(stream: NodeStream): void {
  guard(stream);
  listenOnce(stream, "ready", stopGuarding);
}

/** Keeps a stream's error and its data until it is read. */
export function keepUntilRead(stream: NodeStream): void {
  guard(stream);
  if (isSocket(stream)) listenOnce(stream, "resume", rescue);
}

export function readNodeStream(stream: NodeStream): AnyIterator {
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
