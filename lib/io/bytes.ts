import { readSync } from "node:fs";

const LONGEST_PAUSE_MS = 16;

/** Fills the buffer with whatever has arrived, waiting for one byte at least. Gives 0 at the end. */
export function readSome(descriptor: number, buffer: Uint8Array): number {
  for (let pause = 0.125; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    try {
      return readSync(descriptor, buffer, 0, buffer.length, null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // How Windows ends a pipe.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
    }
    // Touching `process.stdin` makes a pipe non-blocking, and Node has no synchronous way to wait on one.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
}
