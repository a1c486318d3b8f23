import { writeSync } from "node:fs";
import { Readable } from "node:stream";
import { fault } from "../core/check.js";

/** A worker's `process.stdin` is an empty stream, which would pass for empty input. */
export function refuseStdin(): void {
  const message =
    "fiber: a producer's thread cannot read process.stdin; use lines(0) from enumerant/io, or readSync(0)";
  const stdin = new Readable({ read: () => void stdin.destroy(fault(TypeError, message)) });
  Object.defineProperty(process, "stdin", { value: stdin, writable: true });
}

/** A worker's output goes through its parent's event loop, which is blocked; it would come late, or be lost. */
export function writeDirectly(stream: NodeJS.WriteStream, descriptor: number): void {
  stream._writev = (chunks, done) => {
    for (const { chunk, encoding } of chunks) {
      let bytes = Buffer.from(chunk as string, encoding);
      while (bytes.length) {
        try {
          bytes = bytes.subarray(writeSync(descriptor, bytes));
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return done(error as Error);
        }
      }
    }
    done();
  };
}
