import { hasMethod } from "../../core/source.js";
import type { NodeStream } from "./node-stream.js";

/** `pipe` listens with one of these, unless it was given `{ end: false }`. */
const endersOn = (stream: NodeStream): number => stream.listeners("end").filter(({ name }) => name === "onend").length;

/**
 * The streams that are piped into this one. A stream names them only as they part, so this calls the listeners with which
 * `pipe` parts them, and joins them again before any data can move. Another runtime may give none.
 */
function feedersOf(stream: NodeStream): NodeStream[] {
  const enders = new Map<NodeStream, number>();
  const note = (feeder: NodeStream): unknown => enders.set(feeder, endersOn(feeder));
  stream.prependListener("unpipe", note);
  for (const listener of stream.listeners("finish")) {
    if (listener.name === "onfinish" && String(listener).includes("unpipe()")) listener();
  }
  stream.removeListener("unpipe", note);
  for (const [feeder, count] of enders) feeder.pipe(stream, { end: endersOn(feeder) < count });
  return Array.from(enders.keys());
}

/** Where the chains of pipes into this stream start: the stream itself, unless it is a transform that others feed. */
export function originsOf(stream: NodeStream): NodeStream[] {
  const feeders = hasMethod(stream, "_transform") ? feedersOf(stream) : [];
  return feeders.length ? feeders.flatMap(originsOf) : [stream];
}
