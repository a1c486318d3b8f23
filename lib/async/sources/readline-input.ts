import { guard, guardWhileOpening, type NodeStream } from "./node-stream.js";
import { originsOf } from "./pipes.js";

/** Runs it on to its end if somebody waits for that. Otherwise closes it, and then what feeds it. */
function letGo(stream: NodeStream): void {
  // `pipeline` waits for the end, and would take a close for a failure.
  const isAwaited = stream.listenerCount("unpipe") > 0 && stream.listenerCount("end") > 0;
  if (isAwaited || stream.listenerCount("data")) return stream.resume();
  guard(stream);
  stream.on("unpipe", letGo);
  stream.destroy();
}

/**
 * For the input of a readline interface that has closed, and has paused it. A file would have closed itself after a
 * native `break`, so it is let go. Any other input stays paused, since a later reader must find its data.
 */
export function releaseInput(input: NodeStream): void {
  if (originsOf(input).every((origin) => origin.autoClose)) letGo(input);
  else if (input.pending === true) guardWhileOpening(input);
}
