// Producers whose `emit` is called by the event loop. Each sets `cleaned[0]` in an async `finally`.
import { EventEmitter, once } from "node:events";
import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { createInterface } from "node:readline";
import { PassThrough, Readable, Transform, Writable } from "node:stream";
import { finished, pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";

const file = () => createReadStream(new URL(import.meta.url), { highWaterMark: 64 });

function endless() {
  return new Readable({
    read() {
      setImmediate(() => this.push("line\n"));
    },
  });
}

const sink = (emit) => new Writable({ write: (chunk, _, done) => (emit(chunk), done()) });

/** Calls `emit` through an emitter of its own, as a parser would. */
function viaEmitter(emit) {
  const parser = new EventEmitter().on("row", emit);
  return () => void parser.emit("row");
}

function viaTarget(emit) {
  const parser = new EventTarget();
  parser.addEventListener("row", emit);
  return () => void parser.dispatchEvent(new Event("row"));
}

function* forEver() {
  for (;;) yield "line\n";
}

const neverPausing = () =>
  new Readable({
    read() {
      this.push("line\n");
    },
  });

const endOf = (stream) => new Promise((resolve) => stream.on("end", resolve));

async function* twoChunks() {
  yield "one\n";
  yield "two";
}

export const ways = {
  "once(stream)": (emit) => once(endless().on("data", emit), "end"),
  "finished(stream)": (emit) => finished(endless().on("data", emit)),
  "a promise of the end or an error": (emit) =>
    new Promise((resolve, reject) => endless().on("data", emit).on("end", resolve).on("error", reject)),
  "a promise of the end alone": (emit) => endOf(file().on("data", emit)),
  "the end of a pipe": (emit) => endOf(file().pipe(new PassThrough()).on("data", emit)),
  "the end of a stream that it reads on readable": (emit) =>
    endOf(
      file().on("readable", function () {
        while (this.read(8) !== null) emit();
      }),
    ),
  "the end of Readable.from": (emit) => endOf(Readable.from(twoChunks()).on("data", emit)),
  "the end of a FileHandle's stream": async (emit) =>
    endOf((await open(new URL(import.meta.url))).createReadStream().on("data", emit)),
  "the close of lines whose last has no end": (emit) =>
    new Promise((resolve) =>
      createInterface({ input: Readable.from(twoChunks()) })
        .on("line", emit)
        .on("close", resolve),
    ),
  "an emitter's own last event"(emit) {
    const parser = new EventEmitter().on("row", emit);
    setImmediate(() => ["row", "row", "done"].forEach((event) => parser.emit(event)));
    return new Promise((resolve) => parser.on("done", resolve));
  },
  "a promise that its callback rejects": (emit) =>
    new Promise((_, reject) => setInterval(() => Promise.resolve().then(emit).catch(reject), 1)),
  async "a pause between its own writes to a stream"(emit) {
    const stream = new PassThrough().on("data", emit);
    for (;;) stream.write(await sleep(1, "chunk"));
  },
  "a promise of the close alone": (emit) =>
    new Promise((resolve) => createInterface({ input: file() }).on("line", emit).on("close", resolve)),
  "once(readline)": (emit) => once(createInterface({ input: endless() }).on("line", emit), "close"),
  pipeline: (emit) => pipeline(endless(), sink(emit)),
  "finished(destination)": (emit) => finished(endless().pipe(sink(emit))),
  "the finish of a destination alone": (emit) =>
    new Promise((resolve) => file().pipe(sink(emit)).on("finish", resolve)),
  "the finish of a destination that calls back first"(emit) {
    const destination = new Writable({ write: (chunk, _, done) => (done(), emit(chunk)) });
    return new Promise((resolve) => file().pipe(destination).on("finish", resolve));
  },
  "a pipeline whose source never pauses": (emit) => pipeline(neverPausing(), sink(emit)),
  ...Object.fromEntries(
    [endless, neverPausing, forEver].flatMap((source) =>
      [viaEmitter, viaTarget].map((via) => [
        `a pipeline from ${source.name} that emits ${via.name}`,
        (emit) => pipeline(source(), sink(via(emit))),
      ]),
    ),
  ),
  "a pipeline whose Transform drives an emitter"(emit) {
    const row = viaEmitter(emit);
    return pipeline(forEver(), new Transform({ transform: (_, __, done) => done(row()) }), new PassThrough().resume());
  },
  "the end of a pipe behind its Transform"(emit) {
    const transform = new Transform({ transform: (chunk, _, done) => done(null, emit(chunk)) });
    return finished(file().pipe(transform).pipe(new PassThrough()).resume());
  },
  "once(emitter)"(emit) {
    const clock = new EventEmitter().on("tick", emit);
    setInterval(() => clock.emit("tick"), 1);
    return once(clock, "stop");
  },
  "once(emitter) that never pauses"(emit) {
    const parser = new EventEmitter().on("row", emit);
    setImmediate(() => {
      for (;;) parser.emit("row");
    });
    return once(parser, "done");
  },
  "once(stream) that drives an EventTarget": (emit) => once(endless().on("data", viaTarget(emit)), "end"),
  "nothing, as it drives an EventTarget itself"(emit) {
    for (const row = viaTarget(emit); ;) row();
  },
  "a timer"(emit) {
    setInterval(emit, 1);
    return sleep(50);
  },
  "nothing, as it dispatches the event itself": (emit) => new EventEmitter().on("tick", emit).emit("tick"),
};

export async function listens(emit, way, cleaned, isCloneable = true) {
  try {
    await ways[way](() => emit(isCloneable ? 1 : listens));
  } finally {
    await sleep(5);
    Atomics.store(cleaned, 0, 1);
  }
}

/** The stop skips the call that would let it go on. */
export function resolvesLast(emit) {
  return new Promise((resolve) =>
    file()
      .resume()
      .on("end", () => resolve(emit(1))),
  );
}

/** Nothing can tell it to stop. */
export function deaf(emit, isTicking) {
  (isTicking ? setInterval : setTimeout)(() => emit(1));
  return new Promise(() => {});
}
