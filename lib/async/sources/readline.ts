import { fault } from "../../core/check.js";
import type { AnyIterator } from "../../core/reader.js";
import { afterTurn } from "../support/event-loop.js";
import { nodeState } from "./node-state.js";
import { isSocket, type NodeStream } from "./node-stream.js";
import { originsOf } from "./pipes.js";
import { releaseInput } from "./readline-input.js";

export interface Readline extends AsyncIterable<unknown> {
  /** A look-alike has none. */
  input?: NodeStream;
  closed?: boolean;
  terminal?: boolean;
  close(): void;
  emit(event: string, error: unknown): unknown;
  once(event: string, listener: () => void): unknown;
  listenerCount(event: string): number;
}

const LONGEST_GREETING = 4096;

function linesAreGone(state: string): TypeError {
  return fault(
    TypeError,
    `from: this readline interface had already ${state}, and its lines are gone; ` +
      "pass it on with no await in between, or pass a function that makes it",
  );
}

/** Whether more than the unfinished line has come from a file, or more than a greeting from a peer. No other stream counts. */
function hasSentLines(origin: NodeStream, unfinished: string): boolean {
  if (!isSocket(origin) && origin.autoClose === undefined) return false;
  const sent = origin.bytesRead! - origin.readableLength - new TextEncoder().encode(unfinished).length;
  return sent > (isSocket(origin) ? LONGEST_GREETING : 0);
}

/** A listener that has come and gone leaves no trace, so only lines that came in bulk count as unheard. */
function hasDroppedLines(lines: Readline): boolean {
  const { input } = lines;
  const unfinished = nodeState(lines, "_line_buffer");
  if (!input || typeof unfinished !== "string" || lines.closed || lines.listenerCount("line")) return false;
  const hasAsked = nodeState(lines, "_oldPrompt") !== undefined;
  return !hasAsked && originsOf(input).some((origin) => hasSentLines(origin, origin === input ? unfinished : ""));
}

/** An iterator that is made after its interface has closed waits for ever. One from before answers at once. */
async function nextOfClosed(iterator: AsyncIterator<unknown>): Promise<unknown> {
  const step = await Promise.race([iterator.next(), Promise.resolve()]);
  if (!step) throw linesAreGone("closed");
  return step;
}

/** An interface hears its input's end and its error, but would wait for ever if those came before it, or never come. */
function failWithInput(lines: Readline, input: NodeStream): void {
  let isOver = false;
  const fail = (): void => {
    if (isOver) return;
    const error = fault(
      Error,
      "from: the input of this readline interface had ended already, or was closed before its end",
    );
    lines.emit("error", input.errored ?? Object.assign(error, { code: "ERR_STREAM_PREMATURE_CLOSE" }));
  };
  // The input's own error comes first, and so does a user who closes the interface in answer.
  const failSoon = (): void => void afterTurn(fail);
  const stopWatching = (): void => {
    isOver = true;
    input.removeListener("close", failSoon);
  };
  lines.once("close", stopWatching);
  lines.once("error", stopWatching);
  if (input.destroyed || input.readableEnded || input.errored) failSoon();
  else input.on("close", failSoon);
}

function close(lines: Readline): void {
  lines.close();
  if (lines.input && !lines.terminal) releaseInput(lines.input);
}

function refuseToRead(lines: Readline): AnyIterator {
  return {
    next() {
      close(lines);
      return Promise.reject(linesAreGone("begun to read"));
    },
    return: () => close(lines),
  };
}

export function readLines(lines: Readline): AnyIterator {
  if (hasDroppedLines(lines)) return refuseToRead(lines);
  const iterator = lines[Symbol.asyncIterator]();
  const { input, closed } = lines;
  if (input && !closed) failWithInput(lines, input);
  return {
    next: () => (closed ? nextOfClosed(iterator) : iterator.next()),
    return() {
      const closing = iterator.return?.();
      close(lines);
      return closing;
    },
  };
}
