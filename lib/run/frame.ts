import { ArrayReader, END, isEnd, isSkip, IteratorReader, type Reader, readKey } from "../core/reader.js";
import type { Copies } from "./sites.js";
import type { Run, Sink, Step } from "./stage.js";

/**
 * Pushes a source's values until the driver is needed, and at most `burst` of them. Gives how many that was, or `END`
 * if the source has ended. V8 optimises a function that returns now and then far better than one that stays in its loop.
 */
type Loop = (reader: never, sink: Sink<unknown>, burst: number, run: Run) => number | typeof END;

/** @copied */
function pushItems(reader: ArrayReader, sink: Sink<unknown>, burst: number): number | typeof END {
  const { items } = reader;
  const { at: start } = reader;
  const end = start + burst;
  for (let at = start; at < items.length;) {
    const value = readKey(items, at);
    reader.at = ++at;
    if (!sink.push(value) || at === end) return at - start;
  }
  return END;
}

/** @copied */
function pushValues(reader: Reader, sink: Sink<unknown>, burst: number, { replier }: Run): number | typeof END {
  for (let moved = 1; ; moved++) {
    const { reply } = replier;
    replier.reply = undefined;
    const value = reader.pull(reply);
    if (isEnd(value)) return END;
    if (isSkip(value) || !sink.push(value) || moved === burst) return moved;
  }
}

/**
 * As `pushValues`, but the call of the iterator stands in the copied text, where V8 can inline it.
 * @copied
 */
function pushIterated(
  reader: IteratorReader,
  sink: Sink<unknown>,
  burst: number,
  { replier }: Run,
): number | typeof END {
  const { source, next } = reader;
  for (let moved = 1; ; moved++) {
    const { reply } = replier;
    replier.reply = undefined;
    reader.live = false;
    const value = reader.accept(next.call(source, reply) as IteratorResult<unknown>);
    if (isEnd(value)) return END;
    if (!sink.push(value) || moved === burst) return moved;
  }
}

/** An open source, and the step that it feeds. The root source is the outermost; `flatMap` and its kin add more. */
export class Frame {
  /** Chosen when it first moves, and again if the run changes to copies. */
  loop: Loop | undefined = undefined;

  /** `giver` is the step whose output it is; the root has none. */
  constructor(
    readonly reader: Reader,
    readonly giver: Step | undefined,
    readonly step: Step | undefined,
    readonly outer: Frame | undefined,
  ) {}

  get sink(): Sink<unknown> {
    return this.giver === undefined ? this.step!.inlet : this.giver.out;
  }

  get isUnwanted(): boolean {
    return this.step !== undefined && this.step.isStopped;
  }

  /** `rootCopies` is where the root's loop comes from. */
  chooseLoop(rootCopies: Copies | undefined): Loop {
    const copies = this.giver === undefined ? rootCopies : this.giver.copies?.inside;
    const { reader } = this;
    const loop: Loop =
      reader instanceof ArrayReader ? pushItems : reader instanceof IteratorReader ? pushIterated : pushValues;
    return (this.loop = copies?.of(loop)?.copy ?? loop);
  }
}
