import { hasMethod } from "../../core/source.js";
import { guard, guardWhileOpening, type NodeStream } from "./node-stream.js";

/** A file that closes itself at its end, or a wrapper such as `Readable.from` and `Readable.fromWeb` make. */
function ownsResource(stream: NodeStream): boolean {
  return !!stream.autoClose || (!hasMethod(stream, "write") && Object.hasOwn(stream, "_destroy"));
}

function isPipedTransform(stream: NodeStream): boolean {
  return hasMethod(stream, "_transform") && stream.listenerCount("unpipe") > 0;
}

/**
 * Lets go of the input of a readline interface that has closed, and has paused it. After a native `break` the input
 * runs on to its end, and so closes. Here it does that if somebody waits for it, and is otherwise closed at once. Only a
 * socket, a pipe or a stream that is written by hand stays paused, since a later reader must find its data.
 */
export function releaseInput(input: NodeStream): void {
  const isStandardInput = input.fd === 0 && !input.autoClose;
  // Readline takes any emitter that can pause.
  if (isStandardInput || !hasMethod(input, "destroy")) return;
  const isPiped = isPipedTransform(input);
  // `pipeline` waits for the end, and would take a close for a failure.
  const isAwaited = isPiped && input.listenerCount("end") > 0;
  if (input.listenerCount("data") || isAwaited || input.httpVersion) input.resume();
  else if (isPiped || ownsResource(input)) {
    guard(input);
    // A stream names what feeds it only as they part.
    input.on("unpipe", releaseInput);
    input.destroy();
  } else if (input.pending === true) guardWhileOpening(input);
}
