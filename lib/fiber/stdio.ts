import { writeSync } from "node:fs";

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
