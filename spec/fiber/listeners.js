// Producers whose `emit` is called by the event loop. Each sets `cleaned[0]` in an async `finally`.
import { EventEmitter, once } from "node:events";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { Readable, Writable } from "node:stream";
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

export const ways = {
  "once(stream)": (emit) => once(endless().on("data", emit), "end"),
  "finished(stream)": (emit) => finished(endless().on("data", emit)),
  "a promise of the end or an error": (emit) =>
    new Promise((resolve, reject) => endless().on("data", emit).on("end", resolve).on("error", reject)),
  "a promise of the end alone": (emit) => new Promise((resolve) => file().on("data", emit).on("end", resolve)),
  "a promise of the close alone": (emit) =>
    new Promise((resolve) => createInterface({ input: file() }).on("line", emit).on("close", resolve)),
  "once(readline)": (emit) => once(createInterface({ input: endless() }).on("line", emit), "close"),
  pipeline: (emit) => pipeline(endless(), new Writable({ write: (chunk, _, done) => (emit(chunk), done()) })),
  "once(emitter)"(emit) {
    const clock = new EventEmitter().on("tick", emit);
    setInterval(() => clock.emit("tick"), 1);
    return once(clock, "stop");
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

/** Nothing can tell it to stop. */
export function deaf(emit, isTicking) {
  (isTicking ? setInterval : setTimeout)(() => emit(1));
  return new Promise(() => {});
}
