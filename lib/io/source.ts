import { refuse } from "../core/check.js";
import { LineReader, nameOf, type Settings } from "./reader.js";

/** Each pass opens it afresh. */
class Path implements Iterable<string, undefined> {
  constructor(
    readonly path: string,
    readonly settings: Settings,
  ) {}

  [Symbol.iterator](): LineReader {
    return new LineReader(this.path, this.settings);
  }
}

/** A read takes more than a line, so each `lines(0)` must carry on from what the one before it left. */
let shared: LineReader | undefined;

class StandardInput implements Iterator<string, undefined> {
  constructor(readonly settings: Settings) {}

  next(): IteratorResult<string, undefined> {
    const { settings } = this;
    if (!shared || shared.isOver) shared = new LineReader(0, settings);
    if (shared.settings.encoding !== settings.encoding || shared.settings.maxLineLength !== settings.maxLineLength)
      refuse("lines", "the options that standard input is already being read with", settings);
    return shared.next();
  }
}

/** What `Enumerator.from` is given. A descriptor is a bare iterator, which makes it one-shot. */
export function sourceOf(file: string | number, settings: Settings): Path | Iterator<string, undefined> {
  const named = <T extends object>(source: T): T =>
    Object.assign(source, { [Symbol.toStringTag]: `lines(${nameOf(file)})` });
  if (typeof file === "string") return named(new Path(file, settings));
  return named(file === 0 ? new StandardInput(settings) : new LineReader(file, settings));
}
