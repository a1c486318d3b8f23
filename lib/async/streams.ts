import type { AnyIterator } from "../core/reader.js";
import { hasMethod } from "../core/source.js";
import { ignore } from "./closing.js";

// A stream's own iterator cannot be closed before its first read or during one. Streams are told by their methods, so
// that this entry imports nothing from Node.

interface NodeStream extends AsyncIterable<unknown> {
  autoClose?: boolean;
  destroy(): void;
  on(event: "error", listener: () => void): unknown;
}

interface Readline extends AsyncIterable<unknown> {
  input?: NodeStream;
  close(): void;
}

interface WebStream {
  getReader(): { read(): Promise<{ done: boolean }>; cancel(): Promise<void>; releaseLock(): void };
}

function releasing(source: AsyncIterable<unknown>, release: () => void): AnyIterator {
  const iterator = source[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    return() {
      const closing = iterator.return?.();
      release();
      return closing;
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
    return: () => reader.cancel().finally(() => reader.releaseLock()),
  };
}

function readLines(lines: Readline): AnyIterator {
  return releasing(lines, () => {
    lines.close();
    // Only a file that would have closed itself at its end: a socket or standard input may have other uses.
    if (lines.input?.autoClose) lines.input.destroy();
  });
}

/** For a web stream, a Node stream or a readline interface, gives the function that opens it. */
export function adapterFor(source: unknown): (() => AnyIterator) | undefined {
  const has = (...keys: PropertyKey[]): boolean => keys.every((key) => hasMethod(source, key));
  if (has("getReader")) return () => readWebStream(source as WebStream);
  if (has("destroy", "read", "on", Symbol.asyncIterator)) {
    // The stream keeps an error that comes before the first read; with no listener, it would end the process.
    (source as NodeStream).on("error", ignore);
    return () => releasing(source as NodeStream, () => (source as NodeStream).destroy());
  }
  if (!has("question", "close", Symbol.asyncIterator)) return undefined;
  // It is reading already, and drops each line that comes before somebody listens.
  const iterator = readLines(source as Readline);
  return () => iterator;
}
