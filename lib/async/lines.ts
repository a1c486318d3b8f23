import { checkOptions, refuse } from "../core/check.js";
import { END, isEnd, type Reader } from "../core/reader.js";
import { isObject, tagOf } from "../core/show.js";
import { checkNoSurplus } from "../run/checks.js";
import { LineDecoder } from "../text/line-decoder.js";
import { checkSettings, LINE_OPTIONS } from "../text/settings.js";
import { Scheduled } from "./concurrency/scheduled.js";
import { AsyncEnumerator } from "./enumerator.js";
import { openAsyncPass } from "./run/flow.js";
import { withSignal } from "./sources/signal.js";
import { toAsyncRecipe } from "./sources/source.js";
import type { AsyncSource, SignalOption } from "./types.js";

type Chunk = ArrayBufferView | ArrayBuffer | string;

/** A web stream, whether or not the user's `lib` says that it is iterable. */
interface WebStream {
  getReader(): { read(): Promise<{ value?: Chunk | undefined }> };
}

function checkChunk(chunk: unknown): ArrayBufferView | string {
  if (typeof chunk === "string" || ArrayBuffer.isView(chunk)) return chunk;
  if (tagOf(chunk) === "ArrayBuffer") return new Uint8Array(chunk as ArrayBuffer);
  refuse("asyncLines", "each chunk to be bytes or a string", chunk);
}

/** It waits only for chunks: a line that has arrived is given without a promise. */
class LineReader implements Reader {
  readonly result = undefined;
  readonly arity = 1;
  #isClosed = false;

  constructor(
    readonly chunks: Reader,
    readonly lines: LineDecoder,
  ) {}

  pull(): unknown {
    return this.lines.read() ?? this.#readOn();
  }

  async #readOn(): Promise<unknown> {
    const { chunks, lines } = this;
    while (!lines.hasEnded) {
      const chunk = await chunks.pull();
      // The end that a close brings is not that of the text, so half a line must not pass for the last.
      if (this.#isClosed) break;
      if (isEnd(chunk)) lines.end();
      else lines.write(checkChunk(chunk));
      const line = lines.read();
      if (line !== undefined) return line;
    }
    return END;
  }

  close(reason?: unknown): unknown {
    this.#isClosed = true;
    return (this.chunks as { close(reason: unknown): unknown }).close(reason);
  }
}

/** These are near misses, and a path would be read as the text itself. */
function checkSource(source: unknown): void {
  const expected = "a stream or an iterable of chunks";
  if (typeof source === "string")
    refuse("asyncLines", `${expected} (for a file, pass createReadStream(path); for a text, [text])`, source);
  if (ArrayBuffer.isView(source)) refuse("asyncLines", `${expected} (pass [bytes])`, source);
  if (tagOf(source) === "Response") refuse("asyncLines", `${expected} (pass its body)`, source);
}

/**
 * Reads chunks of bytes or text line by line: a Node stream, a web stream, a `fetch` body, any iterable. The options,
 * lines and errors are those of `lines`, however the bytes are cut, and each line comes as soon as its end has. It holds
 * one chunk and one line.
 * @example
 * await asyncLines(new Blob(["one\r\ntw", "o\n"]).stream()).toArray(); // => ["one", "two"]
 * await asyncLines(["a\0b", "c\0"], { separator: "\0" }).toArray(); // => ["a", "bc"]
 * @group Async
 */
export function asyncLines(
  source: AsyncSource<Chunk> | WebStream,
  options?: SignalOption & { encoding?: string; separator?: string; maxLineLength?: number },
): AsyncEnumerator<string, undefined> {
  // eslint-disable-next-line prefer-rest-params -- the signature has no place for them
  checkNoSurplus("asyncLines", "only (source, options)", Array.from(arguments), 2);
  checkSource(source);
  const given = checkOptions("asyncLines", options, [...LINE_OPTIONS, "signal"]);
  const settings = checkSettings("asyncLines", given, TextDecoder);
  const chunks = toAsyncRecipe("asyncLines", source);
  const origin = `asyncLines: ${isObject(source) && typeof source.path === "string" ? source.path : "input"}`;
  const lines = new Scheduled("asyncLines", chunks, {
    runsAhead: true,
    read: (scope) => new LineReader(openAsyncPass(chunks, scope), new LineDecoder(origin, settings, TextDecoder)),
  });
  return new AsyncEnumerator(withSignal("asyncLines", lines, given.signal));
}
