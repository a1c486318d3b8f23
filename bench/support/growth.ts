import { Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";

/** Measures the memory that is live now. */
export type Probe = () => void;

/** A job that is run at one size and at ten times that, to see how its time and its memory grow. */
export interface Growth {
  /** Calls `probe` when it holds the most. */
  run(size: number, probe: Probe): unknown;
  /** The smaller size; 100,000 by default. */
  size?: number;
  /** What `run` must give; `size` by default. */
  expected?(size: number): unknown;
  /** Makes what `run` reads, outside the figures. */
  prepare?(size: number): unknown;
}

/** Counts up to `size`, and calls `probe` before the last number. */
export const probed = (size: number, probe: Probe): Enumerator<number> =>
  Enumerator.from(function* () {
    for (let n = 0; n < size; n++) {
      if (n === size - 1) probe();
      yield n;
    }
  });

export const probedAsync = (size: number, probe: Probe, options?: { signal: AbortSignal }): AsyncEnumerator<number[]> =>
  AsyncEnumerator.from(async function* () {
    for (const n of probed(size, probe)) yield [n, n, n, n];
  }, options);
